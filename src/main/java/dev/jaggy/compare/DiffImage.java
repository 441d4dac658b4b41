package dev.jaggy.compare;

import dev.jaggy.image.Band;
import dev.jaggy.image.WholeImage;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.pixel.Point;
import dev.jaggy.scene.Argb;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The actual image in pale grey, with each differing pixel coloured by what happened to it. */
public final class DiffImage {
  private static final int GREYS = 64;
  private static final List<Change> CHANGES = List.of(Change.values());

  /** What happened to a pixel. The colours differ in lightness too, for colour-blind readers. */
  public enum Change {
    ADDED(0xff1a66e0),
    MISSING(0xfff28c00),
    RECOLOURED(0xff000000);

    public final int color;

    Change(int color) {
      this.color = color;
    }
  }

  private DiffImage() {}

  /** Draws the diff. Where only one image has pixels, they count as added or missing. */
  public static BufferedImage of(Comparison comparison) throws IOException {
    Samples expected = comparison.expected();
    Samples actual = comparison.actual();
    int width = Math.max(expected.width(), actual.width());
    int height = Math.max(expected.height(), actual.height());
    WholeImage.requireWithinLimit(width, height);
    int[] colors = new int[CHANGES.size() + GREYS];
    Arrays.setAll(
        colors,
        i ->
            i < CHANGES.size()
                ? CHANGES.get(i).color
                : Argb.BLACK | (256 - colors.length + i) * 0x010101);
    byte[] pixels = new byte[width * height];
    Samples.RowReader actualRows = actual.rows();
    int overlapWidth = Math.min(expected.width(), actual.width());
    for (int y = 0; y < height; y++) {
      int shared = y < expected.height() && y < actual.height() ? overlapWidth : 0;
      int drawn = y < actual.height() ? actual.width() : 0;
      if (shared > 0) {
        paintGrey(actualRows.row(y), shared, pixels, y * width);
      }
      Arrays.fill(pixels, y * width + shared, y * width + drawn, index(Change.ADDED));
      Arrays.fill(pixels, y * width + drawn, (y + 1) * width, index(Change.MISSING));
    }
    comparison.forEachChanged(new Marker(comparison, pixels, width));
    return new Band.Indexed(width, height, pixels, colors).image();
  }

  private static void paintGrey(int[] row, int count, byte[] pixels, int start) {
    int color = row[0];
    byte grey = greyIndex(color);
    for (int x = 0; x < count; x++) {
      if (row[x] != color) {
        color = row[x];
        grey = greyIndex(color);
      }
      pixels[start + x] = grey;
    }
  }

  private static byte greyIndex(int color) {
    int opaque = Argb.isOpaque(color) ? color : Argb.over(color, Argb.WHITE);
    return (byte) (CHANGES.size() + Argb.lightness(opaque) / 4);
  }

  @SuppressWarnings("EnumOrdinal") // It is the index in a palette that is made here.
  private static byte index(Change change) {
    return (byte) change.ordinal();
  }

  /** Colours the differing pixels, which come row by row. */
  private static final class Marker implements Comparison.PixelSink {
    private final Samples.RowReader expectedRows;
    private final Samples.RowReader actualRows;
    private final int background;
    private final byte[] pixels;
    private final int width;
    private int rowY = -1;
    private int[] before = {};
    private int[] after = {};

    Marker(Comparison comparison, byte[] pixels, int width) {
      expectedRows = comparison.expected().rows();
      actualRows = comparison.actual().rows();
      Point paper = comparison.background();
      background = expectedRows.row((int) paper.y())[(int) paper.x()];
      this.pixels = pixels;
      this.width = width;
    }

    @Override
    public void pixel(int x, int y) {
      if (y != rowY) {
        rowY = y;
        before = expectedRows.row(y);
        after = actualRows.row(y);
      }
      Change change = after[x] == background ? Change.MISSING : Change.RECOLOURED;
      pixels[y * width + x] = index(before[x] == background ? Change.ADDED : change);
    }
  }
}
