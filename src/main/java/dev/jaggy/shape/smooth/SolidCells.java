package dev.jaggy.shape.smooth;

import dev.jaggy.pixel.Box;
import java.util.Arrays;

/**
 * The cells of a strip of rows that are known to lie wholly in a stroke's ink. A cell is at most an
 * eighth of a pixel each way, and the strip is so low that a column of cells is the bits of one
 * long.
 *
 * <p>The ink round a chord is a capsule: all that lies within half the pen of it. A cell counts as
 * inked only if it is safely inside a capsule, and a chord as buried only if every cell that it may
 * touch is inked.
 */
final class SolidCells {
  /** Cells along a pixel's side, for pens of a pixel or more and for the thinnest. */
  private static final int COARSEST = 8;

  private static final int FINEST = 32;

  private final int perPixel;
  private final Box strip;
  private final long[] columns;

  /** The cells of the rows in which chords may be left out. The bits past the strip are set. */
  private final long usable;

  private final long pastStrip;

  /**
   * The radii, in cells, within which a cell's centre makes it surely inked, and perhaps touched.
   */
  private final double inner;

  private final double outer;

  /** The capsule in hand, in cells from the first cell's centre, with x0 at most x1. */
  private double x0;

  private double y0;
  private double x1;
  private double y1;

  /** From the chord to its upper side. */
  private double sideX;

  private double sideY;
  private double slope;

  /** The capsule's box. */
  private int firstColumn;

  private int lastColumn;
  private long boxCells;

  /** {@code usableRows} has a bit for each row of the strip in which chords may be left out. */
  SolidCells(Box strip, double thickness, int usableRows) {
    this.strip = strip;
    perPixel = perPixel(thickness);
    inner = (thickness / 2 - margin(thickness)) * perPixel;
    outer = (thickness / 2 + margin(thickness)) * perPixel;
    pastStrip = between((int) strip.height() * perPixel, Long.SIZE);
    long cells = pastStrip;
    for (int row = 0; row < strip.height(); row++) {
      cells |= (usableRows >> row & 1) * between(row * perPixel, (row + 1) * perPixel - 1);
    }
    usable = cells;
    columns = new long[(int) strip.width() * perPixel];
    Arrays.fill(columns, pastStrip);
  }

  private static int perPixel(double thickness) {
    int count = COARSEST;
    while (count < FINEST && count * thickness < COARSEST) {
      count *= 2;
    }
    return count;
  }

  /** The most rows of pixels in a strip. */
  static int rows(double thickness) {
    return Long.SIZE / perPixel(thickness);
  }

  /**
   * How far, in pixels, a cell reaches from its centre, with room for the chords that stand for a
   * round join.
   */
  static double margin(double thickness) {
    return Math.sqrt(0.5) / perPixel(thickness) + 2 * Stroker.TOLERANCE;
  }

  /** Notes the ink round a chord. */
  void ink(double fromX, double fromY, double toX, double toY) {
    take(fromX, fromY, toX, toY, inner);
    long wanted = boxCells & usable;
    int column = nextOpen(firstColumn, wanted);
    if (column <= lastColumn) {
      findSides(inner);
      for (; column <= lastColumn; column = nextOpen(column + 1, wanted)) {
        columns[column] |= capsule(column, inner) & usable;
      }
    }
  }

  /** Whether all that a chord and its joins can draw in the strip is inked already. */
  boolean buries(double fromX, double fromY, double toX, double toY) {
    take(fromX, fromY, toX, toY, outer);
    if ((boxCells & ~usable) != 0) {
      return false;
    }
    int column = nextOpen(firstColumn, boxCells);
    if (column <= lastColumn) {
      findSides(outer);
      for (; column <= lastColumn; column = nextOpen(column + 1, boxCells)) {
        if ((capsule(column, outer) & ~columns[column]) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Emits the upright edges round the inked cells. They wind as a stroke does, down on the left.
   */
  void outline(EdgeSink sink) {
    long before = pastStrip;
    for (int column = 0; column <= columns.length; column++) {
      long cells = column < columns.length ? columns[column] : pastStrip;
      double x = strip.minX() + (double) column / perPixel;
      for (long changed = cells ^ before; changed != 0; ) {
        int top = Long.numberOfTrailingZeros(changed);
        boolean enters = (cells >> top & 1) != 0;
        int end =
            top + Long.numberOfTrailingZeros(~((changed & (enters ? cells : before)) >>> top));
        sink.edge(
            x,
            strip.minY() + (double) (enters ? top : end) / perPixel,
            x,
            strip.minY() + (double) (enters ? end : top) / perPixel);
        changed &= ~between(top, end - 1);
      }
      before = cells;
    }
  }

  private void take(double fromX, double fromY, double toX, double toY, double radius) {
    boolean rightward = fromX <= toX;
    x0 = ((rightward ? fromX : toX) - strip.minX()) * perPixel - 0.5;
    y0 = ((rightward ? fromY : toY) - strip.minY()) * perPixel - 0.5;
    x1 = ((rightward ? toX : fromX) - strip.minX()) * perPixel - 0.5;
    y1 = ((rightward ? toY : fromY) - strip.minY()) * perPixel - 0.5;
    double left = x0;
    double right = x1;
    if (x1 - x0 > Long.SIZE && Math.abs(y1 - y0) > Long.SIZE) {
      // Of a long slanting chord, only a part is level with the strip.
      double atTop = x0 + (x1 - x0) * (-radius - 1 - y0) / (y1 - y0);
      double atBottom = x0 + (x1 - x0) * (Long.SIZE + radius - y0) / (y1 - y0);
      left = Math.max(left, Math.min(atTop, atBottom));
      right = Math.min(right, Math.max(atTop, atBottom));
    }
    firstColumn = left - radius < 0 ? 0 : (int) (left - radius + 1);
    lastColumn =
        right + radius >= columns.length ? columns.length - 1 : (int) (right + radius + 1) - 1;
    boxCells = y0 < y1 ? between(y0 - radius, y1 + radius) : between(y1 - radius, y0 + radius);
  }

  /** The first column from this one in which some of these cells are not inked. */
  private int nextOpen(int from, long cells) {
    int column = from;
    while (column <= lastColumn && (cells & ~columns[column]) == 0) {
      column++;
    }
    return column;
  }

  /** Works out the sides of the capsule in hand, which most chords never need. */
  private void findSides(double radius) {
    double scale = radius / Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    sideX = (y1 - y0) * scale;
    sideY = (x0 - x1) * scale;
    slope = (y1 - y0) / (x1 - x0);
  }

  /** The cells of a column whose centres lie in the capsule in hand. */
  private long capsule(int column, double radius) {
    return between(border(column, radius, 1), border(column, radius, -1));
  }

  /**
   * The height of the capsule's top, for the side 1, or bottom: on the first round end, the
   * straight side, or the last.
   */
  private double border(int column, double radius, int side) {
    double x = column - side * sideX;
    if (x > x0 && x < x1) {
      return y0 + side * sideY + slope * (x - x0);
    }
    double across = column - (x <= x0 ? x0 : x1);
    double square = radius * radius - across * across;
    return (x <= x0 ? y0 : y1) - side * (square > 0 ? Math.sqrt(square) : 0);
  }

  /** The cells from one height to another, by their centres. */
  private static long between(double top, double bottom) {
    if (!(top <= Long.SIZE - 1 && bottom >= 0)) {
      return 0;
    }
    long fromTop = top <= 0 ? -1L : -1L << (Long.SIZE - (int) (Long.SIZE - top));
    return bottom >= Long.SIZE - 1 ? fromTop : fromTop & ~(-2L << (int) bottom);
  }
}
