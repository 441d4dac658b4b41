package dev.jaggy.read.draft;

/** How the scene's numbers become pixels: as they are, or through {@code canvas.window}. */
public record Units(Axis x, Axis y) {
  public static final Units PIXELS = new Units(Axis.SAME, Axis.SAME);

  /**
   * The range from {@code min} to {@code max}, spread over {@code steps} pixel steps from the pixel
   * {@code start}. The order of the operations is part of the format: another would round
   * differently.
   */
  public record Axis(double min, double max, double steps, double start) {
    static final Axis SAME = new Axis(0, 1, 1, 0);

    /** Where a value lies, in pixels and not rounded. */
    double position(double value) {
      // Halving each term keeps the differences of a vast range from overflowing.
      return start
          + (Double.isInfinite(max - min)
              ? (value / 2 - min / 2) / (max / 2 - min / 2) * steps
              : length(value - min));
    }

    /** The same range from the first to the last of so many pixels. */
    Axis over(int pixels) {
      return new Axis(min, max, pixels - 1, 0);
    }

    double length(double value) {
      return max == min ? 0 : value / (max - min) * steps;
    }
  }
}
