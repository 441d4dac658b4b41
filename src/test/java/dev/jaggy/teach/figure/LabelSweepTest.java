package dev.jaggy.teach.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.pixel.Point;
import dev.jaggy.scene.Argb;
import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.PatchStyle;
import dev.jaggy.sheet.Sheet;
import dev.jaggy.teach.trace.Overlay;
import dev.jaggy.teach.trace.Prose;
import dev.jaggy.teach.trace.Trace;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No label overlaps another, or lies on a mark that it does not name. Java 2D is the judge. */
class LabelSweepTest {
  private static final List<String> CELLS =
      List.of("", "cell: 10, ", "cell: 20, ", "cell: 28, ", "cell: 36, ", "cell: 48, ");

  /** The grid's dots are smaller than this, and every symbol is at least as large. */
  private static final int LEAST_SYMBOL = 4;

  /** A label's box has this much air round its letters. */
  private static final double AIR = 0.75;

  private static final float HAIRLINE = 0.1f;
  private static final ThemeColors THEME =
      ThemeColors.of(Scenes.read("{figure: {}, lines: [[0, 0, 1, 1]]}").figure());
  private static final int RGB = 0xffffff;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          line: [0, 0, 4, 2]              | bresenham
          line: [2, 5, 5, 8]              | bresenham
          line: [0, 0, -2, -5]            | bresenham
          line: [3, 0, 0, 0]              | bresenham
          line: [0, 3, 5, 0]              | both
          line: [0, 0, 4, 3]              | dda
          line: [0, 0, -1, 3]             | wu
          circle: [0, 0], radius: 1       | bresenham
          circle: [5, 5], radius: 3       | bresenham
          circle: [0, 0], radius: 8       | bresenham
          ellipse: [0, 0], radii: [5, 3]  | bresenham
          ellipse: [1, -2], radii: [2, 4] | bresenham
          ellipse: [0, 0], radii: [6, 1]  | bresenham
          """)
  void labelsLieOnlyOnWhatTheyName(String shape, String algorithm) {
    String scene = "{shapes: [{" + shape + "}], figure: {algorithm: " + algorithm + ", ";
    Trace trace = new Panel(Scenes.read(scene + "}}")).trace();
    List<String> faults = new ArrayList<>();
    for (long k = 0; k <= trace.stepCount(); k++) {
      Overlay overlay = trace.overlay(k < trace.stepCount() ? k : Trace.FINISHED);
      String step = k < trace.stepCount() ? "step: " + k + ", " : "";
      for (String look : Trials.sample(looks(overlay), scene + step)) {
        String yaml = scene + step + look + "}}";
        Sheet sheet = new Figure(Scenes.read(yaml), warning -> {}).sheet();
        if (overlay.choice != null) {
          assertThat(sheet.marks())
              .as("a crowded label moves, and is not dropped, in %s", yaml)
              .anyMatch(
                  mark ->
                      mark instanceof Mark.Text text
                          && text.line().text().equals(overlay.choice.chosen()));
        }
        faults(sheet, overlay).forEach(fault -> faults.add(fault + " in " + yaml));
      }
    }
    assertThat(faults.stream().limit(5)).as("the first of %d faults", faults.size()).isEmpty();
  }

  private static List<String> looks(Overlay overlay) {
    List<String> parts = new ArrayList<>(List.of("", "midpoints, decisions"));
    if (overlay.distance != null) {
      parts.add("distances");
    }
    List<String> looks = new ArrayList<>(List.of("slide: true", "slide: true, pixels: dot"));
    for (String cell : CELLS) {
      for (String style : List.of("square", "dot")) {
        parts.forEach(shown -> looks.add(cell + "pixels: " + style + ", show: [" + shown + "]"));
      }
    }
    return looks;
  }

  private static List<String> faults(Sheet sheet, Overlay overlay) {
    List<String> faults = new ArrayList<>();
    List<Mark> marks = sheet.marks();
    List<Shape> inks = marks.stream().map(mark -> ink(mark, sheet)).toList();
    for (int i = 0; i < marks.size(); i++) {
      if (marks.get(i) instanceof Mark.Text label) {
        Rectangle2D box = rectangle(label.bounds().grown(-AIR));
        for (int j = 0; j < marks.size(); j++) {
          if (i != j
              && inks.get(j).intersects(box)
              && !names(label.line().text(), marks.get(j), overlay)) {
            faults.add(label.line().text() + " is on " + marks.get(j));
          }
        }
      }
    }
    return faults;
  }

  /** Only a pixel may bear a label: the name of the move to it, or its own value. */
  private static boolean names(String label, Mark mark, Overlay overlay) {
    if (!(mark instanceof Mark.Patch patch) || isIdealCurve(patch)) {
      return false;
    }
    Overlay.Choice choice = overlay.choice;
    Point pixel = patch.pixel();
    if (pixel == null) {
      boolean unfilled = patch.style().fill() == Argb.NONE;
      boolean framed = unfilled && !overlay.framed.isEmpty();
      return framed
          ? label.matches("[0-9/]+")
          : unfilled && choice != null && label.equals(choice.rejected());
    }
    return (choice != null && pixel.equals(choice.step().next()) && label.equals(choice.chosen()))
        || overlay.decisions.stream()
            .anyMatch(
                step ->
                    step.at().equals(pixel)
                        && step.p() != null
                        && label.equals(Prose.number(step.p())))
        || overlay.pixels.stream()
            .anyMatch(
                shade ->
                    shade.role() == Overlay.Role.SHADED
                        && shade.at().equals(pixel)
                        && label.equals(Prose.number(shade.weight())));
  }

  /** What a mark covers. The grid, and the blanks that hide it behind labels, cover nothing. */
  private static Shape ink(Mark mark, Sheet sheet) {
    if (mark instanceof Mark.Text) {
      return rectangle(mark.bounds());
    }
    if (mark instanceof Mark.Stroke line && !isGridLine(line)) {
      return new Line2D.Double(line.x0(), line.y0(), line.x1(), line.y1());
    }
    if (mark instanceof Mark.Patch patch
        && patch.box().width() >= LEAST_SYMBOL
        && !patch.style().equals(PatchStyle.filled(sheet.background()))) {
      Rectangle2D box = rectangle(patch.box());
      if (isIdealCurve(patch)) {
        return new BasicStroke(HAIRLINE)
            .createStrokedShape(
                new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight()));
      }
      return switch (patch.form()) {
        case BOX -> box;
        case OVAL -> new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        case DIAMOND -> diamond(box);
      };
    }
    return new Rectangle2D.Double();
  }

  private static boolean isIdealCurve(Mark.Patch patch) {
    return patch.style().fill() == Argb.NONE && patch.style().edge() == THEME.ideal();
  }

  private static boolean isGridLine(Mark.Stroke line) {
    return (line.color() & RGB) == (THEME.grid() & RGB);
  }

  private static Shape diamond(Rectangle2D box) {
    Path2D path = new Path2D.Double();
    path.moveTo(box.getMinX(), box.getCenterY());
    path.lineTo(box.getCenterX(), box.getMinY());
    path.lineTo(box.getMaxX(), box.getCenterY());
    path.lineTo(box.getCenterX(), box.getMaxY());
    path.closePath();
    return path;
  }

  private static Rectangle2D rectangle(Bounds box) {
    return new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height());
  }
}
