package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNull;

import dev.jaggy.scene.FigureOptions;
import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A panel's grid in each of its frames, at one size of cell, with no text too small for a slide.
 */
final class SlidePlots {
  final GridSymbols symbols;
  final List<List<Mark>> frames = new ArrayList<>();
  final Set<Legend.Entry> legend = EnumSet.noneOf(Legend.Entry.class);

  /** The box round every frame. */
  final Bounds bounds;

  /** What had no room, and is left out. */
  final Set<String> losses = new LinkedHashSet<>();

  private @Nullable Plot lastPlot;

  SlidePlots(Panel panel, Grid grid, List<Integer> steps) {
    symbols = new GridSymbols(grid, panel.theme);
    // On a slide, the table's notes are set with the caption.
    FigureOptions options =
        EndLabels.leftOutOf(panel.options, steps).without(FigureOptions.Part.TABLE);
    draw(panel, options, steps);
    if (options.trace().algorithm().clips() && !losses.isEmpty()) {
      losses.clear();
      losses.add(
          "some regions have no room on a slide for their codes; show fewer columns, or no table");
    } else if (options.shows(FigureOptions.Part.DECISIONS)
        && (!losses.isEmpty() || hasSmallText())) {
      draw(panel, options.without(FigureOptions.Part.DECISIONS), steps);
      if (!new Progress(panel.shapes, null).values().isEmpty()) {
        losses.add(
            "the cells are too small on a slide for the decision values, so only a table shows"
                + " them");
      }
    }
    EndLabels.addTo(frames, steps, panel, symbols);
    bounds =
        frames.stream()
            .map(marks -> Mark.extent(marks, grid.bounds()))
            .reduce(grid.bounds(), Bounds::union);
  }

  private void draw(Panel panel, FigureOptions options, List<Integer> steps) {
    losses.clear();
    frames.clear();
    legend.clear();
    for (int step : steps) {
      Plot plot = panel.plot(symbols, options, step);
      frames.add(plot.draw(panel.background(), losses::add));
      lastPlot = plot;
      legend.addAll(options.shows(FigureOptions.Part.LEGEND) ? plot.shown() : Set.of());
    }
  }

  /** What each line of the scene draws in the last frame. */
  Stream<Credit> credits() {
    return requireNonNull(lastPlot).credits();
  }

  private boolean hasSmallText() {
    return frames.stream()
        .flatMap(List::stream)
        .anyMatch(mark -> mark.textSize() < ThemeColors.SMALL_TEXT_SIZE);
  }
}
