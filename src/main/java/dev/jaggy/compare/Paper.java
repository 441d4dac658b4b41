package dev.jaggy.compare;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import java.util.IdentityHashMap;

/** A background colour, against which the ink of a comparison's images is measured. */
final class Paper {
  private final Comparison comparison;
  private final int[] paperRow;
  private final int paperX;

  /** The ink of each row as if it were row 0. Two images may share most of their rows. */
  private final IdentityHashMap<int[], Ink> byRow = new IdentityHashMap<>();

  /** How many pixels are unlike the paper, and the box round them. */
  record Ink(Box box, long pixels) {}

  /** Takes the colour of a pixel of either image. */
  Paper(Comparison comparison, int[][] rows, Point at) {
    this.comparison = comparison;
    paperRow = rows[(int) at.y()];
    paperX = (int) at.x();
  }

  boolean hasColorOf(Paper other) {
    return comparison.packed(paperRow, paperX) == comparison.packed(other.paperRow, other.paperX);
  }

  Ink ink(int[][] rows) {
    Box box = Box.EMPTY;
    long pixels = 0;
    for (int y = 0; y < rows.length; y++) {
      Ink row = byRow.computeIfAbsent(rows[y], this::inkOfRow);
      if (row.pixels > 0) {
        box = box.union(new Box(row.box.minX(), y, row.box.maxX(), y));
        pixels += row.pixels;
      }
    }
    return new Ink(box, pixels);
  }

  private Ink inkOfRow(int[] row) {
    int width = comparison.expected().width();
    int first = width;
    int last = 0;
    int pixels = 0;
    for (int x = 0, end; x < width; x = end) {
      end = comparison.endOfRun(row, x);
      if (!comparison.isAlike(paperRow, paperX, row, x, false)) {
        first = Math.min(first, x);
        last = end - 1;
        pixels += end - x;
      }
    }
    return new Ink(pixels == 0 ? Box.EMPTY : new Box(first, 0, last, 0), pixels);
  }
}
