/** Marks a step table that was worked by hand. */
package dev.jaggy.teach.marking;
