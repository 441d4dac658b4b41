package dev.jaggy.read;

import dev.jaggy.read.text.Precision;

/** How the scene's numbers become pixels: as they are, or through {@code canvas.window}. */
record Units(Precision precision, Axis x, Axis y) {
  static final Units PIXELS = new Units(Precision.PIXELS, Axis.SAME, Axis.SAME);

  /** The range from {@code min}, {@code span} long, spread over {@code steps} pixel steps. */
  record Axis(double min, double span, int steps) {
    static final Axis SAME = new Axis(0, 1, 1);

    /** The order of the operations is part of the format: another would round differently. */
    double pixel(double value) {
      return length(value - min);
    }

    double length(double value) {
      return Math.floor(value / span * steps + 0.5);
    }
  }

  static boolean isCoordinate(double pixel) {
    return pixel >= Integer.MIN_VALUE && pixel <= Integer.MAX_VALUE;
  }

  static String outOfRange() {
    return "after offsets and window, this point is " + Precision.COORDINATE_LIMIT;
  }
}
