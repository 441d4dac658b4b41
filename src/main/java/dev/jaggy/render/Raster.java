package dev.jaggy.render;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.TunedBresenham;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Segments;
import java.awt.image.BufferedImage;

/** A {@link BufferedImage} that holds a window's pixels, and is drawn on through its array. */
abstract sealed class Raster implements Surface permits IndexedRaster, ArgbRaster {
  final Box window;
  final int width;
  final int height;
  final TunedBresenham lines;

  Raster(Box window, Canvas.Origin origin) {
    this.window = window;
    width = (int) window.width();
    height = (int) window.height();
    lines =
        origin == Canvas.Origin.TOP_LEFT
            ? new TunedBresenham(window, 0, width)
            : new TunedBresenham(window, (height - 1) * width, -width);
  }

  public abstract BufferedImage image();

  /** The fast path, for segments with a plain pen. */
  abstract void drawThin(Segments segments);

  /**
   * Makes each pixel a block, and returns {@code count} rows of that after the first {@code skip}.
   */
  abstract BufferedImage enlarged(int scale, int skip, int count);
}
