package dev.jaggy.image.encode;

/**
 * Filters and compresses RGB or RGBA rows. One pass over a row's pixels finds its runs. The choice
 * of filter, the tokens and the checksum then take one step for a run, however long it is.
 */
final class TrueColorRows {

  private static final int BLOCK_TOKENS = 1 << 16;

  private final int width;
  private final int channels;
  private final BitWriter out = new BitWriter();

  /** The tokens of the open block, with room always left for one more row. */
  private final char[] tokens;

  private int used;

  /** For this row and for the one above: where each run starts, and then the width. */
  private int[] starts;

  private int[] startsAbove;

  /** Where each run of the difference from the row above starts, and then the width. */
  private final int[] merged;

  /** The two sums of Adler-32. */
  private long sum = 1;

  private long sumOfSums;

  TrueColorRows(int width, int channels) {
    this.width = width;
    this.channels = channels;
    tokens = new char[BLOCK_TOKENS + channels * width + Long.SIZE];
    starts = new int[width + 1];
    startsAbove = new int[width + 1];
    merged = new int[width + 1];
  }

  long adler() {
    return sumOfSums << 16 | sum;
  }

  /** A row is stored as its difference from the one above if that has fewer runs. */
  void add(int[] pixels, int start) {
    int runs = findRuns(pixels, start);
    int differing =
        start > 0 && resemblesRowAbove(pixels, start, runs) ? mergeRuns(pixels, start, runs) : runs;
    boolean up = differing < runs;
    byte filter = up ? PngBand.FILTER_UP : PngBand.FILTER_NONE;
    tokens[used++] = (char) filter;
    sum += filter;
    sumOfSums += sum;
    int[] chosen = up ? merged : starts;
    for (int run = 0; chosen[run] < width; run++) {
      int at = start + chosen[run];
      addRun(
          up ? difference(pixels[at], pixels[at - width]) : pixels[at],
          chosen[run + 1] - chosen[run]);
    }
    sum %= PngBand.ADLER_MODULUS;
    sumOfSums %= PngBand.ADLER_MODULUS;
    if (used >= BLOCK_TOKENS) {
      writeBlock();
    }
    int[] done = starts;
    starts = startsAbove;
    startsAbove = done;
  }

  /** Counts a row's runs by adding a bit and not by a branch, which would be mispredicted. */
  private int findRuns(int[] pixels, int start) {
    int[] found = starts;
    int count = 1;
    for (int x = 1; x < width; x++) {
      int change = pixels[start + x] ^ pixels[start + x - 1];
      found[count] = x;
      count += (change | -change) >>> 31;
    }
    found[count] = width;
    return count;
  }

  /** Whether a fair share of some sample runs start just as they do in the row above. */
  private boolean resemblesRowAbove(int[] pixels, int start, int runs) {
    int balance = 0;
    for (int run = 1; run < runs; run += 1 + runs / 16) {
      int at = start + starts[run];
      balance +=
          pixels[at] == pixels[at - width] && pixels[at - 1] == pixels[at - 1 - width] ? 3 : -1;
    }
    return balance >= 0;
  }

  /**
   * The difference can change only where a run of either row starts. Counting stops once it cannot
   * win.
   */
  private int mergeRuns(int[] pixels, int start, int limit) {
    int count = 1;
    int last = difference(pixels[start], pixels[start - width]);
    for (int here = 1, above = 1, x;
        count < limit && (x = Math.min(starts[here], startsAbove[above])) < width; ) {
      here += (starts[here] - x - 1) >>> 31;
      above += (startsAbove[above] - x - 1) >>> 31;
      int next = difference(pixels[start + x], pixels[start + x - width]);
      merged[count] = x;
      count += ((next ^ last) | -(next ^ last)) >>> 31;
      last = next;
    }
    merged[count] = width;
    return count;
  }

  /** Subtracts each byte on its own. */
  private static int difference(int pixel, int above) {
    return ((pixel | 0x80808080) - (above & 0x7f7f7f7f)) ^ (~(pixel ^ above) & 0x80808080);
  }

  private void addRun(int pixel, int count) {
    int red = (pixel >> 16) & 255;
    int green = (pixel >> 8) & 255;
    int blue = pixel & 255;
    int alpha = channels == 4 ? pixel >>> 24 : 0;
    int at = used;
    tokens[at] = (char) red;
    tokens[at + 1] = (char) green;
    tokens[at + 2] = (char) blue;
    tokens[at + 3] = (char) alpha;
    at += channels;
    int repeated = (count - 1) * channels;
    for (int longest = channels == 4 ? 256 : DeflateBlock.MAX_MATCH;
        repeated > longest;
        repeated -= longest) {
      tokens[at++] = (char) (DeflateBlock.MATCH + longest - DeflateBlock.MIN_MATCH);
    }
    tokens[at] = (char) (DeflateBlock.MATCH + repeated - DeflateBlock.MIN_MATCH);
    used = at + (-repeated >>> 31);
    // Each byte adds itself to the sum, and so adds to every later sum of sums.
    long total = red + green + blue + (long) alpha;
    long own = channels * total - green - 2L * blue - 3L * alpha;
    sumOfSums += count * (channels * sum + own) + channels * total * ((count * (count - 1L)) >> 1);
    sum += count * total;
  }

  byte[] finish() {
    if (used > 0) {
      writeBlock();
    }
    return DeflateBlock.finish(out);
  }

  private void writeBlock() {
    DeflateBlock block = new DeflateBlock(tokenCounts(), channels);
    out.writeAll(tokens, used, block.begin(out));
    block.end(out);
    used = 0;
  }

  private int[] tokenCounts() {
    int[] counts = new int[2 * DeflateBlock.MATCH];
    for (int i = 0; i < used; i++) {
      counts[tokens[i]]++;
    }
    return counts;
  }
}
