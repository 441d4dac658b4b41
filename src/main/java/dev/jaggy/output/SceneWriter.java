package dev.jaggy.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.Signature;
import dev.jaggy.image.Bands;
import dev.jaggy.image.WholeImage;
import dev.jaggy.image.encode.GifWriter;
import dev.jaggy.image.encode.ImageIoWriter;
import dev.jaggy.image.encode.PngWriter;
import dev.jaggy.image.encode.PpmWriter;
import dev.jaggy.render.Picture;
import dev.jaggy.render.ScenePicture;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Scene;
import dev.jaggy.sheet.SceneSheet;
import dev.jaggy.sheet.Sheet;
import dev.jaggy.sheet.SheetPicture;
import dev.jaggy.sheet.Svg;
import dev.jaggy.sheet.Tikz;
import dev.jaggy.teach.figure.Figure;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A scene that is ready to be written in any {@link Format}, as plain pixels or as a figure. The
 * commands, the golden checks and the library all write through it, so they give the same bytes. It
 * may be used by several threads at once.
 */
public final class SceneWriter {
  private final Scene scene;
  private final Workers workers;
  private final Consumer<String> warnings;
  private final Picture picture;
  private final @Nullable Figure figure;

  /** Lays out a figure at once, so a {@link Refusal} comes before any file is touched. */
  public SceneWriter(Scene scene, Workers workers, Consumer<String> warnings) {
    this.scene = scene;
    this.workers = workers;
    this.warnings = message -> warnings.accept(scene.name() + ": warning: " + message);
    FigureOptions options = scene.figure();
    try {
      figure = options == null ? null : new Figure(scene, warnings);
      picture =
          figure == null
              ? new ScenePicture(scene, workers)
              : new SheetPicture(figure.sheet(), scene.canvas().scale());
    } catch (Refusal refusal) {
      throw options == null || refusal.place() != null
          ? refusal
          : new Refusal(options.place(), refusal.getMessage());
    }
  }

  /** Writes one frame of a figure that is already laid out. */
  SceneWriter(Scene scene, Figure figure, Sheet frame, Consumer<String> warnings) {
    this.scene = scene;
    this.figure = figure;
    this.warnings = warnings;
    workers = Workers.ALL_CORES;
    picture = new SheetPicture(frame, scene.canvas().scale());
  }

  public Scene scene() {
    return scene;
  }

  public boolean supports(Format format) {
    return figure != null || format != Format.GIF;
  }

  /** The whole image in memory. */
  public BufferedImage image() throws IOException {
    WholeImage.requireWithinLimit(picture.width(), picture.height());
    return picture.rows(0, picture.height());
  }

  /** Who draws what in the image, or null if it is no figure. */
  public @Nullable FigureParts figureParts() {
    return figure != null && picture instanceof SheetPicture drawn
        ? new FigureParts(figure, drawn)
        : null;
  }

  public void writeTo(OutputStream out, Encoding encoding) throws IOException {
    Format format = encoding.format();
    if (!supports(format)) {
      throw new Refusal(
          format
              + " is only for figures; add a 'figure:' block to the scene, or use another format");
    }
    Bands bands = new PictureBands(picture, workers);
    switch (format) {
      case PNG -> PngWriter.write(bands, out);
      case PPM -> PpmWriter.write(bands, encoding.ppm(), out);
      case TIFF -> ImageIoWriter.writeTiff(image(), out);
      case BMP -> ImageIoWriter.writeBmp(image(), out);
      case SVG ->
          out.write(
              Svg.of(sheet(), figure == null ? 1 : scene.canvas().scale(), Signature.TEXT)
                  .getBytes(UTF_8));
      case TEX ->
          out.write(
              new TexFile(figure == null ? Tikz.sheetOf(scene) : sheet(), figure, warnings)
                  .text(encoding.tex())
                  .getBytes(UTF_8));
      case GIF -> animate(requireNonNull(figure).frames(), scene.canvas().scale(), out);
    }
  }

  private Sheet sheet() {
    return picture instanceof SheetPicture drawn ? drawn.sheet() : SceneSheet.of(scene);
  }

  static void animate(List<Sheet> frames, int scale, OutputStream out) throws IOException {
    SheetPicture first = new SheetPicture(frames.get(0), scale);
    WholeImage.requireWithinLimit(first.width(), first.height());
    BufferedImage image = first.rows(0, first.height());
    SheetPicture[] shown = {first};
    GifWriter.write(
        frames.size(),
        k -> {
          SheetPicture next = new SheetPicture(frames.get(k), scale);
          next.redraw(image, shown[0]);
          shown[0] = next;
          return image;
        },
        out);
  }
}
