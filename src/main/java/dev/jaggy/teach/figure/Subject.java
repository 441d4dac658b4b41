package dev.jaggy.teach.figure;

import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.Segments;
import dev.jaggy.scene.teaching.FigureOptions;
import dev.jaggy.scene.teaching.TraceOptions;
import dev.jaggy.shape.Box;
import dev.jaggy.shape.outline.Ellipse;
import dev.jaggy.shape.outline.Polyline;
import dev.jaggy.shape.outline.RingedPolygon;
import dev.jaggy.shape.outline.Shape;
import dev.jaggy.teach.trace.LineTrace;
import dev.jaggy.teach.trace.Point;
import dev.jaggy.teach.trace.Step;
import dev.jaggy.teach.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One shape of a figure's scene.
 *
 * @param trace its algorithm's run, if it is a thin, solid line, circle or ellipse of modest size
 */
record Subject(PaintedShape painted, @Nullable Trace trace) {
  /** Steps are found by running the loop, so a shape far larger than any grid has none. */
  private static final int MAX_TRACED_SIDE = 4 * FigureOptions.MAX_GRID_SIDE;

  static List<Subject> of(Scene scene, TraceOptions options) {
    List<Subject> subjects = new ArrayList<>();
    for (Item item : scene.items()) {
      if (item instanceof PaintedShape painted) {
        subjects.add(new Subject(painted, trace(painted, options)));
      } else if (item instanceof Segments segments) {
        for (int i = 0; i < segments.size(); i++) {
          PaintedShape line =
              new PaintedShape(
                  segments.shape(i),
                  segments.pen(),
                  segments.color(i),
                  Argb.NONE,
                  segments.line(i));
          subjects.add(new Subject(line, trace(line, options)));
        }
      }
    }
    return subjects;
  }

  private static @Nullable Trace trace(PaintedShape painted, TraceOptions options) {
    Box bounds = painted.shape().bounds();
    if (!painted.pen().isPlain()
        || painted.color() == Argb.NONE
        || Math.max(bounds.width(), bounds.height()) > MAX_TRACED_SIDE) {
      return null;
    }
    if (painted.shape() instanceof Polyline path) {
      boolean line = !path.isClosed() && path.segmentCount() <= 1;
      return line
          ? new LineTrace(path.x(0), path.y(0), path.x(1), path.y(1), painted.pen().tie(), options)
          : null;
    }
    return painted.shape() instanceof Ellipse ellipse ? Trace.of(ellipse, options) : null;
  }

  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    if (trace != null) {
      trace.run(steps::add);
    }
    return steps;
  }

  /** The points that define the shape: its vertices, or its centre. */
  List<Point> points() {
    return points(painted.shape());
  }

  private static List<Point> points(Shape shape) {
    if (shape instanceof RingedPolygon polygon) {
      return polygon.rings().stream().flatMap(ring -> points(ring).stream()).toList();
    }
    if (shape instanceof Polyline path) {
      return IntStream.range(0, path.pointCount())
          .mapToObj(i -> new Point(path.x(i), path.y(i)))
          .toList();
    }
    Ellipse ellipse = (Ellipse) shape;
    return List.of(new Point(ellipse.centerX(), ellipse.centerY()));
  }
}
