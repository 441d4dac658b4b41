package dev.jaggy.teach.figure;

import dev.jaggy.scene.Argb;
import dev.jaggy.teach.mark.Bounds;
import dev.jaggy.teach.mark.Ink;
import dev.jaggy.teach.mark.Mark;
import dev.jaggy.teach.trace.Point;
import dev.jaggy.teach.trace.Step;
import org.jspecify.annotations.Nullable;

/** The markers of a figure, so that the plot and its legend draw them alike. */
record Markers(Grid grid, Look look) {
  double idealWidth() {
    return grid.cell() >= 16 ? 2 : 1.25;
  }

  Mark.Patch endpoint(Point pixel) {
    return new Mark.Patch(
        Mark.Form.OVAL,
        grid.around(pixel, Math.max(5, Math.min(9, grid.cell() / 3.0))),
        Ink.filled(look.ideal()));
  }

  /** The point halfway between a step's two candidates. */
  Mark.Patch midpoint(Point from, Step step, double size) {
    double x = (double) from.x() + (double) (step.axial().x() + step.diagonal().x()) / 2;
    double y = (double) from.y() + (double) (step.axial().y() + step.diagonal().y()) / 2;
    return midpoint(Bounds.around(grid.x(x), grid.y(y), size, size));
  }

  Mark.Patch midpoint(Bounds box) {
    return new Mark.Patch(
        Mark.Form.DIAMOND,
        box,
        new Ink(look.background(), look.text(), box.width() >= 10 ? 1.5 : 1, false));
  }

  Mark.Patch chosen(Bounds box, @Nullable Point pixel) {
    double width = box.width() >= 40 ? 3 : 2;
    return new Mark.Patch(
        grid.pixelForm(),
        box.grown(-width / 2),
        new Ink(look.chosenFill(), look.chosen(), width, false),
        pixel);
  }

  Mark.Patch rejected(Bounds box) {
    return new Mark.Patch(
        grid.pixelForm(), box.grown(-1.5), new Ink(Argb.NONE, look.chosen(), 2, box.width() >= 12));
  }

  /** A ring round a pixel that DDA picks and Bresenham does not. */
  Mark.Patch dda(Bounds box) {
    return new Mark.Patch(
        Mark.Form.OVAL, box, new Ink(Argb.NONE, look.chosen(), box.width() >= 20 ? 3 : 2, false));
  }
}
