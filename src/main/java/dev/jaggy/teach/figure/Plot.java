package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNull;

import dev.jaggy.pixel.Point;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.SmoothShape;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Contour;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.PatchStyle;
import dev.jaggy.teach.trace.Overlay;
import dev.jaggy.teach.trace.Step;
import dev.jaggy.teach.trace.Trace;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything on one grid at one step, from the pixels at the back to the labels in front. It draws
 * each trace's {@link Overlay} and knows no algorithm. {@link PanelLayout} makes one for each
 * frame, and draws it once.
 */
final class Plot {
  /** In a smaller cell, a true point would hide its pixel. */
  private static final int MIN_CELL_FOR_POINTS = 8;

  private static final int MIN_ARROW_LENGTH = 8;
  private static final int NOTE_GAP = 12;
  private static final int MIN_NOTE_WIDTH = 190;

  /** The share of a cell that the ring round a rival pixel spans. */
  private static final double RING_SHARE = 0.6;

  private final Scene scene;
  private final Grid grid;
  private final ThemeColors theme;
  private final FigureOptions options;
  private final Progress progress;
  private final String tableNotes;
  private final Overlay inView;
  private final GridSymbols symbols;
  private final Cells cells;
  private final LabelPlacer placer;
  private final List<Mark> marks = new ArrayList<>();
  private final Annotations annotations;
  private final PlotCredits credits;

  /** The ideal outlines' marks, and the straight strokes that would do in their place. */
  private final IdentityHashMap<Mark, List<Mark.Stroke>> ideals = new IdentityHashMap<>();

  private final Set<Legend.Entry> shown = EnumSet.noneOf(Legend.Entry.class);

  /** {@code tableNotes} are set under the grid, and may be empty. */
  Plot(
      Scene scene,
      GridSymbols symbols,
      FigureOptions options,
      Progress progress,
      String tableNotes) {
    this.tableNotes = tableNotes;
    this.scene = scene;
    this.symbols = symbols;
    this.options = options;
    this.progress = progress;
    inView = progress.inView();
    grid = symbols.grid();
    theme = symbols.theme();
    cells = new Cells(grid.area(), theme);
    placer = new LabelPlacer(grid.bounds());
    annotations = new Annotations(symbols, cells, placer);
    credits = new PlotCredits(scene, symbols);
  }

  /** What the legend must explain, once the plot is drawn. */
  Set<Legend.Entry> shown() {
    return shown;
  }

  /** What each line of the scene draws, once the plot is drawn. */
  Stream<Credit> credits() {
    Stream<Credit> noted =
        credits
            .noted()
            .map(
                credit ->
                    new Credit(
                        credit.places(),
                        credit.marks().stream().flatMap(this::clearOfLabels).toList()));
    return options.trace().blank() ? noted : Stream.concat(credits.cells(progress), noted);
  }

  List<Mark> draw(int background, Consumer<String> warnings) {
    boolean answers = !options.trace().blank();
    if (answers) {
      addPixels();
    }
    int gridLayer = options.pixels() == FigureOptions.PixelStyle.SQUARE ? marks.size() : 0;
    ClippedLine clipped = options.trace().window() == null ? null : addClippedLine();
    if (answers && clipped == null) {
      addOverlays();
    }
    List<Point> endpoints =
        options.shows(FigureOptions.Part.ENDPOINTS) ? addEndpoints() : List.of();
    addGuidesAndText();
    if (answers && clipped != null && !clipped.label(annotations)) {
      warnings.accept(
          "some regions have no room for their codes, which are left out; set a larger cell");
    }
    annotate(endpoints, warnings);
    if (!tableNotes.isEmpty()) {
      addTableNotes();
    }
    if (options.shows(FigureOptions.Part.GRID)) {
      List<Mark> lines = gridClearOfLabels(background);
      marks.addAll(gridLayer, lines);
      credits.addGrid(lines);
    }
    return Stream.concat(marks.stream().flatMap(this::clearOfLabels), placer.placed().stream())
        .collect(Collectors.toList());
  }

  /** An ideal line breaks off where a label could not keep clear of it. */
  private Stream<? extends Mark> clearOfLabels(Mark mark) {
    List<Mark.Stroke> whole = ideals.getOrDefault(mark, List.of());
    List<Mark.Stroke> broken =
        whole.stream().flatMap(stroke -> placer.clearOfLabels(stroke).stream()).toList();
    return broken.equals(whole) ? Stream.of(mark) : broken.stream();
  }

  /** Lines would strike through text, and a cell's centre dot would pass for punctuation. */
  private List<Mark> gridClearOfLabels(int background) {
    List<Mark> lines =
        new ArrayList<>(
            options.trace().algorithm().clips() ? grid.graphPaper(theme) : grid.lines(theme));
    lines.removeIf(mark -> mark instanceof Mark.Patch dot && placer.isTaken(dot.box()));
    if (Argb.isOpaque(background)) {
      placer
          .onBareGrid()
          .forEach(
              box -> lines.add(new Mark.Patch(Mark.Form.BOX, box, PatchStyle.filled(background))));
    }
    return lines;
  }

