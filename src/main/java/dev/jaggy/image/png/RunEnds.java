package dev.jaggy.image.png;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/** Finds the last byte of each run of equal ones in a row, comparing many bytes at a time. */
final class RunEnds {
  private static final long LOW_SEVEN_BITS = 0x7f7f7f7f7f7f7f7fL;

  private final LongBuffer fromFirstByte;
  private final LongBuffer fromSecondByte;

  /** The row, eight bytes a word with the first lowest; and the same, one byte on. */
  private final long[] words;

  private final long[] nextWords;
  private final long[] marks;

  /** The row's size comes from {@link #padded}. */
  RunEnds(byte[] row) {
    fromFirstByte = wordsFrom(row, 0);
    fromSecondByte = wordsFrom(row, 1);
    words = new long[row.length / Long.BYTES];
    nextWords = new long[words.length];
    marks = new long[row.length / Long.SIZE];
  }

  /** Room for a row of this length in whole words of marks, and for the byte after them. */
  static int padded(int length) {
    return (length + Long.SIZE - 1) / Long.SIZE * Long.SIZE + 1;
  }

  private static LongBuffer wordsFrom(byte[] row, int start) {
    return ByteBuffer.wrap(row, start, row.length - 1)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer();
  }

  /** A bit for each byte of the row as it now is, lowest first, set if the next byte differs. */
  long[] find() {
    fromFirstByte.get(0, words);
    fromSecondByte.get(0, nextWords);
    flagChanges(words, nextWords);
    gather(words, marks);
    return marks;
  }

  /** Leaves the top bit of each byte that changes. The JIT makes vector code of so plain a loop. */
  private static void flagChanges(long[] words, long[] nextWords) {
    for (int i = 0; i < words.length; i++) {
      long changed = words[i] ^ nextWords[i];
      words[i] = (changed | ((changed & LOW_SEVEN_BITS) + LOW_SEVEN_BITS)) & ~LOW_SEVEN_BITS;
    }
  }

  /** Eight words of flags interleave into one, which is then put in the order of the bytes. */
  private static void gather(long[] flags, long[] marks) {
    for (int i = 0, at = 0; i < marks.length; i++, at += 8) {
      long low = flags[at] >>> 7 | flags[at + 1] >>> 6 | flags[at + 2] >>> 5 | flags[at + 3] >>> 4;
      long high = flags[at + 4] >>> 3 | flags[at + 5] >>> 2 | flags[at + 6] >>> 1 | flags[at + 7];
      marks[i] = transposed(low | high);
    }
  }

  /**
   * As a matrix of 8 x 8 bits: it swaps across the diagonal single bits, then pairs, then fours.
   */
  private static long transposed(long bits) {
    return swapped(
        swapped(swapped(bits, 0x00aa00aa00aa00aaL, 7), 0x0000cccc0000ccccL, 14), 0xf0f0f0f0L, 28);
  }

  private static long swapped(long bits, long mask, int distance) {
    long unequal = (bits ^ bits >>> distance) & mask;
    return bits ^ unequal ^ unequal << distance;
  }
}
