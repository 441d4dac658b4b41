package dev.jaggy.compare;

import dev.jaggy.image.decode.Samples;
import dev.jaggy.pixel.Point;

/** Finds an image's background, which is its commonest colour in a sample of its rows. */
final class Background {
  private static final int ROWS_SAMPLED = 300;
  private static final int FIRST_SLOTS = 1 << 10;
  private static final int GOLDEN_RATIO = 0x9e3779b9;

  /** A hash table in which a count of 0 is a free slot. A map would box every run of a page. */
  private int[] colors = new int[FIRST_SLOTS];

  private int[] counts = new int[FIRST_SLOTS];
  private int used;
  private int most;

  private Background() {}

  /** A pixel that has that colour. */
  static Point of(Samples image) {
    Background tally = new Background();
    Samples.RowReader rows = image.rows();
    Point commonest = new Point(0, 0);
    for (int y = 0; y < image.height(); y += 1 + image.height() / ROWS_SAMPLED) {
      int x = tally.addRow(rows.row(y));
      commonest = x < 0 ? commonest : new Point(x, y);
    }
    return commonest;
  }

  /** Returns the last place at which a colour's count became the greatest yet, or -1. */
  private int addRow(int[] row) {
    int leader = -1;
    for (int x = 0, start = 0; x < row.length; x++) {
      if (x + 1 == row.length || row[x + 1] != row[x]) {
        int count = add(row[x], x + 1 - start);
        leader = count > most ? x : leader;
        most = Math.max(most, count);
        start = x + 1;
      }
    }
    return leader;
  }

  private int add(int color, int pixels) {
    if (2 * used > counts.length) {
      grow();
    }
    int mask = counts.length - 1;
    int slot = (color * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(mask);
    while (counts[slot] != 0 && colors[slot] != color) {
      slot = (slot + 1) & mask;
    }
    used += counts[slot] == 0 ? 1 : 0;
    colors[slot] = color;
    counts[slot] += pixels;
    return counts[slot];
  }

  private void grow() {
    int[] oldColors = colors;
    int[] oldCounts = counts;
    colors = new int[4 * oldColors.length];
    counts = new int[colors.length];
    used = 0;
    for (int slot = 0; slot < oldCounts.length; slot++) {
      if (oldCounts[slot] != 0) {
        add(oldColors[slot], oldCounts[slot]);
      }
    }
  }
}
