package dev.jaggy.shape.crisp;

import dev.jaggy.pixel.Box;

/** The rows that each stretch of a path spans, so that a band visits only the edges near it. */
final class EdgeIndex {
  private static final int EDGES_PER_STRETCH = 32;

  private final PixelPath path;

  /** For each stretch: its least y, its greatest y, and the steps that the path takes before it. */
  private final long[] stretches;

  /** How often it turns between up and down, not counting where it closes. */
  private int turns;

  /** Receives an edge, and the number of steps before it, which is what dashes count. */
  @FunctionalInterface
  interface Visitor {
    void edge(int index, long stepsBefore);
  }

  EdgeIndex(PixelPath path) {
    this.path = path;
    stretches = new long[3 * ((path.segmentCount() + EDGES_PER_STRETCH - 1) / EDGES_PER_STRETCH)];
    long steps = 0;
    int heading = 0;
    for (int edge = 0; edge < path.segmentCount(); edge++) {
      int next = Integer.compare(path.y(edge + 1), path.y(edge));
      turns += next * heading < 0 ? 1 : 0;
      heading = next == 0 ? heading : next;
      int at = 3 * (edge / EDGES_PER_STRETCH);
      if (edge % EDGES_PER_STRETCH == 0) {
        stretches[at] = path.y(edge);
        stretches[at + 1] = path.y(edge);
        stretches[at + 2] = steps;
      }
      stretches[at] = Math.min(stretches[at], path.y(edge + 1));
      stretches[at + 1] = Math.max(stretches[at + 1], path.y(edge + 1));
      steps += steps(edge);
    }
  }

  /** Whether it goes down once and up once, as a convex polygon does. */
  boolean isCrossedTwice() {
    return turns <= 2;
  }

  /** Visits, in order, each edge that meets the box's rows. */
  void forEachInRows(Box box, Visitor visitor) {
    for (int at = 0; at < stretches.length; at += 3) {
      if (stretches[at] <= box.maxY() && stretches[at + 1] >= box.minY()) {
        long steps = stretches[at + 2];
        int first = at / 3 * EDGES_PER_STRETCH;
        for (int edge = first;
            edge < Math.min(first + EDGES_PER_STRETCH, path.segmentCount());
            edge++) {
          if (Math.min(path.y(edge), path.y(edge + 1)) <= box.maxY()
              && Math.max(path.y(edge), path.y(edge + 1)) >= box.minY()) {
            visitor.edge(edge, steps);
          }
          steps += steps(edge);
        }
      }
    }
  }

  private long steps(int edge) {
    return Math.max(
        Math.abs((long) path.x(edge + 1) - path.x(edge)),
        Math.abs((long) path.y(edge + 1) - path.y(edge)));
  }
}
