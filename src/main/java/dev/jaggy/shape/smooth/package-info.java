/** Pixels by the share of their area that an outline covers. */
package dev.jaggy.shape.smooth;
