package dev.jaggy.shape.smooth;

import dev.jaggy.pixel.Box;

/**
 * A row in which two edges run from top to bottom, and nothing else: the usual row of a line. Its
 * areas have a formula, so it needs no scanlines.
 */
final class Trapezoid {
  private Trapezoid() {}

  /** Emits what lies between two edges, each given by its least and greatest x in the row. */
  static void emit(
      double leftLow,
      double leftHigh,
      double rightLow,
      double rightHigh,
      int y,
      Box window,
      CoverageSink sink) {
    long last = Math.min(window.maxX(), AreaFiller.floor(rightHigh));
    long x = Math.max(window.minX(), AreaFiller.floor(leftLow));
    double before =
        rightOf(leftLow, leftHigh, (double) x) - rightOf(rightLow, rightHigh, (double) x);
    while (x <= last) {
      boolean whole = (double) x >= leftHigh && (double) x + 1 <= rightLow;
      long next = whole ? Math.min(last + 1, AreaFiller.floor(rightLow)) : x + 1;
      double after =
          rightOf(leftLow, leftHigh, (double) next) - rightOf(rightLow, rightHigh, (double) next);
      int coverage = whole ? 255 : (int) (255 * (after - before) + 0.5);
      if (coverage > 0) {
        sink.span(y, (int) x, (int) (next - 1), coverage);
      }
      before = after;
      x = next;
    }
  }

  /** The area of the row that lies right of an edge and left of x. */
  private static double rightOf(double low, double high, double x) {
    return x <= low
        ? 0
        : x >= high ? x - (low + high) / 2 : (x - low) * (x - low) / (2 * (high - low));
  }
}
