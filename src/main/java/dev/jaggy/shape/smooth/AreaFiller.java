package dev.jaggy.shape.smooth;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.Bounds;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds how much of each pixel an outline covers.
 *
 * <p>It goes down the rows, keeping the edges that meet each. A row that just two edges cross is a
 * {@link Trapezoid}, and any other is a {@link SampledRow}.
 */
public final class AreaFiller {

  /** A row with more edges than this gets every scanline, with no look at what they are. */
  static final int MAX_EXAMINED = 8;

  private final double[] edges;
  private final Box area;
  private final Sampling sampling;

  private final CoverageSink sink;
  private final SampledRow sampled;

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

  private AreaFiller(Outline outline, Sampling sampling, Box area, CoverageSink sink) {
    this.sampling = sampling;

    edges = outline.edges;
    this.area = area;
    this.sink = sink;
    active = new int[outline.used / 4];
    spare = new int[active.length];
    sampled = new SampledRow(outline, area);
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
      new AreaFiller(outline, sampling, area, sink)
          .fillRows(sortedByRow(byFirstRow, count, area.height()), count);
    }
  }

  /**
   * Sorts edges by the row in their upper half. Where they outnumber the rows, they are dealt out.
   */
  private static long[] sortedByRow(long[] edges, int count, long rows) {
    if (count <= rows) {
      Arrays.sort(edges, 0, count);
      return edges;
    }
    int[] starts = new int[(int) rows + 1];
    for (int i = 0; i < count; i++) {
      starts[(int) (edges[i] >> 32) + 1]++;
    }
    for (int row = 0; row < rows; row++) {
      starts[row + 1] += starts[row];
    }
    long[] sorted = new long[count];
    for (int i = 0; i < count; i++) {
      sorted[starts[(int) (edges[i] >> 32)]++] = edges[i];
    }
    return sorted;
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
    int count = activeCount;
    boolean isExamined =
        sampling == Sampling.ADAPTIVE && count <= MAX_EXAMINED && !crowded.get(y - area.minY());
    sampled.start(y, isExamined ? scanlinesNeeded(y) : sampling.scanlines, count);
    activeCount = 0;
    boolean isUnion = !polygonStarts.isEmpty();
    for (int i = 0; i < count; i++) {
      int edge = active[i];
      sampled.cross(edge);
      if (isUnion && (i + 1 == count || startsPolygonBy(edge, active[i + 1]))) {
        sampled.endPolygon();
      }
      if (most(edges[edge + 1], edges[edge + 3]) > y + 1.0) {
        active[activeCount++] = edge;
      }
    }
    sampled.finish(sink);
  }

  private boolean startsPolygonBy(int edge, int later) {
    int start = polygonStarts.nextSetBit(edge / 4 + 1);
    return start >= 0 && start <= later / 4;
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
      while (needed < SampledRow.FULL_WEIGHT && 2 * across > needed * most(1, bottom - top)) {
        needed *= 2;
      }
    }
    return needed;
  }

  // Math's own minimum, maximum and floor are slow until the JIT compiler's last stage.
  static double least(double a, double b) {
    return a < b ? a : b;
  }

  static double most(double a, double b) {
    return a > b ? a : b;
  }

  static long floor(double value) {
    long whole = (long) value;
    return (double) whole > value ? whole - 1 : whole;
  }
}
