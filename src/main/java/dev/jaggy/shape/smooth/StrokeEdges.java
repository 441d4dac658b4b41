package dev.jaggy.shape.smooth;

import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The edges round straight pieces of a stroke. Each piece is a rectangle, and two that meet get a
 * wedge on the outside of the turn. All parts wind the same way, so the non-zero rule gives their
 * union.
 *
 * <p>Where a curve is tighter than half the pen, its normals cross on the inside and fan out beyond
 * that. There the inside of a piece is instead the two triangles between its own first normal and
 * the next piece's. Neighbouring triangles share their long sides, which therefore cancel.
 */
final class StrokeEdges {
  /** The tangent of the sharpest turn that still counts as part of a curve, about 27 degrees. */
  private static final double GENTLE = 0.5;

  private final double half;
  private final boolean square;
  private final Pen.Cap cap;
  private final EdgeSink sink;
  private @Nullable Piece first;

  /** Its sides are not yet emitted, since they depend on what follows. */
  private @Nullable Piece last;

  /** The fan of the piece before that one, if its normals crossed. */
  private @Nullable Fan open;

  /** How a piece goes on from the one before it. */
  enum Link {
    /** At a vertex, where the path may have a true corner. */
    CORNER,
    /** Along a smooth curve, from a part of a chord. */
    CURVE,
    /** Along a smooth curve, from a whole chord. */
    CHORD
  }

  /** A straight part of a stroke's middle line. (alongX, alongY) is its direction, of length 1. */
  record Piece(
      double x0, double y0, double x1, double y1, double alongX, double alongY, double length) {
    static Piece between(double x0, double y0, double x1, double y1) {
      double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
      return new Piece(x0, y0, x1, y1, (x1 - x0) / length, (y1 - y0) / length, length);
    }

    Vector along() {
      return new Vector(alongX, alongY);
    }

    /** The unit normal on the side 1 or -1. */
    Vector normal(int side) {
      return new Vector(-side * alongY, side * alongX);
    }
  }

  /**
   * Where two normals cross, and the far end of the second. Its side along that normal is still
   * owed.
   */
  private record Fan(Vector apex, Vector rim, int side) {}

  StrokeEdges(double thickness, boolean square, Pen.Cap cap, EdgeSink sink) {
    this.cap = cap;
    half = thickness / 2;
    this.square = square;
    this.sink = sink;
  }

  static StrokeEdges of(IdealStroke stroke, EdgeSink sink) {
    return new StrokeEdges(
        stroke.pen.thickness,
        stroke.contour.hasSquareJoins(),
        stroke.hasRoundEnds() ? Pen.Cap.ROUND : Pen.Cap.FLAT,
        sink);
  }

  /** A piece that starts where the last one ended is joined to it. */
  void add(Piece piece, Link link) {
    if (last != null && last.x1 == piece.x0 && last.y1 == piece.y0) {
      join(last, piece, link);
    } else {
      capLast();
      across(piece.x0, piece.y0, piece, -1);
    }
    first = first == null ? piece : first;
    last = piece;
  }

  /** Joins the last piece to the first, if they meet. */
  void closeLoop() {
    if (first != null && last != null && last.x1 == first.x0 && last.y1 == first.y0) {
      add(
          new Piece(first.x0, first.y0, first.x0, first.y0, first.alongX, first.alongY, 0),
          Link.CORNER);
    }
  }

  /** Ends the stroke, or one of its dashes. */
  void capLast() {
    if (last != null) {
      sides(last);
      across(last.x1, last.y1, last, 1);
    }
  }

  private void sides(Piece piece) {
    closeFan();
    side(piece, 1);
    side(piece, -1);
  }

  private void side(Piece piece, int side) {
    double x = -side * half * piece.alongY;
    double y = side * half * piece.alongX;
    if (side > 0) {
      sink.edge(piece.x0 + x, piece.y0 + y, piece.x1 + x, piece.y1 + y);
    } else {
      sink.edge(piece.x1 + x, piece.y1 + y, piece.x0 + x, piece.y0 + y);
    }
  }

  /** The cap at a piece's start, for the sign -1, or at its end. */
  private void across(double x, double y, Piece piece, int sign) {
    if (cap == Pen.Cap.ROUND) {
      new Corner(x, y, 1).turn(piece.normal(sign), piece.normal(-sign), piece.along().times(sign));
      return;
    }
    double sideX = -sign * half * piece.alongY;
    double sideY = sign * half * piece.alongX;
    sink.edge(x + sideX, y + sideY, x - sideX, y - sideY);
  }

