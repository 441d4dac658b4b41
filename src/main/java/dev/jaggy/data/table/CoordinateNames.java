package dev.jaggy.data.table;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.text.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the coordinates among a header's names: two ends of a segment, or else one point. */
final class CoordinateNames {
  private static final List<String> FROM_ZERO = Columns.SEGMENT_NAMES;
  private static final List<String> FROM_ONE = List.of("x1", "y1", "x2", "y2");
  private static final Pattern DECORATION = Pattern.compile("[(\\[].*|[\\s_#]");

  private CoordinateNames() {}

  /** A column that has an axis. */
  private record Named(int cell, ColumnName name) {}

  private record Pair(Named x, Named y) {}

  /** A name with no case, spaces, underscores or unit. */
  static String bare(String name) {
    return DECORATION
        .matcher(Normalizer.normalize(Words.plain(name), Normalizer.Form.NFKC))
        .replaceAll("");
  }

  /** The cells of x0, y0, x1, y1 or of x1, y1, x2, y2, which win over any other names; or none. */
  static List<Integer> numbered(List<String> names) {
    List<String> header = names.stream().map(CoordinateNames::bare).toList();
    if (header.containsAll(FROM_ZERO) && header.containsAll(FROM_ONE)) {
      throw new Refusal(
          "the header has both x0 y0 x1 y1 and x1 y1 x2 y2; " + ColumnChoice.HOW_TO_PICK);
    }
    List<String> wanted = header.containsAll(FROM_ZERO) ? FROM_ZERO : FROM_ONE;
    if (!header.containsAll(wanted)) {
      return List.of();
    }
    for (String name : header) {
      if ((wanted.contains(name) || name.equals("color"))
          && header.indexOf(name) != header.lastIndexOf(name)) {
        throw new Refusal("the header has two columns named " + name + "; rename one");
      }
    }
    return wanted.stream().map(header::indexOf).toList();
  }

  /** The cells of x0, y0, x1 and y1, or of x and y; none if the names do not settle it. */
  static List<Integer> in(List<String> names) {
    List<Named> axes = new ArrayList<>();
    for (int cell = 0; cell < names.size(); cell++) {
      ColumnName name = ColumnName.parse(names.get(cell));
      if (name != null) {
        axes.add(new Named(cell, name));
      }
    }
    List<Named> xs = axes.stream().filter(axis -> axis.name.isX()).toList();
    List<Named> ys = axes.stream().filter(axis -> !axis.name.isX()).toList();
    if (xs.size() == 2 && ys.size() == 2 && isRepeated(xs, names) && isRepeated(ys, names)) {
      return List.of(xs.get(0).cell, ys.get(0).cell, xs.get(1).cell, ys.get(1).cell);
    }
    List<Pair> pairs = pairs(xs, ys);
    for (Pair from : pairs) {
      List<Pair> later = pairs.stream().filter(to -> from.x.name.leadsTo(to.x.name)).toList();
      if (!later.isEmpty()) {
        return later.size() > 1
            ? List.of()
            : List.of(from.x.cell, from.y.cell, later.get(0).x.cell, later.get(0).y.cell);
      }
    }
    if (xs.size() == 1 && ys.size() == 1) {
      return List.of(xs.get(0).cell, ys.get(0).cell);
    }
    // A lone name such as end_x means that the table has segments, and that the name of
    // its end_y was not understood. Drawing points would then be wrong.
    boolean isPoint =
        !pairs.isEmpty()
            && pairs.get(0).x.name.end() == ColumnName.NO_END
            && axes.stream().noneMatch(axis -> axis.name.isAnEnd());
    return isPoint ? List.of(pairs.get(0).x.cell, pairs.get(0).y.cell) : List.of();
  }

  /** The names that are not drawn, and yet look like an x and its y, such as dx and dy. */
  static List<String> rivals(List<String> names, List<Integer> drawn) {
    List<String> others =
        IntStream.range(0, names.size())
            .filter(cell -> !drawn.contains(cell))
            .mapToObj(names::get)
            .toList();
    Set<String> bare = others.stream().map(CoordinateNames::bare).collect(Collectors.toSet());
    return others.stream()
        .filter(
            name -> {
              String x = bare(name).replace('y', 'x');
              String y = bare(name).replace('x', 'y');
              ColumnName parsed = ColumnName.parse(name);
              return (!x.equals(y) && bare.contains(x) && bare.contains(y))
                  || (parsed != null && !parsed.initialled());
            })
        .toList();
  }

  private static boolean isRepeated(List<Named> two, List<String> names) {
    return ColumnName.words(names.get(two.get(0).cell))
        .equals(ColumnName.words(names.get(two.get(1).cell)));
  }

  /** For each end, its plainest x with its plainest y. Plane coordinates come before degrees. */
  private static List<Pair> pairs(List<Named> xs, List<Named> ys) {
    List<Pair> pairs = new ArrayList<>();
    for (boolean geographic : List.of(false, true)) {
      for (int end = ColumnName.NO_END; end <= ColumnName.FINISH; end++) {
        Named x = plainest(xs, geographic, end);
        Named y = plainest(ys, geographic, end);
        if (x != null && y != null) {
          pairs.add(new Pair(x, y));
        }
      }
    }
    return pairs;
  }

  private static @Nullable Named plainest(List<Named> axes, boolean geographic, int end) {
    List<Named> fitting =
        axes.stream()
            .filter(axis -> axis.name.geographic() == geographic && axis.name.end() == end)
            .sorted(Comparator.comparingInt(axis -> axis.name.decoration()))
            .toList();
    boolean isTied =
        fitting.size() > 1 && fitting.get(0).name.decoration() == fitting.get(1).name.decoration();
    return fitting.isEmpty() || isTied ? null : fitting.get(0);
  }
}
