package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.render.text.TextLine;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.Refusal;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.teaching.FigureOptions;
import dev.jaggy.scene.teaching.TraceOptions;
import dev.jaggy.teach.grid.Grid;
import dev.jaggy.teach.grid.Legend;
import dev.jaggy.teach.grid.Markers;
import dev.jaggy.teach.grid.ThemeColors;
import dev.jaggy.teach.mark.Bounds;
import dev.jaggy.teach.mark.Mark;
import dev.jaggy.teach.mark.Sheet;
import dev.jaggy.teach.trace.Point;
import dev.jaggy.teach.trace.Prose;
import dev.jaggy.teach.trace.Reasoning;
import dev.jaggy.teach.trace.Step;
import dev.jaggy.teach.trace.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A scene as a teaching figure. The plot comes first; the table, legend and title are then set
 * round whatever room it took, and the page round them, so nothing can be cut off.
 */
public final class Figure {
  private static final double MARGIN = 18;
  private static final double MIN_TEXT_WIDTH = 540;
  private static final double MIN_LEGEND_WIDTH = 190;
  private static final double MIN_CAPTION_WIDTH = 300;

  private final Scene scene;
  private final FigureOptions options;
  private final ThemeColors theme;
  private final Markers markers;
  private final List<FigureShape> shapes;
  private final List<Step> steps;
  private final Consumer<String> warnings;

  /** Refuses options that do not suit the scene, such as a step that its first shape lacks. */
  public Figure(Scene scene, Consumer<String> warnings) {
    this.scene = scene;
    this.warnings = warnings;
    options = requireNonNull(scene.figure());
    theme = ThemeColors.of(options);
    markers = new Markers(Grid.of(scene.canvas(), options), theme);
    shapes = FigureShape.of(scene, options.trace());
    boolean decides =
        !options.trace().blank() && options.trace().algorithm() != TraceOptions.Algorithm.DDA;
    steps = shapes.isEmpty() || !decides ? List.of() : shapes.get(0).steps();
    Integer step = options.step();
    if ((step != null || options.shows(FigureOptions.Part.TABLE)) && firstTrace() == null) {
      throw new Refusal(
          "a step or a table needs the first shape to be a thin, solid line, circle or ellipse, at"
              + " most 2,000 pixels across");
    }
    if (step != null && !decides) {
      throw new Refusal(
          "a step shows one of Bresenham's decisions, so it goes with neither 'blank' nor the"
              + " algorithm 'dda'");
    }
    if (step != null && step >= steps.size()) {
      throw new Refusal(
          "there is no step "
              + step
              + (steps.isEmpty()
                  ? ": the shape is a single pixel"
                  : ": the steps run from 0 to " + (steps.size() - 1)));
    }
  }

  public Sheet sheet() {
    Integer step = options.step();
    return sheet(step == null ? null : steps.get(step), warnings);
  }

  /** The cell under a point of the sheet, as if the grid went on for ever. */
  public Point cellAt(double x, double y) {
    return markers.grid().cellAt(x, y);
  }

  /**
   * An animation has a frame for each step, then the finished shape; or it ends at the set step.
   * All lie on one page.
   */
  public List<Sheet> frames() {
    // Frames are nearly alike, so equal marks are stored once.
    Map<Mark, Mark> known = new HashMap<>();
    List<Sheet> frames = new ArrayList<>();
    for (int k = 0; k <= requireNonNullElse(options.step(), steps.size()); k++) {
      Sheet sheet = sheet(k < steps.size() ? steps.get(k) : null, warning -> {});
      sheet.marks().replaceAll(mark -> known.computeIfAbsent(mark, same -> same));
      frames.add(sheet);
    }
    Bounds page = frames.stream().map(Sheet::page).reduce(Bounds::union).orElseThrow();
    return frames.stream().map(frame -> frame.onPage(page)).toList();
  }

