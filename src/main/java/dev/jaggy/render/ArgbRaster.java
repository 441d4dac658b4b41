package dev.jaggy.render;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Line;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Segments;
import dev.jaggy.shape.smooth.CoverageSink;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/** Four bytes a pixel, for blending. */
public final class ArgbRaster extends Raster {
  private final BufferedImage image;
  private final int[] pixels;

  public ArgbRaster(Box window, Canvas.Origin origin, int background, PixelStore store) {
    super(window, origin);
    image = store.filled(width, height, background);
    pixels = pixelsOf(image);
  }

  @Override
  public BufferedImage image() {
    return image;
  }

  @Override
  public void paint(int y, int left, int right, int color) {
    int from = lines.indexOf(left, y);
    int to = lines.indexOf(right, y) + 1;
    if (Argb.isOpaque(color)) {
      Arrays.fill(pixels, from, to, color);
      return;
    }
    int under = pixels[from];
    int blended = Argb.over(color, under);
    for (int i = from; i < to; i++) {
      if (pixels[i] != under) {
        under = pixels[i];
        blended = Argb.over(color, under);
      }
      pixels[i] = blended;
    }
  }

  /** Most partly covered spans are one pixel. */
  @Override
  public CoverageSink softBrush(int color) {
    return (y, left, right, coverage) -> {
      int faded = Argb.faded(color, coverage);
      if (Argb.alpha(faded) == 0) {
        return;
      }
      if (left == right) {
        int at = lines.indexOf(left, y);
        pixels[at] = Argb.over(faded, pixels[at]);
      } else {
        paint(y, left, right, faded);
      }
    };
  }

  @Override
  void drawThin(Segments segments) {
    for (int i = 0; i < segments.size(); i++) {
      int color = segments.color(i);
      if (segments.mayTouch(i, window) && color != Argb.NONE) {
        Line line =
            new Line(
                segments.x0(i),
                segments.y0(i),
                segments.x1(i),
                segments.y1(i),
                segments.pen().tie());
        if (Argb.isOpaque(color)) {
          lines.draw(pixels, color, line);
        } else {
          line.draw(window, brush(color));
        }
      }
    }
  }

  @Override
  BufferedImage enlarged(int scale, int skip, int count) {
    BufferedImage enlarged = new BufferedImage(width * scale, count, image.getType());
    int[] blocks = pixelsOf(enlarged);
    for (int row = 0, at = 0; row < count; row++) {
      int from = (skip + row) / scale * width;
      for (int x = 0; x < width; x++, at += scale) {
        Arrays.fill(blocks, at, at + scale, pixels[from + x]);
      }
    }
    return enlarged;
  }

  private static int[] pixelsOf(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
