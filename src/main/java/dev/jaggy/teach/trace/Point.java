package dev.jaggy.teach.trace;

/** A pixel, or an offset between two. */
public record Point(long x, long y) {
  static final Point E = new Point(1, 0);
  static final Point SE = new Point(1, -1);
  static final Point S = new Point(0, -1);

  public Point plus(Point offset) {
    return new Point(x + offset.x, y + offset.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  /** The name of a unit offset, with y upward. */
  public String compass() {
    return (y > 0 ? "N" : y < 0 ? "S" : "") + (x > 0 ? "E" : x < 0 ? "W" : "");
  }

  @Override
  public String toString() {
    return "(" + Prose.number(x) + ", " + Prose.number(y) + ")";
  }
}
