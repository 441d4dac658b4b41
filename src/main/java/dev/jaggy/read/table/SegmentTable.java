package dev.jaggy.read.table;

import dev.jaggy.read.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's rows, in the scene's own units. */
public final class SegmentTable {
  private static final int STRIDE = 6;
  private static final int CHUNK_ROWS = 1 << 8;
  private static final double NO_COLOR = Double.POSITIVE_INFINITY;

  private final Source source;

  /** For each row: x0, y0, x1, y1, its colour and its line. A double holds any int exactly. */
  private final List<double[]> chunks = new ArrayList<>();

  private int size;

  SegmentTable(Source source) {
    this.source = source;
  }

  void add(double[] ends, @Nullable Integer color, int line) {
    if (size % CHUNK_ROWS == 0) {
      chunks.add(new double[STRIDE * CHUNK_ROWS]);
    }
    double[] chunk = chunks.get(size / CHUNK_ROWS);
    int at = STRIDE * (size++ % CHUNK_ROWS);
    System.arraycopy(ends, 0, chunk, at, 4);
    chunk[at + 4] = color == null ? NO_COLOR : (double) color;
    chunk[at + 5] = line;
  }

  public Source source() {
    return source;
  }

  public int size() {
    return size;
  }

  /** A row's x0, y0, x1 or y1, for {@code index} 0 to 3. */
  public double coordinate(int row, int index) {
    return chunks.get(row / CHUNK_ROWS)[STRIDE * (row % CHUNK_ROWS) + index];
  }

  public int color(int row, int inherited) {
    double color = coordinate(row, 4);
    return color == NO_COLOR ? inherited : (int) color;
  }

  public int line(int row) {
    return (int) coordinate(row, 5);
  }
}
