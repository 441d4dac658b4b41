/** Hard-edged strokes and fills of curves. */
package dev.jaggy.shape.curve;
