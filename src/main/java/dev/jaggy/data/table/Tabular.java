package dev.jaggy.data.table;

import dev.jaggy.text.Source;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Tells a table whose columns were not understood from text that is no table, such as prose, code
 * or a log.
 */
final class Tabular {
  private static final int MAX_LINES = 60;
  private static final int MAX_LINE_LENGTH = 1 << 12;
  private static final int MAX_WORDS_IN_NAME = 4;

  private Tabular() {}

  /** Whether, under some separator, a good share of the first lines could be rows. */
  static boolean isLikely(Source source) {
    List<String> lines =
        source
            .text()
            .lines()
            .filter(line -> !line.isBlank() && !Comments.isComment(line))
            .limit(MAX_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), MAX_LINE_LENGTH)))
            .toList();
    for (Separator separator : Separator.values()) {
      List<List<String>> rows = lines.stream().map(separator::split).toList();
      if (3 * rows.stream().filter(Tabular::isMostlyNumbers).count() >= rows.size()
          || (!separator.isBracketed() && hasColumns(rows, separator))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMostlyNumbers(List<String> cells) {
    return !cells.isEmpty() && 2 * numbers(cells) >= cells.size();
  }

  /** Whether half the rows have one width and two numbers, or all are short cells of one width. */
  private static boolean hasColumns(List<List<String>> rows, Separator separator) {
    Map<Integer, Long> widths =
        rows.stream()
            .filter(cells -> numbers(cells) >= 2)
            .collect(Collectors.groupingBy(List::size, Collectors.counting()));
    int width = rows.get(0).size();
    return widths.values().stream()
            .anyMatch(count -> 2 * count >= rows.size() && (count > 1 || separator.mark != ' '))
        || (separator.mark != ' '
            && width > 1
            && rows.stream()
                .allMatch(
                    cells ->
                        cells.size() == width
                            && !cells.get(width - 1).isEmpty()
                            && cells.stream().allMatch(Tabular::isShort)));
  }

  private static boolean isShort(String cell) {
    return cell.split(" ").length <= MAX_WORDS_IN_NAME;
  }

  private static long numbers(List<String> cells) {
    return cells.stream().filter(Cells::isNumeric).count();
  }
}
