package dev.jaggy.data.globe;

import dev.jaggy.data.common.Dataset;

/**
 * The way that one part of a map takes round the globe. Each edge goes the short way, unless it is
 * drawn right across the world.
 */
final class GlobePath {
  static final double TURN = 360;
  static final double HALF_TURN = 180;
  static final double POLE = 90;

  /** Longitudes this close, about a metre, are one meridian. Real maps end at 180.0000004. */
  static final double NOISE = 1e-5;

  private final Dataset data;
  private final int first;
  private final int size;
  private final boolean isClosed;

  GlobePath(Dataset data, int part) {
    this.data = data;
    first = data.start(part);
    size = data.end(part) - first;
    isClosed =
        switch (data.kind(part)) {
          case RING, HOLE, FACE -> true;
          case SEGMENT, POLYLINE, DOTS -> false;
        };
  }

  int size() {
    return size;
  }

  boolean isClosed() {
    return isClosed;
  }

  /** Edge i leads from point i to the next. */
  int edges() {
    return isClosed ? size : size - 1;
  }

  /** The points of a ring count on past its last, and back before its first. */
  double x(int point) {
    return data.x(index(point));
  }

  double y(int point) {
    return data.y(index(point));
  }

  private int index(int point) {
    return first + (point >= 0 && point < size ? point : Math.floorMod(point, size));
  }

  boolean jumps() {
    for (int edge = 0; edge < edges(); edge++) {
      if (turns(edge) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The whole turns to add to an edge's last longitude, for it to follow on from the first. */
  int turns(int edge) {
    double step = x(edge + 1) - x(edge);
    return Math.abs(step) <= HALF_TURN + NOISE || spansWorld(edge, step)
        ? 0
        : (int) -Math.round(step / TURN);
  }

  /**
   * An edge from -180 to 180 is either the side of a box round the world, or no more than a change
   * of sign in a coast that passes 180. Only the coast leads up to it in short steps.
   */
  private boolean spansWorld(int edge, double step) {
    return Math.abs(Math.abs(step) - TURN) <= NOISE
        && (Math.abs(y(edge)) >= POLE - NOISE
            || !(stepsAside(edge, -1) || stepsAside(edge + 1, 1)));
  }

  /**
   * Whether the neighbouring point, past any repeat of this one, is a little to the east or west.
   */
  private boolean stepsAside(int point, int direction) {
    int next = point + direction;
    if (x(next) == x(point) && y(next) == y(point)) {
      next += direction;
    }
    double step = Math.abs(x(next) - x(point));
    return (isClosed || (next >= 0 && next < size)) && step > NOISE && step < HALF_TURN / 2;
  }
}
