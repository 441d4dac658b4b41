package dev.jaggy.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jaggy.compare.Comparison;
import dev.jaggy.compare.DiffImage;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.files.SafeFile;
import dev.jaggy.image.Bands;
import dev.jaggy.image.decode.ImageDecoder;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.image.encode.PngWriter;
import dev.jaggy.pixel.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Saves the images of a failure as PNG files, under names that no user's file would have. */
public final class FailureImages {
  /** Saves nothing. */
  public static final FailureImages NONE = new FailureImages(null);

  private static final int MAX_NAME_LENGTH = 60;
  private static final List<String> ROLES = List.of("expected", "actual", "diff");

  private final @Nullable Path folder;

  /** One saved image. Its role is expected, actual or diff. */
  public record Image(String role, String fileName, int width, int height) {}

  /** The images of one result, and the pixel to zoom in on. */
  public record Images(List<Image> files, Point focus) {
    static final Images NONE = new Images(List.of(), new Point(0, 0));
  }

  public FailureImages(@Nullable Path folder) {
    this.folder = folder;
  }

  /** Whether this is a saved image, which is never a golden or half of a pair. */
  public static boolean isOne(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".jaggy-expected.png")
        || name.endsWith(".jaggy-actual.png")
        || name.endsWith(".jaggy-diff.png");
  }

  /** The result with all three images of a comparison. */
  public Result attach(Result result, Comparison comparison) {
    Map<String, PngSource> sources = new LinkedHashMap<>();
    sources.put("expected", () -> Png.of(comparison.expected()));
    sources.put("actual", () -> Png.of(comparison.actual()));
    sources.put("diff", () -> Png.of(DiffImage.of(comparison)));
    return attach(result, sources, comparison.focus());
  }

  /** The result with one image that has nothing to be compared with. */
  public Result attach(Result result, String role, ImageSource source) {
    return attach(result, Map.of(role, () -> Png.of(source.get())), new Point(0, 0));
  }

  /** The result with the image in a file that has nothing to be compared with. */
  public Result attach(Result result, String role, Path file) {
    return attach(result, Map.of(role, () -> Png.of(ImageDecoder.read(file))), new Point(0, 0));
  }

  /** Saves the images. The verdict matters more, so a failure to save is only a remark on it. */
  private Result attach(Result result, Map<String, PngSource> sources, Point focus) {
    if (folder == null) {
      return result;
    }
    try {
      List<Image> saved = new ArrayList<>();
      for (Map.Entry<String, PngSource> source : sources.entrySet()) {
        saved.add(write(result.name(), source.getKey(), source.getValue().get()));
      }
      return result.with(new Images(saved, focus));
    } catch (IOException | OutOfMemoryError e) {
      return result.withRemark("no image was saved: " + Printable.line(Failures.cause(e)));
    }
  }

  /** Reads or draws an image when it is asked to. */
  @FunctionalInterface
  public interface ImageSource {
    BufferedImage get() throws IOException;
  }

  @FunctionalInterface
  private interface PngSource {
    Png get() throws IOException;
  }

  /** An image that is ready to be written as PNG. */
  private record Png(int width, int height, SafeFile.Content content) {
    static Png of(BufferedImage image) {
      return new Png(
          image.getWidth(), image.getHeight(), out -> PngWriter.write(Bands.of(image), out));
    }

    /** An image that came from a PNG is copied where it can be, and not compressed again. */
    static Png of(Samples image) {
      byte[] png = image.barePng();
      return png == null
          ? of(image.toArgb())
          : new Png(image.width(), image.height(), out -> out.write(png));
    }
  }

  /** Deletes the images that an earlier failure of this name left. */
  public void discard(String name) throws IOException {
    if (folder != null) {
      for (String role : ROLES) {
        Files.deleteIfExists(folder.resolve(fileName(name, role)));
      }
    }
  }

  private Image write(String name, String role, Png image) throws IOException {
    String fileName = fileName(name, role);
    SafeFile.write(requireNonNull(folder).resolve(fileName), image.content);
    return new Image(role, fileName, image.width, image.height);
  }

  private static String fileName(String name, String role) {
    String readable = name.replaceAll("[^A-Za-z0-9_]+", "-");
    String unique = UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString().substring(0, 8);
    return "%s-%s.jaggy-%s.png"
        .formatted(
            readable.substring(Math.max(0, readable.length() - MAX_NAME_LENGTH)), unique, role);
  }
}
