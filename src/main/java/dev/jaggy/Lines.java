package dev.jaggy;

import dev.jaggy.pixel.Bresenham;

/**
 * Bresenham's line, a pixel at a time.
 *
 * <pre>{@code
 * Lines.walk(0, 0, 5, 2, (x, y) -> System.out.println(x + " " + y));
 * }</pre>
 */
public final class Lines {
  /** Receives the pixels of a line or a circle. */
  @FunctionalInterface
  public interface PixelVisitor {
    /** Receives one pixel. */
    void visit(int x, int y);
  }

  private Lines() {}

  /**
   * Visits each pixel from (x0, y0) to (x1, y1) in order, both included. The ends may be any ints,
   * as nothing overflows.
   */
  public static void walk(int x0, int y0, int x1, int y1, PixelVisitor visitor) {
    walk(x0, y0, x1, y1, TieRule.DIAGONAL, visitor);
  }

  /**
   * Visits each pixel from (x0, y0) to (x1, y1) in order, both included. Where the line passes
   * midway between two pixels, the rule picks one.
   */
  public static void walk(int x0, int y0, int x1, int y1, TieRule tie, PixelVisitor visitor) {
    Bresenham.line(x0, y0, x1, y1, tie.toTie(), (x, y, decision) -> visitor.visit(x, y));
  }
}
