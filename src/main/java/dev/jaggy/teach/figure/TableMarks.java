package dev.jaggy.teach.figure;

import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.PatchStyle;
import dev.jaggy.teach.table.StepRows;
import dev.jaggy.teach.trace.Prose;
import dev.jaggy.teach.trace.Table;
import dev.jaggy.teach.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The step table beside the grid, down to the step in view. */
final class TableMarks {
  /** The size of a table's text, and the room round it. */
  record Spacing(double text, double row, double padding) {
    static final Spacing ROOMY = new Spacing(ThemeColors.TEXT_SIZE, 28, 14);
    static final Spacing TIGHT = new Spacing(ThemeColors.SMALL_TEXT_SIZE, 19, 6);
  }

  /** Among the numbers of the rows that are shown, the place of those that are not. */
  private static final int GAP = -1;

  private static final double SUMMARY_HEIGHT = 40;
  private static final double SECTION_HEIGHT = 21;
  private static final double UNDER_HEADINGS = 5;

  /** A longer table keeps its first and last rows. */
  private static final int MAX_ROWS = 25;

  private final ThemeColors theme;
  private final Trace trace;
  private final Panel panel;
  private final Spacing spacing;
  private final double[] widths;
  private final NavigableMap<Integer, String> sections;

  /** The headings, and then every row. */
  private final List<List<String>> table = new ArrayList<>();

  TableMarks(Panel panel, Spacing spacing) {
    this.panel = panel;
    this.spacing = spacing;
    theme = panel.theme;
    trace = panel.trace();
    Table steps = new StepRows(trace).besideGrid();
    table.add(steps.headings().stream().map(Table.Heading::typeset).toList());
    steps.rows().forEach(table::add);
    sections = trace.options().blank() ? new TreeMap<>() : trace.sections();
    // Measured on every row, so that the columns stand still from one step to the next.
    widths = new double[table.get(0).size()];
    for (List<String> row : table) {
      Arrays.setAll(
          widths,
          i -> Math.max(widths[i], Math.ceil(line(row.get(i)).width()) + 2 * spacing.padding));
    }
  }

  double width() {
    return Arrays.stream(widths).sum();
  }

  int rowCount() {
    return table.size() - 1;
  }

  /** The height of the headings and a window of this many rows, at its tallest. */
  double height(int rows) {
    return (rows + 1) * spacing.row
        + UNDER_HEADINGS
        + Math.min(2, sections.size()) * SECTION_HEIGHT;
  }

  /** The summary, and under it the rows down to a step. */
  List<Mark> draw(int step, double left, double top) {
    List<Mark> marks = new ArrayList<>();
    double y = top + 10;
    if (!trace.options().blank()) {
      addText(marks, trace.summary(), left, y, Label.Align.LEFT);
      y += SUMMARY_HEIGHT;
    }
    int count = rowsReached(step);
    List<Integer> shown =
        count <= MAX_ROWS ? range(0, count) : ends(count, MAX_ROWS / 3 - 1, MAX_ROWS / 3);
    marks.addAll(rows(shown, panel.inView(step), left, y));
    return marks;
  }

  /** At most this many rows: those that lead up to a step, or both ends of a finished table. */
  List<Mark> window(int step, int rows, double left, double top) {
    int count = rowsReached(step);
    Integer focus = panel.inView(step);
    List<Integer> shown =
        focus == null && count > rows
            ? ends(count, rows / 2, (rows - 1) / 2)
            : range(Math.max(0, count - rows), count);
    return rows(shown, focus, left, top + Math.floor(spacing.row / 2));
  }

  private int rowsReached(int step) {
    if (step == Panel.BARE) {
      return 0;
    }
    return panel.inView(step) == null ? rowCount() : step + 1;
  }

  private List<Mark> rows(
      List<Integer> shown, @Nullable Integer focus, double left, double headingY) {
    List<Mark> marks = new ArrayList<>();
    double right = left + width();
    double half = Math.floor(spacing.row / 2);
    double toRule = half + 1.5;
    addCells(marks, table.get(0), left, headingY);
    marks.add(new Mark.Stroke(left, headingY + toRule, right, headingY + toRule, theme.text(), 1));
    double y = headingY + spacing.row + UNDER_HEADINGS;
    for (int k : shown) {
      String section = sectionAbove(k, shown.get(0));
      if (section != null) {
        addSection(marks, section, left, y);
        y += SECTION_HEIGHT;
      }
      if (focus != null && k == focus) {
        Bounds band = new Bounds(left, y - half + 1, right, y + half - 1);
        marks.add(new Mark.Patch(Mark.Form.BOX, band, PatchStyle.filled(theme.chosenFill())));
      }
      addCells(
          marks, k == GAP ? Collections.nCopies(widths.length, "⋮") : table.get(k + 1), left, y);
      if (trace.options().blank()) {
        marks.add(new Mark.Stroke(left, y + toRule, right, y + toRule, theme.grid(), 1));
      }
      y += spacing.row;
    }
    return marks;
  }

  private void addCells(List<Mark> marks, List<String> cells, double left, double y) {
    double x = left;
    for (int column = 0; column < widths.length; x += widths[column++]) {
      addText(marks, cells.get(column), x + widths[column] / 2, y, Label.Align.CENTER);
    }
  }

  /** The last section is named where it starts, and so is the section of the top row. */
  private @Nullable String sectionAbove(int k, int topRow) {
    Map.Entry<Integer, String> section = sections.floorEntry(k);
    return section != null && (k == topRow || k == sections.lastKey()) ? section.getValue() : null;
  }

  private void addSection(List<Mark> marks, String section, double left, double y) {
    double right = left + width();
    double middle = y + Math.ceil((SECTION_HEIGHT - spacing.row) / 2);
    TextLine words = new TextLine(section, ThemeColors.SMALL_TEXT_SIZE, ThemeColors.ITALIC);
    Mark.Text name =
        Mark.Text.centeredOn(
            words, left + spacing.padding, middle, Label.Align.LEFT, theme.muted());
    double from = name.bounds().maxX() + 6;
    marks.add(name);
    marks.add(
        new Mark.Stroke(from, middle + 0.5, Math.max(right, from), middle + 0.5, theme.muted(), 1));
  }

  private void addText(List<Mark> marks, String prose, double x, double y, Label.Align align) {
    if (!prose.isEmpty()) {
      marks.add(Mark.Text.centeredOn(line(prose), x, y, align, theme.text()));
    }
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static List<Integer> ends(int count, int first, int last) {
    List<Integer> kept = new ArrayList<>(range(0, first));
    kept.add(GAP);
    kept.addAll(range(count - last, count));
    return kept;
  }

  private TextLine line(String prose) {
    return new TextLine(Prose.plain(prose), spacing.text, 0);
  }
}
