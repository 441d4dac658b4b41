package dev.jaggy.data.guess;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.table.Survey;
import dev.jaggy.data.table.Survey.Column;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table's columns as a series: values against an x that is in order.
 *
 * @param group the column within each of whose values x rises, if it does not do so throughout
 */
record Series(Column x, List<Column> ys, @Nullable Column group) {
  /** Fewer rows than this rise by chance. */
  private static final int LEAST_ROWS = 3;

  private static final int SAMPLE = 200;

  /** Fewer rows than this can count up, or follow the calendar, by chance. */
  private static final int LEAST_TELLING_ROWS = 12;

  private static final List<ChronoField> CALENDAR =
      List.of(
          ChronoField.YEAR,
          ChronoField.MONTH_OF_YEAR,
          ChronoField.DAY_OF_MONTH,
          ChronoField.DAY_OF_YEAR,
          ChronoField.HOUR_OF_DAY);

  /** The series in a table that names no x and y, or null if it holds none. */
  static @Nullable Series in(Survey table) {
    for (Series series : candidates(table)) {
      if (isInOrder(series.x, null)) {
        return series;
      }
      Column lastY = series.ys.get(series.ys.size() - 1);
      Column group =
          groupOf(
              series.x, table.columns().stream().filter(column -> !column.equals(lastY)).toList());
      if (group != null) {
        return new Series(
            series.x, series.ys.stream().filter(y -> !y.equals(group)).toList(), group);
      }
    }
    return null;
  }

  /**
   * The series whose x is in order but for its repeats, as in a log with a coarse clock; or null.
   */
  static @Nullable Series withRepeatsIn(Survey table) {
    return candidates(table).stream()
        .filter(series -> Steps.of(series.x, null).withoutRepeats().areInOrder())
        .findFirst()
        .orElse(null);
  }

  /** Each column that could be x if it were in order, with its ys. The likeliest comes first. */
  static List<Series> candidates(Survey table) {
    List<Column> columns =
        table.columns().stream().filter(column -> column.kind() != Survey.Kind.TEXT).toList();
    if (columns.size() < 2 || table.namesSegments()) {
      return List.of();
    }
    // Programs put the number of the row first, and that is x only if nothing better follows it.
    Column first = columns.get(0);
    boolean hasIndex =
        first.name().isEmpty()
            || first.name().equals("rownames")
            || first.name().startsWith("Unnamed");
    List<Column> values =
        columns.stream()
            .skip(hasIndex ? 1 : 0)
            .filter(column -> column.kind() == Survey.Kind.NUMBER)
            .toList();
    List<Column> xs =
        new ArrayList<>(
            columns.stream().filter(column -> column.kind() == Survey.Kind.DATE).toList());
    if (table.hasHeader() && first.size() >= LEAST_ROWS) {
      xs.addAll(columns.subList(hasIndex ? 1 : 0, hasIndex ? 2 : 1));
      xs.add(first);
    }
    return xs.stream()
        .map(x -> new Series(x, values.stream().filter(y -> !y.equals(x)).toList(), null))
        .filter(series -> !series.ys.isEmpty())
        .toList();
  }

  /** The column with the fewest values, within each of which x is in order; or null. */
  static @Nullable Column groupOf(Column x, List<Column> columns) {
    Column best = null;
    long fewest = x.size() / 2 + 1L;
    for (Column column : columns) {
      long values =
          IntStream.range(0, x.size()).mapToDouble(column::value).distinct().limit(fewest).count();
      if (!column.equals(x) && values > 1 && values < fewest && isInOrder(x, column)) {
        best = column;
        fewest = values;
      }
    }
    return best;
  }

  /** Whether x rises, within each group if there are any. Dates may also run from the newest. */
  static boolean isInOrder(Column x, @Nullable Column group) {
    return Steps.of(x, group).areInOrder();
  }

  /** Whether x rises at every step of every line of points that has been read. */
  static boolean rises(Dataset data) {
    for (int part = 0; part < data.size(); part++) {
      if (data.kind(part) != Dataset.Kind.POLYLINE && data.kind(part) != Dataset.Kind.DOTS) {
        return false;
      }
      for (int point = data.start(part) + 1; point < data.end(part); point++) {
        if (data.x(point) <= data.x(point - 1)) {
          return false;
        }
      }
    }
    return data.pointCount() >= LEAST_ROWS && data.pointCount() > data.size();
  }

  /**
   * Whether a column only says again what the dates do, as a year, a month or a decimal date does.
   */
  boolean restatesDate(Column y) {
    return x.kind() == Survey.Kind.DATE
        && x.size() >= LEAST_TELLING_ROWS
        && CALENDAR.stream()
            .anyMatch(
                field ->
                    IntStream.range(0, Math.min(SAMPLE, x.size()))
                        .map(i -> (int) ((long) i * x.size() / Math.min(SAMPLE, x.size())))
                        .filter(row -> !Double.isNaN(x.value(row)))
                        .allMatch(
                            row ->
                                Math.floor(y.value(row))
                                    == field.getFrom(
                                        LocalDateTime.ofEpochSecond(
                                            (long) x.value(row), 0, ZoneOffset.UTC))));
  }

  /** Whether a column goes up by one in every row, over too many rows for chance. */
  static boolean countsRows(Column column) {
    return column.size() >= LEAST_TELLING_ROWS
        && IntStream.range(1, column.size())
            .allMatch(row -> column.value(row) == column.value(row - 1) + 1);
  }
}
