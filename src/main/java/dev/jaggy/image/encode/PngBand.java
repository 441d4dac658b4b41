package dev.jaggy.image.encode;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;

/** One band's rows, filtered and compressed. Its first row never refers to the band above. */
final class PngBand {
  static final byte FILTER_NONE = 0;
  static final byte FILTER_UP = 2;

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
    TokenStream stream = new TokenStream(rowLength, bytesPerPixel);
    DataBuffer buffer = band.getRaster().getDataBuffer();
    if (buffer instanceof DataBufferByte indexes) {
      IndexedRows filter = new IndexedRows(width, stream);
      for (int y = 0; y < rows; y++) {
        filter.add(indexes.getData(), y * width);
      }
      adler = filter.adler();
    } else {
      TrueColorRows filter = new TrueColorRows(width, bytesPerPixel, stream);
      for (int y = 0; y < rows; y++) {
        filter.add(((DataBufferInt) buffer).getData(), y * width);
      }
      adler = filter.adler();
    }
    deflated = stream.finish();
    length = (long) rows * rowLength;
  }
}
