package dev.jaggy.golden.diff;

import dev.jaggy.image.WholeImage;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Argb;
import dev.jaggy.teach.trace.Point;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/** Two images compared by their stored samples, pixel by pixel. */
public final class Comparison {
  private static final int CHANGED = 0xffe4002b;

  private final Samples expected;
  private final Samples actual;
  private final Tolerance tolerance;

  /** The size of the overlap. */
  private final int width;

  private final int height;
  private final BitSet changed = new BitSet();
  private final int fullScale;

  /** Premultiplying loses detail, so an image is held against such a one in the same form. */
  private final boolean premultiplied;

  private Box box = Box.EMPTY;
  private int largest;

  /** Receives a pixel of the image. */
  @FunctionalInterface
  interface PixelSink {
    void pixel(int x, int y);
  }

  public Comparison(Samples expected, Samples actual, Tolerance tolerance) {
    this.expected = expected;
    this.actual = actual;
    this.tolerance = tolerance;
    width = Math.min(expected.width(), actual.width());
    height = Math.min(expected.height(), actual.height());
    boolean deep = expected.isDeep() && actual.isDeep();
    fullScale = deep ? 65_535 : 255;
    premultiplied = expected.isPremultiplied() || actual.isPremultiplied();
    Samples.RowReader expectedRows = deep ? expected.deepRows() : expected.rows();
    Samples.RowReader actualRows = deep ? actual.deepRows() : actual.rows();
    for (int y = 0; y < height; y++) {
      int[] a = expectedRows.row(y);
      int[] b = actualRows.row(y);
      if (!Arrays.equals(a, b)) {
        compareRow(a, b, y);
      }
    }
  }

  private void compareRow(int[] a, int[] b, int y) {
    int allowed = tolerance.channel() * (fullScale / 255);
    for (int x = 0; x < width; x++) {
      int difference = Math.abs(channel(a, x, 0) - channel(b, x, 0));
      // A pixel that is fully transparent has no colour to compare.
      for (int i = 1; i < 4 && channel(a, x, 0) != 0 && channel(b, x, 0) != 0; i++) {
        difference = Math.max(difference, Math.abs(color(a, x, i) - color(b, x, i)));
      }
      if (difference > allowed && !isIgnored(x, y)) {
        changed.set(y * width + x);
        box = box.contains(x, y) ? box : box.union(new Box(x, y, x, y));
        largest = Math.max(largest, difference);
      }
    }
  }

  private int color(int[] row, int x, int index) {
    long value = channel(row, x, index);
    return (int) (premultiplied ? (value * channel(row, x, 0) + fullScale / 2) / fullScale : value);
  }

  /** Alpha, red, green or blue, for {@code index} 0 to 3. */
  private int channel(int[] row, int x, int index) {
    return fullScale == 255 ? (row[x] >> (24 - 8 * index)) & 255 : row[4 * x + index];
  }

  private boolean isIgnored(int x, int y) {
    for (Box ignored : tolerance.ignored()) {
      if (ignored.contains(x, y)) {
        return true;
      }
    }
    return false;
  }

  public Difference difference() {
    return new Difference(
        new Difference.Size(expected.width(), expected.height()),
        new Difference.Size(actual.width(), actual.height()),
        changed.cardinality(),
        box,
        largest,
        fullScale);
  }

  public Samples expected() {
    return expected;
  }

  public Samples actual() {
    return actual;
  }

  /** Visits the differing pixels, row by row from the top. */
  void forEachChanged(PixelSink sink) {
    changed.stream().forEach(index -> sink.pixel(index % width, index / width));
  }

  /** The middle of the changes if they are close together, and otherwise the first of them. */
  public Point focus() {
    if (box.isEmpty()) {
      return new Point(
          expected.width() == actual.width() ? width / 2 : width,
          expected.height() == actual.height() ? height / 2 : height);
    }
    int first = changed.nextSetBit(0);
    boolean close = Math.max(box.width(), box.height()) <= 48;
    return close
        ? new Point(box.minX() + box.width() / 2, box.minY() + box.height() / 2)
        : new Point(first % width, first / width);
  }

  /** The actual image in pale grey, with red where it differs or only one image has pixels. */
  public BufferedImage diffImage() throws IOException {
    int fullWidth = Math.max(expected.width(), actual.width());
    int fullHeight = Math.max(expected.height(), actual.height());
    WholeImage.requireWithinLimit(fullWidth, fullHeight);
    int[] colors = new int[65];
    Arrays.setAll(colors, i -> i == 0 ? CHANGED : Argb.BLACK | (191 + i) * 0x010101);
    IndexColorModel palette =
        new IndexColorModel(8, colors.length, colors, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(fullWidth, fullHeight, BufferedImage.TYPE_BYTE_INDEXED, palette);
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Samples.RowReader rows = actual.rows();
    for (int y = 0; y < height; y++) {
      int[] row = rows.row(y);
      for (int x = 0; x < width; x++) {
        int flat = Argb.isOpaque(row[x]) ? row[x] : Argb.over(row[x], Argb.WHITE);
        pixels[y * fullWidth + x] =
            (byte) (changed.get(y * width + x) ? 0 : 1 + Argb.lightness(flat) / 4);
      }
    }
    return image;
  }
}
