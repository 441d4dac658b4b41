package dev.jaggy.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Builds PNG files by hand, with none of jaggy's code. */
public final class Png {
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  public Png(int width, int height, int depth, int colorType) {
    file.writeBytes(HexFormat.of().parseHex("89504e470d0a1a0a"));
    chunk(
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(width)
            .putInt(height)
            .put((byte) depth)
            .put((byte) colorType)
            .array());
  }

  public Png with(String type, String hex) {
    chunk(type, HexFormat.of().parseHex(hex));
    return this;
  }

  /** Ends the file with one unfiltered row. */
  public byte[] row(String hex) throws IOException {
    return filtered(HexFormat.of().parseHex("00" + hex));
  }

  /** Ends the file with rows that each start with their filter's number. */
  public byte[] filtered(byte[] rows) throws IOException {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(deflated)) {
      out.write(rows);
    }
    chunk("IDAT", deflated.toByteArray());
    chunk("IEND", new byte[0]);
    return file.toByteArray();
  }

  private void chunk(String type, byte[] data) {
    ByteBuffer chunk =
        ByteBuffer.allocate(data.length + 12)
            .putInt(data.length)
            .put(type.getBytes(US_ASCII))
            .put(data);
    CRC32 crc = new CRC32();
    crc.update(chunk.array(), 4, data.length + 4);
    file.writeBytes(chunk.putInt((int) crc.getValue()).array());
  }
}
