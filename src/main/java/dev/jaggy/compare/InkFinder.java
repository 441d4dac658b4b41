package dev.jaggy.compare;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import java.util.IdentityHashMap;

/** Finds the ink in a comparison's images: the pixels that are unlike one background colour. */
final class InkFinder {
  private final Comparison comparison;
  private final int[] backgroundRow;
  private final int backgroundX;

  /** The ink of each row as if it were row 0. Two images may share most of their rows. */
  private final IdentityHashMap<int[], Ink> byRow = new IdentityHashMap<>();

  /** How many pixels are unlike the background, and the box round them. */
  record Ink(Box box, long pixels) {}

  /** The background is the colour of a pixel of either image. */
  InkFinder(Comparison comparison, int[][] rows, Point at) {
    this.comparison = comparison;
    backgroundRow = rows[(int) at.y()];
    backgroundX = (int) at.x();
  }

  boolean hasBackgroundOf(InkFinder other) {
    return comparison.packed(backgroundRow, backgroundX)
        == comparison.packed(other.backgroundRow, other.backgroundX);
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
      if (!comparison.isAlike(backgroundRow, backgroundX, row, x, false)) {
        first = Math.min(first, x);
        last = end - 1;
        pixels += end - x;
      }
    }
    return new Ink(pixels == 0 ? Box.EMPTY : new Box(first, 0, last, 0), pixels);
  }
}
