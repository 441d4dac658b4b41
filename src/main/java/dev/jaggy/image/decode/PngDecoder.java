package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/** Reads PNG: by {@link PngRows} if it can, and otherwise by ImageIO. */
final class PngDecoder {

  private PngDecoder() {}

  static boolean isOne(byte[] file) {
    return new String(file, 0, Math.min(file.length, 4), ISO_8859_1).equals("\u0089PNG");
  }

  static Samples decode(byte[] file) throws IOException {
    PngChunks chunks = new PngChunks(file);
    Pixels pixels = byRows(chunks);
    return samples(pixels != null ? pixels : byImageIo(file, chunks), chunks);
  }

  static Samples samples(Pixels pixels, PngChunks chunks) {
    // Browsers need not round 16 bits to 8 as a comparison does.
    return new Samples(pixels, chunks.depth <= 8 && PngLayout.isRegular(chunks) ? chunks : null);
  }

  private static @Nullable Pixels byRows(PngChunks chunks) throws IOException {
    try {
      return PngRows.suits(chunks) ? new PngRows(chunks).whole() : null;
    } catch (DataFormatException reportedByTheLibraries) {
      return null;
    }
  }

  static Pixels byImageIo(byte[] file, PngChunks chunks) throws IOException {
    chunks.requireWholeData();
    BufferedImage image = PluginReader.read(file, "png");
    if (chunks.colorType == PngChunks.PALETTE) {
      Damage.requireIndexesBelow(chunks.palette().length, image.getRaster());
    }
    return new RasterPixels(image).withTransparentKey(chunks.transparentKey());
  }
}
