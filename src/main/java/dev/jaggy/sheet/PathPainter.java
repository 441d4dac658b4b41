package dev.jaggy.sheet;

import dev.jaggy.scene.Argb;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.PathSink;
import dev.jaggy.shape.smooth.Loops;
import java.util.List;
import java.util.function.Consumer;

/** What a vector format must be able to do to show a {@link Mark.Path}. A path may be empty. */
interface PathPainter {
  /** Fills by the even-odd rule. */
  void fill(Consumer<PathSink> path, int color);

  /** Fills a stroke's outline, by the non-zero rule. */
  void fillOutline(Consumer<PathSink> path, int color);

  /** {@code style} gives the pen, the joins and where the dashes start. */
  void stroke(Consumer<PathSink> path, IdealStroke style, int color);

  /** Paints opaque parts as one, and blends that once. */
  void together(int alpha, Runnable parts);

  /** Whether the programs that read this format would draw the stroke as jaggy does. */
  default boolean canStroke(IdealStroke stroke) {
    return stroke.contour.isStraight() ? !Corners.needOutline(stroke) : !Folds.needOutline(stroke);
  }

  default void paint(Mark.Path path) {
    if (path.fill() != Argb.NONE) {
      fill(insides(path.contours()), path.fill());
    }
    if (path.color() == Argb.NONE) {
      return;
    }
    List<IdealStroke> strokes =
        path.contours().stream().map(contour -> new IdealStroke(contour, path.pen())).toList();
    List<Contour> solids = strokes.stream().flatMap(stroke -> stroke.solids().stream()).toList();
    int color = solids.isEmpty() ? path.color() : path.color() | Argb.BLACK;
    together(
        solids.isEmpty() ? 255 : Argb.alpha(path.color()),
        () -> {
          shafts(strokes, Argb.faded(color, (int) (255 * path.pen().density() + 0.5)));
          solids.forEach(solid -> fill(solid::traceInside, color));
        });
  }

  private void shafts(List<IdealStroke> strokes, int color) {
    IdealStroke first = strokes.get(0);
    // A path has one dash phase for all its parts.
    boolean inPhase =
        first.pen.dashes().length == 0
            || strokes.stream().allMatch(stroke -> stroke.dashPhase() == first.dashPhase());
    if (inPhase && strokes.stream().allMatch(this::canStroke)) {
      stroke(sink -> strokes.forEach(stroke -> stroke.trace(sink)), first, color);
    } else {
      fillOutline(
          insides(strokes.stream().flatMap(stroke -> Loops.around(stroke).stream()).toList()),
          color);
    }
  }

  private static Consumer<PathSink> insides(List<Contour> contours) {
    return sink -> contours.forEach(contour -> contour.traceInside(sink));
  }
}
