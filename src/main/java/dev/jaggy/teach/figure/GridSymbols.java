package dev.jaggy.teach.figure;

import dev.jaggy.pixel.Point;
import dev.jaggy.scene.Argb;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Chain;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.Pen;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.PatchStyle;
import dev.jaggy.teach.trace.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The symbols of a figure, so that the plot and its legend draw them alike. */
record GridSymbols(Grid grid, ThemeColors theme) {

  Mark.Patch endpoint(Point pixel) {
    return new Mark.Patch(
        Mark.Form.OVAL,
        grid.around(pixel, Math.max(5, Math.min(9, grid.cell() / 3.0))),
        PatchStyle.filled(theme.ideal()));
  }

  /** The point halfway between a step's two candidates. */
  Mark.Patch midpoint(Step step) {
    return midpoint(step, Math.max(4, Math.min(11, grid.cell() / 4.0)));
  }

  /** The midpoint of the step in view, which is larger than the others. */
  Mark.Patch focusMidpoint(Step step) {
    return midpoint(step, Math.max(6, Math.min(14, grid.cell() / 2.5)));
  }

  private Mark.Patch midpoint(Step step, double size) {
    Point from = step.at();
    double x = (double) from.x() + (double) (step.axial().x() + step.diagonal().x()) / 2;
    double y = (double) from.y() + (double) (step.axial().y() + step.diagonal().y()) / 2;
    return midpoint(Bounds.centeredOn(grid.x(x), grid.y(y), size, size));
  }

  Mark.Patch midpoint(Bounds box) {
    return new Mark.Patch(
        Mark.Form.DIAMOND,
        box,
        new PatchStyle(theme.background(), theme.text(), box.width() >= 10 ? 1.5 : 1, false));
  }

  Mark.Patch chosen(Bounds box, @Nullable Point pixel) {
    double width = box.width() >= 40 ? 3 : 2;
    return new Mark.Patch(
        grid.pixelForm(),
        box.grown(-width / 2),
        new PatchStyle(theme.chosenFill(), theme.chosen(), width, false),
        pixel);
  }

  Mark.Patch framed(Bounds box) {
    return new Mark.Patch(
        grid.pixelForm(), box.grown(-1.5), new PatchStyle(Argb.NONE, theme.chosen(), 3, false));
  }

  Mark.Patch rejected(Bounds box) {
    return new Mark.Patch(
        grid.pixelForm(),
        box.grown(-1.5),
        new PatchStyle(Argb.NONE, theme.chosen(), 2, box.width() >= 12));
  }

  /** Where the line truly is. */
  Mark.Patch truePoint(double x, double y) {
    double size = Math.max(4, Math.min(9, grid.cell() / 4.0));
    return new Mark.Patch(
        Mark.Form.OVAL,
        Bounds.centeredOn(x, y, size, size),
        new PatchStyle(theme.background(), theme.ideal(), size > 5 ? 2 : 1, false));
  }

  /** An arrow from a true point to the centre of the pixel that it rounds to. */
  Mark rounding(double x0, double y0, double x1, double y1) {
    double head = Math.min(0.7, grid.cell() / 64.0);
    return new Mark.Path(
        List.of(new Chain(new double[] {x0, y0, x1, y1}, false)),
        new IdealPen(2, new double[0], Pen.Arrow.END).scaled(head),
        theme.text(),
        Argb.NONE);
  }

  /** A ring round a pixel that DDA picks and Bresenham does not. */
  Mark.Patch rival(Bounds box) {
    return new Mark.Patch(
        Mark.Form.OVAL,
        box,
        new PatchStyle(Argb.NONE, theme.chosen(), box.width() >= 20 ? 3 : 2, false));
  }
}
