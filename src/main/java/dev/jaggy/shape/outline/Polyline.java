package dev.jaggy.shape.outline;

import dev.jaggy.shape.Box;
import dev.jaggy.shape.Line;
import dev.jaggy.shape.SpanSink;
import dev.jaggy.shape.Tie;
import java.util.Arrays;
import java.util.List;

/** Straight segments end to end: a line, a polyline, a polygon or a rectangle. */
public final class Polyline implements Shape {
  /**
   * The x and y of each point. No point repeats its predecessor, nor the last the first if closed.
   */
  private final int[] points;

  private final boolean closed;
  private final Joint joint;
  private final Box bounds;

  private Polyline(int[] coordinates, boolean closed, Joint joint) {
    if (coordinates.length == 0 || coordinates.length % 2 != 0) {
      throw new IllegalArgumentException("expected an x and a y for each of one or more points");
    }
    int[] kept = new int[coordinates.length];
    int end = 0;
    for (int i = 0; i < coordinates.length; i += 2) {
      int x = coordinates[i];
      int y = coordinates[i + 1];
      if (end == 0 || x != kept[end - 2] || y != kept[end - 1]) {
        kept[end++] = x;
        kept[end++] = y;
      }
    }
    if (closed && end > 2 && kept[0] == kept[end - 2] && kept[1] == kept[end - 1]) {
      end -= 2;
    }
    this.points = end == kept.length ? kept : Arrays.copyOf(kept, end);
    this.closed = closed;
    this.joint = joint;
    this.bounds = Box.around(points);
  }

  /** The open path through x0, y0, x1, y1 and so on. */
  public static Polyline open(int... coordinates) {
    return new Polyline(coordinates, false, Joint.ROUND);
  }

  public static Polyline polygon(int... coordinates) {
    return new Polyline(coordinates, true, Joint.ROUND);
  }

  /** Starts at the corner with the least x and y, so that dashes ignore the corners' order. */
  public static Polyline rectangle(int x0, int y0, int x1, int y1) {
    Box box = Box.spanning(x0, y0, x1, y1);
    int[] corners = {
      box.minX(), box.minY(), box.maxX(), box.minY(), box.maxX(), box.maxY(), box.minX(), box.maxY()
    };
    return new Polyline(corners, true, Joint.SQUARE);
  }

  public int pointCount() {
    return points.length / 2;
  }

  public int segmentCount() {
    return closed && pointCount() > 1 ? pointCount() : pointCount() - 1;
  }

  /** The x of a point; the index wraps round, as a closed shape does. */
  public int x(int point) {
    return points[2 * (point % pointCount())];
  }

  public int y(int point) {
    return points[2 * (point % pointCount()) + 1];
  }

  public boolean isClosed() {
    return closed;
  }

  Joint joint() {
    return joint;
  }

  Line line(int from, int to, Tie tie) {
    return new Line(x(from), y(from), x(to), y(to), tie);
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public void stroke(Pen pen, Box window, SpanSink sink) {
    stroke(List.of(this), pen, bounds.grown(pen.reach()).intersection(window), sink);
  }

  static void stroke(List<Polyline> paths, Pen pen, Box visible, SpanSink sink) {
    if (visible.isEmpty()) {
      return;
    }
    if (paths.size() == 1 && paths.get(0).segmentCount() <= 1 && pen.arrow() == Pen.Arrow.NONE) {
      new PolylineStroke(paths.get(0), pen, visible, sink).draw();
      return;
    }
    Mask mask = new Mask(visible);
    for (Polyline path : paths) {
      new PolylineStroke(path, pen, visible, mask).draw();
    }
    mask.emit(sink);
  }

  @Override
  public void fill(Tie tie, Box window, SpanSink sink) {
    if (closed) {
      fill(List.of(this), tie, bounds.intersection(window), sink);
    }
  }

  static void fill(List<Polyline> rings, Tie tie, Box visible, SpanSink sink) {
    if (visible.isEmpty()) {
      return;
    }
    Mask mask = new Mask(visible);
    for (Polyline ring : rings) {
      for (int i = 0; i < ring.segmentCount(); i++) {
        boolean rising = ring.y(i) < ring.y(i + 1);
        crossRows(rising ? ring.line(i, i + 1, tie) : ring.line(i + 1, i, tie), visible, mask);
      }
    }
    mask.fillBetweenCrossings();
    for (Polyline ring : rings) {
      new PolylineStroke(ring, Pen.THIN.withTie(tie), visible, mask).draw();
    }
    mask.emit(sink);
  }

  /**
   * An edge owns its first row but not its last, so each row is crossed an even number of times. A
   * centre exactly on an edge may go either way: the outline covers it.
   */
  private static void crossRows(Line edge, Box window, Mask mask) {
    long lastRow = Math.min(window.maxY(), edge.y0 + edge.dy - 1);
    for (long y = Math.max(window.minY(), edge.y0); y <= lastRow; y++) {
      long run = Long.divideUnsigned((y - edge.y0) * Math.abs(edge.dx), edge.dy);
      mask.cross(edge.dx < 0 ? edge.x0 - run : edge.x0 + run + 1, (int) y);
    }
  }

  @Override
  public Box extent(Pen pen) {
    Box loose = bounds.grown(pen.reach());
    if (pen.reach() == 0 || Math.max(loose.width(), loose.height()) > MAX_WINDOW_SIDE) {
      return loose;
    }
    Box[] extent = {bounds};
    SpanSink widen = (y, left, right) -> extent[0] = extent[0].union(new Box(left, y, right, y));
    new PolylineStroke(this, pen.withDash(Dash.SOLID), loose, widen).draw();
    return extent[0];
  }
}
