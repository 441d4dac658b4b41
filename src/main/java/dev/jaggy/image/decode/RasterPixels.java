package dev.jaggy.image.decode;

import static dev.jaggy.image.decode.Samples.MAX_16_BIT;
import static dev.jaggy.image.decode.Samples.MAX_8_BIT;

import dev.jaggy.image.decode.Samples.RowReader;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Pixels in any layout that a {@link BufferedImage} can have, converted as each row is read. */
final class RasterPixels implements Pixels {
  private final BufferedImage image;
  private final int[] transparentKey;

  /** The greatest value of each band. */
  private final int[] maxvals;

  RasterPixels(BufferedImage image) {
    this(
        image,
        new int[0],
        Arrays.stream(image.getSampleModel().getSampleSize())
            .map(bits -> (1 << Math.min(bits, 30)) - 1)
            .toArray());
  }

  private RasterPixels(BufferedImage image, int[] transparentKey, int[] maxvals) {
    this.image = image;
    this.transparentKey = transparentKey;
    this.maxvals = maxvals;
  }

  RasterPixels withTransparentKey(int[] key) {
    return key.length == maxvals.length ? new RasterPixels(image, key, maxvals) : this;
  }

  RasterPixels withMaxval(int maxval) {
    return new RasterPixels(
        image, transparentKey, Arrays.stream(maxvals).map(unused -> maxval).toArray());
  }

  @Override
  public int width() {
    return image.getWidth();
  }

  @Override
  public int height() {
    return image.getHeight();
  }

  @Override
  public boolean isDeep() {
    return hasPlainSamples() && maxvals[0] > MAX_8_BIT;
  }

  @Override
  public boolean hasAlpha() {
    return image.getColorModel().hasAlpha() || transparentKey.length > 0;
  }

  @Override
  public boolean isPremultiplied() {
    return image.isAlphaPremultiplied();
  }

  /** Whether the samples are grey or RGB integers; other kinds are left to the colour model. */
  private boolean hasPlainSamples() {
    ColorModel model = image.getColorModel();
    int space = model.getColorSpace().getType();
    return !(model instanceof IndexColorModel)
        && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
        && maxvals[0] <= MAX_16_BIT
        && maxvals.length >= model.getNumComponents();
  }

  @Override
  public RowReader rows() {
    int[] row = new int[width()];
    if (image.getColorModel() instanceof IndexColorModel palette && maxvals.length == 1) {
      return indexedRows(palette, row);
    }
    if (!hasPlainSamples() || image.getType() == BufferedImage.TYPE_INT_ARGB) {
      return y -> {
        image.getRGB(0, y, row.length, 1, row, 0, row.length);
        Arrays.setAll(row, x -> Pixels.visible(row[x]));
        return row;
      };
    }
    if (image.getRaster().getTransferType() == DataBuffer.TYPE_BYTE
        && transparentKey.length == 0
        && Arrays.equals(maxvals, new int[] {255, 255, 255})) {
      return rgbRows(row);
    }
    RowReader channels = channelRows(MAX_8_BIT);
    return y -> {
      int[] argb = channels.row(y);
      for (int x = 0; x < row.length; x++) {
        row[x] = argb[4 * x] << 24 | argb[4 * x + 1] << 16 | argb[4 * x + 2] << 8 | argb[4 * x + 3];
      }
      return row;
    };
  }

  @Override
  public RowReader deepRows() {
    return channelRows(MAX_16_BIT);
  }

  @Override
  public int[][] allRows() {
    RowReader rows = rows();
    return IntStream.range(0, height()).mapToObj(y -> rows.row(y).clone()).toArray(int[][]::new);
  }

  private RowReader indexedRows(IndexColorModel palette, int[] row) {
    int[] colors = new int[Math.max(maxvals[0] + 1, palette.getMapSize())];
    palette.getRGBs(colors);
    Arrays.setAll(
        colors,
        i -> transparentKey.length == 1 && transparentKey[0] == i ? 0 : Pixels.visible(colors[i]));
    if (image.getRaster().getTransferType() != DataBuffer.TYPE_BYTE) {
      return y -> {
        image.getRaster().getPixels(0, y, row.length, 1, row);
        Arrays.setAll(row, x -> colors[row[x]]);
        return row;
      };
    }
    byte[] indexes = new byte[row.length];
    return y -> {
      image.getRaster().getDataElements(0, y, row.length, 1, indexes);
      for (int x = 0; x < row.length; x++) {
        row[x] = colors[indexes[x] & 0xff];
      }
      return row;
    };
  }

  private RowReader rgbRows(int[] row) {
    byte[] rgb = new byte[3 * row.length];
    return y -> {
      image.getRaster().getDataElements(0, y, row.length, 1, rgb);
      for (int x = 0; x < row.length; x++) {
        row[x] =
            0xff000000
                | (rgb[3 * x] & 0xff) << 16
                | (rgb[3 * x + 1] & 0xff) << 8
                | (rgb[3 * x + 2] & 0xff);
      }
      return row;
    };
  }

  private RowReader channelRows(int full) {
    ColorModel model = image.getColorModel();
    int bands = maxvals.length;
    int colors = model.getNumColorComponents();
    int[] stored = new int[bands * width()];
    int[] argb = new int[4 * width()];
    return y -> {
      image.getRaster().getPixels(0, y, width(), 1, stored);
      for (int from = 0, to = 0; from < stored.length; from += bands, to += 4) {
        boolean keyed =
            transparentKey.length > 0
                && Arrays.equals(stored, from, from + bands, transparentKey, 0, bands);
        int alpha = model.hasAlpha() ? scaled(stored[from + colors], maxvals[colors], full) : full;
        argb[to] = keyed ? 0 : alpha;
        for (int channel = 0; channel < 3; channel++) {
          int band = colors == 1 ? 0 : channel;
          int maxval = model.isAlphaPremultiplied() ? stored[from + colors] : maxvals[band];
          argb[to + 1 + channel] = argb[to] == 0 ? 0 : scaled(stored[from + band], maxval, full);
        }
      }
      return argb;
    };
  }

  /** A sample out of {@code maxval} as one out of {@code full}, rounded half up. */
  private static int scaled(int sample, int maxval, int full) {
    return maxval == full
        ? sample
        : (int) Math.max(0, Math.min(full, (2L * full * sample + maxval) / (2L * maxval)));
  }
}
