package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jaggy.image.WholeImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Walks a PNG's chunks for what ImageIO passes over: checksums, the end, and the tRNS key. */
final class PngChunks {
  private static final int SIGNATURE_LENGTH = 8;
  private static final int COLOR_TYPE_AT = 25;
  private static final int GREY = 0;
  private static final int RGB = 2;

  private PngChunks() {}

  /** Returns the grey or RGB samples that stand for transparent; none if there is no such key. */
  static int[] check(byte[] png) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(png);
    if (png.length >= SIGNATURE_LENGTH && buffer.getInt(4) != 0x0d0a1a0a) {
      throw new IOException(
          "the file is damaged: its line ends were converted; mark *.png as binary in"
              + " .gitattributes");
    }
    int[] key = {};
    for (int at = SIGNATURE_LENGTH; at + 12L <= png.length; ) {
      int length = buffer.getInt(at);
      if (length < 0 || at + 12L + length > png.length) {
        break;
      }
      String type = new String(png, at + 4, 4, ISO_8859_1);
      if (type.equals("IHDR") && length >= 8) {
        WholeImage.requireWithinLimit(
            Integer.toUnsignedLong(buffer.getInt(at + 8)),
            Integer.toUnsignedLong(buffer.getInt(at + 12)));
      }
      CRC32 crc = new CRC32();
      crc.update(png, at + 4, length + 4);
      if ((int) crc.getValue() != buffer.getInt(at + 8 + length)) {
        throw new IOException(
            "the file is damaged: the checksum of its " + type + " chunk is wrong");
      }
      if (type.equals("IEND")) {
        return key;
      }
      if (type.equals("tRNS")
          && png.length > COLOR_TYPE_AT
          && (png[COLOR_TYPE_AT] == GREY || png[COLOR_TYPE_AT] == RGB)) {
        key = new int[length / 2];
        for (int i = 0; i < key.length; i++) {
          key[i] = buffer.getChar(at + 8 + 2 * i);
        }
      }
      at += 12 + length;
    }
    throw new IOException("the file is cut short");
  }
}
