package dev.jaggy.teach.table;

import static java.util.Objects.requireNonNull;

import dev.jaggy.scene.Refusal;
import dev.jaggy.scene.teaching.Column;
import dev.jaggy.scene.teaching.TraceOptions;
import dev.jaggy.teach.sampling.Dda;
import dev.jaggy.teach.trace.LineTrace;
import dev.jaggy.teach.trace.Point;
import dev.jaggy.teach.trace.Prose;
import dev.jaggy.teach.trace.Step;
import dev.jaggy.teach.trace.Trace;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A trace as rows of values under the chosen columns. */
public final class StepRows {
  private static final Set<Column> STEP_COLUMNS = EnumSet.range(Column.K, Column.NEXT_P);
  private static final Set<Column> DDA_COLUMNS =
      EnumSet.of(Column.K, Column.X, Column.Y, Column.PIXEL_X, Column.PIXEL_Y);
  private static final Set<Column> BESIDE_COLUMNS = EnumSet.range(Column.DDA_X, Column.DIFFERS);

  private final Trace trace;
  private final TraceOptions options;
  private final @Nullable Dda dda;
  private final List<Column> columns;
  private final Set<Column> available;

  /** Pixel k, and the step that leaves it; the last pixel has none. */
  public record Row(long k, Point at, @Nullable Step step) {}

  public StepRows(Trace trace) {
    this.trace = trace;
    options = trace.options();
    dda =
        options.algorithm() != TraceOptions.Algorithm.BRESENHAM && trace instanceof LineTrace line
            ? new Dda(line)
            : null;
    if (dda == null && options.algorithm() != TraceOptions.Algorithm.BRESENHAM) {
      throw new Refusal(
          "DDA draws only lines; use the algorithm 'bresenham' for circles and ellipses");
    }
    Set<Column> usual =
        EnumSet.copyOf(
            dda == null
                ? STEP_COLUMNS
                : isDdaAlone() ? DDA_COLUMNS : EnumSet.range(Column.K, Column.P));
    available = EnumSet.copyOf(isDdaAlone() ? DDA_COLUMNS : STEP_COLUMNS);
    if (options.algorithm() == TraceOptions.Algorithm.BOTH) {
      usual.addAll(BESIDE_COLUMNS);
      available.addAll(BESIDE_COLUMNS);
    }
    columns =
        List.copyOf(options.columns().isEmpty() ? usual : new LinkedHashSet<>(options.columns()));
    requireAvailable(columns);
  }

  public void requireAvailable(List<Column> wanted) {
    for (Column column : wanted) {
      if (!available.contains(column)) {
        throw new Refusal("this algorithm has no column '" + column + "'; it has " + available);
      }
    }
  }

  public Trace trace() {
    return trace;
  }

  public List<Column> columns() {
    return columns;
  }

  /** DDA on the same line, if it is shown. */
  public @Nullable Dda dda() {
    return dda;
  }

  public boolean isDdaAlone() {
    return options.algorithm() == TraceOptions.Algorithm.DDA;
  }

  public boolean showsDecisions() {
    return !isDdaAlone();
  }

  /** How the true point of row k is found. */
  public String pointWorking(long k) {
    return requireNonNull(dda).working(k);
  }

  /** One row a step; with DDA, one a pixel. */
  public void forEach(Consumer<Row> rows) {
    forEachPixel(
        row -> {
          if (row.step != null || dda != null) {
            rows.accept(row);
          }
        });
  }

  /** One row a pixel, both ends included. */
  public void forEachPixel(Consumer<Row> rows) {
    Row[] last = {new Row(0, trace.start(), null)};
    trace.run(
        step -> {
          rows.accept(new Row(step.k(), step.at(), step));
          last[0] = new Row(step.k() + 1, step.next(), null);
        });
    rows.accept(last[0]);
  }

  /** A number, a fraction, a compass name or a truth value; null where the cell is empty. */
  public @Nullable Object value(Row row, Column column) {
    boolean given =
        column == Column.K || (row.k == 0 && (column == Column.X || column == Column.Y));
    if (options.blank() && !given) {
      return null;
    }
    Step step = row.step;
    return switch (column) {
      case K -> row.k;
      case X -> isDdaAlone() ? requireNonNull(dda).x(row.k) : row.at.x();
      case Y -> isDdaAlone() ? requireNonNull(dda).y(row.k) : row.at.y();
      case P -> step == null ? null : step.p();
      case MOVE -> step == null ? null : step.move().compass();
      case NEXT_X -> step == null ? null : step.next().x();
      case NEXT_Y -> step == null ? null : step.next().y();
      case NEXT_P -> step == null ? null : step.nextP();
      case DDA_X -> requireNonNull(dda).x(row.k);
      case DDA_Y -> requireNonNull(dda).y(row.k);
      case PIXEL_X, DDA_PIXEL_X -> requireNonNull(dda).pixel(row.k).x();
      case PIXEL_Y, DDA_PIXEL_Y -> requireNonNull(dda).pixel(row.k).y();
      case DIFFERS -> !requireNonNull(dda).pixel(row.k).equals(row.at);
    };
  }

  /** A cell as people read it. */
  public String prose(Row row, Column column) {
    Object value = value(row, column);
    if (value instanceof Boolean differs) {
      return differs ? "$≠$" : "";
    }
    return value == null
        ? ""
        : value instanceof String name ? name : "$" + Prose.number(value) + "$";
  }

  /** A column's heading in plain letters. */
  String plainHeading(Column column) {
    return column == Column.P
        ? trace.letter()
        : column == Column.NEXT_P ? "next_" + trace.letter() : column.toString();
  }

  /** A column's heading as a textbook sets it. */
  public String heading(Column column) {
    return switch (column) {
      case K -> "$k$";
      case X, Y -> "$" + column + "ₖ$";
      case P -> "$" + trace.letter() + "ₖ$";
      case NEXT_X -> "$xₖ₊₁$";
      case NEXT_Y -> "$yₖ₊₁$";
      case NEXT_P -> "$" + trace.letter() + "ₖ₊₁$";
      case MOVE, DIFFERS -> column.toString();
      default ->
          column
              .toString()
              .replace("dda", "DDA")
              .replaceAll("_([xy])$", " \\$$1\\$")
              .replace('_', ' ');
    };
  }
}
