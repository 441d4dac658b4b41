package dev.jaggy.shape.crisp;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.SpanSink;

/** Receives where a polygon's edges cross the rows of a box. */
interface Crossings {
  /**
   * An edge crosses {@code count} rows from {@code top}, each just before one of the columns. Rows
   * and columns count from the box's corner, and a column is from 0 to its width.
   */
  void cross(int top, int[] columns, int count);

  /**
   * For a polygon that crosses no row more than twice: a row's second crossing completes its span.
   */
  final class Pairs implements Crossings {
    private final Box box;
    private final SpanSink sink;

    /** For each row, the column of its first crossing from 1; or 0. */
    private final int[] first;

    Pairs(Box box, SpanSink sink) {
      this.box = box;
      this.sink = sink;
      first = new int[(int) box.height()];
    }

    @Override
    public void cross(int top, int[] columns, int count) {
      for (int i = 0; i < count; i++) {
        int other = first[top + i] - 1;
        first[top + i] = columns[i] + 1;
        if (other >= 0 && other != columns[i]) {
          sink.span(
              box.minY() + top + i,
              box.minX() + Math.min(columns[i], other),
              box.minX() + Math.max(columns[i], other) - 1);
        }
      }
    }
  }
}
