package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jaggy.image.Band;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;

/** Reads TGA, which has no signature and is known by a header that makes sense. */
final class Tga {
  private static final int HEADER = 18;
  private static final int MAPPED = 1;
  private static final int TRUE_COLOR = 2;
  private static final int GREY = 3;
  private static final int RUN_LENGTH = 8;
  private static final int FOOTER = 26;
  private static final int RIGHT_TO_LEFT = 0x10;

  // The places of the header's fields.
  private static final int ID_LENGTH = 0;
  private static final int HAS_MAP = 1;
  private static final int IMAGE_TYPE = 2;
  private static final int MAP_START = 3;
  private static final int MAP_LENGTH = 5;
  private static final int MAP_DEPTH = 7;
  private static final int WIDTH = 12;
  private static final int HEIGHT = 14;
  private static final int DEPTH = 16;
  private static final int DESCRIPTOR = 17;

  /** Where the extension area says what alpha means. The area starts with its own size. */
  private static final int ATTRIBUTES_TYPE = 494;

  private Tga() {}

  static boolean isOne(byte[] file) {
    int type = file.length < HEADER ? 0 : file[IMAGE_TYPE] & ~RUN_LENGTH;
    return type >= MAPPED
        && type <= GREY
        && (file[HAS_MAP] & ~1) == 0
        && Set.of(8, 15, 16, 24, 32).contains((int) file[DEPTH]);
  }

  static Samples decode(byte[] bytes) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int type = bytes[IMAGE_TYPE] & ~RUN_LENGTH;
    int bits = bytes[DEPTH];
    if (type == TRUE_COLOR ? bits < 24 : bits != 8) {
      throw Damage.unknownLayout("TGA", bits + "-bit pixels of type " + type);
    }
    if ((bytes[DESCRIPTOR] & (0xc0 | RIGHT_TO_LEFT)) != 0) {
      throw Damage.unknownLayout("TGA", "rows that are interleaved or run from the right");
    }
    if (type == MAPPED
        && (bytes[HAS_MAP] == 0 || file.getChar(MAP_START) != 0 || bytes[MAP_DEPTH] != 24)) {
      throw Damage.unknownLayout("TGA", "a palette that is not of 24-bit colours from index 0");
    }
    long end = endOfPixels(file);
    boolean hasFooter =
        bytes.length - end >= FOOTER
            && new String(bytes, bytes.length - 18, 16, ISO_8859_1).equals("TRUEVISION-XFILE");
    long firstArea = bytes.length - (long) FOOTER;
    for (int at = 0; hasFooter && at < 8; at += 4) {
      int area = file.getInt(bytes.length - FOOTER + at);
      firstArea = area == 0 ? firstArea : Math.min(firstArea, area);
    }
    if (!hasFooter) {
      Damage.requireNothingAfter(bytes, end);
    } else if (firstArea > end && file.getInt(bytes.length - FOOTER + 4) == 0) {
      throw Damage.dataAfter(firstArea - end);
    }

    BufferedImage image = PluginReader.read(simplified(file, (int) end), "tga");
    if (type == MAPPED) {
      Damage.requireIndexesBelow(file.getChar(MAP_LENGTH), image.getRaster());
    }
    if (bits == 32) {
      int extension = hasFooter ? file.getInt(bytes.length - FOOTER) : 0;
      image = withAlpha(image, alphaOf(file, extension, end));
    }
    return new Samples(image);
  }

  /** What the fourth byte of a pixel is. */
  private enum Alpha {
    NONE,
    STRAIGHT,
    PREMULTIPLIED
  }

  /** The extension area's attributes type decides, and without one the header's attribute bits. */
  private static Alpha alphaOf(ByteBuffer file, int extension, long endOfPixels) {
    boolean hasType =
        extension >= endOfPixels
            && extension < file.capacity() - FOOTER - ATTRIBUTES_TYPE
            && file.getChar(extension) > ATTRIBUTES_TYPE;
    return switch (hasType ? file.get(extension + ATTRIBUTES_TYPE) : -1) {
      case 0, 1, 2 -> Alpha.NONE;
      case 3 -> Alpha.STRAIGHT;
      case 4 -> Alpha.PREMULTIPLIED;
      default -> (file.get(DESCRIPTOR) & 15) == 0 ? Alpha.NONE : Alpha.STRAIGHT;
    };
  }

  private static BufferedImage withAlpha(BufferedImage image, Alpha alpha) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    BufferedImage plain =
        new Band.TrueColor(image.getWidth(), image.getHeight(), pixels, alpha != Alpha.NONE)
            .image();
    if (alpha != Alpha.PREMULTIPLIED) {
      return plain;
    }
    ColorModel model = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE).getColorModel();
    return new BufferedImage(model, plain.getRaster(), true, null);
  }

  /**
   * The file as the plug-in needs it. That would apply a colour map that the pixels do not use, and
   * reads a footer even from a file too short for one, so it gets a blank one.
   */
  private static byte[] simplified(ByteBuffer file, int end) {
    boolean mapped = (file.get(IMAGE_TYPE) & ~RUN_LENGTH) == MAPPED;
    int from = mapped ? HEADER : startOfPixels(file);
    ByteBuffer copy = ByteBuffer.allocate(HEADER + end - from + FOOTER);
    copy.put(file.slice(0, HEADER)).put(file.slice(from, end - from));
    if (!mapped) {
      // Of the first eight bytes, all but the type tell of the identifier and the map.
      copy.putLong(0, 0).put(IMAGE_TYPE, file.get(IMAGE_TYPE));
    }
    return copy.array();
  }

  private static int startOfPixels(ByteBuffer file) {
    int mapBytes =
        file.get(HAS_MAP) * file.getChar(MAP_LENGTH) * (((file.get(MAP_DEPTH) & 255) + 7) / 8);
    return HEADER + (file.get(ID_LENGTH) & 255) + mapBytes;
  }

  private static long endOfPixels(ByteBuffer file) throws IOException {
    long at = startOfPixels(file);
    long left = (long) file.getChar(WIDTH) * file.getChar(HEIGHT);
    int size = file.get(DEPTH) / 8;
    while ((file.get(IMAGE_TYPE) & RUN_LENGTH) != 0 && left > 0 && at < file.capacity()) {
      int packet = file.get((int) at);
      at += 1 + (packet < 0 ? size : (packet + 1L) * size);
      left -= (packet & 127) + 1;
    }
    at += left * size;
    if (left < 0) {
      throw Damage.dataAfter(-left * size);
    }
    if (at > file.capacity()) {
      throw new IOException(Damage.CUT_SHORT);
    }
    return at;
  }
}
