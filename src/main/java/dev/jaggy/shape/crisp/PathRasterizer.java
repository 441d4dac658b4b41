package dev.jaggy.shape.crisp;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Line;
import dev.jaggy.pixel.SpanSink;
import dev.jaggy.shape.pen.Pen;
import java.util.List;

/** Strokes straight paths, and fills closed ones together by the even-odd rule. */
public final class PathRasterizer implements Rasterizer {
  private final List<PixelPath> paths;
  private final Box bounds;
  private final Pen pen;
  private final EdgeIndex[] edges;

  public PathRasterizer(List<PixelPath> paths, Box bounds, Pen pen) {
    this.paths = paths;
    this.bounds = bounds;
    this.pen = pen;
    edges = new EdgeIndex[paths.size()];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = new EdgeIndex(paths.get(i));
    }
  }

  @Override
  public void stroke(Box window, SpanSink sink) {
    Box visible = bounds.grown(pen.reach()).intersection(window);
    if (paths.size() == 1 && paths.get(0).segmentCount() <= 1 && pen.arrow() == Pen.Arrow.NONE) {
      strokeFreely(visible, sink);
    } else if (!visible.isEmpty()) {
      Mask mask = new Mask(visible);
      draw(pen, visible, mask);
      mask.emit(sink);
    }
  }

  @Override
  public void strokeFreely(Box window, SpanSink sink) {
    draw(pen, bounds.grown(pen.reach()).intersection(window), sink);
  }

  private void draw(Pen used, Box visible, SpanSink sink) {
    for (int i = 0; i < edges.length && !visible.isEmpty(); i++) {
      new PolylineStroke(paths.get(i), used, visible, sink).draw(edges[i]);
    }
  }

  @Override
  public void fill(Box window, SpanSink sink) {
    Box visible = bounds.intersection(window);
    if (visible.isEmpty() || !paths.get(0).isClosed()) {
      return;
    }
    Mask mask = new Mask(visible);
    for (int i = 0; i < edges.length; i++) {
      PixelPath ring = paths.get(i);
      edges[i].forEachInRows(
          visible,
          (edge, stepsBefore) ->
              crossRows(
                  ring.y(edge) < ring.y(edge + 1)
                      ? ring.line(edge, edge + 1, pen.tie())
                      : ring.line(edge + 1, edge, pen.tie()),
                  visible,
                  mask));
    }
    mask.fillBetweenCrossings();
    draw(Pen.THIN.withTie(pen.tie()), visible, mask);
    mask.emit(sink);
  }

  /**
   * An edge owns its first row but not its last, so each row is crossed an even number of times. A
   * centre exactly on an edge may go either way: the outline covers it.
   */
  private static void crossRows(Line edge, Box window, Mask mask) {
    long lastRow = Math.min(window.maxY(), edge.y0 + edge.dy - 1);
    for (long y = Math.max(window.minY(), edge.y0); y <= lastRow; y++) {
      long run = Long.divideUnsigned((y - edge.y0) * Math.abs(edge.dx), edge.dy);
      mask.cross(edge.dx < 0 ? edge.x0 - run : edge.x0 + run + 1, (int) y);
    }
  }
}
