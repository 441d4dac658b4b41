package dev.jaggy.shape.ideal;

/** Straight segments through the points x0, y0, x1, y1 and so on. */
public final class Chain extends Contour {
  private final double[] points;
  private final boolean closed;

  public Chain(double[] points, boolean closed) {
    this.points = points;
    this.closed = closed;
  }

  @Override
  int spans() {
    return closed && points.length > 2 ? points.length / 2 : points.length / 2 - 1;
  }

  @Override
  double x(int span, double t) {
    return between(2 * span, t);
  }

  @Override
  double y(int span, double t) {
    return between(2 * span + 1, t);
  }

  private double between(int index, double t) {
    return t == 1 ? next(index) : points[index] + t * (next(index) - points[index]);
  }

  private double next(int index) {
    return points[index + 2 < points.length ? index + 2 : index % 2];
  }

  @Override
  double bend(int span) {
    return 0;
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public boolean isStraight() {
    return true;
  }
}
