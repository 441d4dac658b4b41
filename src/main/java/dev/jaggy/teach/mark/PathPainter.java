package dev.jaggy.teach.mark;

import dev.jaggy.shape.ideal.IdealStroke;
import dev.jaggy.shape.ideal.PathSink;
import java.util.function.Consumer;

/** What a vector format must be able to do to show a {@link Mark.Path}. A path may be empty. */
interface PathPainter {
  void fill(Consumer<PathSink> path, int color);

  /** {@code style} gives the pen, the joins and where the dashes start. */
  void stroke(Consumer<PathSink> path, IdealStroke style, int color);

  /** Paints opaque parts as one, and blends that once. */
  void together(int alpha, Runnable parts);
}
