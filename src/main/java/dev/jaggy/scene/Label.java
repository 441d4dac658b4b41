package dev.jaggy.scene;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.ideal.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Text whose first baseline is the lower edge, in the image, of pixel (x, y).
 *
 * @param shift for smooth text, how far it truly lies from that pixel
 */
public record Label(
    String text,
    int x,
    int y,
    @Nullable Vector shift,
    double size,
    Align align,
    int color,
    int line)
    implements Item {
  public static final int MAX_SIZE = 1_000;
  public static final int DEFAULT_SIZE = 14;

  /** Which part of the text lies at x. */
  public enum Align {
    LEFT,
    CENTER,
    RIGHT
  }

  public Label {
    if (!(size >= 1 && size <= MAX_SIZE)) {
      throw new Refusal("text size must be from 1 to " + MAX_SIZE + ", not " + size);
    }
  }

  @Override
  public Box reach(TextMetrics metrics, Canvas.Origin origin) {
    return metrics.ink(this, origin).union(new Box(x, y, x, y));
  }
}
