package dev.jaggy.data.table;

import dev.jaggy.data.table.WktRows.Cell;
import dev.jaggy.data.wkt.WktImporter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a table holds WKT, as its first rows show.
 *
 * @param names from the header, or else numbers from 1
 * @param rowsAbove how many rows, the header among them, come before the data
 * @param rival whether another column holds WKT too
 */
record WktColumn(char separator, List<String> names, int rowsAbove, int cell, boolean rival) {
  private static final int MAX_ROWS_SEARCHED = 1000;

  /** The column, or null if the text is no such table. */
  static @Nullable WktColumn in(String head) {
    if (head.indexOf('(') < 0 || WktImporter.isPlain(head)) {
      return null;
    }
    WktColumn best = null;
    // A semicolon loses a tie, since one follows an SRID.
    for (char separator : ",\t|;".toCharArray()) {
      WktColumn found = under(separator, head);
      best =
          found != null && (best == null || found.names.size() > best.names.size()) ? found : best;
    }
    return best;
  }

  private static @Nullable WktColumn under(char separator, String head) {
    WktRows rows = new WktRows(head, separator);
    List<List<Cell>> above = new ArrayList<>();
    for (List<Cell> row = rows.next();
        !row.isEmpty() && above.size() < MAX_ROWS_SEARCHED;
        row = rows.next()) {
      List<Integer> cells = geometries(row);
      if (!cells.isEmpty()) {
        return below(above, row, cells, separator);
      }
      above.add(row);
    }
    return null;
  }

  /** The cells that hold WKT. Points come last, since a point beside a line is mostly its label. */
  private static List<Integer> geometries(List<Cell> row) {
    return IntStream.range(0, row.size())
        .filter(cell -> row.get(cell).isGeometry())
        .boxed()
        .sorted(Comparator.comparing(cell -> row.get(cell).text().indexOf(',') < 0))
        .toList();
  }

  private static WktColumn below(
      List<List<Cell>> above, List<Cell> first, List<Integer> cells, char separator) {
    int cell = cells.get(0);
    for (int index = 0; index < above.size(); index++) {
      List<Cell> row = above.get(index);
      if (row.size() >= first.size() && !row.get(cell).isMissing()) {
        return new WktColumn(
            separator, row.stream().map(Cell::text).toList(), index + 1, cell, cells.size() > 1);
      }
    }
    return new WktColumn(separator, Columns.numbers(first.size()), 0, cell, cells.size() > 1);
  }

  String name() {
    return names.get(cell);
  }
}
