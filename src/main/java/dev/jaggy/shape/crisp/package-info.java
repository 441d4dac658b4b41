/** Hard-edged strokes and fills of straight paths, exact in integers. */
package dev.jaggy.shape.crisp;
