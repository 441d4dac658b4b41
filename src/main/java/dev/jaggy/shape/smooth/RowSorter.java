package dev.jaggy.shape.smooth;

import java.util.Arrays;

/**
 * Sorts all the crossings of a crowded row at once, whatever their scanlines. Comparing thousands
 * of them would take most of the filler's time, so they are dealt out by the digits of their
 * positions.
 */
final class RowSorter {
  /** Below its position, a sorted crossing has its scanline and then one bit of direction. */
  static final int POSITION_SHIFT = 7;

  /** The most bits in a position, which leaves an int positive. */
  static final int MAX_POSITION_BITS = Integer.SIZE - 1 - POSITION_SHIFT;

  private final int digitBits;
  private final int[] lowStarts;
  private final int[] highStarts;
  private int[] sorted = new int[0];
  private int[] dealt = new int[0];
  private int count;

  RowSorter(int greatestPosition) {
    digitBits = (Integer.SIZE - Integer.numberOfLeadingZeros(greatestPosition) + 1) / 2;
    lowStarts = new int[1 << digitBits];
    highStarts = new int[1 << digitBits];
  }

  /** Adds one scanline's crossings, each of which is a position and then one bit of direction. */
  void add(int scanline, int[] crossings, int from, int to) {
    if (count + to - from > sorted.length) {
      sorted = Arrays.copyOf(sorted, 2 * (count + to - from));
    }
    int[] all = sorted;
    int[] low = lowStarts;
    int[] high = highStarts;
    int bits = digitBits;
    for (int i = from, at = count; i < to; i++) {
      int position = crossings[i] >> 1;
      all[at++] = position << POSITION_SHIFT | scanline << 1 | (crossings[i] & 1);
      low[position & (low.length - 1)]++;
      high[position >> bits]++;
    }
    count += to - from;
  }

  /** Sorts what was added into {@link #sorted}, returns its count, and starts anew. */
  int sort() {
    dealt = dealt.length >= count ? dealt : new int[sorted.length];
    deal(sorted, dealt, lowStarts, POSITION_SHIFT);
    deal(dealt, sorted, highStarts, POSITION_SHIFT + digitBits);
    int total = count;
    count = 0;
    return total;
  }

  int[] sorted() {
    return sorted;
  }

  /**
   * One pass, which keeps the order of crossings with the same digit. It takes the digits' counts,
   * and clears them.
   */
  private void deal(int[] from, int[] to, int[] starts, int shift) {
    for (int digit = 0, start = 0; digit < starts.length; digit++) {
      start += starts[digit];
      starts[digit] = start - starts[digit];
    }
    for (int i = 0, end = count; i < end; i++) {
      to[starts[from[i] >> shift & (starts.length - 1)]++] = from[i];
    }
    Arrays.fill(starts, 0);
  }
}
