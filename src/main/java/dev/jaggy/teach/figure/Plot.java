package dev.jaggy.teach.figure;

import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.teaching.FigureOptions;
import dev.jaggy.scene.teaching.TraceOptions;
import dev.jaggy.shape.ideal.Contour;
import dev.jaggy.teach.grid.Grid;
import dev.jaggy.teach.grid.IdealShapes;
import dev.jaggy.teach.grid.LabelPlacer;
import dev.jaggy.teach.grid.Legend;
import dev.jaggy.teach.grid.Markers;
import dev.jaggy.teach.grid.ThemeColors;
import dev.jaggy.teach.mark.Mark;
import dev.jaggy.teach.mark.PatchStyle;
import dev.jaggy.teach.sampling.Dda;
import dev.jaggy.teach.trace.LineTrace;
import dev.jaggy.teach.trace.Point;
import dev.jaggy.teach.trace.Step;
import dev.jaggy.teach.trace.Trace;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Everything that is drawn on the grid, from the pixels at the back to the labels in front. */
final class Plot {
  private final Grid grid;
  private final ThemeColors theme;
  private final FigureOptions options;
  private final Progress progress;
  private final Markers markers;
  private final Cells cells;
  private final LabelPlacer placer;
  private final List<Mark> marks = new ArrayList<>();
  private final Set<Legend.Entry> shown = EnumSet.noneOf(Legend.Entry.class);

  Plot(Markers markers, FigureOptions options, Progress progress) {
    this.markers = markers;
    this.options = options;
    this.progress = progress;
    grid = markers.grid();
    theme = markers.theme();
    cells = new Cells(grid.area(), theme);
    placer = new LabelPlacer(grid.bounds());
  }

  /** What the legend must explain, once the plot is drawn. */
  Set<Legend.Entry> shown() {
    return shown;
  }

  List<Mark> draw(List<Label> texts, int background, Consumer<String> warnings) {
    boolean answers = !options.trace().blank();
    if (answers) {
      pixels();
    }
    int gridLayer = options.pixels() == FigureOptions.PixelStyle.SQUARE ? marks.size() : 0;
    if (answers) {
      overlays();
    }
    annotate(
        texts, options.shows(FigureOptions.Part.ENDPOINTS) ? endpoints() : List.of(), warnings);
    if (options.shows(FigureOptions.Part.GRID)) {
      marks.addAll(gridLayer, gridClearOfLabels(background));
    }
    marks.addAll(placer.placed());
    return marks;
  }

  /** Lines would strike through text, and a cell's centre dot would pass for punctuation. */
  private List<Mark> gridClearOfLabels(int background) {
    List<Mark> lines = new ArrayList<>(grid.lines(theme));
    lines.removeIf(mark -> mark instanceof Mark.Patch dot && placer.isTaken(dot.box()));
    if (Argb.isOpaque(background)) {
      placer
          .onBareGrid()
          .forEach(
              box -> lines.add(new Mark.Patch(Mark.Form.BOX, box, PatchStyle.filled(background))));
    }
    return lines;
  }

  private void pixels() {
    for (int i = 0; i < progress.shapes().size(); i++) {
      FigureShape shape = progress.shapes().get(i);
      cells.paint(shape, progress.stepsTaken(i));
      if (shape.color() == Argb.THEME) {
        boolean mirrors = shape.trace() != null && !(shape.trace() instanceof LineTrace);
        shown.addAll(
            mirrors
                ? EnumSet.of(Legend.Entry.COMPUTED, Legend.Entry.MIRRORED)
                : EnumSet.of(Legend.Entry.DRAWN));
      }
    }
    Point chosen = progress.focus() == null ? null : progress.pixelAfter(progress.focus().move());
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
  }

  private void overlays() {
    Step focus = progress.focus();
    if (focus != null) {
      candidates(focus);
    }
    if (options.trace().algorithm() == TraceOptions.Algorithm.BOTH) {
      progress.forEachStep(this::markWhereDdaDiffers);
    }
    if (options.shows(FigureOptions.Part.IDEAL)) {
      progress.shapes().forEach(shape -> shape.contours().forEach(this::ideal));
    }
    if (options.shows(FigureOptions.Part.MIDPOINTS)) {
      progress.forEachStep((trace, step) -> midpoint(markers.midpoint(trace, step), step));
    }
    if (focus != null) {
      midpoint(markers.focusMidpoint(progress.focusTrace(), focus), focus);
    }
  }

  private void candidates(Step step) {
    Point chosen = progress.pixelAfter(step.move());
    Point rejected = progress.pixelAfter(step.rejected());
    if (step.p() != null && grid.contains(rejected)) {
      marks.add(markers.rejected(grid.pixelBox(rejected)));
      placer.avoidPixel(grid.pixelBox(rejected));
      shown.add(Legend.Entry.REJECTED);
    }
    if (grid.contains(chosen)) {
      marks.add(markers.chosen(grid.pixelBox(chosen), chosen));
      placer.avoidPixel(grid.pixelBox(chosen));
      shown.add(Legend.Entry.CHOSEN);
    }
  }

  private void midpoint(Mark.Patch marker, Step step) {
    if (step.p() != null && grid.bounds().contains(marker.box())) {
      marks.add(marker);
      // A label may use the empty corners of a diamond's box.
      placer.avoidMarker(marker.box().grown(-marker.box().width() / 5));
      shown.add(Legend.Entry.MIDPOINT);
    }
  }

  private void markWhereDdaDiffers(Trace trace, Step step) {
    Point pixel = trace instanceof LineTrace line ? new Dda(line).pixel(step.k() + 1) : step.next();
    if (!pixel.equals(step.next()) && grid.contains(pixel)) {
      addMarker(markers.dda(grid.around(pixel, 0.6 * grid.cell())));
      shown.add(Legend.Entry.DDA);
    }
  }

  private void ideal(Contour contour) {
    IdealShapes ideal = new IdealShapes(grid, theme);
    if (marks.addAll(ideal.marks(contour))) {
      ideal.strokes(contour).forEach(placer::avoidLine);
      shown.add(contour.isStraight() ? Legend.Entry.IDEAL_LINE : Legend.Entry.IDEAL_CURVE);
    }
  }

  private List<Point> endpoints() {
    List<Point> points =
        progress.shapes().stream()
            .flatMap(shape -> shape.points().stream())
            .distinct()
            .filter(grid::contains)
            .toList();
    points.forEach(point -> addMarker(markers.endpoint(point)));
    return points;
  }

  /** Labels with the least freedom are placed first. */
  private void annotate(List<Label> texts, List<Point> endpoints, Consumer<String> warnings) {
    Annotations annotations = new Annotations(markers, cells, placer);
    if (options.shows(FigureOptions.Part.AXES)) {
      grid.axisLabels(theme).forEach(placer::pin);
    }
    texts.forEach(annotations::addText);
    if (progress.focus() != null) {
      annotations.nameCandidates(progress, progress.focus());
    }
    if (!options.trace().blank()
        && options.shows(FigureOptions.Part.DECISIONS)
        && !annotations.addDecisions(progress)) {
      warnings.accept(
          "some decision values have no room in their cells, and are left out; set a larger cell");
    }
    annotations.addCoordinates(endpoints);
    marks.addAll(annotations.leaders());
  }

  private void addMarker(Mark.Patch marker) {
    marks.add(marker);
    placer.avoidMarker(marker.box());
  }
}
