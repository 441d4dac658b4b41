package dev.jaggy;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.SafeFile;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.output.Encoding;
import dev.jaggy.output.Format;
import dev.jaggy.output.SceneWriter;
import dev.jaggy.output.Workers;
import dev.jaggy.read.SceneReader;
import dev.jaggy.render.Lettering;
import dev.jaggy.scene.Scene;
import dev.jaggy.text.Source;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A scene that is ready to be drawn.
 *
 * <pre>{@code
 * Drawing.read(Path.of("star.yaml")).write(Path.of("star.png"));
 *
 * BufferedImage image = Drawing.builder(64, 48).color("red").line(0, 0, 63, 47).build().toImage();
 * }</pre>
 *
 * <p>A {@code Drawing} is immutable, and is safe to share between threads.
 */
public final class Drawing {
  private final SceneWriter writer;
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

  Drawing(Scene scene, List<String> readingWarnings) {
    warnings.addAll(readingWarnings);
    writer = new SceneWriter(scene, Workers.ALL_CORES, warnings::add);
  }

  /**
   * Reads a scene file. The data files that it names are sought from its folder.
   *
   * @throws IOException if the file cannot be read
   * @throws SceneException if the scene or one of its data files has mistakes
   */
  public static Drawing read(Path file) throws IOException {
    return read(Source.read(file), requireNonNullElse(file.getParent(), Path.of("")));
  }

  /**
   * Reads a scene from its YAML. The data files that it names are sought from the working folder.
   *
   * @throws SceneException if the scene or one of its data files has mistakes
   */
  public static Drawing parse(String yaml) {
    return read(Source.of("<string>", yaml), Path.of(""));
  }

  private static Drawing read(Source source, Path folder) {
    List<String> warnings = new ArrayList<>();
    try {
      return new Drawing(
          new SceneReader(new Lettering(), warnings::add, table -> {}).read(source, folder),
          warnings);
    } catch (BadSceneException | Refusal e) {
      throw new SceneException(Failures.describe(source.name(), e), e);
    }
  }

  /** Starts a scene in code, on a white canvas with its origin at the top left. */
  public static DrawingBuilder builder(int width, int height) {
    return new DrawingBuilder(width, height);
  }

  /**
   * Draws a new image of type {@link BufferedImage#TYPE_INT_ARGB}.
   *
   * @throws IllegalStateException if it has more than 2^28 pixels; {@link #write} can still write
   *     it
   */
  public BufferedImage toImage() {
    try {
      return new Samples(writer.image()).toArgb();
    } catch (IOException tooLarge) {
      throw new IllegalStateException(tooLarge.getMessage(), tooLarge);
    }
  }

  /**
   * Writes a file whole or not at all, creating its folder. The extension picks the format: png,
   * ppm, tiff, bmp, svg or tex, and for figures also gif.
   *
   * @throws IOException if the write fails, or would replace an svg or tex that jaggy did not write
   * @throws IllegalArgumentException if the extension is not one of those
   */
  public void write(Path file) throws IOException {
    Format format = Format.of(file);
    if (format == null) {
      throw new IllegalArgumentException(
          file + " does not end in one of " + List.of(Format.values()));
    }
    format.requireReplaceable(file);
    SafeFile.write(file, out -> writer.writeTo(out, Encoding.usual(format)));
  }

  /** What the command line would have warned of so far, such as characters that the font lacks. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  SceneWriter writer() {
    return writer;
  }
}
