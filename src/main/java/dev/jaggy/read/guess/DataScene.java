package dev.jaggy.read.guess;

import dev.jaggy.data.common.Input;
import dev.jaggy.data.guess.DataPlot;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.read.draft.CanvasBlock;
import dev.jaggy.read.draft.Content;
import dev.jaggy.read.draft.Draft;
import dev.jaggy.read.draft.FileContent;
import dev.jaggy.read.draft.Layer;
import dev.jaggy.read.draft.StyleKeys;
import dev.jaggy.read.draft.Units;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.TextMetrics;
import dev.jaggy.shape.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The scene that draws a data file when the user has written none: the file, and every choice about
 * it. {@link DataGuesser} makes the choices, {@link DataYaml} prints them, and {@link DataSummary}
 * tells of them. The printed scene draws just what {@link #build} gives.
 *
 * @param styles one for each of the plot's lines
 * @param meridian the longitude at the centre of a map that needs one
 */
public record DataScene(
    DataPlot plot, CanvasBlock canvas, List<StyleKeys> styles, @Nullable Double meridian) {
  /** The scene itself. What cannot be drawn is thrown as a {@link BadSceneException}. */
  public Scene build(TextMetrics metrics, Consumer<String> warnings) {
    Input input = plot.file().input();
    Problems problems = new Problems(input.name(), warnings);
    try {
      List<Content> lines = new ArrayList<>();
      for (int i = 0; i < styles.size(); i++) {
        DataPlot.Line line = plot.lines().get(i);
        lines.add(
            new FileContent(
                input, line.file().data(), false, styles.get(i), 1, label(line), meridian));
      }
      return new Draft(input.name(), canvas, Layer.of(lines), null, Layer.EMPTY)
          .placed(metrics, problems);
    } catch (Refusal refusal) {
      throw problems.fatal(input.problem(1, 1, refusal.getMessage()));
    }
  }

  /** Only axes have a legend. */
  @Nullable String label(DataPlot.Line line) {
    return canvas.axes() == null ? null : line.label();
  }

  /** The window that was given, or null if it fits or there is none. */
  @Nullable Bounds window() {
    Units units = canvas.units();
    return canvas.fit() != null || canvas.plan().x().size() == null
        ? null
        : new Bounds(units.x().min(), units.y().min(), units.x().max(), units.y().max());
  }
}
