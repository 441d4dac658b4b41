package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Formula;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.SmoothShape;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Vector;
import dev.jaggy.sheet.Mark;
import java.util.ArrayList;
import java.util.List;

/** A figure's own helper lines, and its labels that are placed by an anchor. */
record Guides(Grid grid, ThemeColors theme, LabelPlacer placer) {
  /** Between an anchored label and its point. */
  private static final double PADDING = 5;

  Mark lines(SmoothShape guide) {
    new IdealShapes(grid, theme).keepLabelsFrom(guide.contours(), placer);
    return new Mark.Path(
        guide.contours().stream().map(grid::placed).toList(),
        guide.pen(),
        theme.carryOver(guide.color(), theme.text()),
        theme.carryOver(guide.fill(), Argb.NONE));
  }

  void addLabel(Label label) {
    if (label.color() == Argb.NONE) {
      return;
    }
    Vector shift = requireNonNullElse(label.shift(), Vector.ZERO);
    Label.Anchor anchor = label.anchor();
    double x = grid.x(label.x() + shift.x()) - (anchor == null ? 0 : anchor.right * PADDING);
    double y = grid.y(label.y() + shift.y());
    int color = theme.carryOver(label.color(), theme.text());
    Formula formula = label.formula();
    List<Mark> lines = new ArrayList<>();
    if (formula != null) {
      lines.add(
          new Mark.Maths(
              formula,
              label.size(),
              x,
              Mark.Text.baselineFor(y, label.size()),
              label.align(),
              color));
    }
    for (String line : formula != null ? List.<String>of() : label.text().lines().toList()) {
      lines.add(
          Mark.Text.centeredOn(
              new TextLine(line, label.size(), 0),
              x,
              y + lines.size() * Label.LINE_SPACING * label.size(),
              label.align(),
              color));
    }
    if (anchor == null || lines.isEmpty()) {
      lines.forEach(line -> placer.pin((Mark.Text) line));
      return;
    }
    Bounds box = Mark.extent(lines, lines.get(0).bounds());
    double drop =
        anchor.down < 0
            ? y + PADDING - box.minY()
            : anchor.down > 0
                ? y - PADDING - box.maxY()
                : -(lines.size() - 1) * Label.LINE_SPACING * label.size() / 2;
    lines.forEach(line -> placer.take(line.moved(0, Math.rint(drop))));
  }
}
