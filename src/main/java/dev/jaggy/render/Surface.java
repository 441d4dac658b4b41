package dev.jaggy.render;

import dev.jaggy.pixel.SpanSink;
import dev.jaggy.scene.Argb;
import dev.jaggy.shape.smooth.CoverageSink;

/** Something that shapes are painted on. */
@FunctionalInterface
public interface Surface {
  /** Blends a colour over the pixels from {@code left} to {@code right}, both included. */
  void paint(int y, int left, int right, int color);

  default SpanSink brush(int color) {
    return (y, left, right) -> paint(y, left, right, color);
  }

  /** Paints with the colour faded by how much of a pixel is covered. */
  default CoverageSink softBrush(int color) {
    return (y, left, right, coverage) -> {
      int faded = Argb.faded(color, coverage);
      if (Argb.alpha(faded) > 0) {
        paint(y, left, right, faded);
      }
    };
  }

  /**
   * Paints a row of pixels from {@code left} on, as {@link #softBrush} would by each one's
   * coverage.
   */
  default void paintCovered(int y, int left, byte[] coverages, int color) {
    CoverageSink brush = softBrush(color);
    for (int i = 0; i < coverages.length; i++) {
      brush.span(y, left + i, left + i, coverages[i] & 255);
    }
  }
}
