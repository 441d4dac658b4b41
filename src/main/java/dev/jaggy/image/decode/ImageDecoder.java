package dev.jaggy.image.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jaggy.image.Codecs;
import dev.jaggy.image.Failures;
import dev.jaggy.image.WholeImage;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Reads PNG, PNM, TIFF and BMP, telling them apart by content. */
public final class ImageDecoder {
  public static final String LFS_POINTER = "version https://git-lfs";
  public static final String LFS_ADVICE =
      "it is a Git LFS pointer, not the file itself; run 'git lfs pull'";

  private static final long MAX_FILE_BYTES = Integer.MAX_VALUE - 8;

  private ImageDecoder() {}

  /** Reads a file; the exception's message names it and says what is wrong. */
  public static Samples read(Path file) throws IOException {
    try {
      if (Files.size(file) > MAX_FILE_BYTES) {
        throw new IOException("the file is past the limit of 2 GiB");
      }
      return decode(Files.readAllBytes(file));
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  public static Samples decode(byte[] bytes) throws IOException {
    String start = new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1);
    if (start.startsWith("\u0089PNG")) {
      PngChunks chunks = new PngChunks(bytes);
      BufferedImage image = TrueColorPng.decode(chunks);
      return new Samples(image != null ? image : decode(bytes, "png"))
          .withTransparentKey(chunks.transparentKey());
    }
    if (start.length() > 2
        && start.charAt(0) == 'P'
        && start.charAt(1) >= '1'
        && start.charAt(1) <= '6') {
      Pnm pnm = new Pnm(bytes);
      return pnm.rescaled(new Samples(decode(pnm.normalized(), "pnm")));
    }
    if (start.startsWith("II*\0")
        || start.startsWith("MM\0*")
        || start.startsWith("II+\0")
        || start.startsWith("MM\0+")) {
      return new Samples(decode(bytes, "tiff"));
    }
    if (start.startsWith("BM")) {
      return new Samples(decode(bytes, "bmp"));
    }
    if (start.startsWith(LFS_POINTER)) {
      throw new IOException(LFS_ADVICE);
    }
    throw new IOException(
        bytes.length == 0
            ? "the file is empty"
            : "it is not a PNG, PBM, PGM, PPM, TIFF or BMP image");
  }

  private static BufferedImage decode(byte[] bytes, String format) throws IOException {
    ImageReader reader = Codecs.reader(format);
    try (ImageInputStream stream = new ByteArrayImageStream(bytes)) {
      reader.setInput(stream, true, true);
      Dimension size = attempt(() -> new Dimension(reader.getWidth(0), reader.getHeight(0)));
      WholeImage.requireWithinLimit(size.width, size.height);
      if (format.equals("tiff")) {
        attempt(() -> TiffStrips.check(reader.getImageMetadata(0), bytes.length));
      }
      return attempt(
          () -> {
            ImageReadParam settings = reader.getDefaultReadParam();
            if (format.equals("png")) {
              // The stored layout: rows are copied as they are, and no alpha is made up from tRNS.
              settings.setDestination(
                  reader.getRawImageType(0).createBufferedImage(size.width, size.height));
            }
            return reader.read(0, settings);
          });
    } finally {
      reader.dispose();
    }
  }

  /** Plug-ins answer damaged files with all manner of exceptions. */
  private static <T> T attempt(Callable<T> step) throws IOException {
    try {
      return step.call();
    } catch (Exception e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      if (root instanceof OutOfMemoryError outOfMemory) {
        throw outOfMemory;
      }
      throw new IOException(
          root instanceof EOFException
              ? "the file is cut short"
              : "the file is damaged or cut short (" + Failures.cause(root) + ")",
          e);
    }
  }
}
