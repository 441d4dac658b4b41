package dev.jaggy.teach.figure;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to lay a figure out. A figure leaves {@link #NATURAL} only where a page would make its
 * text too small.
 *
 * @param cellShare the cell, as a share of the one that suits the grid
 * @param tableMoved whether a table leaves its usual place, which is beside a lone grid and below
 *     one of several
 * @param quadrant whether a circle or an ellipse shows only the quadrant that is computed
 * @param columns the most panels side by side
 */
record Arrangement(double cellShare, boolean tableMoved, boolean quadrant, int columns) {
  static final Arrangement NATURAL = new Arrangement(1, false, false, 4);
  static final Arrangement QUADRANT = new Arrangement(1, false, true, 4);

  /** Every arrangement of this many panels, starting with those nearest the natural one. */
  static List<Arrangement> all(int panels) {
    List<Arrangement> all = new ArrayList<>();
    for (boolean quadrant : new boolean[] {false, true}) {
      for (double share : new double[] {1, 0.8, 0.65, 0.5, 0.4}) {
        for (int columns = Math.min(NATURAL.columns, panels); columns > 0; columns--) {
          all.add(new Arrangement(share, false, quadrant, columns));
          all.add(new Arrangement(share, true, quadrant, columns));
        }
      }
    }
    return all;
  }
}
