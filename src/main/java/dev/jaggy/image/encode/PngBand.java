package dev.jaggy.image.encode;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.zip.Adler32;

/** One band's rows, filtered and compressed. Its first row never refers to the band above. */
final class PngBand {
  private static final byte FILTER_NONE = 0;
  private static final byte FILTER_UP = 2;

  final ColorModel model;
  final int rows;
  final byte[] deflated;

  /** The Adler-32 checksum and the length of the filtered rows. */
  final long adler;

  final long length;

  PngBand(BufferedImage band) {
    model = band.getColorModel();
    rows = band.getHeight();
    int bytesPerPixel = model instanceof IndexColorModel ? 1 : model.getNumComponents();
    int width = band.getWidth();
    int rowLength = 1 + width * bytesPerPixel;
    RunLengthDeflater deflater = new RunLengthDeflater(rowLength, bytesPerPixel);
    byte[] row = deflater.row();
    Adler32 checksum = new Adler32();
    DataBuffer buffer = band.getRaster().getDataBuffer();
    for (int y = 0; y < rows; y++) {
      if (buffer instanceof DataBufferByte indexes) {
        filter(indexes.getData(), y * width, width, row);
      } else {
        filter(((DataBufferInt) buffer).getData(), y * width, width, row);
      }
      checksum.update(row, 0, rowLength);
      deflater.compressRow();
    }
    deflated = deflater.finish();
    adler = checksum.getValue();
    length = (long) rows * rowLength;
  }

  /** A row that repeats the one above, as in zoomed and filled images, becomes all zeros. */
  private static void filter(byte[] pixels, int start, int width, byte[] row) {
    if (start > 0 && Arrays.equals(pixels, start, start + width, pixels, start - width, start)) {
      Arrays.fill(row, (byte) 0);
      row[0] = FILTER_UP;
    } else {
      row[0] = FILTER_NONE;
      System.arraycopy(pixels, start, row, 1, width);
    }
  }

  private void filter(int[] pixels, int start, int width, byte[] row) {
    boolean up = start > 0 && resemblesRowAbove(pixels, start, width);
    boolean alpha = model.hasAlpha();
    row[0] = up ? FILTER_UP : FILTER_NONE;
    for (int i = start, at = 1; i < start + width; i++) {
      int pixel = pixels[i];
      int above = up ? pixels[i - width] : 0;
      row[at++] = (byte) ((pixel >> 16) - (above >> 16));
      row[at++] = (byte) ((pixel >> 8) - (above >> 8));
      row[at++] = (byte) (pixel - above);
      if (alpha) {
        row[at++] = (byte) ((pixel >> 24) - (above >> 24));
      }
    }
  }

  /** Whether the row's differences from the one above have fewer runs than the row itself. */
  private static boolean resemblesRowAbove(int[] pixels, int start, int width) {
    int saved = 0;
    for (int i = start + 1; i < start + width; i++) {
      int step = pixels[i] - pixels[i - 1];
      saved += (step != 0 ? 1 : 0) - (step != pixels[i - width] - pixels[i - 1 - width] ? 1 : 0);
    }
    return saved > 0;
  }
}
