/** Whole shapes, stroked with any pen or filled, built on the loops in the package above. */
package dev.jaggy.shape.outline;
