package dev.jaggy.read.draft;

import dev.jaggy.shape.BezierChain;
import dev.jaggy.shape.Chain;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.crisp.Bezier;
import dev.jaggy.shape.crisp.Polyline;
import dev.jaggy.shape.crisp.Shape;
import java.util.List;

/** The shapes that are given by lists of points alone, and what each becomes, crisp or smooth. */
public enum PathKind {
  OPEN,
  RINGS,
  RECTANGLE,
  /** A rectangle at an angle, by all four corners. */
  TURNED_RECTANGLE,
  BEZIER;

  Shape crisp(List<int[]> lists) {
    int[] first = lists.get(0);
    return switch (this) {
      case OPEN -> Polyline.open(first);
      case RINGS -> Polyline.rings(lists);
      case RECTANGLE -> Polyline.rectangle(first[0], first[1], first[2], first[3]);
      case TURNED_RECTANGLE -> Polyline.turnedRectangle(first);
      case BEZIER -> new Bezier(first);
    };
  }

  Contour smooth(double[] points) {
    return switch (this) {
      case OPEN -> new Chain(points, false);
      case RINGS -> new Chain(points, true);
      case RECTANGLE -> Chain.rectangle(points);
      case TURNED_RECTANGLE -> Chain.turnedRectangle(points);
      case BEZIER -> new BezierChain(points);
    };
  }
}
