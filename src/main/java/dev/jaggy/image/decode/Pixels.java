package dev.jaggy.image.decode;

/** One way to hold the pixels of {@link Samples}, which says what each method means. */
sealed interface Pixels permits ArgbPixels, RasterPixels {
  int width();

  int height();

  boolean isDeep();

  boolean hasAlpha();

  boolean isPremultiplied();

  Samples.RowReader rows();

  Samples.RowReader deepRows();

  int[][] allRows();

  /** Every fully transparent colour becomes 0. */
  static int visible(int argb) {
    return argb >>> 24 == 0 ? 0 : argb;
  }
}
