package dev.jaggy.image.png;

import java.util.Arrays;
import java.util.zip.Adler32;

/** Filters and compresses rows of one byte a pixel. */
final class IndexedRows {
  private final int length;

  /** The filter's byte, the pixels, and padding. */
  private final byte[] row;

  private final RunEnds ends;
  private final RunBlocks blocks;
  private final Adler32 checksum = new Adler32();

  IndexedRows(int width, int height, int colors) {
    length = 1 + width;
    row = new byte[RunEnds.padded(length)];
    ends = new RunEnds(row);
    blocks = new RunBlocks(length, height, Math.max(colors, PngBand.FILTER_UP + 1));
  }

  long adler() {
    return checksum.getValue();
  }

  /** A row that repeats the one above, as in zoomed and filled images, becomes all zeros. */
  void add(byte[] pixels, int start) {
    int width = length - 1;
    if (start > 0 && Arrays.equals(pixels, start, start + width, pixels, start - width, start)) {
      Arrays.fill(row, (byte) 0);
      row[0] = PngBand.FILTER_UP;
    } else {
      row[0] = PngBand.FILTER_NONE;
      System.arraycopy(pixels, start, row, 1, width);
    }
    checksum.update(row, 0, length);
    // One more difference, just past the end, closes the last run; the padding adds none.
    Arrays.fill(row, length, row.length, (byte) ~row[length - 1]);
    blocks.add(row, ends.find());
  }

  byte[] finish() {
    return blocks.finish();
  }
}
