package dev.jaggy.shape.outline;

/**
 * A thick circle or ellipse round the origin: the centres whose distance d outside the ideal curve
 * has {@code -t/2 <= d < t/2}. The regions within either limit are convex, so in each row the ring
 * is one span on either side of the y axis, and has no pinholes.
 */
record Ring(int rx, int ry, int thickness) {
  /** A point on the ideal curve. */
  record Foot(double x, double y) {}

  /** The greatest x of row y inside the outer edge, or -1. */
  long outer(long y) {
    return lastInside(Math.abs(y), thickness);
  }

  /** The greatest x of row y in the hole, or -1. */
  long hole(long y) {
    return lastInside(Math.abs(y), -thickness);
  }

  private long lastInside(long y, int doubledDistance) {
    if (rx == ry) {
      return Joint.rootBelow(Math.max(0, 2L * rx + doubledDistance), 2 * y) >> 1;
    }
    long inside = -1;
    long outside = (long) rx + thickness;
    while (outside - inside > 1) {
      long x = (inside + outside) / 2;
      if (2 * distance((double) x, (double) y) < doubledDistance) {
        inside = x;
      } else {
        outside = x;
      }
    }
    return inside;
  }

  private double distance(double x, double y) {
    Foot foot = foot(x, y);
    double distance = Math.sqrt(square(x - foot.x) + square(y - foot.y));
    return square(x / rx) + square(y / ry) < 1 ? -distance : distance;
  }

  /**
   * The nearest point of the curve to (x, y), which has no negative coordinate. Only the basic
   * operations and square roots are used, and Java rounds those alike everywhere.
   */
  Foot foot(double x, double y) {
    if (rx < ry) {
      Foot turned = new Ring(ry, rx, thickness).foot(y, x);
      return new Foot(turned.y, turned.x);
    }
    double focusSquared = square(rx) - square(ry);
    if (y == 0) {
      double cosine = rx * x < focusSquared ? rx * x / focusSquared : 1;
      return new Foot(rx * cosine, ry * Math.sqrt(1 - square(cosine)));
    }
    if (x == 0) {
      return new Foot(0, ry);
    }
    // The foot is (rx² x / (s + rx² - ry²), ry² y / s) for the one s that puts it on the curve.
    double low = ry * y;
    double high = Math.sqrt(square(rx * x) + square(ry * y));
    for (double s = (low + high) / 2; rx != ry && s > low && s < high; s = (low + high) / 2) {
      if (square(rx * x / (s + focusSquared)) + square(ry * y / s) > 1) {
        low = s;
      } else {
        high = s;
      }
    }
    return high == 0
        ? new Foot(0, 0)
        : new Foot(square(rx) * x / (high + focusSquared), square(ry) * y / high);
  }

  private static double square(double value) {
    return value * value;
  }
}
