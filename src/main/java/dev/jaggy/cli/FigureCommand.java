package dev.jaggy.cli;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.SafeFile;
import dev.jaggy.files.Signature;
import dev.jaggy.output.RevealWriter;
import dev.jaggy.output.SceneWriter;
import dev.jaggy.output.Workers;
import dev.jaggy.pixel.Box;
import dev.jaggy.render.Lettering;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.crisp.Polyline;
import dev.jaggy.shape.crisp.Shape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code jaggy figure}: makes a scene of the shape on the command line, and writes it as a figure.
 */
final class FigureCommand implements Command {
  private static final Flag STEP =
      Flag.valued(
          "step",
          "K",
          "stop at row K of the step table, counted from 0; 'all' makes a frame for each step, in"
              + " one .html, .gif or .tex file or in a folder");
  private static final Flag TABLE = Flag.toggle("table", "set the step table beside the grid");
  private static final Flag EXPLAIN =
      Flag.toggle("explain", "show the table, the midpoints and the decision values");
  private static final Flag SLIDE =
      Flag.toggle("slide", "fill a 4:3 or 16:9 slide, with no text under 8 pt");
  private static final Flag TITLE =
      Flag.valued("title", "TEXT", "a title in place of the usual one; '' for none");
  private static final Flag CELL =
      Flag.valued(
          "cell",
          "N",
          "the side of a grid cell, in the image's pixels (default: to suit the grid)");
  private static final Flag PIXELS =
      Flag.choice(
          "pixels",
          "STYLE",
          "what stands for a pixel (--clip makes dot the default)",
          FigureOptions.PixelStyle.values());
  private static final Flag THEME =
      Flag.choice("theme", "NAME", "the colours", FigureOptions.Theme.values());
  private static final Flag SHOW =
      Flag.choice(
          "show",
          "LIST",
          "parts to add, with commas; the first five are on by default",
          FigureOptions.Part.values());
  private static final Flag HIDE =
      Flag.choice("hide", "LIST", "parts to leave out, with commas", FigureOptions.Part.values());

  @Override
  public String help() {
    return """
    X0,Y0 X1,Y1 [options]

    Draws a line, circle or ellipse on a labelled grid, as out/figure.png unless -o
    says otherwise. Where an option takes one of a list of words, the first is the
    default. --algorithm and --tie also take several, with commas, and then draw
    a panel for each.

    Examples:
      jaggy figure 9,18 14,22 --step 2 --table -o step.png
      jaggy figure --circle 10 --theme print -o circle.tex
      jaggy figure 0,0 8,3 -o line.gif
      jaggy figure 0,0 8,3 --step all --table -o steps.html
      jaggy figure 0,0 8,3 --algorithm bresenham,wu
    """;
  }

  @Override
  public List<Flag> flags() {
    return Flag.join(
        Destination.FLAGS,
        Flag.under(Destination.HEADING, SLIDE),
        Flag.under("What is shown", STEP, TABLE, EXPLAIN, SHOW, HIDE),
        Flag.under("How it looks", TITLE, CELL, PIXELS, THEME),
        TracedShape.FLAGS);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    Path page = Destination.page(arguments);
    if (page != null) {
      writePage(arguments, console, page);
      return OK;
    }
    Scene whole = figure(arguments, console);
    Destination destination = new Destination(arguments, console);
    Scene scene = destination.scaled(whole);
    String written =
        isReveal(arguments)
            ? destination.write(new RevealWriter(scene, console::warning), "figure")
            : destination.write(
                new SceneWriter(scene, Workers.ALL_CORES, console::warning), "figure");
    console.note("wrote " + written);
    return OK;
  }

  private static void writePage(Arguments arguments, Console console, Path page)
      throws IOException {
    if (!isReveal(arguments)) {
      throw new UsageException(
          "a web page steps through a figure, so it needs '--step all'. For a folder of that name,"
              + " end it with /");
    }
    RevealWriter writer = new RevealWriter(figure(arguments, console), console::warning);
    if (!arguments.has(Destination.FORCE)) {
      Signature.requireReplaceable(page);
    }
    SafeFile.write(page, writer.page());
    console.note("wrote " + page);
  }

  private static boolean isReveal(Arguments arguments) {
    return "all".equals(arguments.text(STEP));
  }