  /** Draws a line against its window. Its strokes break off at labels, as an ideal line does. */
  private ClippedLine addClippedLine() {
    Overlay overlay = progress.shapes().get(0).overlay(progress.stepOf(0));
    ClippedLine clipped = new ClippedLine(requireNonNull(overlay.clipping), symbols, placer);
    marks.add(clipped.tint());
    marks.addAll(clipped.question());
    shown.add(Legend.Entry.WINDOW);
    if (!options.trace().blank()) {
      marks.addAll(clipped.answer(shown));
    }
    for (Mark mark : marks) {
      if (mark instanceof Mark.Stroke stroke) {
        ideals.put(mark, List.of(stroke));
      }
    }
    return clipped;
  }

  private void addPixels() {
    for (int i = 0; i < progress.shapes().size(); i++) {
      FigureShape shape = progress.shapes().get(i);
      Set<Overlay.Role> roles = cells.paint(shape, progress.stepOf(i));
      if (shape.color() == Argb.THEME) {
        roles.forEach(role -> shown.add(Legend.Entry.of(role)));
      }
    }
    Point chosen = inView.choice == null ? null : inView.choice.step().next();
    for (Point pixel : cells.drawn()) {
      if (!pixel.equals(chosen)) {
        marks.add(
            new Mark.Patch(
                grid.pixelForm(),
                grid.pixelBox(pixel),
                PatchStyle.filled(cells.colorAt(pixel)),
                pixel));
        placer.avoidPixel(grid.pixelBox(pixel));
      }
    }
    // A fill or a thick stroke is a background, which a label may have to lie on.
    layer(overlay -> overlay.pixels)
        .map(Overlay.Pixel::at)
        .filter(pixel -> cells.colorAt(pixel) != Argb.NONE)
        .distinct()
        .forEach(this::keepLabelsOff);
  }

  private void keepLabelsOff(Point pixel) {
    placer.keepOffPixel(grid.pixelForm(), grid.pixelBox(pixel));
  }

  private void addOverlays() {
    Step focus = inView.choice == null ? null : inView.choice.step();
    if (focus != null) {
      addCandidates(focus);
    }
    inView.framed.stream().filter(grid::contains).forEach(this::addFrame);
    layer(overlay -> overlay.rivals).filter(grid::contains).forEach(this::addRival);
    if (options.shows(FigureOptions.Part.IDEAL)) {
      progress
          .shapes()
          .forEach(shape -> shape.contours().forEach(contour -> addIdeal(shape, contour)));
    }
    if (options.shows(FigureOptions.Part.MIDPOINTS)) {
      layer(overlay -> overlay.decisions)
          .forEach(step -> addMidpoint(symbols.midpoint(step), step));
    }
    layer(overlay -> overlay.truePoints).forEach(this::addTruePoint);
    if (focus != null && !options.shows(FigureOptions.Part.DISTANCES)) {
      addMidpoint(symbols.focusMidpoint(focus), focus);
    }
  }

  private <T> Stream<T> layer(Function<Overlay, List<T>> layer) {
    return progress.overlays().map(layer).flatMap(List::stream);
  }

  private void addFrame(Point pixel) {
    marks.add(symbols.framed(grid.pixelBox(pixel)));
    shown.add(Legend.Entry.IN_VIEW);
  }

  private void addTruePoint(Overlay.TruePoint point) {
    double x = grid.x(point.x());
    double y = grid.y(point.y());
    if (!grid.bounds().contains(Bounds.centeredOn(x, y, 0, 0))
        || grid.cell() < MIN_CELL_FOR_POINTS) {
      return;
    }
    Bounds pixel = point.rounded() == null ? null : grid.around(point.rounded(), 0);
    if (pixel != null
        && Math.abs(pixel.minX() - x) + Math.abs(pixel.minY() - y) >= MIN_ARROW_LENGTH) {
      marks.add(symbols.rounding(x, y, pixel.minX(), pixel.minY()));
      placer.keepOff(new Mark.Stroke(x, y, pixel.minX(), pixel.minY(), Argb.NONE, 1));
      shown.add(Legend.Entry.ROUNDING);
    }
    addSymbol(symbols.truePoint(x, y));
    shown.add(Legend.Entry.TRUE_POINT);
  }

  private void addCandidates(Step step) {
    Point chosen = step.next();
    Point rejected = step.at().plus(step.rejected());
    if (step.p() != null && grid.contains(rejected)) {
      marks.add(symbols.rejected(grid.pixelBox(rejected)));
      placer.avoidPixel(grid.pixelBox(rejected));
      keepLabelsOff(rejected);
      shown.add(Legend.Entry.REJECTED);
    }
    if (grid.contains(chosen)) {
      marks.add(symbols.chosen(grid.pixelBox(chosen), chosen));
      placer.avoidPixel(grid.pixelBox(chosen));
      keepLabelsOff(chosen);
      shown.add(Legend.Entry.CHOSEN);
    }
  }

