package dev.jaggy.shape.smooth;

import static dev.jaggy.shape.smooth.AreaFiller.floor;
import static dev.jaggy.shape.smooth.AreaFiller.least;
import static dev.jaggy.shape.smooth.AreaFiller.most;

import dev.jaggy.pixel.Box;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One row of pixels at a time, as the crossings of edges with its scanlines.
 *
 * <p>Each crossing is rounded to 1/256 of a pixel. From there on all is integers, so a pixel's
 * coverage does not depend on the window.
 */
final class SampledRow {
  /** The most scanlines in a row. In a row with fewer, each weighs that much more. */
  static final int FULL_WEIGHT = 64;

  /** Crossings are placed to this part of a pixel. */
  private static final int PARTS = 256;

  /** One part, in the fixed point that crossings are stepped in. */
  private static final long FIXED_ONE = 1L << Integer.SIZE;

  /** Within this many pixels of the origin, stepping errs by far less than {@link #DOUBT}. */
  private static final double MAX_STEPPED = 1 << 20;

  private static final long DOUBT = FIXED_ONE >> 12;

  /** Up to this many crossings, an insertion sort beats the library's. */
  private static final int MAX_INSERTED = 64;

  /** From this many edges in a row, one {@link RowSorter} beats sorting each scanline. */
  private static final int MIN_DEALT = 48;

  private final double[] edges;
  private final Box area;

  /** The bits of a winding number that say whether a point is inside. */
  private final int windingMask;

  /**
   * For each scanline, room for a crossing of each active edge: its position, then its direction.
   */
  private int[] crossings = new int[0];

  private final int[] crossingCounts = new int[FULL_WEIGHT];
  private @Nullable RowSorter sorter;

  /** The scanlines of this row. */
  private int scanlines;

  /**
   * Each pixel's coverage less that of the one before it, and the pixels where that may not be 0.
   */
  private final int[] changes;

  private final BitSet touched;
  private int y;

  /** How many edges meet this row. */
  private int room;

  /** On each scanline, where the crossings of the polygon in hand start. */
  private final int[] polygonFrom = new int[FULL_WEIGHT];

  SampledRow(Outline outline, Box area) {
    edges = outline.edges;
    windingMask = outline.evenOdd ? 1 : -1;
    this.area = area;
    changes = new int[(int) area.width() + 2];
    touched = new BitSet(changes.length);
  }

  void start(int y, int scanlines, int edgeCount) {
    this.y = y;
    this.scanlines = scanlines;
    room = edgeCount;
    crossings = crossings.length >= scanlines * room ? crossings : new int[2 * scanlines * room];
    Arrays.fill(crossingCounts, 0, scanlines, 0);
    Arrays.fill(polygonFrom, 0, scanlines, 0);
  }

  /**
   * Records where an edge crosses the row's scanlines. After the first, a crossing is found by
   * adding a step in fixed point, unless that leaves it too near to rounding the other way.
   */
  void cross(int edge) {
    long top = (long) y * scanlines;
    double x0 = edges[edge];
    double dx = edges[edge + 2] - x0;
    double y0 = edges[edge + 1] * scanlines - 0.5;
    double y1 = edges[edge + 3] * scanlines - 0.5;
    int direction = y0 < y1 ? 0 : 1;
    int first = (int) Math.max(0, -floor(-least(y0, y1)) - top);
    int end = (int) Math.min(scanlines, -floor(-most(y0, y1)) - top);
    if (first >= end) {
      return;
    }
    long origin = (long) area.minX() * PARTS;
    int limit = (changes.length - 2) * PARTS;
    boolean canStep = end - first > 1 && x0 * x0 + dx * dx < MAX_STEPPED * MAX_STEPPED;
    double firstX = x0 + dx * ((double) (top + first) - y0) / (y1 - y0);
    // An estimate that stays at 0 is always in doubt.
    long estimate = canStep ? (long) ((firstX * PARTS + 0.5) * FIXED_ONE) : 0;
    long step = canStep ? (long) (dx / (y1 - y0) * PARTS * FIXED_ONE) : 0;
    int[] found = crossings;
    int[] counts = crossingCounts;
    int position = 0;
    for (int line = first; line < end; line++, estimate += step) {
      long parts = estimate >> Integer.SIZE;
      if (((estimate + DOUBT) & (FIXED_ONE - 1)) < 2 * DOUBT) {
        double x = x0 + dx * ((double) (top + line) - y0) / (y1 - y0);
        parts = scanlines == 1 ? -floor(0.5 - x) * PARTS : floor(x * PARTS + 0.5);
      }
      parts -= origin;
      position = parts < 0 ? 0 : parts > limit ? limit : (int) parts;
      found[line * room + counts[line]++] = position << 1 | direction;
    }
    int start = found[first * room + counts[first] - 1] >> 1;
    touched.set(Math.min(start, position) >> 8, (Math.max(start, position) >> 8) + 2);
  }

