package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jaggy.image.WholeImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** A PNG's chunks, checked for what ImageIO passes over: checksums, the end, and the tRNS key. */
final class PngChunks {
  static final int GREY = 0;
  static final int RGB = 2;
  static final int RGBA = 6;

  private static final int SIGNATURE_LENGTH = 8;
  private static final int HEADER_LENGTH = 13;

  final int width;
  final int height;
  final int depth;
  final int colorType;
  final boolean interlaced;

  private final Map<String, List<ByteBuffer>> byType = new HashMap<>();

  PngChunks(byte[] png) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(png);
    if (png.length >= SIGNATURE_LENGTH && file.getInt(4) != 0x0d0a1a0a) {
      throw new IOException(
          "the file is damaged: its line ends were converted; mark *.png as binary in"
              + " .gitattributes");
    }
    int at = add(file, SIGNATURE_LENGTH);
    if (all("IHDR").isEmpty() || all("IHDR").get(0).capacity() != HEADER_LENGTH) {
      throw new IOException("the file is damaged: it does not start with a PNG header");
    }
    ByteBuffer header = all("IHDR").get(0);
    width = header.getInt(0);
    height = header.getInt(4);
    depth = header.get(8);
    colorType = header.get(9);
    interlaced = header.get(12) != 0;
    WholeImage.requireWithinLimit(Integer.toUnsignedLong(width), Integer.toUnsignedLong(height));
    while (!byType.containsKey("IEND")) {
      at = add(file, at);
    }
  }

  /** Takes the chunk at an offset, and returns the next one's. */
  private int add(ByteBuffer file, int at) throws IOException {
    int length = at + 12L <= file.capacity() ? file.getInt(at) : -1;
    if (length < 0 || at + 12L + length > file.capacity()) {
      throw new IOException("the file is cut short");
    }
    String type = ISO_8859_1.decode(file.slice(at + 4, 4)).toString();
    CRC32 crc = new CRC32();
    crc.update(file.slice(at + 4, length + 4));
    if ((int) crc.getValue() != file.getInt(at + 8 + length)) {
      throw new IOException("the file is damaged: the checksum of its " + type + " chunk is wrong");
    }
    byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(file.slice(at + 8, length));
    return at + 12 + length;
  }

  /** The data of each chunk of a type, in order. */
  List<ByteBuffer> all(String type) {
    return byType.getOrDefault(type, List.of());
  }

  /** The grey or RGB samples that stand for transparent; none if there is no such key. */
  int[] transparentKey() {
    if (all("tRNS").isEmpty() || (colorType != GREY && colorType != RGB)) {
      return new int[0];
    }
    return all("tRNS").get(0).asCharBuffer().chars().toArray();
  }
}
