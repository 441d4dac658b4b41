package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.PanelWarnings;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Scene;
import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.Paper;
import dev.jaggy.sheet.Screen;
import dev.jaggy.sheet.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A scene as a teaching figure: one panel, or several side by side under one title and legend. It
 * gives {@link Sheet}s, which package {@code output} writes in any format. Nothing is cut off at a
 * sheet's edge, and nothing moves between the frames of an animation.
 */
public final class Figure {
  private static final double MARGIN = 18;

  /** Once its smallest text has this many points, no other layout is tried. */
  private static final double AMPLE = 6.5;

  /** A rearranged figure must make its text this many times larger to be worth the change. */
  private static final double WORTHWHILE_GAIN = 1.03;

  private final Scene scene;
  private final List<Panel> panels;
  private final Consumer<String> warnings;

  private final FigureOptions options;

  /** Its usual layout, if it is a slide. */
  private final @Nullable Slide wide;

  /** Refuses options that do not suit the scene, such as a step that its first shape lacks. */
  public Figure(Scene scene, Consumer<String> warnings) {
    this.scene = scene;
    this.warnings = warnings;
    panels = scene.panels().isEmpty() ? List.of(new Panel(scene)) : numbered(scene.panels());

    options = requireNonNull(scene.figure());
    wide = options.slide() ? slide(Screen.WIDE, Figure::setStep) : null;
  }

  private static List<Panel> numbered(List<Scene> scenes) {
    List<Panel> panels = new ArrayList<>();
    for (Scene each : scenes) {
      try {
        panels.add(new Panel(each));
      } catch (Refusal refusal) {
        throw new Refusal(
            refusal.place(), refusal.getMessage() + PanelWarnings.naming(panels.size() + 1));
      }
    }
    return panels;
  }

  public Sheet sheet() {
    return wide == null ? sheet(Arrangement.NATURAL, warnings) : sheets(wide, warnings).get(0);
  }

  public boolean isSlide() {
    return wide != null;
  }

  /** The figure as it fills a slide of this shape. */
  public Sheet sheetFor(Screen screen) {
    return sheets(slide(screen, Figure::setStep), warning -> {}).get(0);
  }

  private static List<Integer> setStep(Panel panel) {
    return List.of(requireNonNullElse(panel.options.step(), Panel.FINISHED));
  }

  private Slide slide(Screen screen, Function<Panel, List<Integer>> steps) {
    return new Slide(panels, steps, requireNonNullElse(options.title(), ""), screen);
  }

  private List<Sheet> sheets(Slide slide, Consumer<String> warn) {

    String place = options.placeOf(FigureOptions.Setting.SHOW);
    slide.losses().forEach(loss -> warn.accept(place + ": warning: " + loss));
    return slide.sheets(description(title(slide.frameCount)), background());
  }

  /** Several frames share a title that names no step. */
  private String title(int frames) {
    return scene.panels().isEmpty()
        ? panels.get(0).title(frames == 1 ? options.step() : null)
        : requireNonNullElse(options.title(), "");
  }

  private static String description(String title) {
    return title.isBlank() ? "Pixels on a grid" : title;
  }

  private int background() {
    return ThemeColors.of(options).backgroundOf(scene);
  }

  private Sheet sheet(Arrangement arrangement, Consumer<String> warn) {
    return sheets(arrangement, Figure::setStep, warn).get(0);
  }

  /**
   * The layout whose text is largest once it is fitted to the paper. One that loses a label is
   * passed over.
   */
  public Sheet sheetFor(Paper paper) {
    Sheet best = sheet(Arrangement.NATURAL, warning -> {});
    Set<List<Object>> tried = new HashSet<>();
    boolean tabled =
        panels.stream().anyMatch(panel -> panel.options.shows(FigureOptions.Part.TABLE));
    for (Arrangement arrangement : Arrangement.all(panels.size())) {
      if (paper.smallestText(best) < AMPLE
          && tried.add(
              List.of(
                  panels.stream().map(panel -> panel.grid(arrangement, 1)).toList(),
                  arrangement.cellShare() * (panels.size() - 1),
                  tabled && arrangement.tableMoved(),
                  arrangement.columns()))) {
        List<String> losses = new ArrayList<>();
        Sheet sheet = sheet(arrangement, losses::add);
        double needed = WORTHWHILE_GAIN * paper.smallestText(best);
        best = losses.isEmpty() && paper.smallestText(sheet) > needed ? sheet : best;
      }
    }
    return best;
  }

