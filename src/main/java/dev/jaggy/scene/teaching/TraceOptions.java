package dev.jaggy.scene.teaching;

import java.util.List;

/**
 * How an algorithm's steps are presented, in a table or a figure. None of this changes a pixel.
 *
 * @param columns empty for the usual ones
 * @param blank whether the answers are left out
 */
public record TraceOptions(
    Algorithm algorithm, Notation notation, CircleForm form, List<Column> columns, boolean blank) {
  public static final TraceOptions DEFAULT =
      new TraceOptions(
          Algorithm.BRESENHAM, Notation.DISTANCE, CircleForm.ONE_MINUS_R, List.of(), false);

  /** Which line algorithm is shown. */
  public enum Algorithm {
    BRESENHAM,
    DDA,
    BOTH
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
}
