/** The algorithms that sample the true line at each step, in exact fractions. */
package dev.jaggy.teach.sampling;
