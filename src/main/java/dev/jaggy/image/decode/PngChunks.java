package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jaggy.diagnostic.Failures;
import dev.jaggy.image.WholeImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** A PNG's chunks, checked for what ImageIO passes over: checksums, frames, and data to spare. */
final class PngChunks {
  static final int GREY = 0;
  static final int RGB = 2;
  static final int PALETTE = 3;
  static final int GREY_ALPHA = 4;
  static final int RGBA = 6;
  private static final Set<String> CRITICAL = Set.of("IHDR", "PLTE", "IDAT", "IEND");

  /** For each pass of an interlaced image: its first column and row, and the steps between them. */
  private static final int[][] ADAM7 = {
    {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
  };

  private static final int SIGNATURE_LENGTH = 8;
  private static final int HEADER_LENGTH = 13;

  /** A chunk's bytes other than its data: its length, its type and its checksum. */
  private static final int CHUNK_OVERHEAD = 12;

  final int width;
  final int height;
  final int depth;
  final int colorType;
  final boolean interlaced;

  private final byte[] bytes;
  private final List<String> types = new ArrayList<>();
  private final Map<String, List<ByteBuffer>> byType = new HashMap<>();

  PngChunks(byte[] png) throws IOException {
    bytes = png;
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
    Damage.requireNothingAfter(png, at);
    if (!all("fdAT").isEmpty()) {
      throw Damage.severalImages(Math.max(2, all("fcTL").size()), "frames");
    }
    if (width < 1 || height < 1 || all("IHDR").size() > 1 || header.getShort(10) != 0) {
      throw new IOException("the file is damaged: its header is wrong");
    }
  }

  int bands() {
    return colorType == RGBA ? 4 : colorType == RGB ? 3 : colorType == GREY_ALPHA ? 2 : 1;
  }

  /** Has zlib unpack the filtered rows, which must be all that there is. */
  void requireWholeData() throws IOException {
    byte[] buffer = new byte[1 << 16];
    long expected = 0;
    for (int[] pass : interlaced ? ADAM7 : new int[][] {{0, 0, 1, 1}}) {
      long columns = ((long) width - pass[0] + pass[2] - 1) / pass[2];
      long rows = ((long) height - pass[1] + pass[3] - 1) / pass[3];
      expected += columns == 0 ? 0 : rows * (1 + (columns * bands() * depth + 7) / 8);
    }
    Inflater inflater = new Inflater();
    try {
      long packed = 0;
      for (ByteBuffer chunk : all("IDAT")) {
        packed += chunk.capacity();
        inflater.setInput(chunk.duplicate());
        for (int count = 1; count > 0; ) {
          count = inflater.inflate(buffer);
        }
      }
      if (!inflater.finished() || inflater.getBytesWritten() < expected) {
        throw new IOException(Damage.CUT_SHORT);
      }
      long spare = inflater.getBytesWritten() - expected + packed - inflater.getBytesRead();
      if (spare > 0) {
        throw Damage.dataAfter(spare);
      }
    } catch (DataFormatException e) {
      throw new IOException("the file is damaged (" + Failures.cause(e) + ")", e);
    } finally {
      inflater.end();
    }
  }

  /** The palette as ARGB. */
  int[] palette() throws IOException {
    if (all("PLTE").size() != 1 || all("PLTE").get(0).capacity() < 3) {
      throw new IOException("the file is damaged: it needs one palette");
    }
    ByteBuffer rgb = all("PLTE").get(0);
    ByteBuffer alphas = all("tRNS").isEmpty() ? ByteBuffer.allocate(0) : all("tRNS").get(0);
    int[] colors = new int[Math.min(256, rgb.capacity() / 3)];
    for (int i = 0; i < colors.length; i++) {
      colors[i] =
          (i < alphas.capacity() ? alphas.get(i) : 255) << 24
              | rgb.getChar(3 * i) << 8
              | (rgb.get(3 * i + 2) & 255);
    }
    return colors;
  }

  /** Takes the chunk at an offset, and returns the next one's. */
  private int add(ByteBuffer file, int at) throws IOException {
    int length = (long) at + CHUNK_OVERHEAD <= file.capacity() ? file.getInt(at) : -1;
    if (length < 0 || (long) at + CHUNK_OVERHEAD + length > file.capacity()) {
      throw new IOException(Damage.CUT_SHORT);
    }
    String type = ISO_8859_1.decode(file.slice(at + 4, 4)).toString();
    CRC32 crc = new CRC32();
    crc.update(file.slice(at + 4, length + 4));
    if ((int) crc.getValue() != file.getInt(at + 8 + length)) {
      throw new IOException("the file is damaged: the checksum of its " + type + " chunk is wrong");
    }
    if (Character.isUpperCase(type.charAt(0)) && !CRITICAL.contains(type)) {
      throw Damage.unknownLayout("PNG", "the critical chunk " + type);
    }
    byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(file.slice(at + 8, length));
    types.add(type);
    return at + CHUNK_OVERHEAD + length;
  }

  /** The type of each chunk, in order. */
  List<String> types() {
    return types;
  }

  /** The file with only the chunks that make its pixels. */
  byte[] bare() {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    ByteArrayOutputStream kept = new ByteArrayOutputStream(bytes.length);
    kept.write(bytes, 0, SIGNATURE_LENGTH);
    int at = SIGNATURE_LENGTH;
    for (String type : types) {
      int length = CHUNK_OVERHEAD + file.getInt(at);
      if (CRITICAL.contains(type) || type.equals("tRNS")) {
        kept.write(bytes, at, length);
      }
      at += length;
    }
    return kept.toByteArray();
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
