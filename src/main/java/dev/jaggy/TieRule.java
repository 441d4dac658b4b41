package dev.jaggy;

import dev.jaggy.pixel.Tie;

/** Which pixel a line takes where it passes exactly midway between two. */
public enum TieRule {
  /** Steps diagonally, as Bresenham's paper and Java2D do. This is the default. */
  DIAGONAL,
  /** Steps along the major axis, as Foley and van Dam do. */
  AXIAL,
  /** Gives a line the same pixels from either end, as OpenCV does. */
  SYMMETRIC;

  Tie toTie() {
    return Tie.valueOf(name());
  }
}
