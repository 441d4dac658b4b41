package dev.jaggy.shape.outline;

import dev.jaggy.shape.Box;
import dev.jaggy.shape.Line;
import dev.jaggy.shape.SpanSink;

/** A filled triangle with its tip on a pixel, four fifths as wide as it is long. */
final class Arrowhead {
  private Arrowhead() {}

  static int length(int thickness) {
    return 3 * thickness + 5;
  }

  /** Emits the head whose tip is the start of {@code back}, a line that leads away from it. */
  static void draw(Line back, int thickness, Box window, SpanSink sink) {
    int length = length(thickness);
    long dx = back.dx;
    long dy = back.dy;
    Slab base = new Slab(dx, dy, 0, (long) (length * back.length()));
    // Within a flank, 5 |cross product| <= 2 (dot product).
    Slab leftFlank = new Slab(2 * dx - 5 * dy, 2 * dy + 5 * dx, 0, Slab.UNBOUNDED);
    Slab rightFlank = new Slab(2 * dx + 5 * dy, 2 * dy - 5 * dx, 0, Slab.UNBOUNDED);
    Box area = new Box(back.x0, back.y0, back.x0, back.y0).grown(2L * length).intersection(window);
    Slab.fill(area, back.x0, back.y0, sink, base, leftFlank, rightFlank);
  }
}
