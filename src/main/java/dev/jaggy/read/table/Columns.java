package dev.jaggy.read.table;

import dev.jaggy.read.text.Problem;
import dev.jaggy.read.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which cells of a row hold what.
 *
 * @param names of the four coordinates, as the header has them
 * @param cells the index of each of those
 * @param color the index of the colour, or -1
 * @param count how many cells a row may have
 */
record Columns(List<String> names, List<Integer> cells, int color, int count) {
  private static final List<String> FROM_ZERO = List.of("x0", "y0", "x1", "y1");
  private static final List<String> FROM_ONE = List.of("x1", "y1", "x2", "y2");
  private static final Pattern DECORATION = Pattern.compile("[(\\[].*|[\\s_#]");

  static final Columns UNNAMED = new Columns(FROM_ZERO, List.of(0, 1, 2, 3), -1, 4);

  /** The columns that a row names, or null if it is no header. */
  static @Nullable Columns named(List<String> row, Function<String, Problem> problem) {
    List<String> header = new ArrayList<>();
    for (String cell : row) {
      header.add(
          DECORATION
              .matcher(Normalizer.normalize(Words.plain(cell), Normalizer.Form.NFKC))
              .replaceAll(""));
    }
    if (header.containsAll(FROM_ZERO) && header.containsAll(FROM_ONE)) {
      throw problem.apply(
          "the header has both x0 y0 x1 y1 and x1 y1 x2 y2; rename the pair that is not drawn");
    }
    List<String> names = header.containsAll(FROM_ZERO) ? FROM_ZERO : FROM_ONE;
    if (!header.containsAll(names)) {
      return null;
    }
    for (String name : header) {
      if ((names.contains(name) || name.equals("color"))
          && header.indexOf(name) != header.lastIndexOf(name)) {
        throw problem.apply("the header has two columns named " + name + "; rename one");
      }
    }
    return new Columns(
        names,
        names.stream().map(header::indexOf).toList(),
        header.indexOf("color"),
        header.size());
  }
}