  private void addMidpoint(Mark.Patch symbol, Step step) {
    if (step.p() != null && grid.bounds().contains(symbol.box())) {
      marks.add(symbol);
      placer.keepOff(symbol);
      // A label may use the empty corners of a diamond's box.
      placer.avoidSymbol(symbol.box().grown(-symbol.box().width() / 5));
      shown.add(Legend.Entry.MIDPOINT);
    }
  }

  private void addRival(Point pixel) {
    addSymbol(symbols.rival(grid.around(pixel, RING_SHARE * grid.cell())));
    shown.add(Legend.Entry.DDA);
  }

  private void addIdeal(FigureShape shape, Contour contour) {
    IdealShapes ideal = new IdealShapes(grid, theme);
    List<? extends Mark> own = ideal.marks(contour);
    credits.add(shape, own);
    own.forEach(
        mark ->
            ideals.put(
                mark,
                mark instanceof Mark.Stroke stroke ? List.of(stroke) : ideal.strokes(contour)));
    if (marks.addAll(own)) {
      ideal.strokes(contour).forEach(placer::avoidLine);
      shown.add(contour.isStraight() ? Legend.Entry.IDEAL_LINE : Legend.Entry.IDEAL_CURVE);
    }
  }

  private List<Point> addEndpoints() {
    List<Point> points = FigureShape.pointsOn(grid, progress.shapes());
    points.forEach(point -> addSymbol(symbols.endpoint(point)));
    for (FigureShape shape : progress.shapes()) {
      credits.add(
          shape, shape.points().stream().filter(grid::contains).map(symbols::endpoint).toList());
    }
    return points;
  }

  /** Labels with the least freedom are placed first. */
  private void addGuidesAndText() {
    Guides guides = new Guides(grid, theme, placer);
    if (options.shows(FigureOptions.Part.AXES)) {
      grid.axisLabels(theme).forEach(placer::pin);
    }
    for (Item item : scene.guides()) {
      if (item instanceof SmoothShape lines) {
        Mark guide = guides.lines(lines);
        marks.add(guide);
        credits.add(lines, List.of(guide));
      } else if (item instanceof Label label) {
        addLabel(label, guides);
      }
    }
    for (Item item : scene.items()) {
      if (item instanceof Label label
          && (label.anchor() != null || grid.area().contains(label.x(), label.y()))) {
        addLabel(label, guides);
      }
    }
  }

  private void addLabel(Label label, Guides guides) {
    int others = placer.placed().size();
    guides.addLabel(label);
    credits.add(label, List.copyOf(placer.placed().subList(others, placer.placed().size())));
  }

  private void annotate(List<Point> endpoints, Consumer<String> warnings) {
    if (inView.choice != null) {
      nameChoice(inView.choice, progress.shapes().get(0));
    }
    if (!options.trace().blank()
        && options.shows(FigureOptions.Part.DECISIONS)
        && !annotations.addDecisions(progress)) {
      warnings.accept(
          "some decision values have no room in their cells, and are left out; set a larger cell");
    }
    if (annotations.hasValues()) {
      progress.shapes().stream()
          .map(FigureShape::trace)
          .filter(Objects::nonNull)
          .forEach(this::explainValues);
    }
    annotations.addCoordinates(endpoints);
    marks.addAll(annotations.leaders());
  }

  private void explainValues(Trace trace) {
    if (trace.decisionLetter() != null) {
      shown.add("d".equals(trace.decisionLetter()) ? Legend.Entry.VALUE_D : Legend.Entry.VALUE_P);
    } else if (trace.options().algorithm() == TraceOptions.Algorithm.WU) {
      shown.add(Legend.Entry.WEIGHT);
    }
  }

  private void addTableNotes() {
    Bounds above = Mark.extent(placer.placed(), grid.bounds());
    marks.addAll(
        new Paragraphs(ThemeColors.TEXT_SIZE, theme.text())
            .below(
                tableNotes,
                Math.floor(grid.bounds().minX()),
                Math.ceil(above.maxY()) + NOTE_GAP,
                Math.max(MIN_NOTE_WIDTH, grid.bounds().width())));
  }

  private void nameChoice(Overlay.Choice choice, FigureShape shape) {
    if (options.shows(FigureOptions.Part.DISTANCES)) {
      new Distances(choice.step(), requireNonNull(inView.distance))
          .draw(symbols, placer, marks, annotations::name);
      annotations.nameCandidates(choice, shape);
    } else {
      annotations.nameCandidates(choice, shape);
      annotations.nameMidpoint(choice.step());
    }
  }

  private void addSymbol(Mark.Patch symbol) {
    marks.add(symbol);
    placer.avoidSymbol(symbol.box());
    placer.keepOff(symbol);
  }
}
