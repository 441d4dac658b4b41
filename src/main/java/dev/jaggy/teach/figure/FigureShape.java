package dev.jaggy.teach.figure;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.ColoredPath;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Region;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.Segments;
import dev.jaggy.scene.SmoothShape;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.shape.Contour;
import dev.jaggy.teach.trace.Overlay;
import dev.jaggy.teach.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One shape of a figure's scene.
 *
 * @param points the pixels that define it; a smooth shape has none
 * @param trace its algorithm's run, if it is a thin, solid line, circle or ellipse of modest size
 * @param table the data file that it is a row of
 */
record FigureShape(
    Item item,
    int color,
    int fill,
    List<Contour> contours,
    List<Point> points,
    @Nullable Trace trace,
    Segments.@Nullable Table table) {
  /** Steps are found by running the loop, so a shape far larger than any grid has none. */
  private static final int MAX_TRACED_SIDE = 4 * FigureOptions.MAX_GRID_SIDE;

  static List<FigureShape> of(Scene scene, TraceOptions options) {
    List<FigureShape> shapes = new ArrayList<>();
    for (Item item : scene.items()) {
      if (item instanceof PaintedShape painted) {
        shapes.add(of(painted, null, options));
      } else if (item instanceof SmoothShape smooth) {
        shapes.add(
            new FigureShape(
                smooth, smooth.color(), smooth.fill(), smooth.contours(), List.of(), null, null));
      } else if (item instanceof Region region) {
        List<Contour> rings = region.rings().stream().flatMap(List::stream).toList();
        shapes.add(new FigureShape(region, Argb.NONE, region.fill(), rings, List.of(), null, null));
      } else if (item instanceof ColoredPath path) {
        List<Point> points =
            path.whole() instanceof PaintedShape crisp
                ? of(crisp, null, options).points
                : List.of();
        shapes.add(
            new FigureShape(
                path, path.color(0), Argb.NONE, List.of(path.contour()), points, null, null));
      } else if (item instanceof Segments segments) {
        for (int i = 0; i < segments.size(); i++) {
          shapes.add(of(segments.get(i), segments.table(), options));
        }
      }
    }
    return shapes;
  }

  private static FigureShape of(
      PaintedShape painted, Segments.@Nullable Table table, TraceOptions options) {
    Box bounds = painted.shape().bounds();
    boolean traced =
        painted.pen().isPlain()
            && painted.color() != Argb.NONE
            && Math.max(bounds.width(), bounds.height()) <= MAX_TRACED_SIDE;
    int[] points = painted.shape().definingPoints();
    return new FigureShape(
        painted,
        painted.color(),
        painted.fill(),
        painted.shape().contours(),
        IntStream.range(0, points.length / 2)
            .mapToObj(i -> new Point(points[2 * i], points[2 * i + 1]))
            .toList(),
        traced ? Trace.find(painted.shape(), painted.pen().tie(), options) : null,
        table);
  }

  /** The defining points of some shapes that lie on a grid, each once. */
  static List<Point> pointsOn(Grid grid, List<FigureShape> shapes) {
    return shapes.stream()
        .flatMap(shape -> shape.points.stream())
        .distinct()
        .filter(grid::contains)
        .toList();
  }

  /** Where it is written. A row of a table has the scene's line too. */
  List<String> places(Scene scene) {
    return table == null
        ? List.of(scene.name() + ":" + item.line())
        : List.of(scene.name() + ":" + table.sceneLine(), table.name() + ":" + item.line());
  }

  Overlay overlay(long k) {
    return trace == null ? new Overlay() : trace.overlay(k);
  }

  /** Whether it is a traced curve, which needs more room at a step than a line does. */
  boolean isMirrored() {
    return trace != null && trace.mirrorCenter() != null;
  }
}
