package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNull;

import dev.jaggy.teach.trace.Point;
import dev.jaggy.teach.trace.Step;
import dev.jaggy.teach.trace.Trace;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How far the drawing has got.
 *
 * @param focus the first shape's step that is in view; null when everything is finished
 */
record Progress(List<FigureShape> shapes, @Nullable Step focus) {
  /** How many of a shape's steps come before the one in view. */
  long stepsTaken(int shape) {
    return shape == 0 && focus != null ? focus.k() : Long.MAX_VALUE;
  }

  /** Every step of every traced shape, up to and including the one in view. */
  void forEachStep(BiConsumer<Trace, Step> action) {
    for (int i = 0; i < shapes.size(); i++) {
      Trace trace = shapes.get(i).trace();
      for (Step step : shapes.get(i).steps()) {
        if (step.k() <= stepsTaken(i)) {
          action.accept(requireNonNull(trace), step);
        }
      }
    }
  }

  Trace focusTrace() {
    return requireNonNull(shapes.get(0).trace());
  }

  /** The pixel that a move leads to from the step in view. */
  Point pixelAfter(Point move) {
    return focusTrace().center().plus(requireNonNull(focus).at()).plus(move);
  }
}
