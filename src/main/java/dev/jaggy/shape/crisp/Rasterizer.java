package dev.jaggy.shape.crisp;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.SpanSink;

/**
 * A shape and a pen, ready to be drawn in any window on any thread. Both methods emit exactly the
 * unclipped shape's pixels that lie in the window, each once. A window has sides of at most {@link
 * #MAX_WINDOW_SIDE} and fewer than 2^31 pixels.
 */
public interface Rasterizer {
  int MAX_WINDOW_SIDE = 1 << 20;

  void stroke(Box window, SpanSink sink);

  /** Emits the thin outline and the centres inside it. An open path has no fill. */
  default void fill(Box window, SpanSink sink) {}

  /**
   * Emits the stroke's pixels, some perhaps twice, which is quicker and does for an opaque colour.
   */
  default void strokeFreely(Box window, SpanSink sink) {
    stroke(window, sink);
  }

  /** The box around the stroke's pixels in an area; the whole area if it is too large to search. */
  default Box strokedPart(Box area) {
    if (Math.max(area.width(), area.height()) > MAX_WINDOW_SIDE) {
      return area;
    }
    Box[] part = {Box.EMPTY};
    strokeFreely(area, (y, left, right) -> part[0] = part[0].union(new Box(left, y, right, y)));
    return part[0];
  }
}
