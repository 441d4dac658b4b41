package dev.jaggy.compare;

import dev.jaggy.pixel.Box;
import java.math.BigDecimal;
import java.util.List;

/**
 * What a comparison lets pass.
 *
 * @param channel the difference in any channel that still counts as equal, out of 255
 * @param pixels how many pixels may differ by more
 * @param percent the share of an image's pixels that may, if that is more
 * @param ignored in image pixels from the top left
 */
public record Tolerance(int channel, int pixels, BigDecimal percent, List<Box> ignored) {
  public static final Tolerance EXACT = new Tolerance(0, 0, List.of());

  public Tolerance(int channel, int pixels, List<Box> ignored) {
    this(channel, pixels, BigDecimal.ZERO, ignored);
  }

  /**
   * How many of an image's pixels may differ. A share is rounded down, in decimal as it was
   * written.
   */
  long allowedOf(long total) {
    return Math.max(
        pixels, percent.multiply(BigDecimal.valueOf(total)).movePointLeft(2).longValue());
  }
}
