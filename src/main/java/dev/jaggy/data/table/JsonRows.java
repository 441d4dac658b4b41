package dev.jaggy.data.table;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Precision;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.json.JsonReader;
import dev.jaggy.json.JsonReader.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks JSON as the rows of a table. An array of plain values is a row, and so is an object, whose
 * inner objects give names such as {@code start.x}. An array of rows is a polyline. An object that
 * holds a list of points gives a row for each, with its other members repeated.
 */
final class JsonRows {
  private static final List<String> AXES = List.of("x", "y", "z");

  private final JsonReader json;

  /** Counts the rows against the limit. It keeps no points. */
  private final Dataset limits = new Dataset(Precision.REAL_UNITS);

  /** A value, its column's name if it has one, and where it is written. */
  record Cell(@Nullable String name, String text, int line, int column) {
    Cell named(String other) {
      return new Cell(other, text, line, column);
    }
  }

  /** An object's own cells, and its list of points if it has one. */
  private static final class Members {
    final List<Cell> cells = new ArrayList<>();
    final Map<String, List<List<Cell>>> lists = new LinkedHashMap<>();
  }

  JsonRows(JsonReader json) {
    this.json = json;
  }

  /**
   * Passes on the rows of the value that starts with this token. A row of no cells ends a polyline.
   */
  void read(Token token, Consumer<List<Cell>> rows) throws IOException {
    value(
        token,
        row -> {
          limits.reserve(row.isEmpty() ? 0 : 1, 0);
          rows.accept(row);
        });
  }

  private void value(Token token, Consumer<List<Cell>> rows) throws IOException {
    switch (token) {
      case ARRAY -> array(rows);
      case OBJECT -> object(rows);
      case NULL -> rows.accept(List.of());
      default -> rows.accept(List.of(cell(token)));
    }
  }

  private void array(Consumer<List<Cell>> rows) throws IOException {
    List<Cell> cells = new ArrayList<>();
    Token token = json.next();
    for (; token != Token.CLOSE && !token.opens(); token = json.next()) {
      cells.add(cell(token));
    }
    rows.accept(cells);
    if (token != Token.CLOSE) {
      for (; token != Token.CLOSE; token = json.next()) {
        value(token, rows);
      }
      rows.accept(List.of());
    }
  }

  private void object(Consumer<List<Cell>> rows) throws IOException {
    Members members = new Members();
    members("", members);
    if (members.lists.isEmpty() || namesCoordinates(members.cells)) {
      rows.accept(members.cells);
      return;
    }
    if (members.lists.size() > 1) {
      throw severalArrays(members.lists.keySet());
    }
    for (List<Cell> point : members.lists.values().iterator().next()) {
      rows.accept(
          point.isEmpty()
              ? point
              : Stream.concat(members.cells.stream(), named(point).stream()).toList());
    }
  }

  private void members(String prefix, Members into) throws IOException {
    while (json.next() == Token.NAME) {
      String name = prefix + json.text();
      Token token = json.next();
      switch (token) {
        case OBJECT -> members(name + ".", into);
        case ARRAY -> memberArray(name, into);
        default -> into.cells.add(cell(token).named(name));
      }
    }
  }

  /**
   * Keeps a point, a segment or a list of points, and drops any other array, such as one of tags.
   */
  private void memberArray(String name, Members into) throws IOException {
    List<List<Cell>> rows = new ArrayList<>();
    array(rows::add);
    List<Cell> first = rows.stream().filter(row -> !row.isEmpty()).findFirst().orElse(List.of());
    if (rows.size() > 1 && (isPoint(first) || namesCoordinates(first))) {
      into.lists.put(name, rows);
    } else if (rows.size() == 1 && isPoint(first)) {
      List<String> parts = partsOf(name, first.size());
      for (int i = 0; i < first.size(); i++) {
        into.cells.add(first.get(i).named(name + "." + parts.get(i)));
      }
    }
  }

  /**
   * The names of an array's numbers. Four are named 1 to 4 and not as coordinates, since they are
   * as often a box as a segment.
   */
  private static List<String> partsOf(String name, int count) {
    if (count == 4) {
      return List.of("1", "2", "3", "4");
    }
    return name.toLowerCase(Locale.ROOT).matches(".*lat_?(lon|lng).*")
        ? List.of("lat", "lon", "z")
        : AXES;
  }

  private static boolean isPoint(List<Cell> row) {
    return row.size() >= 2
        && row.size() <= 4
        && row.get(0).name == null
        && Cells.isCoordinate(row.get(0).text)
        && Cells.isNumeric(row.get(1).text);
  }

  private static boolean namesCoordinates(List<Cell> row) {
    return !CoordinateNames.in(row.stream().map(Cell::name).filter(Objects::nonNull).toList())
        .isEmpty();
  }

  /** A row whose cells all have names, as they must among an object's members. */
  private static List<Cell> named(List<Cell> row) {
    if (row.isEmpty() || row.get(0).name != null) {
      return row;
    }
    List<String> names = row.size() == 4 ? Columns.SEGMENT_NAMES : AXES;
    return IntStream.range(0, Math.min(row.size(), names.size()))
        .mapToObj(i -> row.get(i).named(names.get(i)))
        .toList();
  }

  static Refusal severalArrays(Collection<String> names) {
    return new Refusal(
        "this object holds more than one array that could be drawn, such as "
            + names.stream().limit(2).map(Printable::quoted).collect(Collectors.joining(" and "))
            + "; take one out with a tool such as jq");
  }

  private Cell cell(Token token) throws IOException {

    return new Cell(null, token == Token.NULL ? "" : json.text(), json.line(), json.column());
  }
}
