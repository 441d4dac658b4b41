package dev.jaggy.data.table;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which cells of a row hold what.
 *
 * @param names of every cell that a row may have
 * @param coordinates the cells of x0, y0, x1 and y1, or of x and y
 * @param groups the cells that may tell one polyline from the next
 * @param guessesGroup whether those are only candidates
 * @param isNamed whether the names are the file's own
 */
record Columns(
    List<String> names,
    List<Integer> coordinates,
    List<Integer> groups,
    boolean guessesGroup,
    boolean isNamed) {
  static final List<String> SEGMENT_NAMES = List.of("x0", "y0", "x1", "y1");

  /**
   * The cell of z for a point, or for each end of a segment; none if the names do not settle it.
   */
  List<Integer> depths() {
    if (names.equals(List.of("1", "2", "3")) && coordinates.equals(List.of(0, 1))) {
      return List.of(2);
    }
    List<Integer> named =
        IntStream.range(0, count())
            .filter(
                cell ->
                    !coordinates.contains(cell) && ColumnName.words(names.get(cell)).contains("z"))
            .boxed()
            .toList();
    int bare = cellNamed("z");
    if (holdsPoints() && bare >= 0 && !coordinates.contains(bare)) {
      return List.of(bare);
    }
    return named.size() == coordinates.size() / 2 ? named : List.of();
  }

  int count() {
    return names.size();
  }

  boolean holdsPoints() {
    return coordinates.size() == 2;
  }

  /** The cell with this name, which is given bare; or -1. */
  int cellNamed(String bare) {
    return names.stream().map(CoordinateNames::bare).toList().indexOf(bare);
  }

  boolean isGeographic() {
    for (int i = 0; i < coordinates.size(); i++) {
      ColumnName name = ColumnName.parse(names.get(coordinates.get(i)));
      if (name == null || !name.geographic() || name.isX() != (i % 2 == 0)) {
        return false;
      }
    }
    return true;
  }

  /** The names of columns that have none. */
  static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
  }

  /** The same, under names that only stand in for a header. */
  Columns unnamed() {
    return new Columns(names, coordinates, groups, guessesGroup, false);
  }
}
