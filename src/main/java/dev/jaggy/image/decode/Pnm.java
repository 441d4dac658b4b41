package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.jaggy.image.WholeImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Checks a PBM, PGM or PPM file and restates it for TwelveMonkeys, which rounds some maxvals one
 * off and reads a sample above maxval as 0. It is given raw samples with a full-range maxval, so it
 * scales nothing.
 */
final class Pnm {
  private static final String TEXT_MODE =
      "it was written in text mode, which changed its bytes; open the file as binary (\"wb\" in C"
          + " and Python), mark *.ppm as binary in .gitattributes, or write P3";

  private final byte[] bytes;
  private final int kind;
  private final int width;
  private final int height;
  private final int maxval;
  private int at = 2;

  static boolean isOne(byte[] file) {
    byte[] start = withoutByteOrderMark(Arrays.copyOf(file, Math.min(8, file.length)));
    return start.length > 2 && start[0] == 'P' && start[1] >= '1' && start[1] <= '6';
  }

  static Samples decode(byte[] file) throws IOException {
    byte[] bytes = withoutByteOrderMark(file);
    if (bytes.length != file.length && bytes[1] > '3') {
      throw new IOException(TEXT_MODE);
    }
    Pnm pnm = new Pnm(bytes);
    Samples samples = new Samples(PluginReader.read(pnm.normalized(), "pnm"));
    return pnm.isBitmap() ? samples : samples.withMaxval(pnm.maxval);
  }

  /** PowerShell's {@code >} saves a program's output as UTF-16, or as UTF-8 with a mark. */
  private static byte[] withoutByteOrderMark(byte[] file) {
    String start = new String(file, 0, Math.min(3, file.length), ISO_8859_1);
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return new String(file, UTF_16).getBytes(ISO_8859_1);
    }
    return start.equals("\u00ef\u00bb\u00bf") ? Arrays.copyOfRange(file, 3, file.length) : file;
  }

  private Pnm(byte[] bytes) throws IOException {
    this.bytes = bytes;
    kind = bytes[1] - '0';
    width = number();
    height = number();
    maxval = isBitmap() ? 1 : number();
    if (width == 0 || height == 0 || maxval == 0 || maxval > 65_535) {
      throw new IOException(
          "the header is wrong: the size must be from 1, and maxval from 1 to 65535");
    }
    WholeImage.requireWithinLimit(width, height);
  }

  private boolean isBitmap() {
    return kind % 3 == 1;
  }

  private boolean isWide() {
    return maxval > 255;
  }

  /** The same image as P4, P5 or P6. */
  private byte[] normalized() throws IOException {
    int count = width * height * (kind % 3 == 0 ? 3 : 1);
    int length = isBitmap() ? (width + 7) / 8 * height : isWide() ? 2 * count : count;
    if (bytes.length - at - 1 < (kind > 3 ? length : count)) {
      throw new IOException(Damage.CUT_SHORT);
    }
    String range = isBitmap() ? "" : isWide() ? "65535\n" : "255\n";
    byte[] header =
        ("P" + (kind > 3 ? kind : kind + 3) + "\n" + width + " " + height + "\n" + range)
            .getBytes(US_ASCII);
    ByteBuffer out = ByteBuffer.allocate(header.length + length).put(header);
    if (kind > 3) {
      copyRaw(length, out);
    } else if (isBitmap()) {
      packBits(out);
    } else {
      for (int i = 0; i < count; i++) {
        int sample = checked(number());
        out = isWide() ? out.putChar((char) sample) : out.put((byte) sample);
      }
    }
    while (kind <= 3 && at < bytes.length && (bytes[at] == '#' || Damage.isSpace(bytes[at]))) {
      if (bytes[at++] == '#') {
        skipComment();
      }
    }
    Damage.requireNothingAfter(bytes, at);
    return out.array();
  }

  private void copyRaw(int length, ByteBuffer out) throws IOException {
    if (bytes[at] == '#') {
      skipComment();
    }
    // One white-space byte ends the header; a program on Windows may have written two.
    int start =
        bytes.length - at >= length + 2 && bytes[at] == '\r' && bytes[at + 1] == '\n'
            ? at + 2
            : at + 1;
    if (bytes.length - start < length) {
      throw new IOException(Damage.CUT_SHORT);
    }
    if (!Damage.isSpace(bytes[at])) {
      throw new IOException("the file is damaged: expected white space at byte " + at);
    }
    if (bytes.length - start > length && hasWidenedLineEnds(start, length)) {
      throw new IOException(TEXT_MODE);
    }
    out.put(bytes, start, length);
    at = start + length;
    ByteBuffer samples = ByteBuffer.wrap(bytes, start, length);
    while (!isBitmap() && maxval != 255 && samples.hasRemaining()) {
      checked(isWide() ? samples.getChar() : samples.get() & 0xff);
    }
  }

  /** Text mode turns each byte 10 into 13, 10. Then no 10 stands alone, and the samples overrun. */
  private boolean hasWidenedLineEnds(int start, int length) {
    int widened = 0;
    for (int i = start; i < bytes.length; i++) {
      if (bytes[i] == '\n' && (i == start || bytes[i - 1] != '\r')) {
        return false;
      }
      widened += bytes[i] == '\n' && i <= start + length + widened ? 1 : 0;
    }
    return widened > 0 && (bytes[start - 2] == '\r' || bytes.length - start == length + widened);
  }

  /** The bits of a plain bitmap need no space between them. */
  private void packBits(ByteBuffer out) throws IOException {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x += 8) {
        int packed = 0;
        for (int bit = 0; bit < Math.min(8, width - x); bit++) {
          skipToDigit();
          packed |= checked(bytes[at++] - '0') << (7 - bit);
        }
        out.put((byte) packed);
      }
    }
  }

  private int checked(int sample) throws IOException {
    if (sample > maxval) {
      throw new IOException("the sample " + sample + " is above the maxval of " + maxval);
    }
    return sample;
  }

  private int number() throws IOException {
    skipToDigit();
    long value = 0;
    for (; at < bytes.length && isDigit(bytes[at]); at++) {
      value = Math.min(Integer.MAX_VALUE, 10 * value + (bytes[at] - '0'));
    }
    return (int) value;
  }

  private void skipToDigit() throws IOException {
    for (; at < bytes.length && !isDigit(bytes[at]); at++) {
      if (bytes[at] == '#') {
        skipComment();
      } else if (!Damage.isSpace(bytes[at])) {
        throw new IOException("the file is damaged: expected a whole number at byte " + at);
      }
    }
    if (at >= bytes.length) {
      throw new IOException(Damage.CUT_SHORT);
    }
  }

  private void skipComment() {
    while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
