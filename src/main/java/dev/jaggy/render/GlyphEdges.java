package dev.jaggy.render;

import dev.jaggy.shape.smooth.Outline;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One glyph at a time, set in its place and flattened to closed loops of straight edges. */
final class GlyphEdges {
  /** Parts of an outline that come closer than this many ems count as touching. */
  private static final double CLEARANCE = 1e-5;

  /** An odd number with well mixed bits: 2^64 over the golden ratio. */
  private static final long HASH_FACTOR = 0x9e3779b97f4a7c15L;

  private static final int MAX_REMEMBERED = 1 << 14;
  private static final Map<Long, Boolean> SIMPLE_BY_PATTERN = new ConcurrentHashMap<>();

  /** For each edge: x0, y0, x1, y1, with y downward. */
  double[] edges = new double[256];

  int used;

  private final double size;
  private final double slant;

  /**
   * A hash of the glyph and of each curve's number of chords, which fix its shape but for scale.
   */
  private long pattern;

  private double lastX;
  private double lastY;

  GlyphEdges(double size, double slant) {
    this.size = size;
    this.slant = slant;
  }

  /** Replaces the edges with those of a glyph whose baseline starts at (x, y). */
  void set(Glyphs.Glyph glyph, double x, double y) {
    used = 0;
    pattern = glyph.id() * HASH_FACTOR;
    for (Glyphs.Stroke stroke : glyph.strokes()) {
      double toX = x + size * (stroke.x() + slant * stroke.y());
      double toY = y - size * stroke.y();
      switch (stroke.type()) {
        case PathIterator.SEG_MOVETO -> {
          lastX = toX;
          lastY = toY;
        }
        case PathIterator.SEG_LINETO -> lineTo(toX, toY);
        default ->
            curveTo(
                x + size * (stroke.controlX() + slant * stroke.controlY()),
                y - size * stroke.controlY(),
                toX,
                toY);
      }
    }
  }

  /** A quadratic curve, as chords that stray from it by under a twentieth of a pixel. */
  private void curveTo(double controlX, double controlY, double x, double y) {
    double fromX = lastX;
    double fromY = lastY;
    double bend = Math.abs(fromX - 2 * controlX + x) + Math.abs(fromY - 2 * controlY + y);
    int chords = 1 + (int) Math.sqrt(5 * bend);
    pattern = (Long.rotateLeft(pattern, Integer.SIZE) + chords) * HASH_FACTOR;
    for (int i = 1; i < chords; i++) {
      double t = (double) i / chords;
      double s = 1 - t;
      lineTo(
          s * s * fromX + 2 * s * t * controlX + t * t * x,
          s * s * fromY + 2 * s * t * controlY + t * t * y);
    }
    lineTo(x, y);
  }

  private void lineTo(double x, double y) {
    if (x == lastX && y == lastY) {
      return;
    }
    if (used == edges.length) {
      edges = Arrays.copyOf(edges, 2 * used);
    }
    edges[used] = lastX;
    edges[used + 1] = lastY;
    edges[used + 2] = x;
    edges[used + 3] = y;
    used += 4;
    lastX = x;
    lastY = y;
  }

  void addTo(Outline outline) {
    for (int i = 0; i < used; i += 4) {
      outline.edge(edges[i], edges[i + 1], edges[i + 2], edges[i + 3]);
    }
  }

  /**
   * Whether the loops neither cross nor touch, and wind so that, from the left, the ink starts at
   * every edge that runs up and ends at every edge that runs down.
   */
  boolean isSimple() {
    Long key = pattern;
    Boolean simple = SIMPLE_BY_PATTERN.get(key);
    if (simple == null) {
      simple = true;
      for (int edge = 0; edge < used && simple; edge += 4) {
        simple = standsClear(edge) && bordersInk(edge);
      }
      if (SIMPLE_BY_PATTERN.size() >= MAX_REMEMBERED) {
        SIMPLE_BY_PATTERN.clear();
      }
      SIMPLE_BY_PATTERN.put(key, simple);
    }
    return simple;
  }

  /** Whether an edge crosses no other, and its start touches only the edge before it. */
  private boolean standsClear(int edge) {
    double clearance = CLEARANCE * size;
    double x0 = edges[edge];
    double y0 = edges[edge + 1];
    double x1 = edges[edge + 2];
    double y1 = edges[edge + 3];
    double above = Math.min(y0, y1) - clearance;
    double below = Math.max(y0, y1) + clearance;
    for (int other = 0; other < used; other += 4) {
      double fromX = edges[other];
      double fromY = edges[other + 1];
      double toX = edges[other + 2];
      double toY = edges[other + 3];
      boolean isFar = (fromY < above && toY < above) || (fromY > below && toY > below);
      boolean isBefore = toX == x0 && toY == y0;
      boolean isAfter = fromX == x1 && fromY == y1;
      if (isFar || isBefore || other == edge) {
        continue;
      }
      if (Line2D.ptSegDistSq(fromX, fromY, toX, toY, x0, y0) < clearance * clearance
          || (!isAfter && Line2D.linesIntersect(x0, y0, x1, y1, fromX, fromY, toX, toY))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the winding number just left of an edge's middle is 0 if it runs up, and 1 if down. */
  private boolean bordersInk(int edge) {
    double rise = edges[edge + 1] - edges[edge + 3];
    if (Math.abs(rise) < CLEARANCE * size) {
      return true;
    }
    double x = (edges[edge] + edges[edge + 2]) / 2;
    double y = (edges[edge + 1] + edges[edge + 3]) / 2;
    int winding = 0;
    for (int other = 0; other < used; other += 4) {
      double fromY = edges[other + 1];
      double toY = edges[other + 3];
      if (other != edge
          && (fromY > y) != (toY > y)
          && edges[other] + (edges[other + 2] - edges[other]) * (y - fromY) / (toY - fromY) < x) {
        winding += toY < fromY ? 1 : -1;
      }
    }
    return winding == (rise > 0 ? 0 : 1);
  }

  /** Whether a {@linkplain #isSimple simple} outline has a peak or a trough where an edge ends. */
  boolean turnsBackAfter(int edge) {
    int next = 0;
    while (edges[next] != edges[edge + 2] || edges[next + 1] != edges[edge + 3]) {
      next += 4;
    }
    return (edges[edge + 3] - edges[edge + 1]) * (edges[next + 3] - edges[next + 1]) < 0;
  }
}
