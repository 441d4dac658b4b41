package dev.jaggy.scene;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an algorithm's steps are presented, in a table or a figure. None of this changes a pixel.
 *
 * @param columns empty for the usual ones
 * @param blank whether the answers are left out
 * @param decimals the places to which fractions are shown; null to keep them exact
 * @param origin which way y points for the reader, to whom north is always up the page
 * @param window what a clipping algorithm clips to, edges included; null for any other
 */
public record TraceOptions(
    Algorithm algorithm,
    Notation notation,
    CircleForm form,
    List<Column> columns,
    boolean blank,
    @Nullable Integer decimals,
    Canvas.Origin origin,
    @Nullable Box window) {
  public static final int MAX_DECIMALS = 20;
  public static final TraceOptions DEFAULT =
      new TraceOptions(
          Algorithm.BRESENHAM, Notation.DISTANCE, CircleForm.ONE_MINUS_R, List.of(), false, null);

  /** Which line algorithm is shown. */
  public enum Algorithm {
    BRESENHAM("Bresenham"),
    DDA("DDA"),
    BOTH("Bresenham and DDA"),
    WU("Wu"),
    COHEN_SUTHERLAND("Cohen–Sutherland"),
    LIANG_BARSKY("Liang–Barsky");

    private final String words;

    Algorithm(String words) {
      this.words = words;
    }

    /** Its name in a title. */
    public String words() {
      return words;
    }

    /** The algorithms that pick pixels, and so need no window. */
    public static Algorithm[] ofDrawing() {
      return EnumSet.range(BRESENHAM, WU).toArray(new Algorithm[0]);
    }

    public boolean clips() {
      return this == COHEN_SUTHERLAND || this == LIANG_BARSKY;
    }

    public boolean hasTieRule() {
      return this == BRESENHAM || this == BOTH;
    }

    /** Why it is refused for a circle or an ellipse. */
    public String onlyLines() {
      return (this == BOTH ? DDA : this).words + (clips() ? " clips" : " draws") + " only lines";
    }
  }

  /** The derivation whose wording is used: it calls the decision value p or d. */
  public enum Notation {
    DISTANCE,
    MIDPOINT
  }

  /** The circle's first decision value. The second form is 2p + 1 at every step. */
  public enum CircleForm {
    ONE_MINUS_R,
    THREE_MINUS_TWO_R;

    @Override
    public String toString() {
      return this == ONE_MINUS_R ? "1-r" : "3-2r";
    }
  }

  public TraceOptions {
    columns = List.copyOf(columns);
  }

  /** Options with y upward, as a table has it. */
  public TraceOptions(
      Algorithm algorithm,
      Notation notation,
      CircleForm form,
      List<Column> columns,
      boolean blank,
      @Nullable Integer decimals) {
    this(algorithm, notation, form, columns, blank, decimals, Canvas.Origin.BOTTOM_LEFT, null);
  }

  public TraceOptions withOrigin(Canvas.Origin other) {
    return new TraceOptions(algorithm, notation, form, columns, blank, decimals, other, window);
  }

  public TraceOptions withWindow(@Nullable Box other) {
    return new TraceOptions(algorithm, notation, form, columns, blank, decimals, origin, other);
  }

  /** The compass name of a move, as the reader sees it. */
  public String compass(Point move) {
    return (origin == Canvas.Origin.BOTTOM_LEFT ? move : new Point(move.x(), -move.y())).compass();
  }

  /** Whether the columns give each row's own pixel. The usual ones do. */
  public boolean showsOwnPixel() {
    return shows(Column.X, Column.Y) || shows(Column.PIXEL_X, Column.PIXEL_Y);
  }

  /** Whether the columns give the pixel that each step leads to. The usual ones are taken to. */
  public boolean showsNextPixel() {
    return shows(Column.NEXT_X, Column.NEXT_Y);
  }

  private boolean shows(Column x, Column y) {
    return columns.isEmpty() || (columns.contains(x) && columns.contains(y));
  }

  /** The same options, with the answers left out. */
  TraceOptions blanked() {
    return new TraceOptions(algorithm, notation, form, columns, true, decimals, origin, window);
  }
}
