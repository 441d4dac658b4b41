package dev.jaggy.image.decode;

import dev.jaggy.image.Band;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * A shortcut that reads a PNG a row at a time, if it has up to 8 bits a sample and is not
 * interlaced. A {@link DataFormatException} means that something is amiss; the file then goes to
 * zlib and ImageIO like any other PNG, and they say what.
 */
final class PngRows {

  private final PngChunks png;
  private final ZlibStream stream;
  private final PngFilters filters;
  private final PngColors colors;

  /** The last row that was converted. It is stale if the current row may be another. */
  private int[] argb;

  private boolean argbIsKept;
  private boolean argbIsStale = true;

  PngRows(PngChunks png) throws IOException, DataFormatException {
    this.png = png;
    stream = new ZlibStream(png.all("IDAT"));
    filters =
        new PngFilters(png.bands(), (int) (((long) png.width * png.bands() * png.depth + 7) / 8));
    colors = new PngColors(png);
    argb = new int[png.width];
  }

  /**
   * Whether this shortcut reads the file. It reads any colour image of 8 bits, and a grey or a
   * packed one only if its chunks are regular, since ImageIO must judge those that are not.
   */
  static boolean suits(PngChunks png) {
    boolean isColor =
        png.colorType == PngChunks.RGB
            || png.colorType == PngChunks.RGBA
            || png.colorType == PngChunks.PALETTE;
    return !png.interlaced
        && ((png.depth == 8 && isColor) || (png.depth <= 8 && PngLayout.isRegular(png)));
  }

  /** Reads all the rows. */
  Pixels whole() throws DataFormatException {
    Pixels pixels = isIndexed() ? wholeIndexed() : wholeArgb();
    finish();
    return pixels;
  }

  private Pixels wholeIndexed() throws DataFormatException {
    byte[] all = new byte[png.width * png.height];
    for (int y = 0; y < png.height; y++) {
      advance();
      refresh();
      System.arraycopy(colors.indexes, 0, all, y * png.width, png.width);
    }
    return new RasterPixels(new Band.Indexed(png.width, png.height, all, colors.palette).image());
  }

  private Pixels wholeArgb() throws DataFormatException {
    int[][] rows = new int[png.height][];
    for (int y = 0; y < rows.length; y++) {
      advance();
      rows[y] = keptRow();
    }
    return pixelsOf(rows);
  }

  /** The image, given all of {@link #keptRow}. It must not be indexed. */
  Pixels pixelsOf(int[][] rows) {
    return new ArgbPixels(rows, png.colorType != PngChunks.RGB || png.transparentKey().length == 3);
  }

  void advance() throws DataFormatException {
    argbIsStale |= filters.advance(stream);
  }

  /** Advances, and spares itself what another image has just done for the same row. */
  void advanceBeside(PngRows other) throws DataFormatException {
    argbIsStale |= filters.advanceBeside(stream, other.filters);
  }

  void requireIndexesInPalette() throws DataFormatException {
    if (isIndexed()) {
      refresh();
    }
  }

  /** Requires that the data ends soundly after the last row. */
  void finish() throws DataFormatException {
    stream.finish();
  }

  boolean isIndexed() {
    return colors.isIndexed();
  }

  /** Compares the current rows. Indexes are always looked up, which holds them to the palette. */
  boolean hasSamePixelsAs(PngRows other) throws DataFormatException {
    if (colors.isSameAs(other.colors) && filters.hasSameRowAs(other.filters)) {
      return true;
    }
    refresh();
    other.refresh();
    return Arrays.equals(argb, other.argb);
  }

  /** The row as ARGB, with every fully transparent pixel as 0, in an array that never changes. */
  int[] keptRow() throws DataFormatException {
    refresh();
    argbIsKept = true;
    return argb;
  }

  private void refresh() throws DataFormatException {
    if (argbIsStale) {
      argb = argbIsKept ? new int[png.width] : argb;
      colors.convert(filters.row(), argb);
      argbIsStale = false;
      argbIsKept = false;
    }
  }
}
