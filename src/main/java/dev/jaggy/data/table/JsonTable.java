package dev.jaggy.data.table;

import dev.jaggy.data.common.Doubles;
import dev.jaggy.data.common.Input;
import dev.jaggy.data.table.JsonRows.Cell;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.text.Source;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes JSON's rows as comma-separated text, a row a line, and remembers where each cell came
 * from. It sees the rows twice, since the last object may bring a new column.
 */
final class JsonTable {
  private static final int MAX_COLUMNS = 1000;

  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();

  /** For each line of the text, where its first cell is among the places. */
  private final Doubles firstCells = new Doubles();

  /** For each cell of the text, its line and its column in the JSON. */
  private final Doubles places = new Doubles();

  private boolean afterGap;

  /** The first look at a row. */
  void survey(List<Cell> row) {
    for (Cell cell : row) {
      if (cell.name() != null) {
        columns.putIfAbsent(cell.name(), columns.size());
      }
    }
    if (columns.size() > MAX_COLUMNS) {
      throw new Refusal(
          "the objects have more than "
              + Counts.grouped(MAX_COLUMNS)
              + " different names, so they are no rows of a table");
    }
  }

  /** The second look at a row. */
  void write(List<Cell> row) {
    if (row.isEmpty()) {
      afterGap = !text.isEmpty();
      return;
    }
    Cell first = row.get(0);
    if (text.isEmpty() && columns.keySet().stream().anyMatch(name -> !Cells.isNumeric(name))) {
      writeLine(columns.keySet().stream().map(name -> placedAt(first, name)).toList());
    }
    if (afterGap) {
      writeLine(List.of(placedAt(first, "")));
    }
    afterGap = false;
    writeLine(columns.isEmpty() ? row : inColumns(row));
  }

  private static Cell placedAt(Cell place, String text) {
    return new Cell(null, text, place.line(), place.column());
  }

  private List<Cell> inColumns(List<Cell> row) {
    Cell[] cells = new Cell[columns.size()];
    Arrays.fill(cells, placedAt(row.get(0), ""));
    for (Cell cell : row) {
      Integer column = columns.get(cell.name());
      if (column == null) {
        throw new Refusal(
            "expected an object like the other rows, found " + Printable.quoted(cell.text()));
      }
      cells[column] = cell;
    }
    return Arrays.asList(cells);
  }

  private void writeLine(List<Cell> cells) {
    firstCells.add(places.size());
    for (Cell cell : cells) {
      text.append(escaped(cell.text())).append(',');
      places.add(cell.line());
      places.add(cell.column());
    }
    text.setCharAt(text.length() - 1, '\n');
    if (text.length() > Source.MAX_BYTES) {
      throw new Refusal("as a table, the file is past the limit of 1 GiB; split it");
    }
  }

  private static String escaped(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c < ' ' || c > '~' || ",\"#;|".indexOf(c) >= 0) {
        return '"' + cell.replace("\"", "\"\"").replaceAll("\\p{Cntrl}|\\R", " ") + '"';
      }
    }
    return cell;
  }

  /**
   * The rows as text. A problem in them is placed in the JSON and loses its row number, which the
   * user could not find.
   */
  Source rows(Input json) {
    String rows = text.toString();
    text.setLength(0);
    text.trimToSize();
    Source plain = Source.of(json.name(), rows);
    return plain.placedBy(
        (line, column, message) -> {
          int place = place(line, cellAt(plain.line(line), column));
          return json.problem(
              (int) places.get(place),
              (int) places.get(place + 1),
              message.replaceFirst("^row \\d+(: |, )", "").replaceFirst("^row \\d+", "this row"));
        });
  }

  private int place(int line, int cell) {
    int row = Math.min(line, firstCells.size()) - 1;
    int end = row + 1 < firstCells.size() ? (int) firstCells.get(row + 1) : places.size();
    return Math.min((int) firstCells.get(row) + 2 * cell, end - 2);
  }

  private static int cellAt(String row, int column) {
    int cell = 0;
    boolean quoted = false;
    for (int c : row.codePoints().limit(Math.max(0, column - 1)).toArray()) {
      quoted ^= c == '"';
      cell += c == ',' && !quoted ? 1 : 0;
    }
    return cell;
  }

  boolean isEmpty() {
    return firstCells.size() == 0;
  }
}
