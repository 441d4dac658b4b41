package dev.jaggy.shape.smooth;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.SpanSink;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.ChordSink;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Contours and a pen, ready to be drawn by area in any window, on any thread. */
public final class SmoothRasterizer {
  /**
   * A path of more chords is drawn in strips of rows, so that its edges are never all held at once.
   */
  private static final int CHORDS_PER_STRIP = 20_000;

  private final IdealPen pen;
  private final Box reach;
  private final long stripRows;
  private final boolean isDense;
  private final boolean isHeavy;

  /** The work is done relative to this pixel's corner, so that moving a shape only moves it. */
  private final int anchorX;

  private final int anchorY;

  private final List<IdealStroke> strokes;

  /** Made when a dense stroke is first drawn, since a shape may only be filled. */
  private @Nullable DenseStroke dense;

  public SmoothRasterizer(List<Contour> contours, IdealPen pen) {
    this(contours, pen, Contour.hullOf(contours));
  }

  /** {@code hull} holds the contours, and settles the pixel that the work is relative to. */
  SmoothRasterizer(List<Contour> contours, IdealPen pen, Bounds hull) {
    this.pen = pen;
    reach = hull.grown(pen.reach()).pixels();
    anchorX = (int) Math.ceil(hull.centerX());
    anchorY = (int) Math.ceil(hull.centerY());
    strokes = new ArrayList<>(contours.size());
    double chords = 0;
    for (Contour contour : contours) {
      strokes.add(new IdealStroke(contour.mapped(1, 1, 0.5 - anchorX, 0.5 - anchorY), pen));
      chords += contour.chordCount(Stroker.tolerance(pen));
    }
    isDense = chords >= DenseStroke.MIN_CHORDS && DenseStroke.suits(strokes);
    isHeavy = chords > CHORDS_PER_STRIP;
    // A strip also takes the chords that the pen can reach it from, so one thinner than the pen
    // saves little.
    stripRows =
        Math.max(1 + (long) pen.thickness, reach.height() / (1 + (long) chords / CHORDS_PER_STRIP));
  }

  /** Whether the stroke is so much work that threads should share its rows. */
  public boolean isHeavy() {
    return isHeavy;
  }

  /** Emits the insides of the contours, by the even-odd rule. */
  public void fill(Box window, CoverageSink sink) {
    draw(window, Sampling.ADAPTIVE, sink, this::addInsides);
  }

  /** Emits the pixels whose centres lie inside the contours. */
  public void fillCentres(Box window, SpanSink sink) {
    draw(
        window,
        Sampling.CENTRES,
        (y, left, right, whole) -> sink.span(y, left, right),
        this::addInsides);
  }

  private void addInsides(Box rows, Outline outline) {
    outline.evenOdd = true;
    for (IdealStroke stroke : strokes) {
      addInside(stroke.contour, rows, outline);
    }
  }

  /**
   * Emits the union of polygons that are each filled even-odd. They hold this one's contours
   * between them, in order.
   */
  void fillUnion(Box window, int[] ringCounts, CoverageSink sink) {
    draw(
        window,
        Sampling.FINE,
        sink,
        (rows, outline) -> {
          int ring = 0;
          for (int count : ringCounts) {
            outline.startPolygon();
            for (int end = ring + count; ring < end; ring++) {
              addInside(strokes.get(ring).contour, rows, outline);
            }
          }
        });
  }

  /** Emits the stroke, each pixel once. */
  public void stroke(Box window, CoverageSink sink) {
    if (isDense) {
      draw(window, SolidCells.rows(pen.thickness), Sampling.ADAPTIVE, sink, dense()::addTo);
    } else {
      strokeEveryEdge(window, sink);
    }
  }

  private synchronized DenseStroke dense() {
    if (dense == null) {
      dense = new DenseStroke(strokes);
    }
    return dense;
  }

