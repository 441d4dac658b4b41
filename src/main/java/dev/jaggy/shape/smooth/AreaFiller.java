package dev.jaggy.shape.smooth;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.Bounds;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds how much of each pixel an outline covers.
 *
 * <p>Each pixel row is sampled on scanlines, and each crossing is rounded to 1/256 of a pixel. From
 * there on all is integers, so a pixel's coverage does not depend on the window.
 */
public final class AreaFiller {
  /** The most scanlines in a row. In a row with fewer, each weighs that much more. */
  private static final int FULL_WEIGHT = 64;

  /** Crossings are placed to this part of a pixel. */
  private static final int PARTS = 256;

  /** Up to this many crossings, an insertion sort beats the library's. */
  private static final int MAX_INSERTED = 64;

  /** A row with more edges than this gets every scanline, with no look at what they are. */
  static final int MAX_EXAMINED = 8;

  private final double[] edges;
  private final Box area;
  private final Sampling sampling;

  /** The bits of a winding number that say whether a point is inside. */
  private final int windingMask;

  private final CoverageSink sink;

  /** The rows, counted from the area's first, that get every scanline. */
  private final BitSet crowded = new BitSet(0);

  /** The number of each polygon's first edge, if the outline is a union of even-odd polygons. */
  private final BitSet polygonStarts;

  /**
   * The edges that meet this row, by where they start in {@code edges}. In that order, crossings
   * come nearly sorted.
   */
  private int[] active;

  private int[] spare;
  private int activeCount;

  /**
   * For each scanline, room for a crossing of each active edge: its position, then its direction.
   */
  private int[] crossings = new int[0];

  private final int[] crossingCounts = new int[FULL_WEIGHT];

  /** The scanlines of this row. */
  private int scanlines;

  /**
   * Each pixel's coverage less that of the one before it, and the pixels where that may not be 0.
   */
  private final int[] changes;

  private final BitSet touched;

  private AreaFiller(Outline outline, Sampling sampling, Box area, CoverageSink sink) {
    this.sampling = sampling;
    windingMask = outline.evenOdd ? 1 : -1;
    edges = outline.edges;
    this.area = area;
    this.sink = sink;
    active = new int[outline.used / 4];
    spare = new int[active.length];
    changes = new int[(int) area.width() + 2];
    touched = new BitSet(changes.length);
    polygonStarts = outline.polygonStarts;
    for (Bounds rows : outline.crowded) {
      long first = Math.max(0, floor(rows.minY()) - area.minY());
      long last = Math.min(area.height() - 1, floor(rows.maxY()) - area.minY());
      if (first <= last) {
        crowded.set((int) first, (int) last + 1);
      }
    }
  }

  /** Emits the covered pixels in the window, each once. */
  public static void fill(Outline outline, Sampling sampling, Box window, CoverageSink sink) {
    outline.close();
    long[] byFirstRow = new long[outline.used / 4];
    int count = 0;
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double[] edges = outline.edges;
    for (int edge = 0; edge < outline.used; edge += 4) {
      double top = least(edges[edge + 1], edges[edge + 3]);
      if (top < window.maxY() + 1.0
          && (top >= window.minY() || most(edges[edge + 1], edges[edge + 3]) > window.minY())) {
        byFirstRow[count++] = Math.max(0, floor(top) - window.minY()) << 32 | edge;
        left = least(left, least(edges[edge], edges[edge + 2]));
        right = most(right, most(edges[edge], edges[edge + 2]));
      }
    }
    Box area =
        window.intersection(
            new Box((int) Math.floor(left), window.minY(), (int) Math.floor(right), window.maxY()));
    if (!area.isEmpty()) {
      Arrays.sort(byFirstRow, 0, count);
      new AreaFiller(outline, sampling, area, sink).fillRows(byFirstRow, count);
    }
  }

  private void fillRows(long[] byFirstRow, int count) {
    int next = 0;
    for (int row = 0; row < area.height() && (next < count || activeCount > 0); row++) {
      row = activeCount > 0 ? row : (int) (byFirstRow[next] >> 32);
      int[] earlier = active;
      int merged = 0;
      for (int old = 0; ; ) {
        boolean entering = next < count && byFirstRow[next] >> 32 == row;
        if (!entering && old == activeCount) {
          break;
        }
        spare[merged++] =
            entering && (old == activeCount || (int) byFirstRow[next] < earlier[old])
                ? (int) byFirstRow[next++]
                : earlier[old++];
      }
      active = spare;
      spare = earlier;
      activeCount = merged;
      int end = (int) (next < count ? byFirstRow[next] >> 32 : area.height());
      int nextCrowded = crowded.nextSetBit(row);
      end = nextCrowded < 0 ? end : Math.min(end, nextCrowded);
      int plainRows =
          sampling == Sampling.ADAPTIVE && activeCount == 2
              ? fillTrapezoids(area.minY() + row, end - row)
              : 0;
      if (plainRows == 0) {
        fillRow(area.minY() + row);
      }
      row += Math.max(0, plainRows - 1);
    }
  }

