package dev.jaggy.teach.figure;

import dev.jaggy.scene.Argb;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Chain;
import dev.jaggy.shape.ChordSink;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.EllipticArc;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.Pen;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.PatchStyle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The true geometry that the pixels stand for, cut to the grid. */
record IdealShapes(Grid grid, ThemeColors theme) {
  /** Has labels avoid these contours where they can. */
  void keepLabelsFrom(List<Contour> contours, LabelPlacer placer) {
    contours.forEach(contour -> strokes(contour).forEach(placer::avoidLine));
  }

  /** The visible part of a contour as straight strokes. A curve has many short ones. */
  List<Mark.Stroke> strokes(Contour contour) {
    List<Mark.Stroke> strokes = new ArrayList<>();
    ChordSink clipper =
        (x0, y0, x1, y1, from, to) -> {
          Mark.Stroke visible =
              new Mark.Stroke(x0, y0, x1, y1, theme.ideal(), width()).within(grid.bounds());
          if (visible != null) {
            strokes.add(visible);
          }
        };
    Mark.Patch oval = oval(contour);
    if (oval != null) {
      new Chain(oval.corners(), true).flatten(0, clipper);
    } else {
      contour.flatten(
          0.1 / grid.cell(),
          new ChordSink() {
            @Override
            public boolean wants(double minX, double minY, double maxX, double maxY) {
              return !new Bounds(minX, minY, maxX, maxY)
                  .grown(1)
                  .pixels()
                  .intersection(grid.area())
                  .isEmpty();
            }

            @Override
            public void chord(double x0, double y0, double x1, double y1, double from, double to) {
              clipper.chord(grid.x(x0), grid.y(y0), grid.x(x1), grid.y(y1), from, to);
            }
          });
    }
    return strokes;
  }

  /**
   * The visible part of a contour. A curve within the grid is one mark, which SVG and TikZ draw as
   * a true curve.
   */
  List<? extends Mark> marks(Contour contour) {
    Mark.Patch oval = oval(contour);
    if (oval == null
        && !contour.isStraight()
        && grid.area().grown(FigureOptions.MAX_GRID_SIDE).contains(contour.hull().pixels())) {
      Mark.Path curve =
          new Mark.Path(
              List.of(grid.placed(contour)),
              new IdealPen(width(), new double[0], Pen.Arrow.NONE),
              theme.ideal(),
              Argb.NONE);
      return grid.bounds().contains(curve.bounds()) ? List.of(curve) : strokes(contour);
    }
    return oval != null
            && oval.box().width() > 0
            && oval.box().height() > 0
            && grid.bounds().contains(oval.box())
        ? List.of(oval)
        : strokes(contour);
  }

  private Mark.@Nullable Patch oval(Contour contour) {
    if (!(contour instanceof EllipticArc arc && arc.isClosed())) {
      return null;
    }
    Bounds box =
        Bounds.centeredOn(
            grid.x(arc.centerX),
            grid.y(arc.centerY),
            2 * arc.rx * grid.cell(),
            2 * arc.ry * grid.cell());
    return new Mark.Patch(
        Mark.Form.OVAL, box, new PatchStyle(Argb.NONE, theme.ideal(), width(), false));
  }

  private double width() {
    return grid.cell() >= 16 ? 2 : 1.25;
  }
}
