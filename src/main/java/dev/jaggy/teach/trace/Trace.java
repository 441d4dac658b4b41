package dev.jaggy.teach.trace;

import dev.jaggy.pixel.Point;
import dev.jaggy.pixel.Tie;
import dev.jaggy.scene.Column;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.shape.crisp.Ellipse;
import dev.jaggy.shape.crisp.PixelPath;
import dev.jaggy.shape.crisp.Polyline;
import dev.jaggy.shape.crisp.Shape;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of an algorithm on one shape, as it is taught: rows of values under columns, sentences
 * that explain them, and an overlay for the grid at each step.
 *
 * <p>Tables, worked solutions, grading and figures know an algorithm only through this interface,
 * so its steps need not be pixels. A trace never changes, and works its rows out afresh each time,
 * so a table of any length can be written. Its sentences are {@link Prose}.
 */
public interface Trace {
  /** As a step or a row's number: beyond the last, so that everything is included. */
  long FINISHED = Long.MAX_VALUE;

  /** The run that draws a shape, or null if it is none of those that are taught. */
  static @Nullable Trace find(Shape shape, Tie tie, TraceOptions options) {
    PixelPath path = shape instanceof Polyline polyline ? polyline.paths().get(0) : null;
    if (path == null || path.isClosed() || path.segmentCount() > 1) {
      return shape instanceof Ellipse ellipse ? Walk.of(ellipse, options) : null;
    }
    LineTrace line = new LineTrace(path.x(0), path.y(0), path.x(1), path.y(1), tie, options);
    return switch (options.algorithm()) {
      case BRESENHAM -> line;
      case DDA -> new Dda(line);
      case BOTH -> new BresenhamAndDda(line);
      case WU -> new Wu(line);
      case COHEN_SUTHERLAND -> new CohenSutherland(line);
      case LIANG_BARSKY -> new LiangBarsky(line);
    };
  }

  TraceOptions options();

  /** What is traced, such as "Line from (0, 0) to (5, 2)". */
  String subject();

  /** The subject, and the algorithm if it is not the usual one. */
  default String title() {
    return subject();
  }

  /** The members of the object that gives the shape in a JSON table. */
  Map<String, @Nullable Object> description();

  /** The members of a JSON table that follow its steps. */
  default Map<String, @Nullable Object> results() {
    return Map.of();
  }

  /** Every column that the rows fill, in the order in which a row is worked out. */
  List<Column> columns();

  /** The columns that are shown when none are chosen. */
  default List<Column> usualColumns() {
    return columns();
  }

  default Table.Heading heading(Column column) {
    return Table.Heading.of(column);
  }

  /** Runs the algorithm, and passes on its rows from k = 0. */
  void rows(Consumer<Row> out);

  /** Whether a blank table still shows this cell of row k. */
  default boolean isGiven(long k, Column column) {
    return column == Column.K || (k == 0 && (column == Column.X || column == Column.Y));
  }

  /** The names of a table's parts, by the row at which each starts. */
  default NavigableMap<Integer, String> sections() {
    return new TreeMap<>();
  }

  /** A narrower table than the usual one, to stand beside a grid; or null if there is none. */
  default @Nullable Table briefTable() {
    return null;
  }

  /** The tables that follow the steps on a page. */
  default List<Table> furtherTables() {
    return List.of();
  }

  /** The letter for its decision values, or null if it has none. */
  default @Nullable String decisionLetter() {
    return null;
  }

  /** What the run starts from, in one short formula. */
  String summary();

  /** The paragraphs of a worked solution. */
  List<Streamed<String>> solution();

  /** How row k is worked out. */
  String working(long k);

  /** How one cell of row k is worked out. */
  default String working(long k, Column column) {
    return working(k);
  }

  /** How the run ends, as a clause such as "the last pixel is (5, 2)". */
  String outcome();

  /** The conventions without which the rows up to row k would have two answers. */
  default List<String> rules(long k) {
    return List.of();
  }

  /** What a figure must add to its table at step k, which neither summary nor caption says. */
  default List<String> tableNotes(long k) {
    return List.of();
  }

  /** What is written under the table. */
  default List<String> notes() {
    return rules(FINISHED);
  }

  /**
   * Every table that could come of a slip that is followed by faultless work. Null if the algorithm
   * cannot be resumed from a wrong cell.
   */
  default @Nullable List<List<Row>> tablesAfter(Slip slip) {
    return null;
  }

  /** How many steps a figure can show. Step k goes with row k. */
  int stepCount();

  /** What the grid shows at step k, or at {@link #FINISHED}. */
  Overlay overlay(long k);

  /** What a figure says of step k. */
  default String caption(long k) {
    return working(k);
  }

  /** The centre, if only the quadrant above and right of it is computed and the rest mirrored. */
  default @Nullable Point mirrorCenter() {
    return null;
  }
}
