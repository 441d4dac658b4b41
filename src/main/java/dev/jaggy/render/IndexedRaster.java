package dev.jaggy.render;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Tie;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Segments;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;

/** One byte a pixel, for scenes with a few opaque colours. */
final class IndexedRaster extends Raster {
  private final Palette palette;
  private final BufferedImage image;
  private final byte[] pixels;

  IndexedRaster(Box window, Canvas.Origin origin, Palette palette, PixelStore store) {
    super(window, origin);
    this.palette = palette;
    image = store.indexed(width, height, palette.model());
    pixels = pixelsOf(image);
  }

  @Override
  public BufferedImage image() {
    return image;
  }

  @Override
  public void paint(int y, int left, int right, int color) {
    Arrays.fill(
        pixels, lines.indexOf(left, y), lines.indexOf(right, y) + 1, palette.indexOf(color));
  }

  @Override
  void drawThin(Segments segments) {
    Tie tie = segments.pen().tie();
    for (int i = 0; i < segments.size(); i++) {
      if (segments.mayTouch(i, window) && segments.color(i) != Argb.NONE) {
        byte index = palette.indexOf(segments.color(i));
        lines.draw(
            pixels, index, segments.x0(i), segments.y0(i), segments.x1(i), segments.y1(i), tie);
      }
    }
  }

  @Override
  BufferedImage enlarged(int scale, int skip, int count) {
    BufferedImage enlarged = new PixelStore().indexed(width * scale, count, palette.model());
    byte[] blocks = pixelsOf(enlarged);
    for (int row = 0, at = 0; row < count; row++) {
      int from = (skip + row) / scale * width;
      for (int x = 0; x < width; x++, at += scale) {
        Arrays.fill(blocks, at, at + scale, pixels[from + x]);
      }
    }
    return enlarged;
  }

  private static byte[] pixelsOf(BufferedImage image) {
    return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
  }
}
