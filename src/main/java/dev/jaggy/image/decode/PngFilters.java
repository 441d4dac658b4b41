package dev.jaggy.image.decode;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Undoes the filters of a PNG's rows, from the top down. Where an image is flat its filtered bytes
 * are zeros, and a run of those is dealt with at once.
 */
final class PngFilters {
  /** Where a row starts in its array, after zeros for its first pixel to refer to. */
  static final int START = Long.BYTES;

  /** Past its end a row's array has room for a word, so that it can be read by words. */
  private static final int PADDING = Long.BYTES + Bytes.SLACK;

  private static final int NONE = 0;
  private static final int LEFT = 1;
  private static final int UP = 2;
  private static final int AVERAGE = 3;
  private static final int PAETH = 4;

  private final int step;
  private final int end;
  private final byte[] filtered;
  private byte[] row;
  private byte[] above;

  /** {@code step} is the bytes in a pixel, or 1 if that is less. */
  PngFilters(int step, int rowBytes) {
    this.step = step;
    end = START + rowBytes;
    filtered = new byte[end + PADDING];
    row = new byte[end + PADDING];
    above = new byte[end + PADDING];
  }

  byte[] row() {
    return row;
  }

  boolean hasSameRowAs(PngFilters other) {
    return Arrays.equals(row, START, end, other.row, START, other.end);
  }

  /** Reads the next row, and returns false if its filter shows that it repeats the one above. */
  boolean advance(ZlibStream stream) throws DataFormatException {
    boolean isNew = read(stream);
    if (isNew) {
      unfilter();
    }
    return isNew;
  }

  /** The same, but copies another image's row if that was just made of the same bytes. */
  boolean advanceBeside(ZlibStream stream, PngFilters other) throws DataFormatException {
    if (!read(stream)) {
      return false;
    }
    if (step == other.step
        && Arrays.equals(filtered, other.filtered)
        && Arrays.equals(above, START, end, other.above, START, end)) {
      System.arraycopy(other.row, START, row, START, end - START);
    } else {
      unfilter();
    }
    return true;
  }

  private boolean read(ZlibStream stream) throws DataFormatException {
    stream.read(filtered, START - 1, end);
    int filter = filtered[START - 1];
    if ((filter == UP || filter == PAETH) && endOfZeros(START) == end) {
      return false;
    }
    byte[] free = above;
    above = row;
    row = free;
    return true;
  }

  private void unfilter() throws DataFormatException {
    switch (filtered[START - 1]) {
      case NONE -> System.arraycopy(filtered, START, row, START, end - START);
      case LEFT -> addLeft(row);
      case UP -> addAbove(row, above);
      case AVERAGE -> addAverage(row, above);
      case PAETH -> addPaeth(row, above);
      default -> throw new DataFormatException("there is no such filter");
    }
  }

  private void addLeft(byte[] row) {
    for (int i = START; i < end; ) {
      if (isFlatAt(i)) {
        int run = endOfZeros(i) - i;
        Bytes.repeat(row, i, step, run);
        i += run;
      } else {
        row[i] = (byte) (filtered[i] + row[i - step]);
        i++;
      }
    }
  }

  private void addAbove(byte[] row, byte[] above) {
    for (int i = START; i < end; i++) {
      row[i] = (byte) (filtered[i] + above[i]);
    }
  }

  private void addAverage(byte[] row, byte[] above) {
    for (int i = START; i < end; i++) {
      row[i] = (byte) (filtered[i] + ((row[i - step] & 0xff) + (above[i] & 0xff)) / 2);
    }
  }

  /** After a pixel equal to the one above, the predictor is "above" for as long as zeros last. */
  private void addPaeth(byte[] row, byte[] above) {
    System.arraycopy(above, START, row, START, end - START);
    for (int i = endOfZeros(START); i < end; ) {
      i = endOfZeros(addPaethWhileBusy(row, above, i));
    }
  }

  /** Returns the place after the first pixel that equals the one above. */
  private int addPaethWhileBusy(byte[] row, byte[] above, int from) {
    int i = from;
    for (int sameAsAbove = 0; i < end && sameAsAbove < step; i++) {
      int up = above[i] & 0xff;
      int value = (filtered[i] + paeth(row[i - step] & 0xff, up, above[i - step] & 0xff)) & 0xff;
      row[i] = (byte) value;
      sameAsAbove = ifNegative(-(value ^ up), 0, sameAsAbove + 1);
    }
    return i;
  }

  /** The neighbour nearest to left + up - corner. It has no branch, which text would mispredict. */
  private static int paeth(int left, int up, int corner) {
    int threshold = 3 * corner - left - up;
    int low = Math.min(left, up);
    int high = Math.max(left, up);
    return ifNegative(low - threshold, ifNegative(threshold - high, corner, low), high);
  }

  private static int ifNegative(int test, int then, int otherwise) {
    return otherwise ^ ((then ^ otherwise) & (test >> 31));
  }

  private boolean isFlatAt(int at) {
    return (long) Bytes.LONG.get(filtered, at) == 0;
  }

  private int endOfZeros(int from) {
    for (int at = from; at < end; at += Long.BYTES) {
      long eight = (long) Bytes.LONG.get(filtered, at);
      if (eight != 0) {
        return at + (Long.numberOfTrailingZeros(eight) >> 3);
      }
    }
    return end;
  }
}
