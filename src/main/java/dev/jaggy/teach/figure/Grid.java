package dev.jaggy.teach.figure;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Contour;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.PatchStyle;
import dev.jaggy.teach.trace.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Where each scene pixel lies in a figure, and the grid and axes that frame them. */
record Grid(Box area, Canvas.Origin origin, int cell, FigureOptions.PixelStyle style) {
  /** The grid starts half a pixel in, so that its one-pixel lines are sharp. */
  private static final double START = 0.5;

  private static final int MIN_CELL_FOR_STRONG_LINES = 12;
  private static final int MIN_CELL_FOR_FULL_SIZE_NUMBERS = 32;
  private static final int MIN_CELL_FOR_CENTRES = 24;
  private static final int MAX_CELLS_WITH_CENTRES = 2_500;

  double x(double sceneX) {
    return START + (sceneX - area.minX() + 0.5) * cell;
  }

  double y(double sceneY) {
    return START
        + ((origin == Canvas.Origin.TOP_LEFT ? sceneY - area.minY() : area.maxY() - sceneY) + 0.5)
            * cell;
  }

  /** A contour in cells, as it lies on the sheet. */
  Contour placed(Contour contour) {
    return contour.mapped(cell, y(1) - y(0), x(0), y(0));
  }

  Bounds bounds() {
    return new Bounds(
        START, START, START + (double) area.width() * cell, START + (double) area.height() * cell);
  }

  boolean contains(Point pixel) {
    return area.contains(pixel.x(), pixel.y());
  }

  /** A square of this side round a pixel's centre. */
  Bounds around(Point pixel, double side) {
    return Bounds.centeredOn(x((double) pixel.x()), y((double) pixel.y()), side, side);
  }

  /** The square or disc that stands for a pixel. */
  Bounds pixelBox(Point pixel) {
    return around(
        pixel,
        style == FigureOptions.PixelStyle.SQUARE
            ? cell
            : Math.max(0.44 * cell, Math.min(0.9 * cell, 9)));
  }

  Mark.Form pixelForm() {
    return style == FigureOptions.PixelStyle.SQUARE ? Mark.Form.BOX : Mark.Form.OVAL;
  }

  /** Square pixels lie between the lines, and dots on their crossings. */
  List<Mark> lines(ThemeColors theme) {
    List<Mark> marks = new ArrayList<>();
    Bounds frame = bounds();
    boolean squares = style == FigureOptions.PixelStyle.SQUARE;
    int color = cell < MIN_CELL_FOR_STRONG_LINES ? Argb.faded(theme.grid(), 150) : theme.grid();
    for (double x = frame.minX() + (squares ? 0 : cell / 2.0); x <= frame.maxX(); x += cell) {
      marks.add(new Mark.Stroke(x, frame.minY() - START, x, frame.maxY() + START, color, 1));
    }
    for (double y = frame.minY() + (squares ? 0 : cell / 2.0); y <= frame.maxY(); y += cell) {
      marks.add(new Mark.Stroke(frame.minX() - START, y, frame.maxX() + START, y, color, 1));
    }
    if (squares
        && cell >= MIN_CELL_FOR_CENTRES
        && area.width() * area.height() <= MAX_CELLS_WITH_CENTRES) {
      for (long y = area.minY(); y <= area.maxY(); y++) {
        for (long x = area.minX(); x <= area.maxX(); x++) {
          marks.add(
              new Mark.Patch(
                  Mark.Form.OVAL,
                  around(new Point(x, y), cell < 40 ? 2 : 3),
                  PatchStyle.filled(Argb.faded(theme.muted(), 120))));
        }
      }
    }
    return marks;
  }

  /**
   * For a figure with no pixels. Where a line for each unit would be a grey mesh, they stand at
   * round numbers.
   */
  List<Mark> graphPaper(ThemeColors theme) {
    if (cell >= MIN_CELL_FOR_STRONG_LINES) {
      return lines(theme);
    }
    List<Mark> marks = new ArrayList<>();
    Bounds frame = bounds();
    for (long tick : ticks(area.minX(), area.maxX(), MIN_CELL_FOR_STRONG_LINES)) {
      double x = x((double) tick);
      marks.add(new Mark.Stroke(x, frame.minY(), x, frame.maxY(), theme.grid(), 1));
    }
    for (long tick : ticks(area.minY(), area.maxY(), MIN_CELL_FOR_STRONG_LINES)) {
      double y = y((double) tick);
      marks.add(new Mark.Stroke(frame.minX(), y, frame.maxX(), y, theme.grid(), 1));
    }
    return marks;
  }

  /** The numbers along the left and lower edges, thinned until they fit, and the axes' names. */
  List<Mark.Text> axisLabels(ThemeColors theme) {
    List<Mark.Text> labels = new ArrayList<>();
    Bounds frame = bounds();
    double size =
        cell >= MIN_CELL_FOR_FULL_SIZE_NUMBERS
            ? ThemeColors.TEXT_SIZE
            : ThemeColors.SMALL_TEXT_SIZE;
    double widest = Math.max(number(area.minX(), size).width(), number(area.maxX(), size).width());
    double below = frame.maxY() + 17;
    double right = frame.maxX();
    for (long x : ticks(area.minX(), area.maxX(), widest + 7)) {
      Mark.Text label =
          Mark.Text.centeredOn(
              number(x, size), x((double) x), below, Label.Align.CENTER, theme.muted());
      right = Math.max(right, label.bounds().maxX());
      labels.add(label);
    }
    double top = frame.minY();
    for (long y : ticks(area.minY(), area.maxY(), size + 5)) {
      Mark.Text label =
          Mark.Text.centeredOn(
              number(y, size), frame.minX() - 10, y((double) y), Label.Align.RIGHT, theme.muted());
      top = Math.min(top, label.bounds().minY() - 6);
      labels.add(label);
    }
    labels.add(
        Mark.Text.centeredOn(
            new TextLine("x", ThemeColors.TEXT_SIZE, ThemeColors.ITALIC),
            right + 7,
            below,
            Label.Align.LEFT,
            theme.text()));
    labels.add(
        Mark.Text.centeredOn(
            new TextLine("y", ThemeColors.TEXT_SIZE, ThemeColors.ITALIC),
            frame.minX() - 13,
            top - 5,
            Label.Align.RIGHT,
            theme.text()));
    return labels;
  }

  /** Multiples of the least of 1, 2, 5, 10 and so on that leaves this much room for each. */
  private List<Long> ticks(int min, int max, double room) {
    long every = 1;
    for (int i = 0; (double) (every * cell) < room; i++) {
      every = i % 3 == 1 ? every * 5 / 2 : every * 2;
    }
    long stride = every;
    List<Long> ticks =
        LongStream.rangeClosed(min, max).filter(value -> value % stride == 0).boxed().toList();
    return ticks.isEmpty() ? List.of((long) min) : ticks;
  }

  private static TextLine number(long value, double size) {
    return new TextLine(Prose.number(value), size, 0);
  }
}
