package dev.jaggy.render;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.smooth.AreaFiller;
import dev.jaggy.shape.smooth.Sampling;
import java.awt.geom.Rectangle2D;

/**
 * A shortcut for ordinary text, with exactly the coverage that {@link AreaFiller} finds at {@link
 * Sampling#COARSE}.
 *
 * <p>That filler sorts each scanline's crossings to learn where the ink starts and ends. If glyphs
 * are {@linkplain GlyphEdges#isSimple simple} and stand apart, an edge's direction already tells,
 * so its crossings can be summed as they are found. Any other text is declined.
 */
final class TextCoverage {
  private static final int SCANLINE_BITS = 4;
  private static final int SCANLINES = 1 << SCANLINE_BITS;

  /** Crossings are placed to this part of a pixel. */
  private static final int PART_BITS = 8;

  private static final int PARTS = 1 << PART_BITS;
  private static final int MAX_PIXELS = 1 << 18;

  /** Within this box, arithmetic errs by far less than {@link #DOUBT}. */
  private static final Box PRECISE = new Box(0, 0, 0, 0).grown(1 << 14);

  /** Two numbers that are closer than this might be in the other order but for rounding. */
  private static final double DOUBT = 1e-5;

  /** One part of a pixel, in fixed point. */
  private static final double FIXED_ONE = 0x1p32;

  /** Steps in fixed point stray from the true crossing by less than this many of their units. */
  private static final int DRIFT = 1 << 18;

  private static final int ONE_CROSSING = 1 << Short.SIZE;

  private final Box area;
  private final int stride;

  // The area in parts of a pixel and in scanlines.
  private final int firstPart;
  private final int firstLine;
  private final int lineCount;

  /**
   * Two sums for each pixel, in which a crossing that leaves the ink is negative. The high half
   * counts the crossings, and the low half holds the parts of the pixel that lie left of them.
   */
  private final int[] cells;

  /** The lowest ink of the lines so far. */
  private double bottom = Double.NEGATIVE_INFINITY;

  /** The area must {@linkplain #fits fit}, and be wider on both sides than the text. */
  TextCoverage(Box area) {
    this.area = area;
    stride = (int) area.width();
    firstPart = area.minX() * PARTS;
    firstLine = area.minY() * SCANLINES;
    lineCount = (int) area.height() * SCANLINES;
    cells = new int[stride * (int) area.height()];
  }

  static boolean fits(Box area) {
    return PRECISE.contains(area) && area.width() * area.height() <= MAX_PIXELS;
  }

  /** Adds an upright line below those before it. If it is declined, the sums are of no use. */
  boolean tryAdd(TextLine line, double x, double baseline) {
    double size = line.size();
    GlyphEdges edges = new GlyphEdges(size, 0);
    double ceiling = bottom + DOUBT;
    double right = Double.NEGATIVE_INFINITY;
    double pen = x;
    for (int character : line.characters()) {
      Glyphs.Glyph glyph = Glyphs.of(character);
      Rectangle2D box = glyph.box();
      double top = baseline - size * box.getMaxY();
      double end = baseline - size * box.getMinY();
      if (!box.isEmpty() && top < area.maxY() + 1 && end > area.minY()) {
        if (top < ceiling || pen + size * box.getMinX() < right + DOUBT) {
          return false;
        }
        edges.set(glyph, pen, baseline);
        if (!edges.isSimple() || !tryAdd(edges)) {
          return false;
        }
        right = pen + size * box.getMaxX();
        bottom = Math.max(bottom, end);
      }
      pen += glyph.advance() * size;
    }
    return true;
  }

  private boolean tryAdd(GlyphEdges glyph) {
    double[] edges = glyph.edges;
    for (int i = 0; i < glyph.used; i += 4) {
      double x0 = edges[i];
      double x1 = edges[i + 2];
      double y0 = inScanlines(edges[i + 1]);
      double y1 = inScanlines(edges[i + 3]);
      if (isNearlyWhole(y1) && isNearlyWhole(x1 * PARTS + 0.5) && glyph.turnsBackAfter(i)) {
        // Unless they are equal, the two crossings of this peak may round into the wrong order.
        if (y1 != Math.rint(y1) || crossing(x0, y0, x1, y1, y1) != x1) {
          return false;
        }
      }
      addEdge(x0, y0, x1, y1);
    }
    return true;
  }

