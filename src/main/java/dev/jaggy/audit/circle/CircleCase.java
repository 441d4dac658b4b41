package dev.jaggy.audit.circle;

import dev.jaggy.audit.Case;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import java.util.List;

/**
 * One circle that a routine is asked to draw.
 *
 * @param side of its canvas
 */
record CircleCase(int cx, int cy, int r, int side) implements Case {

  CircleCase(int cx, int cy, int r) {
    this(cx, cy, r, USUAL_SIDE);
  }

  Point centre() {
    return new Point(cx, cy);
  }

  @Override
  public String noun() {
    return "circle";
  }

  @Override
  public String place() {
    return "at " + centre() + " with radius " + r;
  }

  @Override
  public List<Integer> coordinates() {
    return List.of(cx, cy, r);
  }

  @Override
  public List<Integer> octants() {
    return OCTANTS;
  }

  @Override
  public Box bounds() {
    return new Box(cx, cy, cx, cy).grown(r);
  }

  @Override
  public String family() {
    if (isClipped()) {
      return "circles that leave the canvas";
    }
    if (isLarge()) {
      return "large circles";
    }
    if (r <= 1) {
      return "circles of radius " + r;
    }
    return canvas().contains(bounds().grown(1))
        ? "circles clear of the canvas's edge"
        : "circles that touch the canvas's edge";
  }

  @Override
  public List<String> traits() {
    return List.of(family());
  }

  /** Eight octants of r / √2 columns each are a little under 6r pixels. */
  @Override
  public int size() {
    return 6 * r + 1;
  }

  @Override
  public boolean isKeptWhole() {
    return true;
  }

  String traceCommand() {
    return "jaggy trace --circle " + r + " --explain";
  }
}
