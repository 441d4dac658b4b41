package dev.jaggy.image.encode;

import static dev.jaggy.image.encode.DeflateBlock.MATCH;
import static dev.jaggy.image.encode.DeflateBlock.MAX_MATCH;
import static dev.jaggy.image.encode.DeflateBlock.MIN_MATCH;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Deflate (RFC 1951) with one kind of match: a repeat of the pixel before. Line drawings are nearly
 * all such runs, and finding them needs no hash table.
 *
 * <p>A row's bytes are compared eight at a time into a mask of those that differ from the pixel
 * before. Each of these is a literal, and each gap between two is a run.
 */
final class RunLengthDeflater {
  private static final int BLOCK_TOKENS = 1 << 15;
  private static final long LOW_SEVEN_BITS = 0x7f7f7f7f7f7f7f7fL;

  /** Multiplying by this brings the top bit of each byte into the top byte. */
  private static final long GATHER_TOP_BITS = 0x0002040810204081L;

  private final int distance;
  private final int length;
  private final byte[] row;
  private final LongBuffer rowAsWords;

  /** A zero, and then the row's bytes, eight a word with the first lowest. */
  private final long[] words;

  private final BitWriter out = new BitWriter();
  private final char[] tokens;
  private int used;

  /** For rows of {@code length} bytes, whose pixels have {@code distance} bytes, from 1 to 4. */
  RunLengthDeflater(int length, int distance) {
    this.length = length;
    this.distance = distance;
    row = new byte[(length / Long.SIZE + 1) * Long.SIZE + 1];
    rowAsWords = ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    words = new long[1 + rowAsWords.capacity()];
    tokens = new char[BLOCK_TOKENS + row.length];
  }

  /** Where the next row goes. It is padded, so that whole words can be read past the row's end. */
  byte[] row() {
    return row;
  }

  void compressRow() {

    // One more difference, just past the end, closes the last run.
    row[length] = (byte) ~row[length - distance];
    rowAsWords.get(0, words, 1, words.length - 1);
    int runStart = 0;
    for (int at = 0; at <= length; at += Long.SIZE) {
      long firstPixel = at == 0 ? (1L << distance) - 1 : 0;
      long inRow = -1L >>> Math.max(0, at + Long.SIZE - 1 - length);
      runStart = addTokens((differences(at / Long.BYTES) | firstPixel) & inRow, at, runStart);
    }
    if (--used >= BLOCK_TOKENS) {
      writeBlock();
    }
  }

  /** A bit for each of 64 bytes, set if it differs from the pixel before. */
  private long differences(int firstWord) {
    int shift = Byte.SIZE * distance;
    long before = words[firstWord];
    long mask = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      long word = words[firstWord + 1 + i];
      long changed = word ^ (word << shift | before >>> -shift);
      before = word;
      long topBits = (changed | ((changed & LOW_SEVEN_BITS) + LOW_SEVEN_BITS)) & ~LOW_SEVEN_BITS;
      mask |= ((topBits * GATHER_TOP_BITS) >>> 56) << (Byte.SIZE * i);
    }
    return mask;
  }

  /** Adds the run before each difference, and the difference. Returns where the next run starts. */
  private int addTokens(long differences, int offset, int runStart) {
    int from = runStart;
    int count = used;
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
    used = count;
    return from;
  }

  /** The blocks so far, then an empty stored one: it ends on a whole byte, so more can follow. */
  byte[] finish() {
    if (used > 0) {
      writeBlock();
    }
    out.write(0, 3);
    out.alignToByte();
    out.write(0xffff0000L, 32);
    return out.toBytes();
  }

  private void writeBlock() {
    new DeflateBlock(tokenCounts(), distance).write(tokens, used, out);
    used = 0;
  }

  private int[] tokenCounts() {
    int[] counts = new int[2 * MATCH];
    for (int i = 0; i < used; i++) {
      counts[tokens[i]]++;
    }
    return counts;
  }
}
