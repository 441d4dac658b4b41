package dev.jaggy.read.draft;

import dev.jaggy.shape.AffineImage;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.Vector;

/**
 * A map of the scene's plane that keeps shapes: it scales and turns about the origin, and then
 * moves. Every layer has one, which for most is just its offset.
 *
 * <p>Turns add up as angles and not as products, so turns that sum to a quarter are exact. {@link
 * StrictMath} gives the same bits on every JDK.
 */
public final class Transform {
  public static final Transform NONE = new Transform(1, 0, 0, 0, true);

  final double scale;

  /** From +x towards +y, and from 0 to under 360. */
  final double degrees;

  /**
   * Whether only {@code offset} keys made it. Positions under such a map are used just as they are
   * computed, as the format defines them, and those under any other are first cleared of rounding
   * noise.
   */
  final boolean isOffset;

  private final double cosine;
  private final double sine;
  private final double dx;
  private final double dy;

  private Transform(double scale, double degrees, double dx, double dy, boolean isOffset) {
    this.scale = scale;
    double reduced = degrees % 360;
    this.degrees = reduced >= 0 ? reduced : (reduced + 360) % 360;
    this.dx = dx;
    this.dy = dy;
    this.isOffset = isOffset;
    int quarters = (int) (this.degrees / 90);
    double rest = StrictMath.toRadians(this.degrees - 90 * quarters);
    double near = rest == 0 ? scale : scale * StrictMath.cos(rest);
    double far = rest == 0 ? 0 : scale * StrictMath.sin(rest);
    cosine =
        switch (quarters) {
          case 0 -> near;
          case 1 -> -far;
          case 2 -> -near;
          default -> far;
        };
    sine =
        switch (quarters) {
          case 0 -> far;
          case 1 -> near;
          case 2 -> -far;
          default -> -near;
        };
  }

  public static Transform offset(double dx, double dy) {
    return new Transform(1, 0, dx, dy, true);
  }

  /** Scales and turns about a point. */
  static Transform about(Vector center, double scale, double degrees) {
    Transform linear = new Transform(scale, degrees, 0, 0, false);
    return linear.movedBy(center.minus(linear.apply(center)));
  }

  Transform movedBy(Vector move) {
    return new Transform(scale, degrees, dx + move.x(), dy + move.y(), isOffset);
  }

  /** The map that applies the other first. */
  public Transform after(Transform inner) {
    return inner == NONE
        ? this
        : new Transform(
            scale * inner.scale,
            degrees + inner.degrees,
            x(inner.dx, inner.dy),
            y(inner.dx, inner.dy),
            isOffset && inner.isOffset);
  }

  double x(double x, double y) {
    return cosine * x - sine * y + dx;
  }

  double y(double x, double y) {
    return sine * x + cosine * y + dy;
  }

  Vector apply(Vector point) {
    return new Vector(x(point.x(), point.y()), y(point.x(), point.y()));
  }

  /** Where it takes a direction, which no move affects. */
  Vector turned(double x, double y) {
    return new Vector(cosine * x - sine * y, sine * x + cosine * y);
  }

  /**
   * The rectangle round a rectangle's corners. It is the image itself if the map {@link
   * #keepsAxes}.
   */
  Bounds apply(Bounds box) {
    return box.isEmpty() ? box : Bounds.around(apply(box.corners()));
  }

  /** The images of the points x0, y0, x1, y1 and so on. */
  double[] apply(double[] points) {
    double[] images = new double[points.length];
    for (int i = 0; i < points.length; i += 2) {
      images[i] = x(points[i], points[i + 1]);
      images[i + 1] = y(points[i], points[i + 1]);
    }
    return images;
  }

  Contour apply(Contour contour) {
    return new AffineImage(contour, turned(1, 0), turned(0, 1), new Vector(dx, dy));
  }

  /** Whether level lines stay level or become upright. */
  boolean keepsAxes() {
    return degrees % 90 == 0;
  }

  boolean isFinite() {
    return Double.isFinite(scale) && Double.isFinite(dx) && Double.isFinite(dy);
  }
}
