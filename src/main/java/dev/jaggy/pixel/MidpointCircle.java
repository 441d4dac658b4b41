package dev.jaggy.pixel;

/** The midpoint circle algorithm as it is taught. */
public final class MidpointCircle {
  private MidpointCircle() {}

  /** Visits the octant from (0, r) to the diagonal, which the last pixel may be one step past. */
  public static void octant(int radius, DecisionSink sink) {
    int x = 0;
    int y = radius;
    long p = 1L - radius;
    sink.pixel(x, y, p);
    while (x < y) {
      x++;
      if (p < 0) {
        p += 2L * x + 1;
      } else {
        y--;
        p += 2L * (x - y) + 1;
      }
      sink.pixel(x, y, p);
    }
  }
}
