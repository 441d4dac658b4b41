package dev.jaggy.render;

import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Segments;
import dev.jaggy.shape.Box;

/** Paints the part of any item that lies in a window. */
public record Painter(Box window, Canvas.Origin origin, Surface surface) {
  public void paint(Item item) {
    if (item instanceof Segments segments) {
      for (int i = 0; i < segments.size(); i++) {
        paint(segments, i);
      }
    } else if (item instanceof PaintedShape painted) {
      if (painted.fill() != Argb.NONE) {
        painted.shape().fill(painted.pen().tie(), window, surface.brush(painted.fill()));
      }
      if (painted.color() != Argb.NONE) {
        painted.shape().stroke(painted.pen(), window, surface.brush(painted.color()));
      }
    } else if (item instanceof Label label && label.color() != Argb.NONE) {
      Lettering.paint(label, origin, window, surface);
    }
  }

  public void paint(Segments segments, int index) {
    if (segments.color(index) != Argb.NONE
        && segments.mayTouch(index, window.grown(segments.pen().reach()))) {
      segments.shape(index).stroke(segments.pen(), window, surface.brush(segments.color(index)));
    }
  }
}
