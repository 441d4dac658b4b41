package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNull;

import dev.jaggy.scene.FigureOptions;
import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A panel's frames. The plots come first; the table, legend, caption and title are then set round
 * the room that all of them take, so nothing is cut off and nothing moves between frames.
 */
final class PanelLayout {
  private static final double MIN_TEXT_WIDTH = 540;
  private static final double MIN_LEGEND_WIDTH = 190;
  private static final double MIN_CAPTION_WIDTH = 300;
  private static final double PANEL_TITLE_SIZE = 17;

  final GridSymbols symbols;
  final Set<Legend.Entry> legend = EnumSet.noneOf(Legend.Entry.class);
  final List<List<Mark>> frames = new ArrayList<>();

  private final Panel panel;
  private final boolean alone;
  private final boolean tableBelow;
  private final boolean animated;
  private final Bounds frame;
  private Bounds plotted;

  /** The last frame's plot and title, which are kept for their credits. */
  private @Nullable Plot lastPlot;

  private List<Mark> lastTitle = List.of();

  /** Makes a frame for each step. A step that the panel lacks, such as −1, shows it finished. */
  PanelLayout(
      Panel panel,
      Arrangement arrangement,
      int panels,
      List<Integer> steps,
      Consumer<String> warnings) {
    this.panel = panel;
    alone = panels == 1;
    tableBelow = alone ? arrangement.tableMoved() : !arrangement.tableMoved();
    animated = steps.size() > 1;
    symbols =
        new GridSymbols(
            panel.grid(arrangement, Math.min(panels, Arrangement.NATURAL.columns())), panel.theme);
    frame = symbols.grid().bounds();
    plotted = frame;
    // Frames are nearly alike, so equal marks are stored once.
    Map<Mark, Mark> known = new HashMap<>();
    for (int step : steps) {
      Plot plot = panel.plot(symbols, EndLabels.leftOutOf(panel.options, steps), step);
      List<Mark> marks = plot.draw(panel.background(), warnings);
      if (animated) {
        marks.replaceAll(mark -> known.computeIfAbsent(mark, same -> same));
      }
      frames.add(marks);
      lastPlot = plot;
      legend.addAll(panel.options.shows(FigureOptions.Part.LEGEND) ? plot.shown() : Set.of());
    }
    EndLabels.addTo(frames, steps, panel, symbols);
    for (List<Mark> marks : frames) {
      plotted = Mark.extent(marks, plotted);
    }
    for (int i = 0; i < steps.size(); i++) {
      surround(frames.get(i), steps.get(i));
    }
  }

  private void surround(List<Mark> marks, int step) {
    Integer k = panel.inView(step);
    double left = Math.floor(frame.minX());
    double right = Math.max(plotted.maxX(), left + (alone ? MIN_TEXT_WIDTH : MIN_LEGEND_WIDTH));
    double legendTop = Math.ceil(plotted.maxY()) + 24;
    double legendRight = right;
    boolean tabled = panel.options.shows(FigureOptions.Part.TABLE);
    if (tabled && !tableBelow) {
      double tableLeft = Math.ceil(Math.max(plotted.maxX(), left + MIN_LEGEND_WIDTH)) + 22;
      double tableRight = addTable(marks, step, tableLeft, 0);
      legendRight =
          !animated && Mark.extent(marks, frame).maxY() + 10 < legendTop
              ? tableRight
              : tableLeft - 12;
    }
    if (alone) {
      marks.addAll(
          new Legend(symbols).draw(legend, new Bounds(left, legendTop, legendRight, legendTop)));
    }
    if (tabled && tableBelow) {
      addTable(marks, step, left, Math.ceil(Mark.extent(marks, plotted).maxY()) + 18);
    } else if (!tabled) {
      marks.addAll(caption(k, left, Mark.extent(marks, plotted).maxY(), right - left));
    }
    Bounds body = Mark.extent(marks, plotted);
    lastTitle =
        panel
            .paragraphs(alone ? ThemeColors.TITLE_SIZE : PANEL_TITLE_SIZE)
            .above(
                panel.title(k),
                left,
                Math.floor(body.minY()) - 10,
                Math.max(right, body.maxX()) - left);
    marks.addAll(lastTitle);
  }

  /** What each line of the scene draws in the last frame. */
  Stream<Credit> credits() {
    return Stream.concat(
        requireNonNull(lastPlot).credits(),
        Credit.of(panel.scene, panel.options.lines().title(), lastTitle));
  }

  /** Adds the table with the caption under it, and returns their right edge. */
  private double addTable(List<Mark> marks, int step, double left, double top) {
    List<Mark> table = new TableMarks(panel, TableMarks.Spacing.ROOMY).draw(step, left, top);
    Bounds filled = Mark.extent(table, new Bounds(left, top, left + MIN_CAPTION_WIDTH, top));
    marks.addAll(table);
    marks.addAll(caption(panel.inView(step), left, filled.maxY(), filled.width()));
    return filled.maxX();
  }

  private List<Mark> caption(@Nullable Integer k, double left, double above, double width) {
    return panel
        .paragraphs(ThemeColors.TEXT_SIZE)
        .below(panel.caption(k), left, Math.ceil(above) + 18, width);
  }

  /** The box round all its frames. */
  Bounds bounds() {
    return frames.stream().map(marks -> Mark.extent(marks, frame)).reduce(frame, Bounds::union);
  }
}
