package dev.jaggy.render;

import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.Segments;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import org.jspecify.annotations.Nullable;

/** The colours of a scene that blends nothing, numbered by first use. The background is 0. */
final class Palette {
  private static final int MAX_COLORS = 256;
  private static final int SLOT_BITS = 10;

  private final int[] colors = new int[MAX_COLORS];
  private int size;

  /** An open-addressed table from a colour to its index plus one. */
  private final short[] slots = new short[1 << SLOT_BITS];

  private Palette() {}

  /** The scene's palette, or null if it blends or has too many colours. */
  static @Nullable Palette of(Scene scene) {
    Palette palette = new Palette();
    palette.add(scene.canvas().background());
    for (Item item : scene.items()) {
      if (!palette.admits(item)) {
        return null;
      }
    }
    return palette;
  }

  private boolean admits(Item item) {
    if (item instanceof Segments segments) {
      for (int i = 0; i < segments.size(); i++) {
        if (!admits(segments.color(i))) {
          return false;
        }
      }
      return true;
    }
    return item instanceof PaintedShape painted
        && admits(painted.fill())
        && admits(painted.color());
  }

  private boolean admits(int color) {
    return color == Argb.NONE || (Argb.isOpaque(color) && add(color));
  }

  private boolean add(int color) {
    int slot = slotOf(color);
    if (slots[slot] == 0 && size < MAX_COLORS) {
      colors[size++] = color;
      slots[slot] = (short) size;
    }
    return slots[slot] != 0;
  }

  byte indexOf(int color) {
    return (byte) (slots[slotOf(color)] - 1);
  }

  private int slotOf(int color) {
    int slot = (color * 0x9e3779b1) >>> (Integer.SIZE - SLOT_BITS);
    while (slots[slot] != 0 && colors[slots[slot] - 1] != color) {
      slot = (slot + 1) % slots.length;
    }
    return slot;
  }

  IndexColorModel model() {
    return new IndexColorModel(8, size, colors, 0, true, -1, DataBuffer.TYPE_BYTE);
  }
}
