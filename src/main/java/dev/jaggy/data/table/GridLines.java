package dev.jaggy.data.table;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvRecord;
import dev.jaggy.text.Source;

/**
 * Finds where in its file a row of {@link Survey#ofGrid} stands, so that a message can point at it.
 */
public final class GridLines {
  private GridLines() {}

  /** The line, from 1, of a surveyed row, from 0. Comments and blank lines are no rows. */
  public static int lineOf(Source source, int row) {
    Layout layout = requireNonNull(GridFinder.find(source));
    Separator separator = layout.separator();
    String rows = rows(source, layout, source.text().length());
    int seen = 0;
    for (CsvRecord record : separator.records(rows)) {
      if (separator.cells(record).size() > 1 && seen++ == row) {
        return layout.linesAbove() + (int) record.getStartingLineNumber();
      }
    }
    throw new IllegalArgumentException("the grid has no row " + row);
  }

  /**
   * The text that a survey splits into rows: from the first row to {@code end}, with its comments
   * emptied.
   */
  static String rows(Source source, Layout layout, int end) {
    Separator separator = layout.separator();
    return Comments.emptied(
        separator.spaced(source.text().substring(layout.start(), end)),
        separator.mark,
        false,
        (comment, line) -> {});
  }
}
