package dev.jaggy.shape.smooth;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A solid stroke of very many straight chords, such as a noisy signal, most of which lie under the
 * ink of others.
 *
 * <p>In each strip of rows it first finds the {@link SolidCells}. It then gives their outline in
 * place of the edges of every chord that they bury. The region is the same, and so is every pixel.
 */
final class DenseStroke {
  /** With fewer chords, finding the buried ones costs more than it can save. */
  static final int MIN_CHORDS = 1_000;

  /** Cells are worth keeping in a strip that has a chord for this many columns of pixels. */
  private static final int MAX_COLUMNS_PER_CHORD = 16;

  /** Every strip looks at every dot, so dots must be rare. */
  private static final int MIN_CHORDS_PER_DOT = 32;

  /** Chords are sought in blocks of this many, by each block's rows. */
  private static final int BLOCK = 32;

  /** Keeps a count of edges safe from their rounding. */
  private static final double TRACE = 1e-6;

  private final double thickness;
  private final List<IdealStroke> strokes;
  private final List<Contour> dots = new ArrayList<>();

  /**
   * The x and y of the ends of all chords. Chord i starts at point i, and a point that is not a
   * number parts two strokes.
   */
  private final double[] points;

  private int pointCount;

  /** The number of each stroke's first point, and then the count of points. */
  private final int[] starts;

  /** The chords that are so near an end of their stroke that the ink round them may be cut off. */
  private final BitSet nearEnd = new BitSet();

  /** The least and the greatest y of each block. */
  private final double[] blockRows;

  /** Whether strokes are of the kind that this class draws. */
  static boolean suits(List<IdealStroke> strokes) {
    long chords = 0;
    long dots = 0;
    for (IdealStroke stroke : strokes) {
      if (!stroke.contour.isStraight() || stroke.contour.hasSquareJoins() || stroke.isMeasured()) {
        return false;
      }
      chords += stroke.contour.spans();
      dots += stroke.solids().size();
    }
    return dots * MIN_CHORDS_PER_DOT <= chords;
  }

  DenseStroke(List<IdealStroke> strokes) {
    this.strokes = strokes;
    thickness = strokes.get(0).pen.thickness;
    int room = 0;
    // Beside its spans, a stroke has a first point, two overhangs and a parting.
    for (IdealStroke stroke : strokes) {
      room += stroke.contour.spans() + 4;
    }
    points = new double[2 * room];
    starts = new int[strokes.size() + 1];
    for (int i = 0; i < strokes.size(); i++) {
      addChords(strokes.get(i));
      dots.addAll(strokes.get(i).solids());
      starts[i + 1] = pointCount;
    }
    blockRows = new double[2 * ((pointCount + BLOCK - 1) / BLOCK)];
    for (int block = 0; 2 * block < blockRows.length; block++) {
      measureBlock(block);
    }
  }

  private void addChords(IdealStroke stroke) {
    int first = pointCount;
    stroke.flatten(
        Stroker.TOLERANCE,
        (x0, y0, x1, y1, from, to) -> {
          if (pointCount == first) {
            addPoint(x0, y0);
          }
          if (x0 != x1 || y0 != y1) {
            addPoint(x1, y1);
          }
        });
    for (int chord = first; chord < pointCount - 1; chord++) {
      if (isNear(chord, first) || isNear(chord, pointCount - 1)) {
        nearEnd.set(chord);
      }
    }
    addPoint(Double.NaN, Double.NaN);
  }

  private void addPoint(double x, double y) {
    points[2 * pointCount] = x;
    points[2 * pointCount++ + 1] = y;
  }

  private boolean isNear(int chord, int point) {
    return overlaps(2 * chord, points[2 * point] - thickness, points[2 * point] + thickness)
        && overlaps(
            2 * chord + 1, points[2 * point + 1] - thickness, points[2 * point + 1] + thickness);
  }

  /** Whether the range from one coordinate to the next point's meets another range. */
  private boolean overlaps(int at, double low, double high) {
    double a = points[at];
    double b = points[at + 2];
    return a < b ? a <= high && b >= low : b <= high && a >= low;
  }

  private void measureBlock(int block) {
    double top = Double.POSITIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (int point = block * BLOCK; point <= (block + 1) * BLOCK && point < pointCount; point++) {
      double y = points[2 * point + 1];
      top = y < top ? y : top;
      bottom = y > bottom ? y : bottom;
    }
    blockRows[2 * block] = top;
    blockRows[2 * block + 1] = bottom;
  }

