package dev.jaggy.sheet;

import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the straight-sided strokes at whose corners other programs differ, and that must therefore
 * be written as outlines.
 */
final class Corners {
  /**
   * A join of fewer square pixels passes for anti-aliasing, as that of a rectangle one pixel thick
   * does.
   */
  private static final double VISIBLE_AREA = 0.3;

  /** A dash that ends within this many pixels of a corner may be rounded to either side of it. */
  private static final double ROUNDING = 0.02;

  /** A corner whose join shows, by its distance along the contour. */
  private record Join(double distance, boolean closes) {}

  private Corners() {}

  static boolean needOutline(IdealStroke stroke) {
    Bounds hull = stroke.contour.hull();
    // A flat rectangle turns right round, and no mitre can do that.
    boolean flat = stroke.contour.hasSquareJoins() && (hull.width() == 0) != (hull.height() == 0);
    return flat
        || dashedJoins(stroke).stream()
            .anyMatch(
                join ->
                    isOn(stroke.pen, join.distance - ROUNDING)
                        != isOn(stroke.pen, join.distance + ROUNDING));
  }

  /** Whether a closed contour's last dash runs round a corner into its first. */
  static boolean dashSpansStart(IdealStroke stroke) {
    return dashedJoins(stroke).stream()
        .anyMatch(join -> join.closes && isOn(stroke.pen, join.distance) && isOn(stroke.pen, 0));
  }

  private static List<Join> dashedJoins(IdealStroke stroke) {
    Contour contour = stroke.contour;
    if (!contour.isStraight() || stroke.pen.dashes().length == 0) {
      return List.of();
    }
    List<Vector> sides =
        IntStream.range(0, contour.spans())
            .mapToObj(span -> contour.point(span, 1).minus(contour.point(span, 0)))
            .filter(side -> side.length() > 0)
            .toList();
    double half = stroke.pen.thickness / 2;
    List<Join> joins = new ArrayList<>();
    double distance = 0;
    for (int i = 0; i < sides.size() - (contour.isClosed() ? 0 : 1); i++) {
      Vector in = sides.get(i);
      Vector out = sides.get((i + 1) % sides.size());
      distance += in.length();
      double turn = StrictMath.atan2(Math.abs(in.cross(out)), in.dot(out));
      if (half * half * (contour.hasSquareJoins() ? 1 : turn / 2) >= VISIBLE_AREA) {
        joins.add(new Join(distance, i == sides.size() - 1));
      }
    }
    return joins;
  }

  private static boolean isOn(IdealPen pen, double distance) {
    double[] dashes = pen.dashes();
    double left = (distance + pen.overhang()) % pen.period();
    int run = 0;
    while (run < dashes.length - 1 && left >= dashes[run]) {
      left -= dashes[run++];
    }
    return run % 2 == 0;
  }
}
