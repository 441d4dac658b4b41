package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jaggy.diagnostic.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads PNG, PNM, TIFF, BMP and TGA, telling them apart by content. */
public final class ImageDecoder {
  public static final String LFS_POINTER = "version https://git-lfs";
  public static final String LFS_ADVICE =
      "it is a Git LFS pointer, not the file itself; run 'git lfs pull'";

  private static final long MAX_FILE_BYTES = Integer.MAX_VALUE - 8;

  private ImageDecoder() {}

  /** Two images that may differ. */
  public record Pair(Samples first, Samples second) {}

  /** Reads a file; the exception's message names it and says what is wrong. */
  public static Samples read(Path file) throws IOException {
    return decode(file, bytesOf(file));
  }

  /**
   * Reads two files, or gives null if they are sound and have the same pixels. Most PNGs can be
   * found so with no whole image. Each file is read once, since it may be a pipe.
   */
  public static @Nullable Pair readUnlessSame(Path first, Path second) throws IOException {
    byte[] firstBytes = bytesOf(first);
    byte[] secondBytes;
    try {
      secondBytes = bytesOf(second);
    } catch (IOException e) {
      // Damage to the first file is told first.
      decode(first, firstBytes);
      throw e;
    }
    PngPair.Outcome outcome = PngPair.read(firstBytes, secondBytes);
    if (outcome instanceof PngPair.Different images) {
      return new Pair(images.first(), images.second());
    }
    return outcome instanceof PngPair.Same
        ? null
        : new Pair(decode(first, firstBytes), decode(second, secondBytes));
  }

  private static byte[] bytesOf(Path file) throws IOException {
    try {
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new IOException("the file is past the limit of 2 GiB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  private static Samples decode(Path file, byte[] bytes) throws IOException {
    try {
      return decode(bytes);
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  public static Samples decode(byte[] bytes) throws IOException {
    String start = new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1);
    if (PngDecoder.isOne(bytes)) {
      return PngDecoder.decode(bytes);
    }
    if (Pnm.isOne(bytes)) {
      return Pnm.decode(bytes);
    }
    if (start.startsWith("II*\0")
        || start.startsWith("MM\0*")
        || start.startsWith("II+\0")
        || start.startsWith("MM\0+")) {
      return Tiff.decode(bytes);
    }
    if (start.startsWith("BM")) {
      return Bmp.decode(bytes);
    }
    if (Tga.isOne(bytes)) {
      return Tga.decode(bytes);
    }
    if (start.startsWith(LFS_POINTER)) {
      throw new IOException(LFS_ADVICE);
    }
    throw new IOException(
        bytes.length == 0
            ? "the file is empty"
            : "it is not a PNG, PBM, PGM, PPM, TIFF or BMP image, nor a TGA");
  }
}
