package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.scene.FigureOptions;
import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import dev.jaggy.teach.trace.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Fits a panel into a box of fixed size without shrinking its text. The cell and the table's window
 * give way instead. Of the table, the caption and the legend, the first few stand beside the grid
 * and the rest under it.
 */
final class SlidePanel {
  static final int GAP = 8;

  private static final int MAX_CELL = 96;
  private static final int MIN_CELL = 4;
  private static final int MIN_ROWS = 2;
  private static final int MAX_ROWS = 16;

  /** A curve at work shows only its computed quadrant, if the whole would have smaller cells. */
  private static final int MIN_CELL_FOR_WHOLE_CURVE = 28;

  /** Half of the table's rows are given up for a cell that is 2 to this power times as large. */
  private static final double WEIGHT_OF_ROWS = 0.3;

  /** An exercise, or a clipping with its few rows, needs them all more than a large grid. */
  private static final double WEIGHT_OF_NEEDED_ROWS = 4;

  private final Panel panel;
  private final List<Integer> steps;
  private final boolean alone;
  private final List<SlideBlock> blocks = new ArrayList<>();
  private final int allRows;

  /**
   * @param alone whether it is the slide's only panel, and so has the legend
   */
  SlidePanel(Panel panel, List<Integer> steps, boolean alone) {
    this.panel = panel;
    this.steps = steps;
    this.alone = alone;
    TableMarks table =
        panel.options.shows(FigureOptions.Part.TABLE)
            ? new TableMarks(panel, TableMarks.Spacing.TIGHT)
            : null;
    allRows = table == null ? 1 : Math.max(1, Math.min(MAX_ROWS, table.rowCount()));
    if (table != null) {
      if (!panel.options.trace().blank()) {
        addWords(step -> Prose.plain(panel.trace().summary()));
      }
      blocks.add(new SlideBlock.Rows(table));
    }
    addWords(step -> panel.caption(panel.inView(step)));
    if (table != null) {
      addWords(panel::tableNotes);
    }
  }

  private void addWords(IntFunction<String> words) {
    Map<Integer, String> byStep = new HashMap<>();
    steps.forEach(step -> byStep.put(step, words.apply(step)));
    if (!byStep.values().stream().allMatch(String::isBlank)) {
      blocks.add(
          new SlideBlock.Words(
              Paragraphs.ofFormulas(ThemeColors.SMALL_TEXT_SIZE, panel.theme.text()), byStep));
    }
  }

  /** The best layout in a box of this size, or null if there is none. */
  @Nullable Fit fit(double width, double height) {
    Grid whole = panel.grid(Arrangement.NATURAL, 1);
    Grid shown =
        largestCell(whole, width, height) < MIN_CELL_FOR_WHOLE_CURVE && panel.options.step() != null
            ? panel.grid(Arrangement.QUADRANT, 1)
            : whole;
    Integer set = panel.options.cell();
    int largest = Math.min(largestCell(shown, width, height), requireNonNullElse(set, MAX_CELL));
    Fit best = null;
    for (int cell = largest;
        cell >= requireNonNullElse(set, clips() ? FigureOptions.MIN_CELL : MIN_CELL)
            && (best == null || cell > best.merit());
        cell = (cell - 1) & ~1) {
      SlidePlots plots =
          new SlidePlots(panel, new Grid(shown.area(), shown.origin(), cell, shown.style()), steps);
      List<SlideBlock> all = new ArrayList<>(blocks);
      if (alone && !plots.legend.isEmpty()) {
        all.add(new SlideBlock.Samples(new Legend(plots.symbols), plots.legend));
      }
      for (int beside = all.size(); beside >= 0; beside--) {
        for (int rows = allRows; rows >= Math.min(MIN_ROWS, allRows); rows--) {
          Fit fit =
              new Fit(plots, all.subList(0, beside), all.subList(beside, all.size()), rows, width);
          if ((best == null || fit.merit() > best.merit()) && fit.isWithin(height)) {
            best = fit;
          }
        }
      }
    }
    return best;
  }

  /** A clipping has no pixels to tell apart, so its cells may be very small. */
  private boolean clips() {
    return panel.options.trace().algorithm().clips();
  }

  private int largestCell(Grid grid, double width, double height) {
    int cell =
        (int)
            Math.min(width / (double) grid.area().width(), height / (double) grid.area().height());
    return panel.options.cell() == null ? cell & ~1 : cell;
  }

  /** One way to share the room out. */
  final class Fit {
    final SlidePlots plots;
    private final List<SlideBlock> beside;
    private final List<SlideBlock> under;
    private final int rows;
    private final double width;

    /** Where the column beside the grid starts. */
    private final double side;

    private Fit(
        SlidePlots plots, List<SlideBlock> beside, List<SlideBlock> under, int rows, double width) {
      this.plots = plots;
      this.beside = beside;
      this.under = under;
      this.rows = rows;
      this.width = width;
      side = Math.ceil(plots.bounds.width()) + 1 + GAP;
    }

    private double merit() {
      return plots.symbols.grid().cell()
          * StrictMath.pow(
              (double) rows / allRows,
              panel.options.trace().blank() || clips() ? WEIGHT_OF_NEEDED_ROWS : WEIGHT_OF_ROWS);
    }

    private boolean isWithin(double height) {
      // The summary stays with its table.
      boolean parted =
          !beside.isEmpty() && !under.isEmpty() && under.get(0) instanceof SlideBlock.Rows;
      return !parted
          && side - GAP <= width
          && beside.stream().allMatch(block -> block.leastWidth() <= width - side)
          && under.stream().allMatch(block -> block.leastWidth() <= width)
          && height() <= height;
    }

    double height() {
      return upperHeight() + stacked(under, width);
    }

    private double upperHeight() {
      return Math.max(Math.ceil(plots.bounds.height()) + 1, stacked(beside, width - side) - GAP);
    }

    private double stacked(List<SlideBlock> column, double across) {
      return column.stream().mapToDouble(block -> GAP + block.height(across, rows)).sum();
    }

    /**
     * How far right the grid lies from where it was plotted. With nothing beside it, it is centred.
     */
    double shiftX() {
      return Math.ceil((beside.isEmpty() ? (width - side + GAP) / 2 : 0) - plots.bounds.minX());
    }

    double shiftY() {
      return Math.ceil(-plots.bounds.minY());
    }

    /** A frame's marks, from (0, 0). */
    List<Mark> draw(int frame) {
      List<Mark> marks = new ArrayList<>();
      plots.frames.get(frame).forEach(mark -> marks.add(mark.moved(shiftX(), shiftY())));
      marks.addAll(stack(beside, steps.get(frame), side, 0));
      marks.addAll(stack(under, steps.get(frame), 0, upperHeight() + GAP));
      return marks;
    }

    private List<Mark> stack(List<SlideBlock> column, int step, double left, double top) {
      List<Mark> marks = new ArrayList<>();
      double y = top;
      for (SlideBlock block : column) {
        marks.addAll(block.draw(step, new Bounds(left, y, width, y), rows));
        y += block.height(width - left, rows) + GAP;
      }
      return marks;
    }
  }
}
