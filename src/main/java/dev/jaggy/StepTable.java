package dev.jaggy;

import static java.util.Objects.requireNonNull;

import dev.jaggy.scene.TraceOptions;
import dev.jaggy.shape.crisp.Ellipse;
import dev.jaggy.teach.table.TableFormat;
import dev.jaggy.teach.trace.LineTrace;
import dev.jaggy.teach.trace.Walk;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The steps of a line or a circle, as {@code jaggy trace} prints them.
 *
 * <pre>{@code
 * String table = StepTable.ofLine(9, 18, 14, 22).format(StepTable.Style.MARKDOWN);
 * }</pre>
 */
public final class StepTable {
  private final Walk trace;

  /**
   * One decision. A circle's pixels are relative to its centre.
   *
   * @param k the step's number, from 0
   * @param x the x of the pixel that the step leaves
   * @param y its y
   * @param p the decision value that picks the move
   * @param move a compass name such as NE, with y upward
   * @param nextX the x of the pixel that the step reaches
   * @param nextY its y
   * @param nextP the decision value after the step
   */
  public record Row(long k, int x, int y, long p, String move, int nextX, int nextY, long nextP) {}

  /** The formats of {@code jaggy trace}. */
  public enum Style {
    /** Aligned columns. */
    TEXT,
    /** A pipe table. */
    MARKDOWN,
    /** A {@code tabular} that needs no packages. */
    LATEX,
    /** A header, then a row a step. */
    CSV,
    /** An object with the shape and its steps. */
    JSON
  }

  private StepTable(Walk trace) {
    this.trace = trace;
  }

  /** The steps of Bresenham's algorithm from (x0, y0) to (x1, y1). */
  public static StepTable ofLine(int x0, int y0, int x1, int y1) {
    return ofLine(x0, y0, x1, y1, TieRule.DIAGONAL);
  }

  /** The steps of Bresenham's algorithm from (x0, y0) to (x1, y1), under a tie rule. */
  public static StepTable ofLine(int x0, int y0, int x1, int y1, TieRule tie) {
    return new StepTable(new LineTrace(x0, y0, x1, y1, tie.toTie(), TraceOptions.DEFAULT));
  }

  /**
   * The steps of the midpoint algorithm along one octant of a circle.
   *
   * @throws IllegalArgumentException if the radius is not from 0 to 100,000
   */
  public static StepTable ofCircle(int radius) {
    return new StepTable(Walk.of(new Ellipse(0, 0, radius, radius), TraceOptions.DEFAULT));
  }

  /** Runs the algorithm, and returns a row for each step. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    trace.run(
        step ->
            rows.add(
                new Row(
                    step.k(),
                    (int) step.at().x(),
                    (int) step.at().y(),
                    requireNonNull(step.p()).longValueExact(),
                    step.move().compass(),
                    (int) step.next().x(),
                    (int) step.next().y(),
                    requireNonNull(step.nextP()).longValueExact())));
    return Collections.unmodifiableList(rows);
  }

  /** The table as text in one of the formats. */
  public String format(Style style) {
    StringWriter text = new StringWriter();
    TableFormat.valueOf(style.name()).writeTable(trace, text);
    return text.toString();
  }
}
