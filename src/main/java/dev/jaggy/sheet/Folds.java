package dev.jaggy.sheet;

import dev.jaggy.shape.ChordSink;
import dev.jaggy.shape.EllipticArc;
import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the curves that other programs draw wrongly, and that must therefore be written as
 * outlines.
 *
 * <p>Most programs stroke a curve by moving it half the pen's width to each side. Where it is
 * tighter than that, the inner side folds over and winds backward. The fold leaves a hole unless
 * the rest of the stroke covers it more often than it is uncovered.
 */
final class Folds implements ChordSink {
  /** A hole of fewer square pixels passes for anti-aliasing. */
  private static final double VISIBLE_AREA = 0.2;

  /**
   * A program follows a curve too loosely for a pen whose half width is this many times the curve's
   * radius.
   */
  private static final double PINCH = 4;

  /** How far, in pixels, the outside of a turn may be cut short. */
  private static final double VISIBLE_CUT = 0.5;

  /** How far, in pixels, librsvg lets a chord stray from its curve. */
  private static final double VIEWER_TOLERANCE = 0.1;

  /** How far the corner of a dash may be out of place at worst. It is usually half as far. */
  private static final double VISIBLE_SLANT = 0.7;

  /** The radius, in pixels, below which the tip of an ellipse is lost. */
  private static final double NEEDLE_RADIUS = 0.02;

  private static final double TOLERANCE = 1.0 / 256;
  private static final int SAMPLES_PER_FOLD = 8;

  /** How the shaft comes to a chord. */
  private enum Entry {
    START,
    CORNER,
    CURVE
  }

  private record Chord(Vector start, Vector along, double length, Entry entry) {}

  /**
   * Where two chords of one curve meet. The length of {@code inward} is about the angle between
   * them.
   */
  private record Bend(Vector at, Vector inward, double radius) {}

  private final IdealStroke stroke;
  private final double half;
  private final List<Chord> chords = new ArrayList<>();
  private final List<Bend> bends = new ArrayList<>();
  private Entry entry = Entry.START;

  private Folds(IdealStroke stroke) {
    this.stroke = stroke;
    half = stroke.pen.thickness / 2;
    stroke.flatten(TOLERANCE, this);
  }

  static boolean needOutline(IdealStroke stroke) {
    Folds folds = new Folds(stroke);
    return folds.leaveHoles() || folds.areCutShort() || isNeedle(stroke);
  }

  /**
   * A very flat ellipse turns right round within less than one chord. One with no width at all has
   * true joins there.
   */
  private static boolean isNeedle(IdealStroke stroke) {
    if (!(stroke.contour instanceof EllipticArc arc) || stroke.pen.thickness < 1) {
      return false;
    }
    double minor = Math.min(Math.abs(arc.rx), Math.abs(arc.ry));
    return minor > 0
        && minor * minor < NEEDLE_RADIUS * Math.max(Math.abs(arc.rx), Math.abs(arc.ry));
  }

  /**
   * Whether a dash that is cut square to a coarse chord, and not to the curve, would visibly slant.
   */
  static boolean slantDashes(IdealStroke stroke) {
    if (stroke.contour.isStraight() || stroke.pen.dashes().length == 0) {
      return false;
    }
    Folds folds = new Folds(stroke);
    return folds.bends.stream()
        .anyMatch(
            bend ->
                folds.half * Math.min(1, Math.sqrt(2 * VIEWER_TOLERANCE / bend.radius))
                    > VISIBLE_SLANT);
  }

  @Override
  public boolean wants(double minX, double minY, double maxX, double maxY) {
    return true;
  }

  @Override
  public boolean measures() {
    return stroke.isMeasured();
  }

  @Override
  public void nextSpan() {
    boolean isRound = stroke.contour instanceof EllipticArc arc && arc.rx != 0 && arc.ry != 0;
    if (entry == Entry.CURVE && !isRound) {
      entry = Entry.CORNER;
    }
  }

  @Override
  public void chord(double x0, double y0, double x1, double y1, double from, double to) {
    Vector step = new Vector(x1 - x0, y1 - y0);
    if (measures() && (to <= stroke.from || from >= stroke.to)) {
      entry = Entry.START;
    } else if (step.length() > 0) {
      Chord out = new Chord(new Vector(x0, y0), step.unit(), step.length(), entry);
      if (entry == Entry.CURVE) {
        Chord in = chords.get(chords.size() - 1);
        Vector inward = out.along.minus(in.along);
        bends.add(new Bend(out.start, inward, (in.length + out.length) / 2 / inward.length()));
      }
      chords.add(out);
      entry = Entry.CURVE;
    }
  }

  private boolean leaveHoles() {
    // Among dashes, what would cover a fold may fall in a gap.
    boolean dashed = stroke.pen.dashes().length > 0;
    double holes = 0;
    for (Bend bend : bends) {
      double step = (half - bend.radius) / SAMPLES_PER_FOLD;
      for (int sample = 0;
          sample < SAMPLES_PER_FOLD && step > 0 && holes < VISIBLE_AREA;
          sample++) {
        double beyond = (sample + 0.5) * step;
        if (dashed || winding(bend.at.along(bend.inward.unit(), bend.radius + beyond)) <= 0) {
          holes += beyond * bend.inward.length() * step;
        }
      }
    }
    return holes >= VISIBLE_AREA;
  }

  /** Whether some pinched turn is so sharp that a straight cut across its outside would show. */
  private boolean areCutShort() {
    double pinched = 0;
    for (Bend bend : bends) {
      pinched = PINCH * bend.radius < half ? Math.min(Math.PI, pinched + bend.inward.length()) : 0;
      if (half * (1 - StrictMath.cos(pinched / 2)) > VISIBLE_CUT) {
        return true;
      }
    }
    return false;
  }

  /** How many more times the pen sweeps over a point forward than backward. */
  private int winding(Vector point) {
    int winding = 0;
    boolean wasAhead = false;
    for (Chord chord : chords) {
      Vector offset = point.minus(chord.start);
      double ahead = offset.dot(chord.along);
      if (chord.entry != Entry.START && wasAhead != (ahead >= 0) && offset.length() <= half) {
        winding += wasAhead ? 1 : -1;
      }
      wasAhead = ahead >= chord.length;
      if (ahead >= 0 && !wasAhead && Math.abs(offset.cross(chord.along)) <= half) {
        winding++;
      }
    }
    return winding;
  }
}
