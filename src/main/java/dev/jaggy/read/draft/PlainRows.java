package dev.jaggy.read.draft;

import dev.jaggy.read.yaml.Node;
import dev.jaggy.shape.Bounds;

/**
 * Neighbouring items of {@code lines} that are four bare integers each. They are read from the
 * YAML's nodes as they are placed, with no object kept for a row. A million rows as {@link
 * Content.Segment}s take half as much CPU time again, and a heap of 256 MB where these fit in 128.
 */
public record PlainRows(Node first, long count) implements Content {
  @Override
  public Bounds bounds(Transform transform) {
    Bounds bounds = Bounds.EMPTY;
    int[] ends = new int[4];
    Node row = first;
    for (long i = 0; i < count; i++) {
      row = i == 0 ? row : row.following();
      row.copyIntegers(ends);
      for (int x = 0; x < ends.length; x += 2) {
        bounds =
            bounds.including(transform.x(ends[x], ends[x + 1]), transform.y(ends[x], ends[x + 1]));
      }
    }
    return bounds;
  }

  @Override
  public void place(Placer placer, Style style) {
    placer.use(style, null);
    int[] ends = new int[4];
    Node row = first;
    for (long i = 0; i < count; i++) {
      row = i == 0 ? row : row.following();
      row.copyIntegers(ends);
      if (!placer.addSegment(ends[0], ends[1], ends[2], ends[3], style.color(), row.line())) {
        placer.problems.add(row.problem(Placer.OUT_OF_RANGE));
      }
    }
  }
}
