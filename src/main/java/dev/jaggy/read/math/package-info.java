/**
 * Reads formulas in a small subset of LaTeX. Nothing reaches LaTeX but what is written back from
 * them.
 */
package dev.jaggy.read.math;