  /** Emits the stroke from all of its edges, which any stroke allows. */
  void strokeEveryEdge(Box window, CoverageSink sink) {
    double density = pen.density();
    if (density == 1) {
      draw(window, pen.period() > 0 ? Sampling.FINE : Sampling.ADAPTIVE, sink, this::addStroke);
      return;
    }
    // A pattern finer than a pixel fades the shaft, and not its heads.
    Coverage.forEachStrip(
        window.intersection(reach),
        strip -> {
          Coverage both = new Coverage(strip);
          draw(
              strip,
              Sampling.ADAPTIVE,
              (y, left, right, coverage) ->
                  both.span(y, left, right, (int) (coverage * density + 0.5)),
              this::addShafts);
          draw(strip, Sampling.ADAPTIVE, both::overlay, this::addSolids);
          both.emit(sink);
        });
  }

  /**
   * Emits the pixels whose centres lie in the shaft, or in the disc that stands for a lone point.
   */
  public void strokeCentres(Box window, SpanSink sink) {
    draw(
        window,
        Sampling.CENTRES,
        (y, left, right, whole) -> sink.span(y, left, right),
        (rows, outline) -> {
          addShafts(rows, outline);
          if (strokes.get(0).heads.isEmpty()) {
            addSolids(rows, outline);
          }
        });
  }

  /** The box around the pixels that the stroke enters by more than a trace. */
  public Box extent() {
    Bounds[] ink = {Bounds.EMPTY};
    addStroke(local(reach), (x, y, nextX, nextY) -> ink[0] = ink[0].including(x, y));
    return ink[0].moved(-0.5, -0.5).grown(-1e-6).pixels().moved(anchorX, anchorY);
  }

  private void draw(
      Box window, Sampling sampling, CoverageSink sink, BiConsumer<Box, Outline> source) {
    draw(window, stripRows, sampling, sink, source);
  }

  private void draw(
      Box window,
      long rows,
      Sampling sampling,
      CoverageSink sink,
      BiConsumer<Box, Outline> source) {
    Box visible = window.intersection(reach);
    CoverageSink placed =
        (y, left, right, coverage) -> {
          // Only at the ends of the 32-bit plane can a local window be cut short, and so slip.
          if (visible.contains((long) left + anchorX, (long) y + anchorY)) {
            sink.span(y + anchorY, left + anchorX, right + anchorX, coverage);
          }
        };
    for (long top = visible.minY(); top <= visible.maxY() && !visible.isEmpty(); top += rows) {
      Box strip =
          local(
              Box.saturated(
                  visible.minX(), top, visible.maxX(), Math.min(visible.maxY(), top + rows - 1)));
      Outline outline = new Outline();
      source.accept(strip, outline);
      AreaFiller.fill(outline, sampling, strip, placed);
    }
  }

  private Box local(Box box) {
    return box.moved(-(long) anchorX, -(long) anchorY);
  }

  private void addStroke(Box window, EdgeSink sink) {
    addShafts(window, sink);
    addSolids(window, sink);
  }

  private void addShafts(Box window, EdgeSink sink) {
    for (IdealStroke stroke : strokes) {
      Stroker.stroke(stroke, window, sink);
    }
  }

  private void addSolids(Box window, EdgeSink sink) {
    for (IdealStroke stroke : strokes) {
      for (Contour solid : stroke.solids()) {
        addInside(solid, window, sink);
      }
    }
  }

  static void addInside(Contour contour, Box rows, EdgeSink sink) {
    Vector hub = contour.hub();
    if (hub != null) {
      sink.edge(contour.end().x(), contour.end().y(), hub.x(), hub.y());
      sink.edge(hub.x(), hub.y(), contour.start().x(), contour.start().y());
    } else if (!contour.isClosed()) {
      return;
    }
    contour.flatten(
        Stroker.TOLERANCE,
        new ChordSink() {
          @Override
          public boolean wants(double minX, double minY, double maxX, double maxY) {
            return maxY >= rows.minY() && minY <= rows.maxY() + 1.0;
          }

          @Override
          public void chord(double x0, double y0, double x1, double y1, double from, double to) {
            sink.edge(x0, y0, x1, y1);
          }
        });
  }
}
