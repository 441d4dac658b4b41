package dev.jaggy.image.decode;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells whether a PNG's chunks leave no room for two decoders to disagree. */
final class PngLayout {
  private static final int LONGEST_NAME = 79;
  private static final Map<String, Integer> FIXED_LENGTHS =
      Map.of("gAMA", 4, "cHRM", 32, "sRGB", 1, "pHYs", 9, "tIME", 7, "IEND", 0);

  private PngLayout() {}

  /** Whether the depth, the order of the chunks and their lengths are as the standard says. */
  static boolean isRegular(PngChunks png) {
    return hasRegularDepth(png) && hasRegularOrder(png) && hasRegularLengths(png);
  }

  private static boolean hasRegularDepth(PngChunks png) {
    return switch (png.colorType) {
      case PngChunks.GREY -> List.of(1, 2, 4, 8, 16).contains(png.depth);
      case PngChunks.PALETTE -> List.of(1, 2, 4, 8).contains(png.depth);
      case PngChunks.RGB, PngChunks.GREY_ALPHA, PngChunks.RGBA -> png.depth == 8 || png.depth == 16;
      default -> false;
    };
  }

  private static boolean hasRegularOrder(PngChunks png) {
    List<String> types = png.types();
    int data = types.indexOf("IDAT");
    int palette = types.indexOf("PLTE");
    boolean isGrey = png.colorType == PngChunks.GREY || png.colorType == PngChunks.GREY_ALPHA;
    for (String type : List.of("tRNS", "bKGD", "hIST")) {
      int at = types.indexOf(type);
      if (at >= 0 && (at < palette || at > data || png.all(type).size() > 1)) {
        return false;
      }
    }
    return types.lastIndexOf("IDAT") - data + 1 == png.all("IDAT").size()
        && types.lastIndexOf("PLTE") == palette
        && palette < data
        && (palette < 0 ? png.colorType != PngChunks.PALETTE : !isGrey);
  }

  private static boolean hasRegularLengths(PngChunks png) {
    boolean indexed = png.colorType == PngChunks.PALETTE;
    int paletteBytes = png.all("PLTE").isEmpty() ? 0 : png.all("PLTE").get(0).capacity();
    int entries = paletteBytes / 3;
    int colors = png.bands() < 3 ? 1 : 3;
    for (String type : Set.copyOf(png.types())) {
      for (ByteBuffer chunk : png.all(type)) {
        int length = chunk.capacity();
        boolean fits =
            switch (type) {
              case "PLTE" ->
                  length % 3 == 0 && entries > 0 && entries <= 1 << Math.min(8, png.depth);
              case "tRNS" ->
                  indexed
                      ? length > 0 && length <= entries
                      : length == 2 * colors && hasRegularKey(png);
              case "bKGD" -> length == (indexed ? 1 : 2 * colors);
              case "sBIT" -> length == (indexed ? 3 : png.bands());
              case "hIST" -> length == 2 * entries;
              case "tEXt" -> bytesAfterName(chunk) >= 0;
              case "zTXt", "iTXt", "iCCP", "sPLT" -> bytesAfterName(chunk) > 0;
              default -> length == FIXED_LENGTHS.getOrDefault(type, length);
            };
        if (!fits) {
          return false;
        }
      }
    }
    return true;
  }

  /** How many bytes follow the name that starts a chunk and its closing zero; -1 with no name. */
  private static int bytesAfterName(ByteBuffer chunk) {
    for (int at = 0; at < Math.min(chunk.capacity(), LONGEST_NAME + 1); at++) {
      if (chunk.get(at) == 0) {
        return chunk.capacity() - at - 1;
      }
    }
    return -1;
  }

  private static boolean hasRegularKey(PngChunks png) {
    int[] key = png.transparentKey();
    return key.length > 0 && Arrays.stream(key).allMatch(sample -> sample < 1 << png.depth);
  }
}
