package dev.jaggy.compare;

import dev.jaggy.image.decode.Samples;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Two images compared by their stored samples, pixel by pixel, where they overlap.
 *
 * <p>The constructor does the work, and the answers never change. The depth is 16 bits if both
 * images have more than 8, and otherwise 8. Golden checks, {@code compare} and audits take their
 * {@link Difference} from it, and {@link DiffImage} and {@link CauseFinder} explain it.
 */
public final class Comparison {
  /** Changes that span no more pixels than this are shown together in one zoomed view. */
  public static final int CLOSE_SPAN = 48;

  private final Samples expected;
  private final Samples actual;
  private final Tolerance tolerance;

  /** The size of the overlap. */
  private final int width;

  private final int height;
  private final BitSet changed = new BitSet();
  private final boolean deep;
  private final int fullScale;

  /** The tolerated difference in a channel, out of {@link #fullScale}. */
  private final int allowed;

  /** Whether either image is premultiplied. That loses detail, so then both are compared so. */
  private final boolean premultiplied;

  private Box box = Box.EMPTY;
  private int largest;
  private @Nullable Point background;

  /** Receives a pixel of the image. */
  @FunctionalInterface
  public interface PixelSink {
    void pixel(int x, int y);
  }

  public Comparison(Samples expected, Samples actual, Tolerance tolerance) {
    this.expected = expected;
    this.actual = actual;
    this.tolerance = tolerance;
    width = Math.min(expected.width(), actual.width());
    height = Math.min(expected.height(), actual.height());
    deep = expected.isDeep() && actual.isDeep();
    fullScale = deep ? Samples.MAX_16_BIT : Samples.MAX_8_BIT;
    allowed = tolerance.channel() * (fullScale / Samples.MAX_8_BIT);
    premultiplied = expected.isPremultiplied() || actual.isPremultiplied();
    Samples.RowReader expectedRows = reader(expected);
    Samples.RowReader actualRows = reader(actual);
    for (int y = 0; y < height; y++) {
      int[] a = expectedRows.row(y);
      int[] b = actualRows.row(y);
      if (!Arrays.equals(a, b)) {
        compareRow(a, b, y);
      }
    }
  }

  private Samples.RowReader reader(Samples image) {
    return deep ? image.deepRows() : image.rows();
  }

  /** All of one of the two images, at the depth at which they are compared. */
  int[][] rows(Samples image) {
    if (!deep) {
      return image.allRows();
    }
    Samples.RowReader reader = image.deepRows();
    return IntStream.range(0, image.height())
        .mapToObj(y -> reader.row(y).clone())
        .toArray(int[][]::new);
  }

  /** Whether two pixels from {@link #rows} count as equal, perhaps with red and blue exchanged. */
  boolean isAlike(int[] a, int xOfA, int[] b, int xOfB, boolean exchanged) {
    boolean exact = allowed == 0 && !deep && !premultiplied && !exchanged;
    return exact ? a[xOfA] == b[xOfB] : distance(a, xOfA, b, xOfB, exchanged) <= allowed;
  }

  /**
   * Where the run of pixels that are the very same as the one at {@code x} ends, in a row from
   * {@link #rows}.
   */
  int endOfRun(int[] row, int x) {
    int step = deep ? 4 : 1;
    int next = step * (x + 1);
    while (next < row.length && row[next] == row[next - step]) {
      next++;
    }
    return deep ? next / 4 : next;
  }

  private int distance(int[] a, int xOfA, int[] b, int xOfB, boolean exchanged) {
    int distance = Math.abs(channel(a, xOfA, 0) - channel(b, xOfB, 0));
    // A pixel that is fully transparent has no colour to compare.
    for (int i = 1; i < 4 && channel(a, xOfA, 0) != 0 && channel(b, xOfB, 0) != 0; i++) {
      distance =
          Math.max(distance, Math.abs(color(a, xOfA, exchanged ? 4 - i : i) - color(b, xOfB, i)));
    }
    return distance;
  }

  private void compareRow(int[] a, int[] b, int y) {
    for (int x = 0; x < width; x++) {
      int difference = !deep && a[x] == b[x] ? 0 : distance(a, x, b, x, false);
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
    return deep ? row[4 * x + index] : (row[x] >> (24 - 8 * index)) & 0xff;
  }

  boolean isIgnored(int x, int y) {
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
  public void forEachChanged(PixelSink sink) {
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
    boolean close = Math.max(box.width(), box.height()) <= CLOSE_SPAN;
    return close
        ? new Point(box.minX() + box.width() / 2, box.minY() + box.height() / 2)
        : new Point(first % width, first / width);
  }

  /** The same comparison with another expected image. */
  Comparison expecting(BufferedImage other) {
    return new Comparison(new Samples(other), actual, tolerance);
  }

  /** A pixel from {@link #rows} as one number. */
  long packed(int[] row, int x) {
    long packed = 0;
    for (int i = 0; i < 4; i++) {
      packed = (packed << Short.SIZE) | channel(row, x, i);
    }
    return packed;
  }

  /** A pixel of the expected image that has its background colour. */
  Point background() {
    if (background == null) {
      background = Background.of(expected);
    }
    return background;
  }
}
