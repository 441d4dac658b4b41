package dev.jaggy.shape.smooth;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.ChordSink;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.Vector;
import java.util.List;

/** Cuts the shaft of a stroke into the pieces that are on and may show in a window. */
final class Stroker implements ChordSink {
  /** How far, in pixels, a chord may stray from its curve. */
  static final double TOLERANCE = 1.0 / 128;

  /** A thinner pen's fan is too small for its chords to show. */
  static final double MIN_FANNING = 4;

  private final IdealStroke stroke;
  private final double[] dashes;
  private final StrokeEdges edges;

  /** The ends of an open curve. */
  private final List<Vector> ends;

  /** The window, with room for the pen. */
  private final Bounds near;

  /** How the next piece goes on from the last. */
  private StrokeEdges.Link link = StrokeEdges.Link.CORNER;

  private Stroker(IdealStroke stroke, Box window, EdgeSink sink) {
    this.stroke = stroke;
    dashes = stroke.pen.dashes();
    Contour contour = stroke.contour;
    ends =
        contour.isClosed() || contour.isStraight()
            ? List.of()
            : List.of(contour.start(), contour.end());
    edges = StrokeEdges.of(stroke, sink);
    near = Bounds.of(window).grown(0.75 * stroke.pen.thickness + 2);
  }

  static void stroke(IdealStroke stroke, Box window, EdgeSink sink) {
    Stroker stroker = new Stroker(stroke, window, sink);
    stroke.flatten(tolerance(stroke.pen), stroker);
    if (stroke.contour.isClosed()) {
      stroker.edges.closeLoop();
    }
    stroker.edges.capLast();
  }

  /**
   * A solid stroke keeps what lies beside the window, as its rows are sampled by what is in them.
   */
  @Override
  public boolean wants(double minX, double minY, double maxX, double maxY) {
    return maxY >= near.minY()
        && minY <= near.maxY()
        && (dashes.length == 0 || (maxX >= near.minX() && minX <= near.maxX()));
  }

  /** Where a curve is cut, a chord's slant shows, and the more so the thicker the pen. */
  static double tolerance(IdealPen pen) {
    return Math.min(TOLERANCE, 1 / (pen.thickness * (pen.dashes().length > 0 ? 1024 : 16)));
  }

  /**
   * Away from the ends of a stroke or of its dashes, the fan on the inside of a bend lies under
   * other ink.
   */
  @Override
  public double normalLength(double x, double y) {
    double thickness = stroke.pen.thickness;
    Vector at = new Vector(x, y);
    boolean isNearEnd = dashes.length > 0;
    for (int i = 0; i < ends.size(); i++) {
      isNearEnd |= ends.get(i).minus(at).length() < thickness;
    }
    return isNearEnd && thickness >= MIN_FANNING ? thickness / 2 : 0;
  }

  @Override
  public void nextSpan() {
    link = StrokeEdges.Link.CORNER;
  }

  @Override
  public boolean measures() {
    return stroke.isMeasured();
  }

  @Override
  public void chord(double x0, double y0, double x1, double y1, double from, double to) {
    StrokeEdges.Piece whole = StrokeEdges.Piece.between(x0, y0, x1, y1);
    if (whole.length() == 0) {
      return;
    }
    if (!measures()) {
      edges.add(whole, link);
      link = StrokeEdges.Link.CHORD;
    } else if (dashes.length == 0) {
      addPart(whole, from, to, from, to);
    } else {
      addDashes(whole, from, to);
    }
  }

  private void addDashes(StrokeEdges.Piece whole, double from, double to) {
    Bounds.Passage shown = near.passage(whole.x0(), whole.y0(), whole.x1(), whole.y1());
    double first = from + shown.enter() * (to - from);
    double last = from + shown.leave() * (to - from);
    double period = stroke.pen.period();
    double phase = stroke.pen.overhang();
    for (double turn = Math.floor((first + phase) / period);
        first <= last && turn * period - phase <= last;
        turn++) {
      double start = turn * period - phase;
      for (int i = 0; i < dashes.length && start <= last; i += 2) {
        if (start + dashes[i] >= first) {
          addPart(whole, from, to, start, start + dashes[i]);
        }
        start += dashes[i] + dashes[i + 1];
      }
    }
  }

  /**
   * Adds what lies between {@code start} and {@code end} of a chord that runs between two other
   * distances.
   */
  private void addPart(StrokeEdges.Piece whole, double from, double to, double start, double end) {
    double first = Math.max(from, Math.max(start, stroke.from));
    double last = Math.min(to, Math.min(end, stroke.to));
    // At a cusp, a chord can be too short to measure and yet turn the normal a long way.
    if (from == to && first == last) {
      edges.add(whole, link);
    } else if (first < last || (first == last && start == end)) {
      double before = (first - from) / (to - from) * whole.length();
      double after = (to - last) / (to - from) * whole.length();
      edges.add(
          new StrokeEdges.Piece(
              whole.x0() + before * whole.alongX(),
              whole.y0() + before * whole.alongY(),
              whole.x1() - after * whole.alongX(),
              whole.y1() - after * whole.alongY(),
              whole.alongX(),
              whole.alongY(),
              whole.length() - before - after),
          link);
      link = first == from && last == to ? StrokeEdges.Link.CHORD : StrokeEdges.Link.CURVE;
    }
  }
}
