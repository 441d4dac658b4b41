package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.FigureOptions.Setting;
import dev.jaggy.scene.Scene;
import dev.jaggy.teach.table.StepRows;
import dev.jaggy.teach.trace.Overlay;
import dev.jaggy.teach.trace.Prose;
import dev.jaggy.teach.trace.Trace;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One scene of a figure: what it can show, on which grid, and the words that go with it. */
final class Panel {
  // The cell that each kind of figure wants, and the longest grid that it may make to get it.
  private static final Wish AMPLE = new Wish(64, 640);
  private static final Wish LEGIBLE = new Wish(24, 1_100);
  private static final Wish FOR_VALUES = new Wish(44, 4_400);
  private static final Wish FOR_CURVE_STEP = new Wish(56, 1_400);
  private static final Wish FOR_DISTANCES = new Wish(96, 1_200);

  /** The cell of a grid so large that no wish can be met. */
  private static final int TINY_CELL = 4;

  /** A step on a curve is cramped in a cell smaller than this. */
  private static final int CURVE_STEP_CELL = 48;

  // The least that a cell shrinks to, beside other panels or on a small page.
  private static final int MIN_DISTANCES_CELL = 56;
  private static final int MIN_STEP_CELL = 36;
  private static final int MIN_PANEL_CELL = 22;
  private static final int MIN_CELL = 14;

  // The size that values in cells should have, and the room to leave round the widest.
  private static final int VALUE_SIZE = 12;
  private static final int VALUE_PADDING = 16;

  // The width that panels side by side aim at together, and what each needs besides its grid.
  private static final int SHARED_WIDTH = 1_150;
  private static final int PANEL_MARGINS = 70;

  /** A size of cell, and the longest side in pixels that a grid may grow to for its sake. */
  private record Wish(int cell, int longestGrid) {
    int cellFor(int side) {
      return Math.min(cell, longestGrid / side);
    }
  }

  /** As a frame's step: the grid before anything is drawn. */
  static final int BARE = -2;

  /** As a frame's step: the finished shape. */
  static final int FINISHED = -1;

  final Scene scene;
  final FigureOptions options;
  final ThemeColors theme;
  final List<FigureShape> shapes;
  private final @Nullable Trace trace;

  /** How many steps can be shown. */
  final int steps;

  /** Refuses options that do not suit the scene, such as a step that its first shape lacks. */
  Panel(Scene scene) {
    this.scene = scene;
    options = requireNonNull(scene.figure());
    theme = ThemeColors.of(options);
    shapes = FigureShape.of(scene, options.trace().withOrigin(scene.canvas().origin()));
    trace = shapes.isEmpty() ? null : shapes.get(0).trace();
    steps = trace == null || options.trace().blank() ? 0 : trace.stepCount();
    requireSuitable();
  }

  private void requireSuitable() {
    Integer step = options.step();
    boolean tabled = options.shows(FigureOptions.Part.TABLE);
    if ((step != null || tabled) && trace == null) {
      throw new Refusal(
          options.placeOf(Setting.STEP, Setting.TABLE, Setting.SHOW),
          "a step or a table needs the first shape to be a thin, solid line, circle or ellipse, at"
              + " most 2,000 pixels across");
    }
    if (step != null && options.trace().blank()) {
      throw new Refusal(
          options.placeOf(Setting.STEP), "a step shows an answer, so it does not go with 'blank'");
    }
    if (step != null && step >= steps) {
      String range =
          steps == 0 ? "the shape is a single pixel" : "the steps run from 0 to " + (steps - 1);
      throw new Refusal(options.placeOf(Setting.STEP), "there is no step " + step + ": " + range);
    }
    if (options.shows(FigureOptions.Part.DISTANCES) && distanceAt(step) == null) {
      String lack =
          step == null
              ? "it needs a step"
              : "it does not suit a circle, an ellipse, DDA, Wu or clipping";
      throw new Refusal(
          options.placeOf(Setting.SHOW),
          "'distances' shows one of Bresenham's decisions on a line, so " + lack);
    }
    if (tabled) {
      blame(Setting.ALGORITHM, () -> trace().columns());
      blame(Setting.COLUMNS, () -> new StepRows(trace()));
    }
  }

  /** Runs a check that knows of no places, and puts its refusal at a setting. */
  private void blame(Setting setting, Runnable check) {
    try {
      check.run();
    } catch (Refusal refusal) {
      throw new Refusal(options.placeOf(setting), refusal.getMessage());
    }
  }

  /** The grid for an arrangement. A cell never shrinks if the scene sets it or has guides. */
  Grid grid(Arrangement arrangement, int sideBySide) {
    boolean curveAtWork =
        trace != null
            && shapes.get(0).isMirrored()
            && (options.step() != null || options.shows(FigureOptions.Part.DECISIONS));
    Box area = scene.canvas().area();
    int cell = suitedCell(curveAtWork, sideBySide);
    if (arrangement.quadrant()
        && curveAtWork
        && shapes.size() == 1
        && scene.items().size() == 1
        && scene.guides().isEmpty()) {
      Point center = requireNonNull(trace().mirrorCenter());
      Box quadrant =
          area.intersection(
              Box.saturated(center.x() - 1, center.y() - 1, area.maxX(), area.maxY()));
      area = quadrant.isEmpty() ? area : quadrant;
    }
    int least = scene.guides().isEmpty() ? Math.min(cell, leastCell(sideBySide)) : cell;
    int fitted = even(Math.max(least, (int) (cell * arrangement.cellShare())));
    return new Grid(
        area,
        scene.canvas().origin(),
        requireNonNullElse(options.cell(), fitted),
        options.pixels());
  }

