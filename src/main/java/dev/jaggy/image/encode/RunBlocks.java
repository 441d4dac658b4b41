package dev.jaggy.image.encode;

/**
 * Deflates runs of equal bytes. A run is written as a literal, followed by up to two more literals
 * or by one match. Counting and coding take one step for a run, however long it is.
 */
final class RunBlocks {
  private static final int BLOCK_RUNS = 1 << 16;
  private static final int LONGEST = 1 + DeflateBlock.MAX_MATCH;

  /** Each run is its value above a byte for its length, in which 0 stands for {@link #LONGEST}. */
  private final char[] runs;

  private int used;

  /** How often each run occurs. */
  private final int[] counts;

  private final BitWriter out = new BitWriter();

  /**
   * Makes room for {@code total} bytes, in groups of up to {@code groupLength}, all below {@code
   * values}.
   */
  RunBlocks(int groupLength, int total, int values) {
    runs = new char[Math.min(BLOCK_RUNS, total) + groupLength];
    counts = new int[values << 8];
  }

  /** Adds a group of bytes, given the result of {@link RunEnds#find}. */
  void add(byte[] group, long[] ends) {
    addRuns(group, ends);
    if (used >= BLOCK_RUNS) {
      writeBlock();
    }
  }

  private void addRuns(byte[] group, long[] ends) {
    int from = 0;
    int count = used;
    for (int i = 0; i < ends.length; i++) {
      for (long rest = ends[i]; rest != 0; rest &= rest - 1) {
        int to = Long.SIZE * i + Long.numberOfTrailingZeros(rest) + 1;
        int value = (group[from] & 0xff) << 8;
        if (to - from > 0xff) {
          count = addLongRun(value, to - from, count);
        } else {
          int run = value | (to - from);
          runs[count++] = (char) run;
          counts[run]++;
        }
        from = to;
      }
    }
    used = count;
  }

  /** Stores a long run in parts from an index, and returns the index after them. */
  private int addLongRun(int value, int runLength, int index) {
    int next = index;
    for (int left = runLength, part; left > 0; left -= part) {
      part = left >= LONGEST ? LONGEST : Math.min(left, 0xff);
      int run = value | (part == LONGEST ? 0 : part);
      runs[next++] = (char) run;
      counts[run]++;
    }
    return next;
  }

  byte[] finish() {
    if (used > 0) {
      writeBlock();
    }
    return DeflateBlock.finish(out);
  }

  private void writeBlock() {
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
