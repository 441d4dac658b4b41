package dev.jaggy.teach.figure;

import dev.jaggy.scene.Argb;
import dev.jaggy.shape.outline.Ellipse;
import dev.jaggy.shape.outline.Polyline;
import dev.jaggy.shape.outline.RingedPolygon;
import dev.jaggy.shape.outline.Shape;
import dev.jaggy.teach.mark.Bounds;
import dev.jaggy.teach.mark.Ink;
import dev.jaggy.teach.mark.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The true geometry that the pixels stand for, cut to the grid. */
record IdealShapes(Grid grid, Look look) {
  /** The visible part of a shape as straight strokes. A curve has many short ones. */
  List<Mark.Stroke> strokes(Shape shape) {
    if (shape instanceof RingedPolygon polygon) {
      return polygon.rings().stream().flatMap(ring -> strokes(ring).stream()).toList();
    }
    double[] corners;
    int sides;
    if (shape instanceof Polyline path) {
      corners = new double[2 * path.pointCount()];
      Arrays.setAll(corners, i -> i % 2 == 0 ? grid.x(path.x(i / 2)) : grid.y(path.y(i / 2)));
      sides = path.segmentCount();
    } else {
      corners = oval((Ellipse) shape).corners();
      sides = corners.length / 2;
    }
    List<Mark.Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < 2 * sides; i += 2) {
      int next = (i + 2) % corners.length;
      Mark.Stroke visible =
          grid.bounds()
              .clip(
                  new Mark.Stroke(
                      corners[i],
                      corners[i + 1],
                      corners[next],
                      corners[next + 1],
                      look.ideal(),
                      width()));
      if (visible != null) {
        strokes.add(visible);
      }
    }
    return strokes;
  }

  /** The same, except that a whole ellipse is one mark, which SVG and TikZ draw as a true curve. */
  List<? extends Mark> marks(Shape shape) {
    if (shape instanceof Ellipse ellipse
        && ellipse.rx() > 0
        && ellipse.ry() > 0
        && grid.bounds().contains(oval(ellipse).box())) {
      return List.of(oval(ellipse));
    }
    return strokes(shape);
  }

  private Mark.Patch oval(Ellipse ellipse) {
    Bounds box =
        Bounds.around(
            grid.x(ellipse.centerX()),
            grid.y(ellipse.centerY()),
            2.0 * ellipse.rx() * grid.cell(),
            2.0 * ellipse.ry() * grid.cell());
    return new Mark.Patch(Mark.Form.OVAL, box, new Ink(Argb.NONE, look.ideal(), width(), false));
  }

  private double width() {
    return grid.cell() >= 16 ? 2 : 1.25;
  }
}
