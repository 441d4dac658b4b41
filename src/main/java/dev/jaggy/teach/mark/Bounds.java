package dev.jaggy.teach.mark;

import dev.jaggy.shape.ideal.ChordSink;
import org.jspecify.annotations.Nullable;

/** A rectangle in a figure's output pixels, with y downward. */
public record Bounds(double left, double top, double right, double bottom) {
  public static Bounds around(double x, double y, double width, double height) {
    return new Bounds(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double centerX() {
    return (left + right) / 2;
  }

  public double centerY() {
    return (top + bottom) / 2;
  }

  public Bounds grown(double margin) {
    return new Bounds(left - margin, top - margin, right + margin, bottom + margin);
  }

  public Bounds moved(double dx, double dy) {
    return new Bounds(left + dx, top + dy, right + dx, bottom + dy);
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  public boolean overlaps(Bounds other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  public boolean contains(Bounds other) {
    return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
  }

  /** The part of a line that lies inside, or null. */
  public Mark.@Nullable Stroke clip(Mark.Stroke line) {
    double dx = line.x1() - line.x0();
    double dy = line.y1() - line.y0();
    double[] inside =
        ChordSink.within(
            line.x0(), line.y0(), line.x1(), line.y1(), new double[] {left, top, right, bottom});
    double enter = inside[0];
    double leave = inside[1];
    return enter > leave
        ? null
        : new Mark.Stroke(
            line.x0() + enter * dx,
            line.y0() + enter * dy,
            line.x0() + leave * dx,
            line.y0() + leave * dy,
            line.color(),
            line.width());
  }
}
