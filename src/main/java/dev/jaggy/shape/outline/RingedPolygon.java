package dev.jaggy.shape.outline;

import dev.jaggy.shape.Box;
import dev.jaggy.shape.SpanSink;
import dev.jaggy.shape.Tie;
import java.util.List;

/** A polygon of several rings, filled by the even-odd rule, so that inner rings are holes. */
public record RingedPolygon(List<Polyline> rings) implements Shape {
  /** Each ring is x0, y0, x1, y1 and so on. One ring is a plain polygon. */
  public static Shape of(List<int[]> rings) {
    return rings.size() == 1
        ? Polyline.polygon(rings.get(0))
        : new RingedPolygon(rings.stream().map(Polyline::polygon).toList());
  }

  @Override
  public void stroke(Pen pen, Box window, SpanSink sink) {
    Polyline.stroke(rings, pen, bounds().grown(pen.reach()).intersection(window), sink);
  }

  @Override
  public void fill(Tie tie, Box window, SpanSink sink) {
    Polyline.fill(rings, tie, bounds().intersection(window), sink);
  }

  @Override
  public Box bounds() {
    return rings.stream().map(Polyline::bounds).reduce(Box.EMPTY, Box::union);
  }

  @Override
  public Box extent(Pen pen) {
    return rings.stream().map(ring -> ring.extent(pen)).reduce(Box.EMPTY, Box::union);
  }
}
