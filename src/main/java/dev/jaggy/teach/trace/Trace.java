package dev.jaggy.teach.trace;

import dev.jaggy.scene.teaching.TraceOptions;
import dev.jaggy.shape.outline.Ellipse;
import dev.jaggy.shape.outline.Shape;
import java.util.List;
import java.util.function.Consumer;

/** One run of an algorithm on one shape, and how a worked solution words it. */
public sealed interface Trace permits LineTrace, CurveTrace {
  /** The circle's algorithm for equal radii, as the renderer uses, and otherwise the ellipse's. */
  static Trace of(Ellipse ellipse, TraceOptions options) {
    return ellipse.rx() == ellipse.ry()
        ? new CircleTrace(ellipse, options)
        : new EllipseTrace(ellipse, options);
  }

  TraceOptions options();

  Shape shape();

  String title();

  /** The first pixel, relative to {@link #center}. */
  Point start();

  /** What the steps' pixels are relative to. */
  Point center();

  /** Runs the algorithm. Steps are passed on as they are taken, and never gathered. */
  void run(Consumer<Step> steps);

  /** The pixels that are drawn for one that is computed: it comes first, then its mirror images. */
  List<Point> drawn(Point computed);

  /** The sizes and the first decision value, in one short formula. */
  String summary();

  /** The sentences that open a worked solution. */
  List<String> setup();

  /** The sum that gives the decision value after this step, with the numbers put in. */
  String update(Step step);

  /** The letter for the decision value. */
  default String letter() {
    return options().notation() == TraceOptions.Notation.MIDPOINT ? "d" : "p";
  }

  /** The name of decision value k, such as p₂. */
  default String symbol(long k) {
    return letter() + Prose.subscript(k);
  }
}
