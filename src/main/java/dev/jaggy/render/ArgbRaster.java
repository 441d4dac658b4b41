package dev.jaggy.render;

import dev.jaggy.image.Band;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Line;
import dev.jaggy.pixel.Tie;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.shape.smooth.CoverageSink;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A raster of four bytes a pixel, in which any colours can blend. */
public final class ArgbRaster extends Raster {
  private static final int MAX_BLENDED_COLORS = 64;

  private final int background;
  private final boolean hasAlpha;
  private final int[] pixels;

  /** What each coverage of a colour makes of the background. */
  private final Map<Integer, int[]> blendsByColor = new HashMap<>();

  public ArgbRaster(Box window, Canvas.Origin origin, int background, PixelStore store) {
    super(window, origin);
    this.background = background;
    // Whatever is blended over an opaque background is opaque.
    hasAlpha = !Argb.isOpaque(background);
    pixels = store.filled(width * height, background);
  }

  @Override
  public Band band() {
    return new Band.TrueColor(width, height, pixels, hasAlpha);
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

  /** Blends a lone pixel directly, as most partly covered spans are one. */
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

  /** Looks up the blends with the background, on which most text lies. */
  @Override
  public void paintCovered(int y, int left, byte[] coverages, int color) {
    int[] blends = overBackground(color);
    int at = lines.indexOf(left, y);
    for (byte coverage : coverages) {
      pixels[at] =
          pixels[at] == background
              ? blends[coverage & 255]
              : blend(color, coverage & 255, pixels[at]);
      at++;
    }
  }

  private int[] overBackground(int color) {
    int[] blends = blendsByColor.get(color);
    if (blends == null) {
      blends = new int[256];
      for (int coverage = 0; coverage < blends.length; coverage++) {
        blends[coverage] = blend(color, coverage, background);
      }
      if (blendsByColor.size() >= MAX_BLENDED_COLORS) {
        blendsByColor.clear();
      }
      blendsByColor.put(color, blends);
    }
    return blends;
  }

  private static int blend(int color, int coverage, int under) {
    int faded = Argb.faded(color, coverage);
    return Argb.alpha(faded) == 0 ? under : Argb.over(faded, under);
  }

  @Override
  public void drawLine(int x0, int y0, int x1, int y1, Tie tie, int color) {
    Line line = new Line(x0, y0, x1, y1, tie);
    if (Argb.isOpaque(color)) {
      lines.draw(pixels, color, line);
    } else {
      line.draw(window, brush(color));
    }
  }

  @Override
  Band enlarged(int scale, int skip, int count) {
    int[] blocks = new int[width * scale * count];
    for (int row = 0, at = 0; row < count; row++) {
      int from = (skip + row) / scale * width;
      for (int x = 0; x < width; x++, at += scale) {
        Arrays.fill(blocks, at, at + scale, pixels[from + x]);
      }
    }
    return new Band.TrueColor(width * scale, count, blocks, hasAlpha);
  }
}
