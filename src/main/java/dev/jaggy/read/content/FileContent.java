package dev.jaggy.read.content;

import dev.jaggy.read.data.Dataset;
import dev.jaggy.read.data.Extent;
import dev.jaggy.read.data.Input;
import dev.jaggy.read.text.Problem;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Segments;
import dev.jaggy.shape.Polyline;
import dev.jaggy.shape.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * One use of a data file.
 *
 * @param fillable whether its polygons take the style's fill
 * @param sceneLine the line of the scene that names it
 */
public record FileContent(Input file, Dataset data, boolean fillable, StyleKeys keys, int sceneLine)
    implements Content {
  @Override
  public long count() {
    return Math.max(1, data.count());
  }

  @Override
  public void measure(Extent extent, double offsetX, double offsetY) {
    Extent own = data.extent();
    if (!own.isEmpty()) {
      extent.add(own.minX() + offsetX, own.minY() + offsetY);
      extent.add(own.maxX() + offsetX, own.maxY() + offsetY);
    }
  }

  @Override
  public void place(Placer placer, Style inherited) {
    Style style = keys.over(inherited);
    placer.items.use(style.pen(), new Segments.Table(file.name(), sceneLine));
    for (int part = 0; part < data.size(); part++) {
      try {
        place(part, placer, style);
      } catch (Problem problem) {
        placer.problems.add(problem);
      }
    }
  }

  private void place(int part, Placer placer, Style style) {
    int color = data.color(part, style.color());
    int fill = fillable ? style.fill() : Argb.NONE;
    int first = data.start(part);
    switch (data.kind(part)) {
      case SEGMENT -> {
        if (!placer.addSegment(
            data.x(first),
            data.y(first),
            data.x(first + 1),
            data.y(first + 1),
            style,
            color,
            data.line(part))) {
          throw outOfRange(part);
        }
      }
      case DOTS -> {
        for (int point = first; point < data.end(part); point++) {
          if (!placer.addSegment(
              data.x(point),
              data.y(point),
              data.x(point),
              data.y(point),
              style,
              color,
              data.line(part))) {
            throw outOfRange(part);
          }
        }
      }
      case POLYLINE ->
          add(Polyline.open(pixels(part, placer, style)), color, Argb.NONE, placer, style);
      case FACE ->
          add(Polyline.polygon(pixels(part, placer, style)), Argb.NONE, fill, placer, style);
      case RING -> {
        List<int[]> rings = new ArrayList<>();
        for (int ring = part;
            ring == part || (ring < data.size() && data.kind(ring) == Dataset.Kind.HOLE);
            ring++) {
          rings.add(pixels(ring, placer, style));
        }
        add(Polyline.rings(rings), color, fill, placer, style);
      }
      case HOLE -> {}
    }
  }

  private void add(Shape shape, int color, int fill, Placer placer, Style style) {
    if (color != Argb.NONE || fill != Argb.NONE) {
      placer.items.add(new PaintedShape(shape, style.pen(), color, fill, sceneLine));
    }
  }

  private int[] pixels(int part, Placer placer, Style style) {
    int first = data.start(part);
    int[] pixels = new int[2 * (data.end(part) - first)];
    for (int i = 0; i < pixels.length / 2; i++) {
      if (!placer.storePixel(data.x(first + i), data.y(first + i), style, pixels, 2 * i)) {
        throw outOfRange(part);
      }
    }
    return pixels;
  }

  private Problem outOfRange(int part) {
    return file.problem(data.line(part), 1, "row " + data.line(part) + ": " + Placer.OUT_OF_RANGE);
  }
}