  /**
   * Makes one polygon's crossings enter and leave by turns, so that the non-zero rule fills it
   * even-odd.
   */
  void endPolygon() {
    for (int line = 0; line < scanlines; line++) {
      int from = line * room + polygonFrom[line];
      int to = line * room + crossingCounts[line];
      sort(from, to);
      for (int i = from; i < to; i++) {
        crossings[i] = (crossings[i] & ~1) | ((i - from) & 1);
      }
      polygonFrom[line] = crossingCounts[line];
    }
  }

  /** Emits the row's covered pixels. */
  void finish(CoverageSink sink) {
    int weight = FULL_WEIGHT / scanlines;
    if (room >= MIN_DEALT
        && scanlines > 1
        && area.width() * PARTS < 1 << RowSorter.MAX_POSITION_BITS) {
      accumulateTogether(weight);
    } else {
      for (int line = 0; line < scanlines; line++) {
        accumulate(line * room, line * room + crossingCounts[line], weight);
      }
    }
    emit(sink);
  }

  /** Adds the stretches of one scanline that are inside. */
  private void accumulate(int from, int to, int weight) {
    sort(from, to);
    for (int i = from, winding = 0; i < to; i++) {
      boolean wasInside = (winding & windingMask) != 0;
      winding += 1 - 2 * (crossings[i] & 1);
      if (wasInside != ((winding & windingMask) != 0)) {
        addChange(crossings[i] >> 1, wasInside ? -weight : weight);
      }
    }
  }

  /** Adds the stretches of all scanlines that are inside, in one sweep along the row. */
  private void accumulateTogether(int weight) {
    sorter = sorter != null ? sorter : new RowSorter((int) area.width() * PARTS);
    for (int line = 0; line < scanlines; line++) {
      sorter.add(line, crossings, line * room, line * room + crossingCounts[line]);
    }
    int count = sorter.sort();
    int[] sorted = sorter.sorted();
    int[] windings = new int[FULL_WEIGHT];
    for (int i = 0; i < count; i++) {
      int line = sorted[i] >> 1 & (FULL_WEIGHT - 1);
      int before = windings[line] & windingMask;
      windings[line] += 1 - 2 * (sorted[i] & 1);
      int after = windings[line] & windingMask;
      // The sign bits say which windings are not zero, with no branch to guess wrongly.
      addChange(
          sorted[i] >> RowSorter.POSITION_SHIFT,
          weight * (((after | -after) >>> 31) - ((before | -before) >>> 31)));
    }
  }

  private void sort(int from, int to) {
    if (to - from > MAX_INSERTED) {
      Arrays.sort(crossings, from, to);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      int crossing = crossings[i];
      int at = i;
      for (; at > from && crossings[at - 1] > crossing; at--) {
        crossings[at] = crossings[at - 1];
      }
      crossings[at] = crossing;
    }
  }

  private void addChange(int position, int weight) {
    changes[position >> 8] += weight * (PARTS - (position & 255));
    changes[(position >> 8) + 1] += weight * (position & 255);
  }

  private void emit(CoverageSink sink) {
    int covered = 0;
    int start = 0;
    for (int x = touched.nextSetBit(0); x >= 0; x = touched.nextSetBit(x + 1)) {
      if (changes[x] != 0) {
        int coverage = (255 * covered + FULL_WEIGHT * PARTS / 2) / (FULL_WEIGHT * PARTS);
        if (coverage > 0) {
          sink.span(y, area.minX() + start, area.minX() + x - 1, coverage);
        }
        covered += changes[x];
        changes[x] = 0;
        start = x;
      }
    }
    touched.clear();
  }
}
