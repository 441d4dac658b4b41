package dev.jaggy.shape.outline;

import dev.jaggy.shape.Box;
import dev.jaggy.shape.SpanSink;
import dev.jaggy.shape.Tie;

/**
 * Geometry that can be stroked and filled. Both emit exactly the unclipped shape's pixels that lie
 * in the window, each once. A window has sides of at most {@link #MAX_WINDOW_SIDE} and fewer than
 * 2^31 pixels.
 */
public sealed interface Shape permits Polyline, RingedPolygon, Ellipse {
  int MAX_WINDOW_SIDE = 1 << 20;

  void stroke(Pen pen, Box window, SpanSink sink);

  /** Emits the thin outline and the centres inside it. An open shape has no fill. */
  void fill(Tie tie, Box window, SpanSink sink);

  /** The box around the thin outline. */
  Box bounds();

  /** The tightest box around the outline and its undashed stroke. */
  Box extent(Pen pen);
}
