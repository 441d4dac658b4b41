package dev.jaggy.image.decode;

import java.io.EOFException;
import java.io.IOException;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.plugins.tiff.BaselineTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;

/** Checks that a TIFF's strips or tiles are all there: the decoder would pad a missing part. */
final class TiffStrips {
  private TiffStrips() {}

  /** Returns where the pixel data ends. */
  static long check(IIOMetadata metadata, long fileLength) throws IOException {
    TIFFDirectory directory = TIFFDirectory.createFromMetadata(metadata);
    boolean tiled = directory.containsTIFFField(BaselineTIFFTagSet.TAG_TILE_OFFSETS);
    TIFFField offsets =
        directory.getTIFFField(
            tiled ? BaselineTIFFTagSet.TAG_TILE_OFFSETS : BaselineTIFFTagSet.TAG_STRIP_OFFSETS);
    TIFFField sizes =
        directory.getTIFFField(
            tiled
                ? BaselineTIFFTagSet.TAG_TILE_BYTE_COUNTS
                : BaselineTIFFTagSet.TAG_STRIP_BYTE_COUNTS);
    long end = 0;
    for (int i = 0; offsets != null && sizes != null && i < offsets.getCount(); i++) {
      end = Math.max(end, offsets.getAsLong(i) + sizes.getAsLong(i));
    }
    if (end > fileLength) {
      throw new EOFException();
    }
    return end;
  }
}
