package dev.jaggy.image;

import java.io.IOException;

/** The limit on images that must be in memory all at once. */
public final class WholeImage {
  private static final long MAX_PIXELS = 1L << 28;

  private WholeImage() {}

  public static void requireWithinLimit(long width, long height) throws IOException {
    if ((double) width * (double) height > (double) MAX_PIXELS) {
      throw new IOException(
          width
              + " x "
              + height
              + " is past the limit of 268,435,456 (2^28) pixels for an image that is held whole in"
              + " memory; only writing PNG and PPM goes further");
    }
  }
}
