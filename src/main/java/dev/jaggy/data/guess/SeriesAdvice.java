package dev.jaggy.data.guess;

import dev.jaggy.data.table.GridLines;
import dev.jaggy.data.table.Survey;
import dev.jaggy.data.table.Survey.Column;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.text.Source;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says which columns to draw, when a series is refused or shows some of them badly. */
final class SeriesAdvice {
  /** A column with this many different values is as varied as any. */
  private static final int MANY_VALUES = 100;

  /**
   * A column of few values that changes in under this share of its rows only marks periods, as a
   * year does.
   */
  private static final double SELDOM = 0.1;

  private SeriesAdvice() {}

  /** The first of the columns that have the most different values. */
  static Column mostVaried(List<Column> columns) {
    return columns.stream().max(Comparator.comparingLong(SeriesAdvice::countValues)).orElseThrow();
  }

  /** Whether a column would show more than a few steps if it were drawn alone. */
  static boolean varies(Column column) {
    Steps steps = Steps.of(column, null);
    long changes = steps.rises().getCount() + steps.falls().getCount();
    return changes >= SELDOM * column.size() || countValues(column) == MANY_VALUES;
  }

  private static long countValues(Column column) {
    return IntStream.range(0, column.size())
        .mapToDouble(column::value)
        .distinct()
        .limit(MANY_VALUES)
        .count();
  }

  /** The error for a table that is no series only because of the order of its dates; or null. */
  static @Nullable Problem ofDisorder(Source text, Survey grid) {
    List<Series> candidates = Series.candidates(grid);
    if (candidates.isEmpty() || candidates.get(0).x().kind() != Survey.Kind.DATE) {
      return null;
    }
    Column dates = candidates.get(0).x();
    String columns =
        Doubts.columnsArgument(dates.pick(), mostVaried(candidates.get(0).ys()).pick());
    int row = firstOutOfOrder(dates);
    int line = GridLines.lineOf(text, Math.max(0, row));
    String message =
        row < 0
            ? "the dates in column %s are all the same, so they make no series; pick x and y with --columns"
                .formatted(dates.pick())
            : "row %d: the dates in column %s are out of order, first in this row; sort the rows by date, or draw them as they are with --columns %s --dots"
                .formatted(line, dates.pick(), columns);
    return text.problem(line, 1, message);
  }

  /** The first row that goes against the way of most; or -1. */
  private static int firstOutOfOrder(Column dates) {
    int way = Steps.of(dates, null).mostlyRise() ? 1 : -1;
    double before = Double.NaN;
    for (int row = 0; row < dates.size(); row++) {
      double date = dates.value(row);
      if (way * (date - before) < 0) {
        return row;
      }
      before = Double.isNaN(date) ? before : date;
    }
    return -1;
  }
}
