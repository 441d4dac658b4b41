package dev.jaggy.scene;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.pixel.Box;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.crisp.Arc;
import dev.jaggy.shape.crisp.Shape;
import dev.jaggy.shape.crisp.TurnedEllipse;
import dev.jaggy.shape.smooth.SmoothRasterizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A canvas as it was asked for: what is left out is fitted to the content. */
public record CanvasPlan(Axis x, Axis y, int background, Canvas.Origin origin, int scale) {
  /**
   * A guide is measured with a pen this thin, so that only the cells that its line enters count.
   */
  private static final double HAIRLINE = 1e-7;

  /** One direction of the canvas. */
  public record Axis(@Nullable Integer start, @Nullable Integer size) {
    public static final Axis FITTED = new Axis(null, null);

    private long first(int lowest) {
      return start != null ? start : size != null ? 0 : lowest;
    }

    private long last(int lowest, int highest, String side) {
      long last = size != null ? first(lowest) + size - 1 : highest;
      if (size == null && last < first(lowest)) {
        throw new Refusal(
            lowest > highest
                ? "there is nothing to fit the canvas to; add lines or shapes, or set canvas width"
                    + " and height"
                : "all the content lies before canvas.min; lower it, or set the canvas " + side);
      }
      if (last > Integer.MAX_VALUE) {
        throw new Refusal("the canvas runs past the coordinate limit of " + Integer.MAX_VALUE);
      }
      return last;
    }
  }

  /** The same with other sides, and no start. A side that is null is fitted. */
  public CanvasPlan withSize(@Nullable Integer width, @Nullable Integer height) {
    return new CanvasPlan(new Axis(null, width), new Axis(null, height), background, origin, scale);
  }

  /** The canvas of a plain image: it reaches from the origin to the last pixel drawn. */
  public Canvas fit(List<Item> items, TextMetrics metrics) {
    Box content = Box.EMPTY;
    if (x.size == null || y.size == null) {
      for (Item item : items) {
        // Finding an exact extent costs as much as drawing, so inner items are passed over.
        content =
            item instanceof Label label
                ? content.union(metrics.ink(label, origin))
                : content.contains(item.reach(metrics, origin)) ? content : widened(content, item);
      }
    }
    if (!content.isEmpty()) {
      content =
          new Box(
              Math.min(0, content.minX()),
              Math.min(0, content.minY()),
              content.maxX(),
              content.maxY());
    }
    return new Canvas(around(content), background, origin, scale);
  }

  /** The grid of a figure: the shapes, with one cell to spare, and the guides' lines. */
  public Canvas fitGrid(List<Item> items, List<Item> guides) {
    Box content = Box.EMPTY;
    for (Item item : items) {
      content = widened(content, item);
    }
    content = content.isEmpty() ? content : content.grown(1);
    for (Item guide : guides) {
      if (guide instanceof SmoothShape lines) {
        content =
            content.union(
                new SmoothRasterizer(
                        lines.contours(),
                        new IdealPen(HAIRLINE, new double[0], Pen.Arrow.NONE).scaled(HAIRLINE))
                    .extent());
      } else if (items.isEmpty()) {
        content = widened(content, guide);
      }
    }
    Box grid = around(content);
    if (Math.max(grid.width(), grid.height()) > FigureOptions.MAX_GRID_SIDE) {
      throw new Refusal(
          String.format(
              "the figure's grid would be %s x %s cells, past the limit of %s a side; use plain"
                  + " 'jaggy render', on a scene with no figure block",
              grid.width(), grid.height(), FigureOptions.MAX_GRID_SIDE));
    }
    return new Canvas(grid, background, origin, scale);
  }

  private Box around(Box content) {
    return Box.saturated(
        x.first(content.minX()), y.first(content.minY()),
        x.last(content.minX(), content.maxX(), "width"),
            y.last(content.minY(), content.maxY(), "height"));
  }

  private static Box widened(Box content, Item item) {
    if (item instanceof Label label) {
      return content.union(new Box(label.x(), label.y(), label.x(), label.y()));
    }
    if (item instanceof SmoothShape smooth) {
      return content.union(smooth.extent());
    }
    if (item instanceof ColoredPath path) {
      return widened(content, path.whole());
    }
    if (item instanceof Region region) {
      return region.polygons().stream().map(SmoothShape::extent).reduce(content, Box::union);
    }
    if (item instanceof PaintedShape painted) {
      Box box =
          widened(
              content, painted.shape(), painted.color() == Argb.NONE ? Pen.THIN : painted.pen());
      return painted.fill() != Argb.NONE
              && (painted.shape() instanceof Arc || painted.shape() instanceof TurnedEllipse)
          ? box.union(Box.around(painted.shape().definingPoints()))
          : box;
    }
    Segments segments = (Segments) item;
    Box box = content.union(segments.bounds());
    for (int i = 0; i < segments.size() && segments.pen().reach() > 0; i++) {
      box = widened(box, segments.get(i).shape(), segments.pen());
    }
    return box;
  }

  private static Box widened(Box content, Shape shape, Pen pen) {
    return content.contains(shape.bounds().grown(pen.reach()))
        ? content
        : content.union(shape.extent(pen));
  }
}
