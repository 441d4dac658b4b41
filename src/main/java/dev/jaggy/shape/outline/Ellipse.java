package dev.jaggy.shape.outline;

import dev.jaggy.shape.Box;
import dev.jaggy.shape.SpanSink;
import dev.jaggy.shape.Tie;

/** An axis-aligned ellipse. Equal radii give the midpoint circle, and one zero radius a line. */
public record Ellipse(int centerX, int centerY, int rx, int ry) implements Shape {
  public static final int MAX_RADIUS = 100_000;

  public Ellipse {
    if (Math.min(rx, ry) < 0 || Math.max(rx, ry) > MAX_RADIUS) {
      throw new IllegalArgumentException("a radius must be from 0 to " + MAX_RADIUS);
    }
  }

  @Override
  public Box bounds() {
    return atOrigin().moved(centerX, centerY);
  }

  @Override
  public Box extent(Pen pen) {
    Box box =
        isFlat()
            ? axis().extent(pen.withArrow(Pen.Arrow.NONE))
            : atOrigin().grown((pen.thickness() - 1) / 2);
    return box.moved(centerX, centerY);
  }

  @Override
  public void stroke(Pen pen, Box window, SpanSink sink) {
    Box visible = visiblePart(window, pen.reach());
    if (visible.isEmpty()) {
      return;
    }
    if (isFlat()) {
      axis().stroke(pen.withArrow(Pen.Arrow.NONE), visible, centered(sink));
    } else if (pen.thickness() == 1) {
      strokeThin(pen.dash(), visible, centered(sink));
    } else {
      strokeThick(pen, visible, centered(sink));
    }
  }

  @Override
  public void fill(Tie tie, Box window, SpanSink sink) {
    Box visible = visiblePart(window, 0);
    if (visible.isEmpty()) {
      return;
    }
    SpanSink centered = centered(sink);
    Quadrant quadrant = new Quadrant(rx, ry);
    for (int i = 0; i < quadrant.size(); i++) {
      int x = quadrant.x(i);
      int y = quadrant.y(i);
      if (i + 1 == quadrant.size() || quadrant.y(i + 1) != y) {
        visible.clip(y, -x, x, centered);
        if (y != 0) {
          visible.clip(-y, -x, x, centered);
        }
      }
    }
  }

  private void strokeThin(Dash dash, Box window, SpanSink sink) {
    Quadrant quadrant = new Quadrant(rx, ry);
    for (int i = 0; i < quadrant.size(); i++) {
      // A pixel on an axis is its own mirror image.
      for (int signX = quadrant.x(i) == 0 ? 1 : -1; signX <= 1; signX += 2) {
        for (int signY = quadrant.y(i) == 0 ? 1 : -1; signY <= 1; signY += 2) {
          int x = signX * quadrant.x(i);
          int y = signY * quadrant.y(i);
          if (window.contains(x, y) && dash.isOn(quadrant.step(i, x, y))) {
            sink.span(y, x, x);
          }
        }
      }
    }
  }

  private void strokeThick(Pen pen, Box window, SpanSink sink) {
    Ring ring = new Ring(rx, ry, pen.thickness());
    SpanSink target = pen.dash().isSolid() ? sink : dashed(ring, pen.dash(), sink);
    for (int y = window.minY(); y <= window.maxY(); y++) {
      long outer = ring.outer(y);
      long hole = ring.hole(y);
      window.clip(y, -outer, -Math.max(1, hole + 1), target);
      window.clip(y, hole + 1, outer, target);
    }
  }

  /**
   * Each centre follows the thin outline's pixel that is square to it, so dashes are cut square.
   */
  private SpanSink dashed(Ring ring, Dash dash, SpanSink sink) {
    Quadrant quadrant = new Quadrant(rx, ry);
    return (y, left, right) -> {
      for (int x = left; x <= right; x++) {
        Ring.Foot foot = ring.foot(Math.abs(x), Math.abs(y));
        if (dash.isOn(quadrant.step(quadrant.indexNearest(foot.x(), foot.y()), x, y))) {
          sink.span(y, x, x);
        }
      }
    };
  }

  private boolean isFlat() {
    return (rx == 0) != (ry == 0);
  }

  private Polyline axis() {
    return Polyline.open(-rx, -ry, rx, ry);
  }

  private Box atOrigin() {
    return new Box(-rx, -ry, rx, ry);
  }

  /** The part of the window that the shape can reach, relative to the centre. */
  private Box visiblePart(Box window, int reach) {
    return window.moved(-(long) centerX, -(long) centerY).intersection(atOrigin().grown(reach));
  }

  private SpanSink centered(SpanSink sink) {
    return (y, left, right) -> sink.span(y + centerY, left + centerX, right + centerX);
  }
}