  /** What each shape, guide, label and written title draws on the {@link #sheet}. */
  public Stream<Credit> credits() {
    if (wide != null) {
      return credits(wide::credits, wide.heading());
    }
    List<PanelLayout> layouts = layouts(Arrangement.NATURAL, Figure::setStep, warning -> {});
    if (scene.panels().isEmpty()) {
      return layouts.get(0).credits();
    }
    SideBySide rows =
        new SideBySide(layouts, Arrangement.NATURAL.columns(), ThemeColors.of(options));
    return credits(rows::credits, rows.heading(title(1)));
  }

  private Stream<Credit> credits(Function<Integer, Stream<Credit>> ofPanel, List<Mark> heading) {
    return Stream.concat(
        IntStream.range(0, panels.size()).boxed().flatMap(ofPanel),
        Credit.of(scene, options.lines().title(), heading));
  }

  /**
   * An animation has a frame for each step, then the finished shape; or it ends at the set step.
   * All lie on one page.
   */
  public List<Sheet> frames() {
    int last =
        panels.stream()
            .mapToInt(panel -> requireNonNullElse(panel.options.step(), panel.steps))
            .max()
            .orElseThrow();
    return frames(
        panel ->
            IntStream.rangeClosed(0, last)
                .mapToObj(k -> Math.min(k, requireNonNullElse(panel.options.step(), k)))
                .toList(),
        warning -> {});
  }

  private List<Sheet> frames(Function<Panel, List<Integer>> steps, Consumer<String> warn) {
    return isSlide()
        ? sheets(slide(Screen.WIDE, steps), warn)
        : sheets(Arrangement.NATURAL, steps, warn);
  }

  private List<Sheet> sheets(
      Arrangement arrangement, Function<Panel, List<Integer>> steps, Consumer<String> warn) {
    List<PanelLayout> layouts = layouts(arrangement, steps, warn);
    ThemeColors theme = ThemeColors.of(options);
    String title = title(layouts.get(0).frames.size());
    List<List<Mark>> frames =
        scene.panels().isEmpty()
            ? layouts.get(0).frames
            : new SideBySide(layouts, arrangement.columns(), theme).frames(title);
    Bounds all =
        frames.stream()
            .map(marks -> Mark.extent(marks, layouts.get(0).symbols.grid().bounds()))
            .reduce(Bounds::union)
            .orElseThrow()
            .grown(MARGIN);
    Bounds page =
        new Bounds(
            Math.floor(all.minX()),
            Math.floor(all.minY()),
            Math.ceil(all.maxX()),
            Math.ceil(all.maxY()));

    return frames.stream()
        .map(marks -> new Sheet(description(title), page, background(), marks))
        .toList();
  }

  /**
   * A layout warns when its cells are too small. That is said once, at the first panel that does.
   */
  private List<PanelLayout> layouts(
      Arrangement arrangement, Function<Panel, List<Integer>> steps, Consumer<String> warn) {
    boolean alone = scene.panels().isEmpty();
    PanelWarnings gathered = new PanelWarnings(warn);
    Map<String, String> firstPlaces = new HashMap<>();
    List<PanelLayout> layouts = new ArrayList<>();
    for (Panel panel : panels) {
      gathered.enter(alone ? 0 : layouts.size() + 1);
      String place = panel.options.placeOf(FigureOptions.Setting.CELL, FigureOptions.Setting.SHOW);
      Consumer<String> placed =
          message ->
              gathered.accept(
                  firstPlaces.computeIfAbsent(message, first -> place) + ": warning: " + message);
      layouts.add(
          new PanelLayout(
              panel,
              arrangement,
              alone ? 1 : Math.max(2, panels.size()),
              steps.apply(panel),
              placed));
    }
    gathered.finish();
    return layouts;
  }

  /** The bare grid, each step and the result, all on one page. */
  public List<Sheet> reveal() {
    return frames(panel -> everyStage(), warnings);
  }

  /** The same frames as they fill a slide of this shape. */
  public List<Sheet> revealFor(Screen screen, Consumer<String> warn) {
    return sheets(slide(screen, panel -> everyStage()), warn);
  }

  /** What is said of the first panel in each frame of the reveal. */
  public List<Stage> stages() {
    return Stage.of(panels.get(0), everyStage());
  }

  private List<Integer> everyStage() {
    List<Integer> steps = new ArrayList<>(List.of(Panel.BARE));
    IntStream.range(0, panels.stream().mapToInt(panel -> panel.steps).max().orElseThrow())
        .forEach(steps::add);
    steps.add(Panel.FINISHED);
    return steps;
  }
}