  private static Scene figure(Arguments arguments, Console console) {
    Map<String, TracedShape> panels = TracedShape.panels(arguments);
    TracedShape first = panels.values().iterator().next();
    String title = arguments.text(TITLE);
    for (String warning : new Lettering().warnings(requireNonNullElse(title, "").strip())) {
      console.warning("jaggy: warning: " + warning);
    }
    String heading =
        panels.size() == 1 || arguments.has(SLIDE)
            ? title
            : requireNonNullElse(title, first.trace().subject());
    Scene whole = scene(first, options(arguments, first.options(), heading));
    if (panels.size() > 1) {
      List<Scene> parts = new ArrayList<>();
      panels.forEach(
          (caption, shape) ->
              parts.add(scene(shape, options(arguments, shape.options(), caption))));
      whole =
          new Scene(
              whole.name(), whole.canvas(), List.of(), whole.figure(), List.of(), parts, null);
    }
    return whole;
  }

  private static Scene scene(TracedShape traced, FigureOptions options) {
    Pen pen = Pen.THIN.withTie(traced.tie());
    List<Item> items = List.of(new PaintedShape(traced.shape(), pen, Argb.THEME, Argb.NONE, 0));
    CanvasPlan plan =
        new CanvasPlan(
            CanvasPlan.Axis.FITTED,
            CanvasPlan.Axis.FITTED,
            Argb.THEME,
            Canvas.Origin.BOTTOM_LEFT,
            1);
    Box window = traced.options().window();
    try {
      return new Scene(
          "jaggy", plan.fitGrid(withRegions(items, window), List.of()), items, options);
    } catch (Refusal tooLarge) {
      throw window == null
          ? tooLarge
          : new Refusal(
              "the line and the window span more than the %s cells that a figure has; divide every coordinate by one number, or use 'jaggy trace', which has no such limit"
                  .formatted(FigureOptions.MAX_GRID_SIDE));
    }
  }

  /** What a grid must hold: with a window, that too and some of each region round it. */
  private static List<Item> withRegions(List<Item> items, @Nullable Box window) {
    if (window == null) {
      return items;
    }
    // Each region shows its four-bit code, which is much wider than it is tall.
    int side =
        (int) Math.min(FigureOptions.MAX_GRID_SIDE, Math.max(window.width(), window.height()));
    int across = Math.max(1, side / 3);
    int up = Math.max(1, side / 7);
    Box all =
        Box.saturated(
            (long) window.minX() - across,
            (long) window.minY() - up,
            (long) window.maxX() + across,
            (long) window.maxY() + up);
    Shape diagonal = Polyline.open(all.minX(), all.minY(), all.maxX(), all.maxY());
    return List.of(items.get(0), new PaintedShape(diagonal, Pen.THIN, Argb.THEME, Argb.NONE, 0));
  }

  private static FigureOptions options(
      Arguments arguments, TraceOptions trace, @Nullable String title) {
    List<FigureOptions.Part> show =
        new ArrayList<>(arguments.keywords(SHOW, FigureOptions.Part.values()));
    // Clipping has no midpoints or pixels, and its points lie where the lines of a dot grid cross.
    boolean clips = trace.algorithm().clips();
    if (arguments.has(TABLE)) {
      show.add(FigureOptions.Part.TABLE);
    }
    if (arguments.has(EXPLAIN)) {
      show.addAll(
          EnumSet.range(
              clips ? FigureOptions.Part.TABLE : FigureOptions.Part.MIDPOINTS,
              FigureOptions.Part.TABLE));
    }
    return new FigureOptions(
        title,
        arguments.whole(CELL, FigureOptions.MIN_CELL, FigureOptions.MAX_CELL),
        clips && !arguments.has(PIXELS)
            ? FigureOptions.PixelStyle.DOT
            : arguments.keyword(PIXELS, FigureOptions.PixelStyle.values()),
        arguments.keyword(THEME, FigureOptions.Theme.values()),
        FigureOptions.Part.choose(show, arguments.keywords(HIDE, FigureOptions.Part.values())),
        isReveal(arguments) ? Integer.valueOf(0) : arguments.whole(STEP, 0, Integer.MAX_VALUE),
        arguments.has(SLIDE),
        trace,
        "jaggy",
        Map.of(),
        FigureOptions.Lines.NONE);
  }
}
