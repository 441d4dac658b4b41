package dev.jaggy.image.png;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Compresses rows of one byte a pixel. A row's bytes are compared eight at a time into a mask of
 * those that start a run, and from there on all the work is done by the run: a literal, then up to
 * two more or one match.
 */
final class IndexedRows {
  private static final int BLOCK_RUNS = 1 << 16;
  private static final int LONGEST = 1 + DeflateBlock.MAX_MATCH;
  private static final long LOW_SEVEN_BITS = 0x7f7f7f7f7f7f7f7fL;

  /** Multiplying by this brings the top bit of each byte into the top byte. */
  private static final long GATHER_TOP_BITS = 0x0002040810204081L;

  private static final long TOP_BYTE = 0xffL << (Long.SIZE - Byte.SIZE);

  private final int length;
  private final byte[] row;
  private final LongBuffer rowAsWords;

  /** The row's bytes, eight a word with the first lowest. */
  private final long[] words;

  /** A bit for each byte of the row, set if it differs from the one before. */
  private final long[] differences;

  /** Each run is its value above a byte for its length, in which 0 stands for {@link #LONGEST}. */
  private final char[] runs;

  private int used;

  /** How often each run occurs. */
  private final int[] counts;

  private final BitWriter out = new BitWriter();
  private final Adler32 checksum = new Adler32();

  IndexedRows(int width, int height, int colors) {
    counts = new int[Math.max(colors, PngBand.FILTER_UP + 1) << 8];
    length = 1 + width;
    // It is padded, so that whole words can be read past the row's end.
    row = new byte[(length / Long.SIZE + 1) * Long.SIZE];
    rowAsWords = ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    words = new long[rowAsWords.capacity()];
    differences = new long[row.length / Long.SIZE];
    runs = new char[Math.min(BLOCK_RUNS, length * height) + length];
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
    rowAsWords.get(0, words);
    markDifferences();
    addRuns();
    if (used >= BLOCK_RUNS) {
      writeBlock();
    }
  }

  private void markDifferences() {
    long before = words[0] << (Long.SIZE - Byte.SIZE);
    long mask = 0;
    for (int i = 0; i < words.length; i++) {
      long word = words[i];
      long changed = word ^ (word << Byte.SIZE | before >>> -Byte.SIZE);
      before = word;
      long topBits = (changed | ((changed & LOW_SEVEN_BITS) + LOW_SEVEN_BITS)) & ~LOW_SEVEN_BITS;
      mask = mask >>> Byte.SIZE | (topBits * GATHER_TOP_BITS & TOP_BYTE);
      differences[i >> 3] = mask;
    }
  }

  /** Adds the run that each difference ends. */
  private void addRuns() {
    int from = 0;
    int count = used;
    for (int i = 0; i < differences.length; i++) {
      for (long rest = differences[i]; rest != 0; rest &= rest - 1) {
        int at = Long.SIZE * i + Long.numberOfTrailingZeros(rest);
        int value = (row[from] & 0xff) << 8;
        if (at - from > 0xff) {
          count = addLongRun(value, at - from, count);
        } else {
          runs[count++] = (char) (value | (at - from));
        }
        from = at;
      }
    }
    used = count;
  }

  /** Stores it in parts from an index, and returns the index after them. */
  private int addLongRun(int value, int runLength, int index) {
    int next = index;
    for (int left = runLength, part; left > 0; left -= part) {
      part = left >= LONGEST ? LONGEST : Math.min(left, 0xff);
      runs[next++] = (char) (value | (part == LONGEST ? 0 : part));
    }
    return next;
  }

  private void countRuns() {
    for (int i = 0; i < used; i++) {
      counts[runs[i]]++;
    }
  }

  byte[] finish() {
    if (used > 0) {
      writeBlock();
    }
    return DeflateBlock.finish(out);
  }

  private void writeBlock() {
    countRuns();
    DeflateBlock block = new DeflateBlock(tokenCounts(), 1);
    int[] tokenWords = block.begin(out);
    long[] runWords = new long[counts.length];
    long bitCount = setWords(runWords, tokenWords);
    out.writeRuns(runs, used, runWords, bitCount);
    block.end(out);
    used = 0;
  }

  private int[] tokenCounts() {
    int[] tokenCounts = new int[2 * DeflateBlock.MATCH];
    for (int run = 0; run < counts.length; run++) {
      if (counts[run] > 0) {
        int match = matchOf(run);
        tokenCounts[run >> 8] += counts[run] * (match < 0 ? run & 0xff : 1);
        if (match >= 0) {
          tokenCounts[match] += counts[run];
        }
      }
    }
    return tokenCounts;
  }

  /** Gives each run that occurs its word, clears its count, and returns the bits that all take. */
  private long setWords(long[] runWords, int[] tokenWords) {
    long bitCount = 0;
    for (int run = 0; run < counts.length; run++) {
      if (counts[run] > 0) {
        runWords[run] = wordOf(run, tokenWords);
        bitCount += (long) counts[run] * BitWriter.bitCount(runWords[run]);
        counts[run] = 0;
      }
    }
    return bitCount;
  }

  private static long wordOf(int run, int[] tokenWords) {
    int literal = tokenWords[run >> 8];
    int match = matchOf(run);
    if (match >= 0) {
      return BitWriter.joined(literal, tokenWords[match]);
    }
    long word = literal;
    for (int i = 1; i < (run & 0xff); i++) {
      word = BitWriter.joined(word, literal);
    }
    return word;
  }

  /** The token that repeats a run's first byte; or -1 if the run is too short for one. */
  private static int matchOf(int run) {
    int repeats = ((run & 0xff) == 0 ? LONGEST : run & 0xff) - 1;
    return repeats < DeflateBlock.MIN_MATCH
        ? -1
        : DeflateBlock.MATCH + repeats - DeflateBlock.MIN_MATCH;
  }
}
