package dev.jaggy.golden;

import dev.jaggy.compare.Comparison;
import dev.jaggy.compare.Tolerance;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.files.FileTree;
import dev.jaggy.image.Bands;
import dev.jaggy.image.decode.ImageDecoder;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.image.encode.ImageIoWriter;
import dev.jaggy.image.encode.PngWriter;
import dev.jaggy.image.encode.PpmWriter;
import dev.jaggy.output.Format;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The bytes that put one image file's pixels into another file, in the format that its name asks
 * for.
 */
final class ImageCopy {
  private ImageCopy() {}

  /** Whether the two names ask for one format, so that the bytes are copied as they are. */
  static boolean isPlain(Path source, Path target) {
    return FileTree.extension(source).equals(FileTree.extension(target))
        || (Format.of(source) != null && Format.of(source) == Format.of(target));
  }

  /** Reads the source whole, and refuses a copy that would not have exactly its pixels. */
  static byte[] of(Path source, Path target) throws IOException {
    byte[] bytes;
    Samples pixels;
    try {
      bytes = Files.readAllBytes(source);
      pixels = ImageDecoder.decode(bytes);
    } catch (IOException e) {
      throw Failures.reading(source, e);
    }
    if (isPlain(source, target)) {
      return bytes;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BufferedImage image = pixels.toArgb();
    switch (FileTree.extension(target)) {
      case "png" -> PngWriter.write(Bands.of(image), out);
      case "ppm", "pnm" -> PpmWriter.write(Bands.of(image), PpmWriter.Kind.RAW, out);
      case "tif", "tiff" -> ImageIoWriter.writeTiff(image, out);
      case "bmp" -> ImageIoWriter.writeBmp(image, out);
      default -> throw unfit(source, target, "jaggy does not write that format");
    }
    if (new Comparison(ImageDecoder.decode(out.toByteArray()), pixels, Tolerance.EXACT)
            .difference()
            .count()
        > 0) {
      throw unfit(source, target, "that format cannot hold its transparency");
    }
    return out.toByteArray();
  }

  private static IOException unfit(Path source, Path target, String reason) {
    return new IOException(
        "cannot write %s from %s: %s; keep the expected image in the actual one's format"
            .formatted(target, source, reason));
  }
}
