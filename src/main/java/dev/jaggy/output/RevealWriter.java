package dev.jaggy.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.scene.Scene;
import dev.jaggy.sheet.Sheet;
import dev.jaggy.teach.figure.Figure;
import dev.jaggy.teach.figure.Stage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a reveal, which is what {@code --step all} makes of a figure: a frame for its bare grid,
 * one for each step, and one for the result.
 */
public final class RevealWriter {
  /** Every frame holds the whole grid, so a reveal grows with the square of its length. */
  private static final int MAX_STEPS = 98;

  private final Scene scene;
  private final Figure figure;
  private final Consumer<String> warnings;
  private final List<Stage> stages;
  private @Nullable List<Sheet> frames;

  /**
   * The scene must be a figure that is set to one of its steps, so that its cells suit every step.
   */
  public RevealWriter(Scene scene, Consumer<String> warnings) {
    this.scene = scene;
    this.warnings = warnings;
    figure = new Figure(scene, warnings);
    stages = figure.stages();
    // The first frame is the bare grid, and the last is the result.
    int steps = frameCount() - 2;
    if (steps > MAX_STEPS) {
      throw new Refusal(
          "a reveal has at most "
              + MAX_STEPS
              + " steps, and this has "
              + steps
              + "; use a smaller shape");
    }
  }

  public int frameCount() {
    return stages.size();
  }

  /** Whether one file of this format holds every frame. */
  public static boolean holdsAll(Format format) {
    return format == Format.TEX || format == Format.GIF;
  }

  /** Writes every frame, in a format that {@link #holdsAll}. */
  public void writeAll(OutputStream out, Format format) throws IOException {
    if (format == Format.GIF) {
      SceneWriter.animate(frames(), scene.canvas().scale(), out);
    } else {
      // Both shapes of slide would give the same warnings.
      Set<String> said = new LinkedHashSet<>();
      String tex =
          TexFile.slides(
              screen -> figure.revealFor(screen, said::add),
              message -> said.add(scene.name() + ": warning: " + message));
      said.forEach(warnings);
      out.write(tex.getBytes(UTF_8));
    }
  }

  /** Writes one frame, in any other format. */
  public void writeFrame(int index, OutputStream out, Encoding encoding) throws IOException {
    new SceneWriter(scene, figure, frames().get(index), warnings).writeTo(out, encoding);
  }

  public String page() throws IOException {
    return RevealPage.of(frames(), stages);
  }

  private List<Sheet> frames() {
    if (frames == null) {
      frames = figure.reveal();
    }
    return frames;
  }
}
