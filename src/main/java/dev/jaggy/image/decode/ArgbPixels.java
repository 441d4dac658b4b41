package dev.jaggy.image.decode;

/** Rows of 8-bit ARGB, as a comparison reads them. Equal rows may be one array. */
@SuppressWarnings("ArrayRecordComponent") // Sharing the arrays is the point.
record ArgbPixels(int[][] allRows, boolean hasAlpha) implements Pixels {
  @Override
  public int width() {
    return allRows[0].length;
  }

  @Override
  public int height() {
    return allRows.length;
  }

  @Override
  public boolean isDeep() {
    return false;
  }

  @Override
  public boolean isPremultiplied() {
    return false;
  }

  @Override
  public Samples.RowReader rows() {
    return y -> allRows[y];
  }

  @Override
  public Samples.RowReader deepRows() {
    throw new IllegalStateException("the image is not deep");
  }
}
