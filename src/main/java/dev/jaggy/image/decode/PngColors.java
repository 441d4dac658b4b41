package dev.jaggy.image.decode;

import static dev.jaggy.image.decode.PngFilters.START;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/** Turns a PNG's unfiltered rows into ARGB, with every fully transparent pixel as 0. */
final class PngColors {
  private static final int OPAQUE = 0xff000000;
  private static final int GREY_TO_RGB = 0x010101;

  private final PngChunks png;

  /** The colour of each value of a palette or grey image. It is empty for other images. */
  final int[] palette;

  /** The values of such an image's last row, a byte each. */
  final byte[] indexes;

  /** An RGB image's row, four bytes at a time. */
  private final int[] words;

  /** The RGB image's colour that stands for transparent, or 0. */
  private final int key;

  PngColors(PngChunks png) throws IOException {
    this.png = png;
    palette = paletteOf(png);
    indexes = new byte[isIndexed() ? png.width + 1 : 0];
    words = new int[png.colorType == PngChunks.RGB ? png.width / 4 * 3 : 0];
    int[] rgb = png.transparentKey();
    boolean keyed = rgb.length == 3 && (rgb[0] | rgb[1] | rgb[2]) <= Samples.MAX_8_BIT;
    key = keyed ? OPAQUE | rgb[0] << 16 | rgb[1] << 8 | rgb[2] : 0;
  }

  boolean isIndexed() {
    return palette.length > 0;
  }

  /** Whether equal bytes in the two images are equal pixels, with no index to be checked. */
  boolean isSameAs(PngColors other) {
    return !isIndexed() && png.colorType == other.png.colorType && key == other.key;
  }

  void convert(byte[] row, int[] argb) throws DataFormatException {
    switch (png.colorType) {
      case PngChunks.RGBA -> fromRgba(row, argb);
      case PngChunks.RGB -> fromRgb(row, argb);
      case PngChunks.GREY_ALPHA -> fromGreyAlpha(row, argb);
      default -> fromIndexes(row, argb);
    }
  }

  private static void fromRgba(byte[] row, int[] argb) {
    ByteBuffer.wrap(row).position(START).asIntBuffer().get(argb);
    for (int x = 0; x < argb.length; x++) {
      // With no branch, the loop takes several pixels at once.
      int onesIfVisible = -(argb[x] & 0xff) >> 31;
      argb[x] = Integer.rotateRight(argb[x], Byte.SIZE) & onesIfVisible;
    }
  }

  /** Three words hold four pixels. What lands in a pixel's top byte is covered by its alpha. */
  private void fromRgb(byte[] row, int[] argb) {
    ByteBuffer.wrap(row).position(START).asIntBuffer().get(words);
    int groups = words.length / 3;
    for (int i = 0; i < groups; i++) {
      int first = words[3 * i];
      int second = words[3 * i + 1];
      int third = words[3 * i + 2];
      argb[4 * i] = OPAQUE | first >>> 8;
      argb[4 * i + 1] = OPAQUE | first << 16 | second >>> 16;
      argb[4 * i + 2] = OPAQUE | second << 8 | third >>> 24;
      argb[4 * i + 3] = OPAQUE | third;
    }
    for (int x = 4 * groups, at = START + 3 * x; x < argb.length; x++, at += 3) {
      argb[x] = OPAQUE | row[at] << 16 | (row[at + 1] & 0xff) << 8 | (row[at + 2] & 0xff);
    }
    for (int x = 0; key != 0 && x < argb.length; x++) {
      argb[x] = argb[x] == key ? 0 : argb[x];
    }
  }

  private static void fromGreyAlpha(byte[] row, int[] argb) {
    for (int x = 0; x < argb.length; x++) {
      argb[x] =
          Pixels.visible(row[START + 2 * x + 1] << 24 | (row[START + 2 * x] & 0xff) * GREY_TO_RGB);
    }
  }

  private void fromIndexes(byte[] row, int[] argb) throws DataFormatException {
    switch (png.depth) {
      case 8 -> System.arraycopy(row, START, indexes, 0, argb.length);
      case 4 -> unpackHalves(row);
      default -> unpack(row, png.depth);
    }
    for (int x = 0; x < argb.length; x++) {
      int index = indexes[x] & 0xff;
      if (index >= palette.length) {
        throw new DataFormatException("an index is past the palette");
      }
      argb[x] = palette[index];
    }
  }

  private void unpackHalves(byte[] row) {
    for (int i = 0; i < indexes.length / 2; i++) {
      byte both = row[START + i];
      indexes[2 * i] = (byte) ((both >> 4) & 0xf);
      indexes[2 * i + 1] = (byte) (both & 0xf);
    }
  }

  private void unpack(byte[] row, int depth) {
    for (int x = 0, bit = 0; x < png.width; x++, bit += depth) {
      int shift = Byte.SIZE - depth - (bit & 7);
      indexes[x] = (byte) ((row[START + (bit >> 3)] >> shift) & ((1 << depth) - 1));
    }
  }

  private static int[] paletteOf(PngChunks png) throws IOException {
    if (png.colorType == PngChunks.PALETTE) {
      int[] colors = png.palette();
      Arrays.setAll(colors, i -> Pixels.visible(colors[i]));
      return colors;
    }
    int[] greys = new int[png.colorType == PngChunks.GREY ? 1 << png.depth : 0];
    int[] key = png.transparentKey();
    for (int i = 0; i < greys.length; i++) {
      int grey = Samples.MAX_8_BIT * i / (greys.length - 1);
      greys[i] = key.length == 1 && key[0] == i ? 0 : OPAQUE | grey * GREY_TO_RGB;
    }
    return greys;
  }
}
