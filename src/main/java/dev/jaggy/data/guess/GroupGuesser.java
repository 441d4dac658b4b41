package dev.jaggy.data.guess;

import dev.jaggy.data.DataFile;
import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Reading;
import dev.jaggy.data.table.Survey;
import dev.jaggy.data.table.Survey.Column;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the column that parts a table's points into lines, and says why. {@link Grouping} and
 * {@link Series} supply the evidence.
 *
 * @param guesses where each choice is told, for the summary
 */
record GroupGuesser(Predicate<DataFile> isInPixels, List<String> guesses) {
  /** Past this many groups, colours and a legend tell a reader nothing. */
  private static final int MAX_COLORED_GROUPS = 20;

  private static final String RISES_WITHIN = "x rises within each value of %s";
  private static final String BREAKS_AT_CHANGES = "the path breaks where %s changes";

  /** What picks the group column of a table of points, or null if it needs none. */
  @Nullable String groupOf(DataFile file, Survey table) {
    Dataset data = file.data();
    String named = file.taken().guessedGroup();
    if (named != null) {
      int cell = table.names().indexOf(named);
      Column finer =
          Grouping.leaps(data) ? grouping(table).within(table.columns().get(cell)) : null;
      return finer == null ? table.pick(cell) : guessed(finer, BREAKS_AT_CHANGES);
    }
    if (table.names().size() == 2 || !(data.hasDates() || Grouping.mayHelp(data))) {
      return null;
    }
    List<Column> columns = table.columns();
    Column x = columns.get(table.coordinates().get(0));
    Column y = columns.get(table.coordinates().get(1));
    boolean mayBeSeries =
        data.hasDates() || (Doubts.isSliver(data.bounds()) && !isInPixels.test(file));
    if (mayBeSeries && (Series.rises(data) || Series.isInOrder(x, null))) {
      return null;
    }
    Column group =
        mayBeSeries
            ? Series.groupOf(x, columns.stream().filter(column -> !column.equals(y)).toList())
            : null;
    if (group != null) {
      return guessed(group, RISES_WITHIN);
    }
    Grouping grouping = grouping(table);
    group = grouping.takingTurns();
    if (group != null) {
      return guessed(group, "the values of %s take turns");
    }
    group = grouping.atJumps();
    // Blank rows may already part the lines where the column changes.
    return group == null || countValues(group) == Trail.in(data).size()
        ? null
        : guessed(group, BREAKS_AT_CHANGES);
  }

  /** The reading of a series, grouped and coloured by the column within whose values x rises. */
  Reading ofSeries(Reading asked, Column group) {
    return coloredByGroup(asked.withGroup(guessed(group, RISES_WITHIN)), countValues(group));
  }

  private static Grouping grouping(Survey table) {
    List<Column> columns = table.columns();
    return new Grouping(
        columns, columns.get(table.coordinates().get(0)), columns.get(table.coordinates().get(1)));
  }

  /** Notes the reason for choosing a column, and returns what picks it. */
  private String guessed(Column group, String reason) {
    guesses.add(reason.formatted("column " + group.pick()) + " (--group none joins them)");
    return group.pick();
  }

  /** The reading with a colour for each of its groups, unless it has colours or too many groups. */
  Reading coloredByGroup(Reading reading, long groups) {
    if (!reading.isGrouped() || reading.colorBy() != null) {
      return reading;
    }
    if (groups > MAX_COLORED_GROUPS) {
      guesses.add("the groups are too many to colour and name");
      return reading;
    }
    return reading.withColorBy(reading.group());
  }

  private static long countValues(Column column) {
    return IntStream.range(0, column.size()).mapToDouble(column::value).distinct().count();
  }
}
