package dev.jaggy.pixel;

import java.util.Locale;

/** Which pixel a line takes where it passes exactly midway between two. */
public enum Tie {
  /** Steps diagonally, as in Bresenham's paper. */
  DIAGONAL,
  /** Steps along the major axis, as in Foley and van Dam. */
  AXIAL,
  /** {@link #AXIAL} from the left end, so that A to B equals B to A. */
  SYMMETRIC;

  /**
   * The least decision value at which a line from x0 to x1 steps diagonally. An axial line walked
   * backwards is a diagonal one, so the symmetric rule never has to swap the ends.
   */
  public int bias(int x0, int x1) {
    return this == DIAGONAL || (this == SYMMETRIC && x0 > x1) ? 0 : 1;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
