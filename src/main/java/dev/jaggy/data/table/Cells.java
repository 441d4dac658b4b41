package dev.jaggy.data.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the text of a table's cell can be. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of("na", "nan", "-nan", "<na>", "null", "n/a", "none");

  private Cells() {}

  /** A row's cell at an index, which is empty if the row has none there. */
  static String at(List<String> row, int index) {
    return index >= 0 && index < row.size() ? row.get(index) : "";
  }

  /** Whether it is one of the words, such as NA, that programs write for a missing value. */
  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean hasNoValue(String cell) {
    return cell.isEmpty() || isMissing(cell);
  }

  /** Whether it is a number, or is marked as missing. */
  static boolean isNumeric(String cell) {
    return isMissing(cell) || !Double.isNaN(new DecimalMarks().parse(Comments.stripped(cell)));
  }

  /** Whether it is a number or a date, or is marked as missing. */
  static boolean isCoordinate(String cell) {
    return isNumeric(cell) || Dates.looksLikeOne(cell);
  }
}