  /**
   * Fills up to {@code limit} rows in which the two active edges neither end nor cross, and returns
   * how many.
   */
  private int fillTrapezoids(int top, int limit) {
    int a = active[0];
    int b = active[1];
    double end = least(most(edges[a + 1], edges[a + 3]), most(edges[b + 1], edges[b + 3]));
    if (most(least(edges[a + 1], edges[a + 3]), least(edges[b + 1], edges[b + 3])) > top) {
      return 0;
    }
    double slopeA = (edges[a + 2] - edges[a]) / (edges[a + 3] - edges[a + 1]);
    double slopeB = (edges[b + 2] - edges[b]) / (edges[b + 3] - edges[b + 1]);
    double a0 = edges[a] + slopeA * (top - edges[a + 1]);
    double b0 = edges[b] + slopeB * (top - edges[b + 1]);
    int done = 0;

    for (double y = top + 1.0; done < limit && y < end; y++, done++) {
      double a1 = edges[a] + slopeA * (y - edges[a + 1]);
      double b1 = edges[b] + slopeB * (y - edges[b + 1]);
      if (a0 <= b0 && a1 <= b1) {
        Trapezoid.emit(
            least(a0, a1), most(a0, a1), least(b0, b1), most(b0, b1), top + done, area, sink);
      } else if (b0 <= a0 && b1 <= a1) {
        Trapezoid.emit(
            least(b0, b1), most(b0, b1), least(a0, a1), most(a0, a1), top + done, area, sink);
      } else {
        break;
      }
      a0 = a1;
      b0 = b1;
    }
    return done;
  }

  private void fillRow(int y) {
    int room = activeCount;
    scanlines =
        sampling == Sampling.ADAPTIVE && room <= MAX_EXAMINED && !crowded.get(y - area.minY())
            ? scanlinesNeeded(y)
            : sampling.scanlines;
    crossings = crossings.length >= scanlines * room ? crossings : new int[2 * scanlines * room];
    activeCount = 0;
    int[] polygonFrom = polygonStarts.isEmpty() ? null : new int[scanlines];
    for (int i = 0; i < room; i++) {
      int edge = active[i];
      cross(edge, y, room);
      if (polygonFrom != null && (i + 1 == room || startsPolygonBy(edge, active[i + 1]))) {
        alternate(polygonFrom, room);
      }
      if (most(edges[edge + 1], edges[edge + 3]) > y + 1.0) {
        active[activeCount++] = edge;
      }
    }
    int weight = FULL_WEIGHT / scanlines;
    for (int line = 0; line < scanlines; line++) {
      accumulate(line * room, line * room + crossingCounts[line], weight);
      crossingCounts[line] = 0;
    }
    emitRow(y);
  }

  private boolean startsPolygonBy(int edge, int later) {
    int start = polygonStarts.nextSetBit(edge / 4 + 1);
    return start >= 0 && start <= later / 4;
  }

  /**
   * Makes one polygon's crossings enter and leave by turns, so that the non-zero rule fills it
   * even-odd.
   */
  private void alternate(int[] polygonFrom, int room) {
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

  /**
   * Two scanlines for each pixel that an edge runs along the row, and more where edges end or may
   * cross.
   */
  private int scanlinesNeeded(int y) {
    int needed = activeCount > 2 ? 16 : 4;
    for (int i = 0; i < activeCount; i++) {
      int edge = active[i];
      double top = least(edges[edge + 1], edges[edge + 3]);
      double bottom = most(edges[edge + 1], edges[edge + 3]);
      double across = Math.abs(edges[edge + 2] - edges[edge]);
      needed = top > y || bottom < y + 1.0 ? Math.max(needed, 32) : needed;
      while (needed < FULL_WEIGHT && 2 * across > needed * most(1, bottom - top)) {
        needed *= 2;
      }
    }
    return needed;
  }

  /** Records where an edge crosses the row's scanlines. */
  private void cross(int edge, int y, int room) {
    long top = (long) y * scanlines;
    double x0 = edges[edge];
    double dx = edges[edge + 2] - x0;
    double y0 = edges[edge + 1] * scanlines - 0.5;
    double y1 = edges[edge + 3] * scanlines - 0.5;
    int direction = y0 < y1 ? 0 : 1;
    int first = (int) Math.max(0, -floor(-least(y0, y1)) - top);
    int end = (int) Math.min(scanlines, -floor(-most(y0, y1)) - top);
    long origin = (long) area.minX() * PARTS;
    int limit = (changes.length - 2) * PARTS;
    int position = 0;
    for (int line = first; line < end; line++) {
      double x = x0 + dx * ((double) (top + line) - y0) / (y1 - y0);
      long parts = (scanlines == 1 ? -floor(0.5 - x) * PARTS : floor(x * PARTS + 0.5)) - origin;
      position = parts < 0 ? 0 : parts > limit ? limit : (int) parts;
      crossings[line * room + crossingCounts[line]++] = position << 1 | direction;
    }
    if (first < end) {
      int start = crossings[first * room + crossingCounts[first] - 1] >> 1;
      touched.set(Math.min(start, position) >> 8, (Math.max(start, position) >> 8) + 2);
    }
  }

  // Math's own minimum, maximum and floor are slow until the JIT compiler's last stage.
  private static double least(double a, double b) {
    return a < b ? a : b;
  }

  private static double most(double a, double b) {
    return a > b ? a : b;
  }

  static long floor(double value) {
    long whole = (long) value;
    return (double) whole > value ? whole - 1 : whole;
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

  private void emitRow(int y) {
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
