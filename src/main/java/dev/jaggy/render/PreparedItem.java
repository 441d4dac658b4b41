package dev.jaggy.render;

import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.ColoredPath;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Region;
import dev.jaggy.scene.Segments;
import dev.jaggy.scene.SmoothShape;
import dev.jaggy.shape.crisp.PathRasterizer;
import dev.jaggy.shape.crisp.Rasterizer;
import dev.jaggy.shape.smooth.SmoothRasterizer;
import dev.jaggy.shape.smooth.UnionFiller;
import java.util.function.Consumer;

/** An item whose set-up is done, so that it can be painted in any window, on any thread. */
public interface PreparedItem {
  /** Paints each pixel at most once for the fill and once for the stroke. */
  void paint(Box window, Surface surface);

  /** Gives the picture that {@link #paint} would, by a quicker way where there is one. */
  default void paintOn(Raster raster) {
    paint(raster.window, raster);
  }

  static PreparedItem of(Item item, Canvas.Origin origin) {
    if (item instanceof PaintedShape painted) {
      return new OfShape(painted.shape().prepare(painted.pen()), painted.color(), painted.fill());
    }
    if (item instanceof SmoothShape smooth) {
      return new OfSmooth(
          new SmoothRasterizer(smooth.contours(), smooth.pen()), smooth.color(), smooth.fill());
    }
    if (item instanceof Region region) {
      UnionFiller filler = new UnionFiller(region.rings());
      return (window, surface) -> filler.fill(window, surface.softBrush(region.fill()));
    }
    if (item instanceof ColoredPath path) {
      return new PreparedColoredPath(path);
    }
    return item instanceof Label label
        ? new OfLabel(label, origin)
        : new OfSegments((Segments) item);
  }

  /** A shape is filled, then stroked. */
  record OfShape(Rasterizer rasterizer, int color, int fill) implements PreparedItem {
    @Override
    public void paint(Box window, Surface surface) {
      if (fill != Argb.NONE) {
        rasterizer.fill(window, surface.brush(fill));
      }
      if (color != Argb.NONE) {
        rasterizer.stroke(window, surface.brush(color));
      }
    }

    /**
     * An opaque stroke may paint a pixel twice, and a thin, solid one hides the fill's outline. So
     * neither needs a mask.
     */
    @Override
    public void paintOn(Raster raster) {
      if (!Argb.isOpaque(color)) {
        paint(raster.window, raster);
      } else if (rasterizer instanceof PathRasterizer path && path.isPlain()) {
        if (fill != Argb.NONE) {
          path.fillInside(raster.window, raster.brush(fill));
        }
        path.forEachEdge(
            raster.window, (x0, y0, x1, y1, tie) -> raster.drawLine(x0, y0, x1, y1, tie, color));
      } else {
        if (fill != Argb.NONE) {
          rasterizer.fill(raster.window, raster.brush(fill));
        }
        rasterizer.strokeFreely(raster.window, raster.brush(color));
      }
    }
  }

  /** A smooth shape is filled, then stroked, each by the area that it covers. */
  record OfSmooth(SmoothRasterizer rasterizer, int color, int fill) implements PreparedItem {
    private static final int SLICE_ROWS = 32;

    @Override
    public void paint(Box window, Surface surface) {
      if (fill != Argb.NONE) {
        rasterizer.fill(window, surface.softBrush(fill));
      }
      if (color != Argb.NONE) {
        rasterizer.stroke(window, surface.softBrush(color));
      }
    }

    /** Shares a heavy stroke among threads, by slices of rows. No two write one pixel. */
    void paint(Box window, Raster raster, Threads threads) {
      if (!rasterizer.isHeavy() || color == Argb.NONE || window.isEmpty()) {
        paint(window, raster);
        return;
      }
      if (fill != Argb.NONE) {
        rasterizer.fill(window, raster.softBrush(fill));
      }
      threads.runAll(
          (int) ((window.height() + SLICE_ROWS - 1) / SLICE_ROWS),
          slice -> {
            long top = window.minY() + (long) slice * SLICE_ROWS;
            rasterizer.stroke(
                window.intersection(
                    Box.saturated(window.minX(), top, window.maxX(), top + SLICE_ROWS - 1)),
                raster.softBrush(color));
          });
    }
  }

  /** Text is short, and lies in a band or two, so it keeps nothing. */
  record OfLabel(Label label, Canvas.Origin origin) implements PreparedItem {
    @Override
    public void paint(Box window, Surface surface) {
      Lettering.paint(label, origin, window, surface);
    }
  }

  /** Segments stay packed, since a scene may have millions. */
  record OfSegments(Segments segments) implements PreparedItem {
    @Override
    public void paint(Box window, Surface surface) {
      forEachNear(window, segment -> segment.paint(window, surface));
    }

    @Override
    public void paintOn(Raster raster) {
      if (segments.pen().isPlain()) {
        raster.drawThin(segments);
      } else {
        forEachNear(raster.window, segment -> segment.paintOn(raster));
      }
    }

    private void forEachNear(Box window, Consumer<PreparedItem> action) {
      Box near = window.grown(segments.pen().reach());
      for (int i = 0; i < segments.size(); i++) {
        if (segments.mayTouch(i, near)) {
          action.accept(of(segments.get(i), Canvas.Origin.TOP_LEFT));
        }
      }
    }
  }
}
