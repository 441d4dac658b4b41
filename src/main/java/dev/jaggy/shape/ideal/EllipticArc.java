package dev.jaggy.shape.ideal;

/** The points (centerX + rx cos a, centerY + ry sin a), as a runs on from an angle in radians. */
public final class EllipticArc extends Contour {
  private static final int SPANS = 4;

  public final double centerX;
  public final double centerY;
  public final double rx;
  public final double ry;
  private final double start;
  private final double sweep;
  private final boolean closed;

  private EllipticArc(
      double centerX,
      double centerY,
      double rx,
      double ry,
      double start,
      double sweep,
      boolean closed) {
    this.centerX = centerX;
    this.centerY = centerY;
    this.rx = rx;
    this.ry = ry;
    this.start = start;
    this.sweep = sweep;
    this.closed = closed;
  }

  public static EllipticArc whole(double centerX, double centerY, double rx, double ry) {
    return new EllipticArc(centerX, centerY, rx, ry, Math.PI / 2, -2 * Math.PI, true);
  }

  @Override
  int spans() {
    return SPANS;
  }

  @Override
  double x(int span, double t) {
    return centerX + rx * StrictMath.cos(angle(span, t));
  }

  @Override
  double y(int span, double t) {
    return centerY + ry * StrictMath.sin(angle(span, t));
  }

  /** A closed one ends on the very point where it starts. */
  private double angle(int span, double t) {
    return closed && span + t == SPANS ? start : start + sweep / SPANS * (span + t);
  }

  @Override
  double bend(int span) {
    return Math.max(Math.abs(rx), Math.abs(ry)) * sweep * sweep / (SPANS * SPANS);
  }

  @Override
  public boolean isClosed() {
    return closed;
  }
}
