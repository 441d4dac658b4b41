package dev.jaggy.teach.figure;

import dev.jaggy.scene.Argb;
import dev.jaggy.teach.mark.Bounds;
import dev.jaggy.teach.mark.Ink;
import dev.jaggy.teach.mark.Mark;
import dev.jaggy.teach.trace.Point;
import dev.jaggy.teach.trace.Step;
import dev.jaggy.teach.trace.Trace;
import org.jspecify.annotations.Nullable;

/** The markers of a figure, so that the plot and its legend draw them alike. */
record Markers(Grid grid, Look look) {

  Mark.Patch endpoint(Point pixel) {
    return new Mark.Patch(
        Mark.Form.OVAL,
        grid.around(pixel, Math.max(5, Math.min(9, grid.cell() / 3.0))),
        Ink.filled(look.ideal()));
  }

  /** The point halfway between a step's two candidates. */
  Mark.Patch midpoint(Trace trace, Step step) {
    return midpoint(trace, step, Math.max(4, Math.min(11, grid.cell() / 4.0)));
  }

  /** The same, larger, for the step in view. */
  Mark.Patch focusMidpoint(Trace trace, Step step) {
    return midpoint(trace, step, Math.max(6, Math.min(14, grid.cell() / 2.5)));
  }

  private Mark.Patch midpoint(Trace trace, Step step, double size) {
    Point from = trace.center().plus(step.at());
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
