package dev.jaggy.shape.outline;

import dev.jaggy.shape.MidpointCircle;
import dev.jaggy.shape.MidpointEllipse;

/**
 * A quarter of a thin circle or ellipse round the origin, as a chain of pixels from (0, ry) to (rx,
 * 0). Mirrored, it numbers the whole outline's pixels, which is what dashes count.
 */
final class Quadrant {
  private final int[] xs;
  private final int[] ys;
  private int size;

  Quadrant(int rx, int ry) {
    xs = new int[rx + ry + 1];
    ys = new int[rx + ry + 1];
    if (rx != ry) {
      MidpointEllipse.quadrant(rx, ry, (x, y, quarters, region) -> add(x, y));
      return;
    }
    MidpointCircle.octant(
        rx,
        (x, y, p) -> {
          if (x <= y) {
            add(x, y);
          }
        });
    for (int i = size - 1; i >= 0; i--) {
      if (xs[i] != ys[i]) {
        add(ys[i], xs[i]);
      }
    }
  }

  private void add(int x, int y) {
    xs[size] = x;
    ys[size] = y;
    size++;
  }

  int size() {
    return size;
  }

  int x(int index) {
    return xs[index];
  }

  int y(int index) {
    return ys[index];
  }

  /** The step along the whole outline of pixel {@code index}, mirrored to the side of (x, y). */
  long step(int index, long x, long y) {
    long quarter = size - 1L;
    if (x >= 0) {
      return y >= 0 ? index : 2 * quarter - index;
    }
    return y < 0 ? 2 * quarter + index : 4 * quarter - index;
  }

  /** The pixel nearest to a point on the ideal quadrant. Along the chain, x - y only grows. */
  int indexNearest(double x, double y) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      double between = (xs[middle] - ys[middle] + xs[middle + 1] - ys[middle + 1]) / 2.0;
      if (x - y > between) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
