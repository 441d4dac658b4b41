package dev.jaggy.shape.outline;

import dev.jaggy.shape.Box;
import dev.jaggy.shape.Line;
import dev.jaggy.shape.SpanSink;

/** Breaks a stroked polyline into dashes, joints and arrowheads. The pieces may overlap. */
final class PolylineStroke {
  /** The cosine of the sharpest bend that still counts as running on under an arrowhead. */
  private static final double STRAIGHT_ENOUGH = 0.85;

  private final Polyline path;
  private final Pen pen;
  private final Box window;
  private final SpanSink sink;

  /** How far a head reaches along the path: whole segments, then pixels of the next one. */
  private record Cover(int segments, double pixels) {
    static final Cover NONE = new Cover(0, 0);

    /** The pixels hidden of the segment that is {@code index} segments from the tip. */
    double of(int index) {
      return index < segments ? Double.POSITIVE_INFINITY : index == segments ? pixels : 0;
    }
  }

  PolylineStroke(Polyline path, Pen pen, Box window, SpanSink sink) {
    this.path = path;
    this.pen = pen;
    this.window = window;
    this.sink = sink;
  }

  void draw() {
    int count = path.segmentCount();
    if (count == 0) {
      path.joint().dot(path.x(0), path.y(0), pen.thickness(), window, sink);
      return;
    }
    Cover start = !path.isClosed() && pen.arrow().atStart() ? drawHead(0, 1) : Cover.NONE;
    Cover end = !path.isClosed() && pen.arrow().atEnd() ? drawHead(count, -1) : Cover.NONE;
    Line previous = path.line(count - 1, count, pen.tie());
    long phase = 0;
    for (int i = 0; i < count; i++) {
      Line line = path.line(i, i + 1, pen.tie());
      double startTrim = start.of(i);
      double endTrim = end.of(count - 1 - i);
      drawSpine(line, phase, startTrim, endTrim);
      if (pen.thickness() > 1 && startTrim + endTrim < line.length()) {
        drawShaft(line, phase, startTrim, endTrim);
        if ((i > 0 || path.isClosed()) && startTrim == 0 && pen.dash().isOn(phase)) {
          path.joint().join(previous, line, pen.thickness(), window, sink);
        }
      }
      phase += line.n;
      previous = line;
    }
  }

  /** The thin line. Under a head it is always drawn, which ties the narrow tip to the rest. */
  private void drawSpine(Line line, long phase, double startTrim, double endTrim) {
    long first = line.firstStepIn(window);
    long last = line.lastStepIn(window);
    if (pen.thickness() == 1) {
      pen.dash().forEachRun(phase, first, last, (from, to) -> line.walk(from, to, sink));
    }
    if (startTrim > 0) {
      line.walk(first, Math.min(last, stepsIn(line, startTrim)), sink);
    }
    if (endTrim > 0) {
      line.walk(Math.max(first, line.n - stepsIn(line, endTrim)), last, sink);
    }
  }

  private static long stepsIn(Line line, double pixels) {
    return Math.min(line.n, (long) (pixels * (double) line.n / line.length()));
  }

  private void drawShaft(Line line, long phase, double startTrim, double endTrim) {
    // A step can show only if its thin pixel is this near the window.
    Box near = window.grown(pen.thickness() / 2 + 2);
    long first = line.firstStepIn(near);
    long last = line.lastStepIn(near);
    if (first <= last) {
      ThickLine shaft = new ThickLine(line, pen.thickness(), startTrim, endTrim, window);
      pen.dash().forEachRun(phase, first, last, (from, to) -> shaft.draw(from, to, sink));
    }
  }

  /**
   * Draws the head on point {@code tip}, whose neighbours follow in the direction {@code inward}.
   */
  private Cover drawHead(int tip, int inward) {
    Line axis = path.line(tip, tip + inward, pen.tie());
    Arrowhead.draw(axis, pen.thickness(), window, sink);
    double remaining = Arrowhead.length(pen.thickness());
    for (int i = 0; i < path.segmentCount(); i++) {
      Line line = path.line(tip + i * inward, tip + (i + 1) * inward, pen.tie());
      double dot = (double) line.dx * (double) axis.dx + (double) line.dy * (double) axis.dy;
      if (dot < STRAIGHT_ENOUGH * line.length() * axis.length()) {
        return new Cover(i, 0);
      }
      if (line.length() > remaining) {
        return new Cover(i, remaining);
      }
      remaining -= line.length();
    }
    return new Cover(path.segmentCount(), 0);
  }
}
