package dev.jaggy.data.table;

import dev.jaggy.data.common.Reading;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.text.Numbers;
import dev.jaggy.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The columns that the user picked, if any. Given a header's names, it finds their cells, or else
 * goes by what the names mean. What is wrong with the choice is thrown as a {@link Refusal}.
 *
 * @param picks names, or numbers from 1; empty if the user chose none
 * @param group a name or a number, "none", or null to look for one
 */
record ColumnChoice(List<String> picks, @Nullable String group) {
  static final String HOW_TO_PICK =
      "pick the columns with 'columns: [a, b, c, d]' beside 'file', or with --columns a,b,c,d (four"
          + " for segments, two for points)";

  /** A comment with one of these is a sentence, even if it speaks of x and y. */
  private static final Set<String> PROSE =
      Set.of(
          "and", "of", "the", "in", "is", "are", "for", "with", "then", "vs", "against", "over",
          "by", "as");

  boolean isProse(List<String> names) {
    return picks.isEmpty()
        && names.stream().map(Words::plain).anyMatch(PROSE::contains)
        && CoordinateNames.numbered(names).isEmpty();
  }

  boolean picksByNumber() {
    return !picks.isEmpty() && picks.stream().allMatch(pick -> position(pick) >= 0);
  }

  /** The coordinates' cells under these names; none if they are not all there. */
  List<Integer> coordinates(List<String> names) {
    if (picks.isEmpty()) {
      List<Integer> numbered = CoordinateNames.numbered(names);
      return numbered.isEmpty() ? CoordinateNames.in(names) : numbered;
    }
    List<Integer> cells = picks.stream().map(pick -> cellOf(pick, names)).toList();
    return cells.contains(-1) ? List.of() : cells;
  }

  Columns columns(List<String> names, List<Integer> coordinates) {
    List<Integer> groups = new ArrayList<>();
    int given = group == null ? -1 : cellOf(group, names);
    if (group != null && given < 0 && !Reading.isNoGroup(group)) {
      throw new Refusal(Words.unknown("group column", group, names));
    }
    if (given >= 0 && coordinates.size() == 4) {
      throw new Refusal("a group joins points into polylines, and this table has segments");
    }
    for (int cell = 0; cell < names.size() && coordinates.size() == 2; cell++) {
      List<String> words = ColumnName.words(names.get(cell));
      boolean likely =
          words.contains("group") || (!words.isEmpty() && words.get(words.size() - 1).equals("id"));
      if (group == null ? likely && !coordinates.contains(cell) : cell == given) {
        groups.add(cell);
      }
    }
    return new Columns(names, coordinates, groups, group == null, true);
  }

  /** The cell with a name or a number from 1; or -1. */
  static int cellOf(String pick, List<String> names) {
    int position = position(pick);
    if (position >= 0) {
      return position < names.size() ? position : -1;
    }
    int exact = names.indexOf(pick);
    return exact >= 0
        ? exact
        : names.stream().map(CoordinateNames::bare).toList().indexOf(CoordinateNames.bare(pick));
  }

  private static int position(String pick) {
    double number = Numbers.parse(pick);
    return number >= 1 && number == (int) number ? (int) number - 1 : -1;
  }
}
