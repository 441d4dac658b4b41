package dev.jaggy.shape.smooth;

import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Directed edges that together form closed loops. Pixel (x, y) runs from x to x + 1. */
public final class Outline implements EdgeSink {
  /** For each edge: x0, y0, x1, y1. */
  double[] edges = new double[48];

  /** Whether loops within loops make holes whichever way they wind. */
  boolean evenOdd;

  int used;

  /** The rows that get every scanline, however few edges they hold. */
  final List<Bounds> crowded = new ArrayList<>(0);

  /**
   * If it is a union of polygons that are each filled even-odd: the number of each one's first
   * edge.
   */
  final BitSet polygonStarts = new BitSet(0);

  private double startX;
  private double startY;
  private double lastX;
  private double lastY;

  /** Starts a loop, closing the one before. */
  public void moveTo(double x, double y) {
    close();
    startX = x;
    startY = y;
    lastX = x;
    lastY = y;
  }

  public void lineTo(double x, double y) {
    edge(lastX, lastY, x, y);
    lastX = x;
    lastY = y;
  }

  /**
   * A straight stroke with flat ends. All bars wind the same way, so those that overlap give their
   * union.
   */
  public void addBar(Vector from, Vector to, double thickness) {
    if (to.minus(from).length() > 0) {
      StrokeEdges bar = new StrokeEdges(thickness, false, Pen.Cap.FLAT, this);
      bar.add(
          StrokeEdges.Piece.between(from.x(), from.y(), to.x(), to.y()), StrokeEdges.Link.CORNER);
      bar.capLast();
    }
  }

  @Override
  public void crowd(double top, double bottom) {
    Bounds rows = new Bounds(0, top, 1, bottom);
    int last = crowded.size() - 1;
    if (last >= 0 && crowded.get(last).overlaps(rows)) {
      crowded.set(last, crowded.get(last).union(rows));
    } else {
      crowded.add(rows);
    }
  }

  /** Starts a polygon whose inside, by the even-odd rule, is added to those of the others. */
  void startPolygon() {
    polygonStarts.set(used / 4);
  }

  void close() {
    if (lastX != startX || lastY != startY) {
      lineTo(startX, startY);
    }
  }

  /** An edge that lies outside the rows to be filled may be left out. */
  @Override
  public void edge(double x0, double y0, double x1, double y1) {
    if (used == edges.length) {
      edges = Arrays.copyOf(edges, 2 * used);
    }
    edges[used] = x0;
    edges[used + 1] = y0;
    edges[used + 2] = x1;
    edges[used + 3] = y1;
    used += 4;
  }
}
