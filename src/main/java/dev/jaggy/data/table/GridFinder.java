package dev.jaggy.data.table;

import dev.jaggy.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a table's separator and header from the shape of its first lines, whatever its names are.
 */
final class GridFinder {
  private static final int MAX_LINES = 60;
  private static final int MAX_LINE_LENGTH = 1 << 16;

  /** Numbers that are still joined, which shows that the separator is another. */
  private static final Pattern UNSPLIT = Pattern.compile("[-+.\\deE]*+[\\s,;|][-+.\\deE\\s,;|]++");

  private final List<TextRow> lines = new ArrayList<>();
  private @Nullable TextRow commentAbove;

  private GridFinder(Source source) {

    String text = source.text();
    for (int start = 0, number = 1; start < text.length() && lines.size() < MAX_LINES; number++) {
      int end = source.lineEnd(start);
      TextRow line =
          new TextRow(number, start, text.substring(start, Math.min(end, start + MAX_LINE_LENGTH)));
      if (!Comments.isComment(line.text()) && !line.words().isEmpty()) {
        lines.add(line);
      } else if (lines.isEmpty() && !line.words().isEmpty()) {
        commentAbove = line;
      }
      start = end + 1;
    }
  }

  /** A layout with no coordinates, or null. */
  static @Nullable Layout find(Source source) {
    GridFinder finder = new GridFinder(source);
    return Separator.PLAIN.stream()
        .map(finder::under)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Layout under(Separator separator) {
    List<List<String>> rows = lines.stream().map(line -> separator.split(line.text())).toList();
    int first = 0;
    while (first < rows.size() && !isRow(rows.get(first))) {
      first++;
    }
    if (first + 2 > rows.size()) {
      return null;
    }
    int width = rows.get(first).size();
    // A header may have numbers as names, such as years, and may have a row of units below it.
    int header = -1;
    for (int above = first - 1;
        above >= 0 && (rows.get(above).size() == width || separator.mark != ' ');
        above--) {
      header = rows.get(above).size() == width ? above : header;
    }
    if (header < 0 && isHeaderOver(rows.get(first), rows.get(first + 1))) {
      header = first++;
    }
    List<List<String>> body = rows.subList(first, rows.size());
    if (2 * body.stream().filter(row -> row.size() == width).count() <= body.size()
        || body.get(0).stream().anyMatch(GridFinder::isUnsplit)) {
      return null;
    }
    List<String> names = header >= 0 ? rows.get(header) : commentedNames(separator, width);
    TextRow top = lines.get(first);
    return new Layout(
        separator,
        new Columns(names, List.of(), List.of(), false, !names.equals(Columns.numbers(width))),
        top.start(),
        top.number() - 1,
        null);
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() >= 2
        && cells.stream().filter(cell -> cell.isEmpty() || Cells.isCoordinate(cell)).count() >= 2
        && cells.stream().anyMatch(Cells::isCoordinate);
  }

  private static boolean isHeaderOver(List<String> cells, List<String> below) {
    return cells.size() == below.size()
        && !Cells.isCoordinate(cells.get(0))
        && Cells.isCoordinate(below.get(0));
  }

  private static boolean isUnsplit(String cell) {
    return !Cells.isCoordinate(cell) && UNSPLIT.matcher(cell).matches();
  }

  private List<String> commentedNames(Separator separator, int width) {
    return Stream.ofNullable(commentAbove)
        .flatMap(comment -> comment.asNames(separator).stream())
        .filter(
            names ->
                names.size() == width
                    && names.stream().noneMatch(Cells::isNumeric)
                    && !new ColumnChoice(List.of(), null).isProse(names))
        .findFirst()
        .orElse(Columns.numbers(width));
  }
}
