package dev.jaggy.compare;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.pixel.Box;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * How two images differ, where they overlap.
 *
 * @param box round the differing pixels
 * @param largest the greatest channel difference among them, out of {@code fullScale}
 */
public record Difference(
    Size expected, Size actual, int count, Box box, int largest, int fullScale) {
  /** An image's size. */
  public record Size(int width, int height) {
    @Override
    public String toString() {
      return width + " x " + height;
    }
  }

  public boolean isSameSize() {
    return expected.width == actual.width && expected.height == actual.height;
  }

  public boolean isWithin(Tolerance tolerance) {
    return isSameSize() && count <= tolerance.allowedOf((long) actual.width * actual.height);
  }

  public String summary() {
    if (!isSameSize()) {
      return "the size is " + actual + ", but " + expected + " was expected";
    }
    if (count == 0) {
      return "no pixels differ";
    }
    // Rounded down to significant digits: never 0%, and 100% only if every pixel differs.
    long total = (long) actual.width * actual.height;
    BigDecimal percent =
        BigDecimal.valueOf(100L * count)
            .divide(BigDecimal.valueOf(total), new MathContext(2, RoundingMode.DOWN));
    String place = "(%s, %s) to (%s, %s)".formatted(box.minX(), box.minY(), box.maxX(), box.maxY());
    String pixels = Counts.of(count, "pixel") + (count == 1 ? " differs" : " differ");
    return "%s (%s%%) in %s; largest channel difference %s of %s"
        .formatted(pixels, percent.toPlainString(), place, largest, fullScale);
  }
}
