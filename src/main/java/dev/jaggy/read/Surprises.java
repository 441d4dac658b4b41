package dev.jaggy.read;

import dev.jaggy.diagnostic.Problems;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.Segments;
import dev.jaggy.scene.SmoothShape;
import dev.jaggy.text.Numbers;
import dev.jaggy.text.Words;

/**
 * Warns of shapes that are well formed, and yet will not come out as people who know other tools
 * expect.
 */
record Surprises(Problems problems) {
  /**
   * Angles in radians are nearly always multiples of this, to the two or three places that people
   * type.
   */
  private static final double USUAL_RADIANS = Math.PI / 12;

  private static final double TYPED_PLACES = 0.005;

  void warnOfShape(Key kind, Fields fields) {
    Node fill = fields.get(Key.FILL);
    boolean isOpen = kind == Key.LINE || kind == Key.POLYLINE || kind == Key.BEZIER;
    if (fill != null
        && !Words.plain(fill.text()).equals("none")
        && (isOpen || kind == Key.TEXT || kind == Key.DOT)) {
      problems.warn(
          fill.problem(
              "a "
                  + kind
                  + " has no fill; "
                  + (isOpen
                      ? "only a polygon, rect, circle, ellipse or arc does"
                      : "it takes 'color'")));
    }
    Node angles = fields.get(Key.ANGLES);
    if (angles != null && areRadians(angles)) {
      problems.warn(
          angles.problem(
              "these angles look like radians, and are taken as degrees; a whole turn is 360"));
    }
    Node text = fields.get(Key.TEXT);
    if (text != null
        && text.text().contains("\\")
        && text.text().matches("(?s).*\\$.*\\\\\\p{Alpha}.*\\$.*")) {
      problems.warn(
          text.problem(
              "a text is drawn as it is written, with no LaTeX; type the characters themselves,"
                  + " such as α and ²"));
    }
  }

  private static boolean areRadians(Node angles) {
    boolean hasFraction = false;
    for (Node angle : angles) {
      double value = angle.number();
      if (!(Math.abs(value) < 2 * Math.PI + TYPED_PLACES
          && Math.abs(Math.IEEEremainder(value, USUAL_RADIANS)) < TYPED_PLACES)) {
        return false;
      }
      hasFraction |= !Numbers.isWhole(value);
    }
    return hasFraction;
  }

  /** Warns if there are shapes, and all of them have the background's own colour. */
  void warnOfBackground(Scene scene, Node background) {
    int color = scene.canvas().background();
    for (Item item : scene.items()) {
      if (!isAll(item, color)) {
        return;
      }
    }
    if (!scene.items().isEmpty()) {
      problems.warn(
          background.problem(
              "everything is drawn in the background's colour; set another 'color', which is black"
                  + " by default"));
    }
  }

  private static boolean isAll(Item item, int color) {
    if (item instanceof Segments segments) {
      for (int i = 0; i < segments.size(); i++) {
        if (segments.color(i) != color) {
          return false;
        }
      }
      return true;
    }
    return (item instanceof PaintedShape crisp
            && crisp.color() == color
            && crisp.fill() == Argb.NONE)
        || (item instanceof SmoothShape smooth
            && smooth.color() == color
            && smooth.fill() == Argb.NONE)
        || (item instanceof Label label && label.color() == color);
  }
}
