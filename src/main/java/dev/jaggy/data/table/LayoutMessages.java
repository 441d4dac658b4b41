package dev.jaggy.data.table;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.text.Source;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user is told of a table's layout: each guess, or why none could be made.
 *
 * @param lines the first lines that are no comments
 */
record LayoutMessages(
    Source source,
    ColumnChoice choice,
    Problems problems,
    List<TextRow> lines,
    Deque<TextRow> comments) {

  void warnOfRivals(TextRow line, List<String> names, List<Integer> cells) {
    List<String> rivals =
        choice.picks().isEmpty() && CoordinateNames.numbered(names).isEmpty()
            ? CoordinateNames.rivals(names, cells)
            : List.of();
    if (!rivals.isEmpty()) {
      warn(
          line,
          "the columns %s are drawn, and not %s; to change that, %s"
              .formatted(
                  cells.stream().map(names::get).toList(), rivals, ColumnChoice.HOW_TO_PICK));
    }
  }

  /** Says what is passed over or taken on trust when columns go by their position. */
  void warnOfGuesses(TextRow first, Separator separator, @Nullable TextRow above) {
    List<String> cells = first.cells(separator);
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if (separator.mark != ' '
        && lines.size() > 1
        && filled.equals(IntStream.range(0, filled.size()).mapToObj(String::valueOf).toList())) {
      warn(
          first,
          "row "
              + first.number()
              + " is drawn, though it looks like the header that pandas gives unnamed columns; if"
              + " it is, remove it");
    }
    List<TextRow> titles = lines.subList(0, lines.indexOf(first));
    titles.stream()
        .filter(title -> title.words().stream().filter(Cells::isNumeric).count() >= 2)
        .findFirst()
        .ifPresent(this::warnOfTitle);
    if (!choice.picks().isEmpty() || (cells.size() != 2 && cells.size() != 4)) {
      return;
    }
    List<TextRow> candidates =
        Stream.concat(comments.stream(), titles.stream())
            .filter(line -> line.number() < first.number())
            .sorted(Comparator.comparingInt(line -> -line.number()))
            .toList();
    for (TextRow line : candidates) {
      List<String> axes =
          line.words().stream().filter(word -> ColumnName.parse(word) != null).toList();
      boolean agrees =
          CoordinateNames.in(axes).equals(IntStream.range(0, cells.size()).boxed().toList());
      boolean isNearest =
          (line.equals(candidates.get(0)) || line.equals(above)) && !line.text().startsWith(">");
      boolean fits =
          line.asNames(separator).stream()
              .anyMatch(
                  names ->
                      names.size() == cells.size()
                          && !choice.isProse(names)
                          && names.stream().noneMatch(Cells::isNumeric));
      if (!agrees && (axes.size() >= cells.size() || (isNearest && fits))) {
        warn(
            line,
            "these column names were not understood, so the columns are taken in order as "
                + (cells.size() == 2 ? "x, y" : "x0, y0, x1, y1")
                + "; to change that, "
                + ColumnChoice.HOW_TO_PICK);
        return;
      }
    }
  }

  void warnOfUnits(TextRow units) {
    warn(units, "row " + units.number() + " is taken for the columns' units, and is not drawn");
  }

  void warnOfTitle(TextRow title) {
    warn(title, "row " + title.number() + " has numbers, but is taken for a title and not drawn");
  }

  private void warn(TextRow line, String message) {
    problems.warn(source.problem(line.number(), 1, message));
  }

  /** Why a line is neither a header nor a row. */
  Problem unread(TextRow line) {
    Problem oneColumn = OneColumn.problem(source, lines);
    if (oneColumn != null) {
      return oneColumn;
    }
    List<String> words = line.words();
    String row = "row " + line.number();
    String found = Printable.quoted(line.text().strip().replaceAll("\\s+", " "));
    int bad =
        IntStream.range(0, words.size())
            .filter(i -> !Cells.isNumeric(words.get(i)) || line.text().contains("#" + words.get(i)))
            .findFirst()
            .orElse(-1);
    String message;
    if (!choice.picks().isEmpty()) {
      message =
          "%s: the columns %s are not all among %s"
              .formatted(
                  row,
                  choice.picks(),
                  choice.picksByNumber() ? "the numbers of " + found : "the names " + words);
    } else if (words.stream().noneMatch(Cells::isNumeric)) {
      message =
          String.format(
              "%s: expected a header that names x0, y0, x1, y1 (or x and y), or a row of numbers,"
                  + " found %s; %s",
              row, found, ColumnChoice.HOW_TO_PICK);
    } else if (words.size() == 4 && bad >= 0) {
      message =
          "%s, column %s: expected a number, found %s; if the row is right, %s"
              .formatted(
                  row,
                  Columns.SEGMENT_NAMES.get(bad),
                  Printable.quoted(words.get(bad)),
                  ColumnChoice.HOW_TO_PICK);
    } else {
      message =
          String.format(
              "%s: cannot tell the coordinates among the cells of %s; use one kind of separator,"
                  + " and name every column in a header or %s",
              row, found, ColumnChoice.HOW_TO_PICK);
    }
    return source.problem(line.number(), 1, message);
  }
}
