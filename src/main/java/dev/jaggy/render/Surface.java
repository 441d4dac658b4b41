package dev.jaggy.render;

import dev.jaggy.shape.SpanSink;

/** Something that shapes are painted on. */
@FunctionalInterface
public interface Surface {
  /** Blends a colour over the pixels from {@code left} to {@code right}, both included. */
  void paint(int y, int left, int right, int color);

  default SpanSink brush(int color) {
    return (y, left, right) -> paint(y, left, right, color);
  }
}
