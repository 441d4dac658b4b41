package dev.jaggy;

import static java.util.Objects.requireNonNull;

import dev.jaggy.compare.Tolerance;
import dev.jaggy.golden.Actual;
import dev.jaggy.golden.GoldenFile;
import dev.jaggy.golden.ImageMatcher;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.output.Format;
import dev.jaggy.pixel.Box;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.Result;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Golden-image assertions for any test framework.
 *
 * <pre>{@code
 * Golden.assertMatches(Path.of("golden/icon.png"), icon);
 *
 * Golden.at(Path.of("golden/window.png"))
 *     .tolerance(2)
 *     .maxPixels(10)
 *     .ignore(0, 0, 79, 15)
 *     .assertMatches(screenshot);
 * }</pre>
 *
 * <p>A {@code Golden} is immutable: each setting returns a new one. The settings mean what the
 * options of {@code jaggy check} do, and an image of another size never matches.
 *
 * <p>A mismatch throws an {@link AssertionError} that says what differs, and leaves the expected,
 * actual and diff images in {@code target/jaggy} until that golden is next asserted. With the
 * system property {@code jaggy.update} set to {@code true}, a golden that is missing or does not
 * match is written instead, and one that matches is left alone.
 */
public final class Golden {
  private static final Path FAILURE_FOLDER = Path.of("target", "jaggy");
  private static final FailureImages FAILURE_IMAGES = new FailureImages(FAILURE_FOLDER);

  private final GoldenFile golden;
  private final int channel;
  private final int pixels;
  private final List<Box> ignored;

  private Golden(GoldenFile golden, int channel, int pixels, List<Box> ignored) {
    this.golden = golden;
    this.channel = channel;
    this.pixels = pixels;
    this.ignored = ignored;
  }

  /**
   * The golden in a file, which need not exist yet. It allows no difference.
   *
   * @throws IllegalArgumentException if the name does not end in .png, .ppm, .svg or .tex
   */
  public static Golden at(Path file) {
    Format format = Format.of(requireNonNull(file, "the golden's path is null"));
    if (format == null || !GoldenFile.FORMATS.contains(format)) {
      throw new IllegalArgumentException(file + " does not end in one of " + GoldenFile.FORMATS);
    }
    return new Golden(new GoldenFile(file.toString(), file, format), 0, 0, List.of());
  }

  /**
   * Lets each channel of every pixel, alpha included, differ by up to this much.
   *
   * @throws IllegalArgumentException if it is not from 0 to 255, or the golden is a text file
   */
  public Golden tolerance(int difference) {
    requirePixels("tolerance");
    if (difference < 0 || difference > Samples.MAX_8_BIT) {
      throw new IllegalArgumentException("tolerance must be from 0 to 255, not " + difference);
    }
    return new Golden(golden, difference, pixels, ignored);
  }

  /**
   * Lets up to this many pixels differ by more than the {@link #tolerance}.
   *
   * @throws IllegalArgumentException if it is negative, or the golden is a text file
   */
  public Golden maxPixels(int count) {
    requirePixels("maxPixels");
    if (count < 0) {
      throw new IllegalArgumentException("maxPixels must be 0 or more, not " + count);
    }
    return new Golden(golden, channel, count, ignored);
  }

  /**
   * Leaves a box out of the comparison, besides any that are left out already. It is given by two
   * opposite corners, both included, in image pixels from the top left.
   *
   * @throws IllegalArgumentException if the golden is a text file
   */
  public Golden ignore(int x0, int y0, int x1, int y1) {
    requirePixels("ignore");
    List<Box> boxes = new ArrayList<>(ignored);
    boxes.add(Box.spanning(x0, y0, x1, y1));
    return new Golden(golden, channel, pixels, List.copyOf(boxes));
  }

  private void requirePixels(String setting) {
    if (golden.format().isText()) {
      throw new IllegalArgumentException(
          setting + " needs a .png or .ppm golden, and " + golden.name() + " is compared as text");
    }
  }

  /** Asserts that an image of any type matches this .png or .ppm file, at 8 bits a sample. */
  public void assertMatches(BufferedImage actual) {
    check(new Actual.OfImage(requireNonNull(actual, "the image is null")));
  }

  /**
   * Asserts that a scene matches this file. A failure names the lines of the scene that draw in the
   * changed pixels.
   */
  public void assertMatches(Drawing actual) {
    check(new Actual.OfScene(requireNonNull(actual, "the drawing is null").writer()));
  }

  /** Asserts that an image has exactly the pixels of a .png or .ppm file, at 8 bits a sample. */
  public static void assertMatches(Path golden, BufferedImage actual) {
    at(golden).assertMatches(actual);
  }

  /**
   * Asserts that a scene draws exactly a .png, .ppm, .svg or .tex file. A failure names the lines
   * of the scene that draw in the changed pixels.
   */
  public static void assertMatches(Path golden, Drawing actual) {
    at(golden).assertMatches(actual);
  }

  private void check(Actual actual) {
    boolean update = Boolean.getBoolean("jaggy.update");
    Tolerance tolerance = new Tolerance(channel, pixels, ignored);
    discardOldImages();
    try {
      Result result =
          golden.check(
              actual, new ImageMatcher(tolerance, update ? FailureImages.NONE : FAILURE_IMAGES));
      if (result.isFailure() && !update) {
        throw new AssertionError(message(result));
      }
      if (result.isFailure()) {
        golden.format().requireReplaceable(golden.file());
        golden.record(actual);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void discardOldImages() {
    try {
      FAILURE_IMAGES.discard(golden.name());
    } catch (IOException untidied) {
      // The verdict is on the golden, so a folder that cannot be tidied must not change it.
    }
  }

  private static String message(Result result) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(result.name() + ": " + result.details());
    result
        .images()
        .files()
        .forEach(
            image -> lines.add(image.role() + ": " + FAILURE_FOLDER.resolve(image.fileName())));
    return lines
        .add("If the actual image is right, record it with -Djaggy.update=true.")
        .toString();
  }
}
