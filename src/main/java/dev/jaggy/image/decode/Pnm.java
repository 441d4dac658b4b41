package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.jaggy.image.WholeImage;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Reads PBM, PGM and PPM, plain (P1 to P3) or raw (P4 to P6). Samples keep their stored values, and
 * a file that is not exactly one whole image is refused with the reason.
 */
final class Pnm {
  private static final String TEXT_MODE =
      "it was written in text mode, which changed its bytes; open the file as binary (\"wb\" in C"
          + " and Python), mark *.ppm as binary in .gitattributes, or write P3";

  private final byte[] bytes;

  /** The digit after the P. */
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
    return new Pnm(bytes).samples();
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
    if (width == 0 || height == 0 || maxval == 0 || maxval > Samples.MAX_16_BIT) {
      throw new IOException(
          "the header is wrong: the size must be from 1, and maxval from 1 to 65535");
    }
    WholeImage.requireWithinLimit(width, height);
  }

  private boolean isBitmap() {
    return kind % 3 == 1;
  }

  private boolean isColor() {
    return kind % 3 == 0;
  }

  private boolean isRaw() {
    return kind > 3;
  }

  private boolean isWide() {
    return maxval > Samples.MAX_8_BIT;
  }

  private Samples samples() throws IOException {
    int count = width * height * (isColor() ? 3 : 1);
    int rawLength = isBitmap() ? (width + 7) / 8 * height : count * (isWide() ? 2 : 1);
    if (bytes.length - at - 1 < (isRaw() ? rawLength : count)) {
      throw new IOException(Damage.CUT_SHORT);
    }
    BufferedImage image = blankImage();
    DataBuffer out = image.getRaster().getDataBuffer();
    if (isRaw()) {
      readRaw(rawSamples(rawLength), out);
    } else {
      readPlain(out);
    }
    Damage.requireNothingAfter(bytes, at);
    return new Samples(new RasterPixels(image).withMaxval(maxval), null);
  }

  /** An image that stores its samples in the order of a raw file. */
  private BufferedImage blankImage() {
    if (isBitmap()) {
      byte[] whiteThenBlack = {-1, 0};
      return new BufferedImage(
          width,
          height,
          BufferedImage.TYPE_BYTE_BINARY,
          new IndexColorModel(1, 2, whiteThenBlack, whiteThenBlack, whiteThenBlack));
    }
    ColorModel model =
        new ComponentColorModel(
            ColorSpace.getInstance(isColor() ? ColorSpace.CS_sRGB : ColorSpace.CS_GRAY),
            false,
            false,
            ColorModel.OPAQUE,
            isWide() ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE);
    return new BufferedImage(
        model, model.createCompatibleWritableRaster(width, height), false, null);
  }

  private void readRaw(ByteBuffer raw, DataBuffer out) throws IOException {
    if (isBitmap() || maxval == Samples.MAX_8_BIT) {
      raw.get(((DataBufferByte) out).getData(), 0, raw.remaining());
    }
    for (int i = 0; raw.hasRemaining(); i++) {
      out.setElem(i, checked(isWide() ? raw.getChar() : raw.get() & 0xff));
    }
  }

  private void readPlain(DataBuffer out) throws IOException {
    if (isBitmap()) {
      packBits(out);
    } else {
      for (int i = 0; i < out.getSize(); i++) {
        out.setElem(i, checked(number()));
      }
    }
    while (at < bytes.length && (bytes[at] == '#' || Damage.isSpace(bytes[at]))) {
      if (bytes[at++] == '#') {
        skipComment();
      }
    }
  }

  /** Passes the raw samples, which take {@code length} bytes, and returns them. */
  private ByteBuffer rawSamples(int length) throws IOException {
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
    at = start + length;
    return ByteBuffer.wrap(bytes, start, length);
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
  private void packBits(DataBuffer out) throws IOException {
    for (int y = 0, i = 0; y < height; y++) {
      for (int x = 0; x < width; x += 8) {
        int packed = 0;
        for (int bit = 0; bit < Math.min(8, width - x); bit++) {
          skipToDigit();
          packed |= checked(bytes[at++] - '0') << (7 - bit);
        }
        out.setElem(i++, packed);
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
