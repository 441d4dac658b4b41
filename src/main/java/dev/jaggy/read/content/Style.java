package dev.jaggy.read.content;

import dev.jaggy.scene.Argb;
import dev.jaggy.shape.pen.Pen;

/** What a layer hands down to its content. The offset is in the scene's own units. */
public record Style(int color, int fill, Pen pen, double offsetX, double offsetY) {
  public static Style initial(int color) {
    return new Style(color, Argb.NONE, Pen.THIN, 0, 0);
  }

  Style movedBy(double x, double y) {
    return new Style(color, fill, pen, offsetX + x, offsetY + y);
  }
}
