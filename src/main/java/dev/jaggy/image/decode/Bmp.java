package dev.jaggy.image.decode;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/** Checks a BMP for what ImageIO passes over: its kind, its end, and its palette's size. */
final class Bmp {
  private static final int FILE_HEADER = 14;
  private static final int OS2_HEADER = 12;
  private static final int V5_HEADER = 124;
  private static final int RLE8 = 1;
  private static final int RLE4 = 2;
  private static final int BIT_FIELDS = 3;

  // The places of fields in the file.
  private static final int PIXELS_START = 10;
  private static final int OS2_DEPTH = 24;
  private static final int DEPTH = 28;
  private static final int COMPRESSION = 30;
  private static final int PIXELS_LENGTH = 34;
  private static final int ALPHA_MASK = 66;
  private static final int PROFILE_START = 126;
  private static final int PROFILE_LENGTH = 130;

  private Bmp() {}

  static Samples decode(byte[] bytes) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int header = bytes.length < FILE_HEADER + OS2_HEADER ? -1 : file.getInt(FILE_HEADER);
    if (header < 0 || header > bytes.length - FILE_HEADER) {
      throw new IOException(Damage.CUT_SHORT);
    }
    if (!Set.of(OS2_HEADER, 40, 52, 56, 108, V5_HEADER).contains(header)) {
      throw Damage.unknownLayout("BMP", "a header of " + header + " bytes");
    }
    int bits = file.getShort(header == OS2_HEADER ? OS2_DEPTH : DEPTH);
    int compression = header == OS2_HEADER ? 0 : file.getInt(COMPRESSION);
    if (compression < 0 || compression > BIT_FIELDS) {
      throw Damage.unknownLayout("BMP", "compression " + compression);
    }
    BufferedImage image = PluginReader.read(bytes, "bmp");
    if (compression == BIT_FIELDS
        && header >= 56
        && file.getInt(ALPHA_MASK) != 0
        && !image.getColorModel().hasAlpha()) {
      throw Damage.unknownLayout(
          "BMP", "alpha in " + bits + "-bit pixels, under a header of " + header + " bytes");
    }
    long rowBytes = ((long) image.getWidth() * bits + 31) / 32 * 4;
    boolean runs = compression == RLE8 || compression == RLE4;
    long end =
        file.getInt(PIXELS_START)
            + (runs ? file.getInt(PIXELS_LENGTH) : rowBytes * image.getHeight());
    if (header == V5_HEADER) {
      end =
          Math.max(
              end, (long) FILE_HEADER + file.getInt(PROFILE_START) + file.getInt(PROFILE_LENGTH));
    }
    // Some programs pad the whole file to a multiple of four bytes.
    Damage.requireNothingAfter(bytes, (end + 3) / 4 * 4);
    if (image.getColorModel() instanceof IndexColorModel palette) {
      Damage.requireIndexesBelow(palette.getMapSize(), image.getRaster());
    }
    return new Samples(image);
  }
}
