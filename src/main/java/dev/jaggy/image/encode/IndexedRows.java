package dev.jaggy.image.encode;

import static dev.jaggy.image.encode.DeflateBlock.MATCH;
import static dev.jaggy.image.encode.DeflateBlock.MAX_MATCH;
import static dev.jaggy.image.encode.DeflateBlock.MIN_MATCH;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Filters rows of one byte a pixel, and finds their runs.
 *
 * <p>A row's bytes are compared eight at a time into a mask of those that differ from the pixel
 * before. Each of these is a literal, and each gap between two is a run.
 */
final class IndexedRows {

  private static final long LOW_SEVEN_BITS = 0x7f7f7f7f7f7f7f7fL;

  /** Multiplying by this brings the top bit of each byte into the top byte. */
  private static final long GATHER_TOP_BITS = 0x0002040810204081L;

  private final int length;
  private final byte[] row;
  private final LongBuffer rowAsWords;

  /** A zero, and then the row's bytes, eight a word with the first lowest. */
  private final long[] words;

  private final TokenStream stream;
  private final Adler32 checksum = new Adler32();

  IndexedRows(int width, TokenStream stream) {
    this.stream = stream;
    length = 1 + width;
    // It is padded, so that whole words can be read past the row's end.
    row = new byte[(length / Long.SIZE + 1) * Long.SIZE + 1];
    rowAsWords = ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    words = new long[1 + rowAsWords.capacity()];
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
    compressRow();
  }

  private void compressRow() {
    // One more difference, just past the end, closes the last run.
    row[length] = (byte) ~row[length - 1];
    rowAsWords.get(0, words, 1, words.length - 1);
    int runStart = 0;
    for (int at = 0; at <= length; at += Long.SIZE) {
      long firstPixel = at == 0 ? 1 : 0;
      long inRow = -1L >>> Math.max(0, at + Long.SIZE - 1 - length);
      runStart = addTokens((differences(at / Long.BYTES) | firstPixel) & inRow, at, runStart);
    }
    stream.used--;
    stream.endRow();
  }

  /** A bit for each of 64 bytes, set if it differs from the pixel before. */
  private long differences(int firstWord) {

    long before = words[firstWord];
    long mask = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      long word = words[firstWord + 1 + i];
      long changed = word ^ (word << Byte.SIZE | before >>> -Byte.SIZE);
      before = word;
      long topBits = (changed | ((changed & LOW_SEVEN_BITS) + LOW_SEVEN_BITS)) & ~LOW_SEVEN_BITS;
      mask |= ((topBits * GATHER_TOP_BITS) >>> 56) << (Byte.SIZE * i);
    }
    return mask;
  }

  /** Adds the run before each difference, and the difference. Returns where the next run starts. */
  private int addTokens(long differences, int offset, int runStart) {
    int from = runStart;
    char[] tokens = stream.tokens;
    int count = stream.used;
    for (long rest = differences; rest != 0; rest &= rest - 1) {
      int at = offset + Long.numberOfTrailingZeros(rest);
      if (at - from > MAX_MATCH) {
        int longest = (at - from - 1) / MAX_MATCH;
        Arrays.fill(tokens, count, count + longest, (char) (MATCH + MAX_MATCH - MIN_MATCH));
        count += longest;
        from += longest * MAX_MATCH;
      }
      // A run is one match, or up to two literals. A mask picks, as a branch would be mispredicted.
      int run = at - from;
      int isShort = (run - MIN_MATCH) >> 31;
      tokens[count] =
          (char) ((row[from] & 0xff & isShort) | ((MATCH + run - MIN_MATCH) & ~isShort));
      tokens[count + 1] = (char) (row[from + 1] & 0xff);
      count += 1 + ((run - 1) & isShort);
      tokens[count++] = (char) (row[at] & 0xff);
      from = at + 1;
    }
    stream.used = count;
    return from;
  }
}
