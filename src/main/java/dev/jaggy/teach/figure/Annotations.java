package dev.jaggy.teach.figure;

import dev.jaggy.pixel.Point;
import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import dev.jaggy.teach.trace.Overlay;
import dev.jaggy.teach.trace.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The words on the grid: names, decision values and coordinates. */
final class Annotations {
  /** Past this many points, their coordinates would hide the picture. */
  private static final int MAX_LABELLED_POINTS = 24;

  private static final double MIN_TEXT_SIZE = 7;

  /** A value in a cell is at most this share of it high, and leaves this much of its width free. */
  private static final double VALUE_SHARE = 0.32;

  private static final int VALUE_MARGIN = 5;

  // The least cells that hold a candidate's name as well as the shape that crosses them.
  private static final int CELL_FOR_NAME_AND_LINE = 30;
  private static final int CELL_FOR_NAME_AND_CURVE = 44;

  private static final int CELL_FOR_FULL_SIZE_NAMES = 48;

  private final GridSymbols symbols;
  private final Grid grid;
  private final ThemeColors theme;
  private final Cells cells;
  private final LabelPlacer placer;
  private final List<Mark.Stroke> leaders = new ArrayList<>();

  private boolean hasValues;

  Annotations(GridSymbols symbols, Cells cells, LabelPlacer placer) {
    this.symbols = symbols;
    this.cells = cells;
    this.placer = placer;
    grid = symbols.grid();
    theme = symbols.theme();
  }

  /** The lines from labels that had to go far to what they name. */
  List<Mark.Stroke> leaders() {
    return leaders.stream().flatMap(leader -> placer.clearOfLabels(leader).stream()).toList();
  }

  void nameMidpoint(Step step) {
    Bounds midpoint = symbols.focusMidpoint(step).box();

    if (step.p() != null && grid.bounds().contains(midpoint)) {
      name("M", midpoint);
    }
  }

  void nameCandidates(Overlay.Choice choice, FigureShape shape) {
    Step step = choice.step();
    int roomyCell = shape.isMirrored() ? CELL_FOR_NAME_AND_CURVE : CELL_FOR_NAME_AND_LINE;
    nameCandidate(choice.chosen(), step.next(), roomyCell);
    if (step.p() != null) {
      nameCandidate(choice.rejected(), step.at().plus(step.rejected()), roomyCell);
    }
  }

  private void nameCandidate(String name, Point pixel, int roomyCell) {
    boolean roomy = grid.style() == FigureOptions.PixelStyle.SQUARE && grid.cell() >= roomyCell;
    Bounds box = grid.pixelBox(pixel);
    if (grid.contains(pixel) && !(roomy && placer.inside(line(name), theme.text(), box))) {
      name(name, box);
    }
  }

  /** Writes in each pixel the value that picks the next. Returns whether all of them fit. */
  boolean addDecisions(Progress progress) {
    Map<Point, String> values = progress.values();
    values.keySet().removeIf(pixel -> !grid.contains(pixel));
    double widest = widest(values.values());
    double size =
        Math.floor(
            Math.min(ThemeColors.SMALL_TEXT_SIZE, valueSize(grid.cell(), grid.cell(), widest)));
    if (size < MIN_TEXT_SIZE) {
      return false;
    }
    boolean allFit = true;
    for (Map.Entry<Point, String> value : values.entrySet()) {
      int color =
          grid.style() == FigureOptions.PixelStyle.SQUARE
              ? theme.textOn(cells.colorAt(value.getKey()))
              : theme.text();
      allFit &= addValue(value.getValue(), size, color, grid.around(value.getKey(), grid.cell()));
    }
    return allFit;
  }

  /** A value shrinks if that is the only way to keep it off the symbols in its cell. */
  private boolean addValue(String value, double largest, int color, Bounds cell) {
    for (double size = largest; size >= MIN_TEXT_SIZE; size--) {
      if (placer.inside(new TextLine(value, size, 0), color, cell)) {
        hasValues = true;
        return true;
      }
    }
    return false;
  }

  boolean hasValues() {
    return hasValues;
  }

  /** The largest text that suits a cell of this size, for values of this many ems. */
  static double valueSize(int height, int width, double ems) {
    return Math.min(VALUE_SHARE * height, (width - VALUE_MARGIN) / ems);
  }

  /** The width of the widest value, in ems. */
  static double widest(Collection<String> values) {
    return values.stream().mapToDouble(value -> new TextLine(value, 1, 0).width()).max().orElse(1);
  }

  void addCoordinates(List<Point> points) {
    if (points.size() <= MAX_LABELLED_POINTS) {
      for (Point point : points) {
        name(
            point.toString(),
            cells.colorAt(point) == Argb.NONE
                ? symbols.endpoint(point).box()
                : grid.pixelBox(point));
      }
    }
  }

  /** Sets a label beside what it names, with a leader if it had to go far. */
  void name(String text, Bounds named) {
    Bounds label = placer.beside(line(text), theme.text(), named).bounds();
    Mark.Stroke leader = LabelPlacer.leader(label, named, theme.muted());
    if (leader != null) {
      leaders.add(leader);
      placer.avoidLine(leader);
    }
  }

  private TextLine line(String text) {
    boolean full = grid.cell() >= CELL_FOR_FULL_SIZE_NAMES;
    return new TextLine(text, full ? ThemeColors.TEXT_SIZE : ThemeColors.SMALL_TEXT_SIZE, 0);
  }
}
