package dev.jaggy.pixel;

/**
 * Bresenham's line algorithm as it is taught, for all eight octants.
 *
 * <p>The line takes n steps along its major axis, and m of them also move along the minor axis. The
 * decision value p is 2n times the distance by which the ideal line passes the midpoint between the
 * two candidates for the next pixel, so its sign picks the nearer one.
 */
public final class Bresenham {
  private Bresenham() {}

  /** Visits every pixel from (x0, y0) to (x1, y1), both included, in order. */
  public static void line(int x0, int y0, int x1, int y1, Tie tie, DecisionSink sink) {
    long dx = Math.abs((long) x1 - x0);
    long dy = Math.abs((long) y1 - y0);
    long n = Math.max(dx, dy);
    long m = Math.min(dx, dy);

    int diagonalX = Integer.compare(x1, x0);
    int diagonalY = Integer.compare(y1, y0);
    int axialX = dx >= dy ? diagonalX : 0;
    int axialY = dx >= dy ? 0 : diagonalY;
    int bias = tie.bias(x0, x1);

    int x = x0;
    int y = y0;
    long p = 2 * m - n;
    sink.pixel(x, y, p);
    for (long k = 0; k < n; k++) {
      if (p >= bias) {
        x += diagonalX;
        y += diagonalY;
        p += 2 * (m - n);
      } else {
        x += axialX;
        y += axialY;
        p += 2 * m;
      }
      sink.pixel(x, y, p);
    }
  }
}