  private Sheet sheet(@Nullable Step focus, Consumer<String> warn) {
    Plot plot = new Plot(markers, options, new Progress(shapes, focus));
    List<Label> texts =
        scene.items().stream().filter(Label.class::isInstance).map(Label.class::cast).toList();
    int background = theme.carryOver(scene.canvas().background(), theme.background());
    List<Mark> marks = new ArrayList<>(plot.draw(texts, background, warn));
    Bounds frame = markers.grid().bounds();
    Bounds plotted = extent(marks, frame);
    double left = Math.floor(frame.left());
    double right = Math.max(plotted.right(), left + MIN_TEXT_WIDTH);
    double legendTop = Math.ceil(plotted.bottom()) + 24;

    boolean tabled = options.shows(FigureOptions.Part.TABLE);
    double legendRight = right;
    if (tabled) {
      double panelLeft = Math.ceil(Math.max(plotted.right(), left + MIN_LEGEND_WIDTH)) + 22;
      List<Mark> panel = new TablePanel(theme, reasoning(), focus).draw(panelLeft, 0);
      Bounds filled = extent(panel, new Bounds(panelLeft, 0, panelLeft + MIN_CAPTION_WIDTH, 0));
      marks.addAll(panel);
      marks.addAll(caption(focus, panelLeft, filled.bottom(), filled.width()));
      legendRight =
          extent(marks, frame).bottom() + 10 < legendTop ? filled.right() : panelLeft - 12;
    }
    if (options.shows(FigureOptions.Part.LEGEND)) {
      marks.addAll(
          new Legend(markers)
              .draw(plot.shown(), new Bounds(left, legendTop, legendRight, legendTop)));
    }
    if (!tabled) {
      marks.addAll(caption(focus, left, extent(marks, frame).bottom(), right - left));
    }

    String title = title(focus);
    Bounds body = extent(marks, frame);
    List<TextLine> heading =
        wrapped(title, ThemeColors.TITLE_SIZE, Math.max(right, body.right()) - left);
    marks.addAll(
        paragraph(
            heading,
            left,
            Math.floor(body.top()) - 10 - heading.size() * spacing(ThemeColors.TITLE_SIZE)));
    Bounds all = extent(marks, frame).grown(MARGIN);
    Bounds page =
        new Bounds(
            Math.floor(all.left()),
            Math.floor(all.top()),
            Math.ceil(all.right()),
            Math.ceil(all.bottom()));
    return new Sheet(title.isBlank() ? "Pixels on a grid" : title, page, background, marks);
  }

  private String title(@Nullable Step focus) {
    Trace trace = firstTrace();
    String described =
        trace == null || shapes.size() > 1
            ? ""
            : trace.title() + (focus == null ? "" : ", step k = " + focus.k());
    return requireNonNullElse(options.title(), described);
  }

  private List<Mark> caption(@Nullable Step focus, double left, double above, double width) {
    return focus == null
        ? List.of()
        : paragraph(
            wrapped(Prose.plain(reasoning().caption(focus)), ThemeColors.TEXT_SIZE, width),
            left,
            Math.ceil(above) + 18);
  }

  private List<Mark> paragraph(List<TextLine> lines, double left, double top) {
    List<Mark> marks = new ArrayList<>();
    for (TextLine line : lines) {
      marks.add(
          new Mark.Text(
              line,
              left,
              top + line.size() + marks.size() * spacing(line.size()),
              Label.Align.LEFT,
              theme.text()));
    }
    return marks;
  }

  private static double spacing(double size) {
    return Math.rint(1.4 * size);
  }

  private static List<TextLine> wrapped(String text, double size, double width) {
    List<TextLine> lines = new ArrayList<>();
    for (String paragraph : text.strip().lines().toList()) {
      String line = "";
      for (String word : paragraph.split(" ", -1)) {
        if (!line.isEmpty() && new TextLine(line + " " + word, size, 0).width() > width) {
          lines.add(new TextLine(line, size, 0));
          line = "";
        }
        line = line.isEmpty() ? word : line + " " + word;
      }
      lines.add(new TextLine(line, size, 0));
    }
    return lines;
  }

  private static Bounds extent(List<Mark> marks, Bounds atLeast) {
    return marks.stream().map(Mark::bounds).reduce(atLeast, Bounds::union);
  }

  private @Nullable Trace firstTrace() {
    return shapes.isEmpty() ? null : shapes.get(0).trace();
  }

  private Reasoning reasoning() {
    return new Reasoning(requireNonNull(firstTrace()), scene.canvas().origin());
  }
}