  /** The step that a frame shows, or null if it is bare, finished, or past this panel's last. */
  @Nullable Integer inView(int step) {
    return step >= 0 && step < steps ? step : null;
  }

  /** The grid's contents in one frame. */
  Plot plot(GridSymbols symbols, FigureOptions shown, int step) {
    return new Plot(
        scene,
        symbols,
        step == BARE ? shown.blanked() : shown,
        new Progress(shapes, inView(step)),
        shown.shows(FigureOptions.Part.TABLE) ? tableNotes(step) : "");
  }

  private int leastCell(int sideBySide) {
    if (options.shows(FigureOptions.Part.DISTANCES)) {
      return MIN_DISTANCES_CELL;
    }
    if (options.step() != null) {
      return MIN_STEP_CELL;
    }
    return sideBySide > 1 ? MIN_PANEL_CELL : MIN_CELL;
  }

  /** Half of an even cell is whole, so that lines through the cells' centres are sharp. */
  private static int even(int cell) {
    return cell & ~1;
  }

  private int suitedCell(boolean curveAtWork, int sideBySide) {
    Box area = scene.canvas().area();
    int side = (int) Math.max(area.width(), area.height());
    int cell = Math.max(TINY_CELL, Math.max(AMPLE.cellFor(side), LEGIBLE.cellFor(side)));
    if (options.trace().algorithm().clips()) {
      // No single cell has to be told from the next, so a long line need not make a large grid.
      cell = Math.max(TINY_CELL, AMPLE.cellFor(side));
    }
    boolean valued = options.shows(FigureOptions.Part.DECISIONS);
    if (valued) {
      cell = Math.max(cell, FOR_VALUES.cellFor(side));
    }
    if (sideBySide > 1) {
      int share = (SHARED_WIDTH / sideBySide - PANEL_MARGINS) / (int) area.width();
      cell = Math.min(cell, Math.max(options.step() != null ? MIN_STEP_CELL : MIN_CELL, share));
    }
    if (curveAtWork && options.step() != null && cell < CURVE_STEP_CELL) {
      cell = Math.max(cell, FOR_CURVE_STEP.cellFor(side));
    }
    if (options.shows(FigureOptions.Part.DISTANCES)) {
      cell = Math.max(cell, FOR_DISTANCES.cellFor(side));
    }
    if (valued && !options.trace().blank()) {
      double widest = Annotations.widest(new Progress(shapes, null).values().values());
      if (Annotations.valueSize(cell, even(cell), widest) < VALUE_SIZE - 1) {
        int wide = Math.max(FOR_VALUES.cell, (int) (widest * VALUE_SIZE) + VALUE_PADDING);
        cell = Math.max(cell, new Wish(wide, FOR_VALUES.longestGrid).cellFor(side));
      }
    }
    return cell;
  }

  int background() {
    return theme.backgroundOf(scene);
  }

  /**
   * Only clipping keeps its formulas whole, since users' goldens hold the other figures' line ends.
   */
  Paragraphs paragraphs(double size) {
    return options.trace().algorithm().clips()
        ? Paragraphs.ofFormulas(size, theme.text())
        : new Paragraphs(size, theme.text());
  }

  String title(@Nullable Integer k) {
    String step = k == null ? "" : ", step k = " + k;
    return requireNonNullElse(
        options.title(), trace == null || shapes.size() > 1 ? "" : trace.title() + step);
  }

  /** The reason for the step in view; or an exercise's rules, without which it has two answers. */
  String caption(@Nullable Integer k) {
    if (k == null) {
      return options.trace().blank() ? Prose.plain(rules()) : "";
    }
    Overlay.Distance distance = options.shows(FigureOptions.Part.DISTANCES) ? distanceAt(k) : null;
    return Prose.plain(distance != null ? distance.caption() : trace().caption(k));
  }

  /** What a reader needs to get from the table to the pixels of a frame. */
  String tableNotes(int step) {
    return Prose.plain(
        String.join(" ", trace().tableNotes(inView(step) == null ? Trace.FINISHED : step)));
  }

  private String rules() {
    return shapes.stream()
        .map(FigureShape::trace)
        .filter(Objects::nonNull)
        .flatMap(each -> each.rules(Trace.FINISHED).stream())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private Overlay.@Nullable Distance distanceAt(@Nullable Integer k) {
    return new Progress(shapes, k).inView().distance;
  }

  /** The first shape's trace, which a panel with a step or a table always has. */
  Trace trace() {
    return requireNonNull(trace);
  }
}
