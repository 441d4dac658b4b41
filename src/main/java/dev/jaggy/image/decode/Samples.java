package dev.jaggy.image.decode;

import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/**
 * An image's stored samples, with no gamma or profile applied. {@code getRGB} would apply one, and
 * turn a grey of 128 into 188.
 *
 * <p>{@link ImageDecoder} gives one for a file of any format, and comparisons read it by rows, as
 * ARGB of 8 or 16 bits whatever the file's own layout. The image is shared, and never written to.
 */
public final class Samples {
  public static final int MAX_8_BIT = 255;
  public static final int MAX_16_BIT = 65_535;

  private final Pixels pixels;

  /** The PNG that they came from, if a browser would find the same pixels in it. */
  private final @Nullable PngChunks source;

  public Samples(BufferedImage image) {
    this(new RasterPixels(image), null);
  }

  Samples(Pixels pixels, @Nullable PngChunks source) {
    this.pixels = pixels;
    this.source = source;
  }

  public int width() {
    return pixels.width();
  }

  public int height() {
    return pixels.height();
  }

  /** Whether there are more than 8 bits a sample. */
  public boolean isDeep() {
    return pixels.isDeep();
  }

  public boolean hasAlpha() {
    return pixels.hasAlpha();
  }

  public boolean isPremultiplied() {
    return pixels.isPremultiplied();
  }

  /** Reads rows as 8-bit ARGB, with every fully transparent pixel as 0. */
  public RowReader rows() {
    return pixels.rows();
  }

  /** All of {@link #rows} at once. They may be the image's own, so they must not be written to. */
  public int[][] allRows() {
    return pixels.allRows();
  }

  /** Reads rows of a deep image as four 16-bit values a pixel: alpha, red, green, blue. */
  public RowReader deepRows() {
    return pixels.deepRows();
  }

  /** Lends one row of pixels, only to be read. Each call may reuse the last one's array. */
  @FunctionalInterface
  public interface RowReader {
    int[] row(int y);
  }

  /**
   * The PNG file that these came from, less any gamma, profile, orientation or other metadata, so
   * that a browser shows the pixels of {@link #rows}. It is null if there is no such file.
   */
  public byte @Nullable [] barePng() {
    return source == null ? null : source.bare();
  }

  /** A copy with 8-bit ARGB pixels. */
  public BufferedImage toArgb() {
    BufferedImage copy = new BufferedImage(width(), height(), BufferedImage.TYPE_INT_ARGB);
    RowReader rows = rows();
    for (int y = 0; y < height(); y++) {
      copy.getRaster().setDataElements(0, y, width(), 1, rows.row(y));
    }
    return copy;
  }
}
