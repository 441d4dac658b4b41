package dev.jaggy;

import dev.jaggy.pixel.Bresenham;

/** Bresenham's line, a pixel at a time. */
public final class Lines {
  /** Receives the pixels of a line. */
  @FunctionalInterface
  public interface PixelVisitor {
    /** Receives one pixel. */
    void visit(int x, int y);
  }

  private Lines() {}

  /** Visits each pixel from (x0, y0) to (x1, y1) in order, both included. Any ints will do. */
  public static void walk(int x0, int y0, int x1, int y1, PixelVisitor visitor) {
    walk(x0, y0, x1, y1, TieRule.DIAGONAL, visitor);
  }

  /** The same, with a tie rule. */
  public static void walk(int x0, int y0, int x1, int y1, TieRule tie, PixelVisitor visitor) {
    Bresenham.line(x0, y0, x1, y1, tie.toTie(), (x, y, decision) -> visitor.visit(x, y));
  }
}
