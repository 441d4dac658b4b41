package dev.jaggy.teach.figure;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.render.PreparedItem;
import dev.jaggy.render.Surface;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.smooth.CoverageSink;
import dev.jaggy.teach.trace.Overlay;
import dev.jaggy.teach.trace.Trace;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The colour of each cell of the grid, painted by the renderer's own shapes. */
final class Cells implements Surface {
  private final Box area;
  private final ThemeColors theme;
  private final int[] colors;
  private final BitSet touched = new BitSet();

  Cells(Box area, ThemeColors theme) {
    this.area = area;
    this.theme = theme;
    colors = new int[(int) (area.width() * area.height())];
  }

  @Override
  public void paint(int y, int left, int right, int color) {
    for (int i = area.indexOf(left, y); i <= area.indexOf(right, y); i++) {
      colors[i] = Argb.over(theme.carryOver(color, theme.pixel()), colors[i]);
      touched.set(i, color != Argb.NONE || touched.get(i));
    }
  }

  @Override
  public CoverageSink softBrush(int color) {
    return Surface.super.softBrush(theme.carryOver(color, theme.pixel()));
  }

  /** Paints a shape as it stands at step k, and returns the roles of its pixels. */
  Set<Overlay.Role> paint(FigureShape shape, long k) {
    if (shape.trace() == null) {
      PreparedItem.of(shape.item(), Canvas.Origin.TOP_LEFT).paint(area, this);
      return EnumSet.of(Overlay.Role.DRAWN);
    }
    if (shape.fill() != Argb.NONE
        && k == Trace.FINISHED
        && shape.item() instanceof PaintedShape item) {
      item.shape().prepare(Pen.THIN).fill(area, brush(shape.fill()));
    }
    Set<Overlay.Role> roles = EnumSet.noneOf(Overlay.Role.class);
    // Each pixel is painted once, or a translucent colour would darken it.
    Map<Point, Integer> outline = new HashMap<>();
    for (Overlay.Pixel pixel : shape.overlay(k).pixels) {
      roles.add(pixel.role());
      outline.put(pixel.at(), color(pixel, shape.color()));
    }
    outline.forEach(this::paint);
    return roles;
  }

  private int color(Overlay.Pixel pixel, int own) {
    int strong = theme.carryOver(own, theme.computed());
    return switch (pixel.role()) {
      case DRAWN -> own;
      case COMPUTED -> strong;
      case MIRRORED -> theme.faint(strong);
      case SHADED ->
          Argb.canonical(Argb.faded(strong, (int) Math.round(255 * pixel.weight().value())));
    };
  }

  private void paint(Point pixel, int color) {
    if (area.contains(pixel.x(), pixel.y())) {
      paint((int) pixel.y(), (int) pixel.x(), (int) pixel.x(), color);
    }
  }

  /**
   * The colour of a cell, which is {@link Argb#NONE} where nothing is drawn, and outside the grid.
   */
  int colorAt(Point pixel) {
    return area.contains(pixel.x(), pixel.y())
        ? colors[area.indexOf(pixel.x(), pixel.y())]
        : Argb.NONE;
  }

  List<Point> drawn() {
    return points(IntStream.range(0, colors.length).filter(i -> colors[i] != Argb.NONE));
  }

  /** Paints a shape as it stands at step k, and returns its cells. */
  List<Point> paintedBy(FigureShape shape, long k) {
    touched.clear();
    paint(shape, k);
    return points(touched.stream());
  }

  private List<Point> points(IntStream indexes) {
    return indexes
        .mapToObj(i -> new Point(area.minX() + i % area.width(), area.minY() + i / area.width()))
        .toList();
  }
}