  /** Adds edges that give the stroke's pixels in a strip of up to {@link SolidCells#rows} rows. */
  void addTo(Box strip, EdgeSink sink) {
    int[] chords = chordsNear(strip);
    if (thickness > 2 * SolidCells.margin(thickness)
        && (long) chords.length * MAX_COLUMNS_PER_CHORD >= strip.width()) {
      int crowdedRows = crowdedRows(chords, strip);
      SolidCells cells = new SolidCells(strip, thickness, crowdedRows);
      for (int chord : chords) {
        ink(chord, cells);
      }
      chords = unburied(chords, cells);
      cells.outline(sink);
      for (int row = 0; row < strip.height(); row++) {
        if ((crowdedRows >> row & 1) != 0) {
          sink.crowd(strip.minY() + row, strip.minY() + row);
        }
      }
    }
    for (int next = 0; next < chords.length; ) {
      next = addStroke(chords, next, sink);
    }
    for (Contour dot : dots) {
      SmoothRasterizer.addInside(dot, strip, sink);
    }
  }

  private int[] chordsNear(Box strip) {
    double top = strip.minY() - thickness / 2 - SolidCells.margin(thickness);
    double bottom = strip.maxY() + 1.0 + thickness / 2 + SolidCells.margin(thickness);
    int[] chords = new int[BLOCK];
    int count = 0;
    for (int block = 0; 2 * block < blockRows.length; block++) {
      if (blockRows[2 * block] <= bottom && blockRows[2 * block + 1] >= top) {
        chords = count + BLOCK <= chords.length ? chords : Arrays.copyOf(chords, 2 * chords.length);
        count = addNear(block, top, bottom, chords, count);
      }
    }
    return Arrays.copyOf(chords, count);
  }

  private int addNear(int block, double top, double bottom, int[] chords, int used) {
    int count = used;
    for (int chord = block * BLOCK, end = Math.min(chord + BLOCK, pointCount - 1);
        chord < end;
        chord++) {
      if (overlaps(2 * chord + 1, top, bottom)) {
        chords[count++] = chord;
      }
    }
    return count;
  }

  /**
   * A bit for each row that the filler would give every scanline, for the chords' sides alone.
   * Other rows are sampled by the edges that they hold, so none may be left out there.
   */
  private int crowdedRows(int[] chords, Box strip) {
    int[] sides = new int[(int) strip.height()];
    int crowded = 0;
    for (int i = 0; i < chords.length && Integer.bitCount(crowded) < sides.length; i++) {
      StrokeEdges.Piece piece = piece(chords[i]);
      for (int side = -1; side <= 1; side += 2) {
        double shift = side * thickness / 2 * piece.alongX() - strip.minY();
        double top = Math.min(piece.y0(), piece.y1()) + shift + TRACE;
        double bottom = Math.max(piece.y0(), piece.y1()) + shift - TRACE;
        for (int row = top > 0 ? (int) top : 0; row < sides.length && row < bottom; row++) {
          crowded |= ++sides[row] > AreaFiller.MAX_EXAMINED ? 1 << row : 0;
        }
      }
    }
    return crowded;
  }

  private void ink(int chord, SolidCells cells) {
    if (!nearEnd.get(chord)) {
      cells.ink(
          points[2 * chord], points[2 * chord + 1], points[2 * chord + 2], points[2 * chord + 3]);
      return;
    }
    // Shortened by half the pen at both ends, a chord's capsule lies within its own rectangle.
    StrokeEdges.Piece piece = piece(chord);
    if (piece.length() > thickness + TRACE) {
      Vector cut = piece.along().times(thickness / 2);
      cells.ink(
          piece.x0() + cut.x(), piece.y0() + cut.y(), piece.x1() - cut.x(), piece.y1() - cut.y());
    }
  }

  private int[] unburied(int[] chords, SolidCells cells) {
    int count = 0;
    for (int chord : chords) {
      if (!cells.buries(
          points[2 * chord], points[2 * chord + 1], points[2 * chord + 2], points[2 * chord + 3])) {
        chords[count++] = chord;
      }
    }
    return Arrays.copyOf(chords, count);
  }

  /** Adds the chords from one on that belong to one stroke, and returns where the rest start. */
  private int addStroke(int[] chords, int from, EdgeSink sink) {
    int found = Arrays.binarySearch(starts, chords[from]);
    int index = found >= 0 ? found : -found - 2;
    IdealStroke stroke = strokes.get(index);
    StrokeEdges edges = StrokeEdges.of(stroke, sink);
    int next = from;
    for (; next < chords.length && chords[next] < starts[index + 1]; next++) {
      StrokeEdges.Piece piece = piece(chords[next]);
      if (piece.length() > 0) {
        edges.add(piece, StrokeEdges.Link.CORNER);
      }
    }
    if (stroke.contour.isClosed()) {
      edges.closeLoop();
    }
    edges.capLast();
    return next;
  }

  private StrokeEdges.Piece piece(int chord) {
    return StrokeEdges.Piece.between(
        points[2 * chord], points[2 * chord + 1], points[2 * chord + 2], points[2 * chord + 3]);
  }
}