  /** A height in units that put the scanlines at the whole numbers. */
  private static double inScanlines(double y) {
    return y * SCANLINES - 0.5;
  }

  /** The filler's own formula, which rounds as it does. */
  private static double crossing(double x0, double y0, double x1, double y1, double y) {
    return x0 + (x1 - x0) * (y - y0) / (y1 - y0);
  }

  private static boolean isNearlyWhole(double value) {
    return Math.abs(value - Math.rint(value)) < DOUBT;
  }

  private void addEdge(double x0, double y0, double x1, double y1) {
    int from = (int) Math.ceil(y0) - firstLine;
    int to = (int) Math.ceil(y1) - firstLine;
    int weight = to < from ? 1 : -1;
    int line = Math.max(Math.min(from, to), 0);
    int end = Math.min(Math.max(from, to), lineCount);
    if (x0 != x1) {
      addSlanted(x0, y0, x1, y1, line, end, weight);
      return;
    }
    // An upright edge crosses all the scanlines of a row at one place.
    int position = position(x0);
    for (int next; line < end; line = next) {
      next = Math.min(end, (line | (SCANLINES - 1)) + 1);
      addCrossing(line, position, weight * (next - line));
    }
  }

  /**
   * Steps along the edge in fixed point, and works a crossing out afresh where drift could round it
   * otherwise.
   */
  private void addSlanted(
      double x0, double y0, double x1, double y1, int first, int end, int weight) {
    double slope = (x1 - x0) / (y1 - y0);
    long step = (long) (slope * (PARTS * FIXED_ONE));
    long fixed =
        (long) (((x0 + slope * (firstLine + first - y0)) * PARTS + 0.5 - firstPart) * FIXED_ONE);
    for (int line = first; line < end; line++, fixed += step) {
      int position = (int) (fixed >> Integer.SIZE);
      if ((fixed - DRIFT) >> Integer.SIZE != (fixed + DRIFT) >> Integer.SIZE) {
        position = position(crossing(x0, y0, x1, y1, firstLine + line));
      }
      addCrossing(line, position, weight);
    }
  }

  private int position(double x) {
    return (int) Math.floor(x * PARTS + 0.5) - firstPart;
  }

  private void addCrossing(int line, int position, int weight) {
    cells[(line >> SCANLINE_BITS) * stride + (position >> PART_BITS)] +=
        weight * (ONE_CROSSING | (position & (PARTS - 1)));
  }

  /**
   * Hands over the rows of the columns from {@code left} to {@code right}, which the area holds.
   */
  void emit(int left, int right, RowSink sink) {
    byte[] coverages = new byte[right - left + 1];
    int skipped = left - area.minX();
    for (int row = 0; row < area.height(); row++) {
      findCoverages(row * stride, skipped, coverages);
      sink.row(area.minY() + row, coverages);
    }
  }

  private void findCoverages(int start, int skipped, byte[] coverages) {
    int inside = 0;
    for (int i = 0; i < skipped; i++) {
      inside += count(cells[start + i]);
    }
    for (int i = 0; i < coverages.length; i++) {
      int cell = cells[start + skipped + i];
      inside += count(cell);
      int covered = inside * PARTS - (short) cell;
      coverages[i] =
          (byte) ((255 * covered + SCANLINES * PARTS / 2) >> (SCANLINE_BITS + PART_BITS));
    }
  }

  /** The high half of a cell, from which a negative low half has borrowed. */
  private static int count(int cell) {
    return (cell - (short) cell) >> Short.SIZE;
  }

  /** Receives the coverage of each pixel of a row, out of 255, in an array that is reused. */
  interface RowSink {
    void row(int y, byte[] coverages);
  }
}