  private void join(Piece in, Piece out, Link link) {
    if (in.alongX == out.alongX && in.alongY == out.alongY) {
      sides(in);
      return;
    }
    double cross = in.along().cross(out.along());
    double dot = in.along().dot(out.along());
    double sine = Math.abs(cross);
    int inside = cross > 0 ? 1 : -1;
    boolean gentle = sine < GENTLE * dot;
    boolean fansOut =
        link == Link.CHORD
            && 2 * half >= Stroker.MIN_FANNING
            && gentle
            && in.length * dot < half * sine;
    if (fansOut) {
      side(in, -inside);
      fan(in, out, inside, in.length * dot / sine);
    } else {
      sides(in);
    }

    Corner outer = new Corner(out.x0, out.y0, -inside);
    if (square) {
      Vector past = in.normal(-inside).plus(in.along());
      Vector before = out.normal(-inside).minus(out.along());
      outer.edge(in.normal(-inside), past);
      outer.edge(past, before);
      outer.edge(before, out.normal(-inside));
    } else {
      outer.turn(in.normal(-inside), out.normal(-inside), in.along().minus(out.along()));
    }
    if (fansOut) {
      return;
    }

    Corner inner = new Corner(out.x0, out.y0, inside);
    // The short way cuts off a triangle, which is safe only if both rectangles hold it.
    if (dot > 0 && Math.min(in.length, out.length) > 1.01 * half * sine) {
      inner.edge(in.normal(inside), out.normal(inside));
      return;
    }
    inner.edge(in.normal(inside), Vector.ZERO);
    inner.edge(Vector.ZERO, out.normal(inside));
    // The normal also sweeps a wedge on the inside, which short pieces leave uncovered.
    double wedgeWidth = half * (dot > sine ? sine / dot : 2);
    if ((gentle || link != Link.CORNER) && in.length + out.length < wedgeWidth) {
      inner.edge(Vector.ZERO, out.normal(inside));
      inner.turn(out.normal(inside), in.normal(inside), out.along().minus(in.along()));
      inner.edge(in.normal(inside), Vector.ZERO);
    }
  }

  /** The inside of a piece whose first normal meets the next piece's at this depth. */
  private void fan(Piece in, Piece out, int side, double depth) {
    Vector start = new Vector(in.x0, in.y0);
    Vector apex = start.along(in.normal(side), depth);
    Vector firstRim = start.along(in.normal(side), half);
    Vector lastRim = new Vector(out.x0, out.y0).along(out.normal(side), half);
    if (open != null && open.side != side) {
      closeFan();
    }
    // A plain piece would run from rim to rim. The far triangle turns the other way, so its sides
    // count twice.
    twice(open == null ? firstRim : open.apex, apex, side);
    edge(lastRim, firstRim, side);
    sink.crowd(Math.min(out.y0, lastRim.y()), Math.max(out.y0, lastRim.y()));
    open = new Fan(apex, lastRim, side);
  }

  private void closeFan() {
    if (open != null) {
      twice(open.apex, open.rim, open.side);
      open = null;
    }
  }

  private void twice(Vector from, Vector to, int side) {
    edge(from, to, side);
    edge(from, to, side);
  }

  /** The side -1 of a stroke runs backward. */
  private void edge(Vector from, Vector to, int side) {
    if (side > 0) {
      sink.edge(from.x(), from.y(), to.x(), to.y());
    } else {
      sink.edge(to.x(), to.y(), from.x(), from.y());
    }
  }

  /** One side of a join. Offsets from its vertex are in half thicknesses. */
  private final class Corner {
    private final Vector vertex;
    private final int side;

    Corner(double x, double y, int side) {
      vertex = new Vector(x, y);
      this.side = side;
    }

    void edge(Vector from, Vector to) {
      StrokeEdges.this.edge(vertex.along(from, half), vertex.along(to, half), side);
    }

    /** An arc of up to half a turn, which bulges in the direction {@code through}. */
    void turn(Vector from, Vector to, Vector through) {
      if (from.dot(to) < 0) {
        Vector middle = through.times(1 / through.length());
        arc(from, middle);
        arc(middle, to);
      } else {
        arc(from, to);
      }
    }

    private void arc(Vector from, Vector to) {
      Vector sum = from.plus(to);
      if (half * (1 - sum.length() / 2) <= Stroker.TOLERANCE) {
        edge(from, to);
      } else {
        arc(from, sum.unit());
        arc(sum.unit(), to);
      }
    }
  }
}
