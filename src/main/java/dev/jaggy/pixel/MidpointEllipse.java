package dev.jaggy.pixel;

/** The two-region midpoint ellipse algorithm, with p held in quarters to keep it whole. */
public final class MidpointEllipse {
  private MidpointEllipse() {}

  /** The part of the algorithm that takes the next step. */
  public enum Region {
    /** The slope is shallow: E or SE. */
    ONE,
    /** The slope is steep: S or SE. */
    TWO,
    /**
     * A flat ellipse meets the x axis early, and carries on along it: E, with nothing to decide.
     */
    AXIS
  }

  /** Watches the algorithm run. */
  @FunctionalInterface
  public interface Sink {
    /** Receives a pixel, and four times the decision value that picks the one after it. */
    void pixel(int x, int y, long quarters, Region region);
  }

  /** Visits the quadrant from (0, ry) to (rx, 0). */
  public static void quadrant(int rx, int ry, Sink sink) {
    long rx2 = (long) rx * rx;
    long ry2 = (long) ry * ry;
    int x = 0;
    int y = ry;

    long p = 4 * ry2 - 4 * rx2 * ry + rx2;
    while (ry2 * x < rx2 * y) {
      sink.pixel(x, y, p, Region.ONE);
      x++;
      if (p >= 0) {
        y--;
        p -= 8 * rx2 * y;
      }
      p += 8 * ry2 * x + 4 * ry2;
    }

    // The terms may wrap, but their sum is small, so it is right modulo 2^64.
    p = ry2 * (2L * x + 1) * (2L * x + 1) + 4 * rx2 * (y - 1) * (y - 1) - 4 * rx2 * ry2;
    while (y > 0) {
      sink.pixel(x, y, p, Region.TWO);
      y--;
      if (p <= 0) {
        x++;
        p += 8 * ry2 * x;
      }
      p += 4 * rx2 - 8 * rx2 * y;
    }

    for (; x < rx; x++) {
      sink.pixel(x, 0, p, Region.AXIS);
    }
    sink.pixel(x, 0, p, Region.TWO);
  }
}
