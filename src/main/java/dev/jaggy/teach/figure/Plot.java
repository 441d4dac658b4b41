package dev.jaggy.teach.figure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.render.Lettering;
import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.shape.Ellipse;
import dev.jaggy.shape.Polyline;
import dev.jaggy.shape.Shape;
import dev.jaggy.teach.mark.Bounds;
import dev.jaggy.teach.mark.Ink;
import dev.jaggy.teach.mark.Mark;
import dev.jaggy.teach.trace.Dda;
import dev.jaggy.teach.trace.LineTrace;
import dev.jaggy.teach.trace.Point;
import dev.jaggy.teach.trace.Prose;
import dev.jaggy.teach.trace.Reasoning;
import dev.jaggy.teach.trace.Step;
import dev.jaggy.teach.trace.Trace;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Everything that is drawn on the grid: pixels, ideal shapes, markers and their labels. */
final class Plot {
  /** Past this many points, their coordinates would hide the picture. */
  private static final int MAX_LABELLED_POINTS = 24;

  private static final double MIN_TEXT_SIZE = 7;

  private final Grid grid;
  private final Look look;
  private final FigureOptions options;
  private final List<Subject> subjects;
  private final @Nullable Step focus;
  private final Markers markers;
  private final Cells cells;
  private final LabelPlacer labels;
  private final List<Mark> marks = new ArrayList<>();
  private final Set<Legend.Entry> shown = EnumSet.noneOf(Legend.Entry.class);

  /** {@code focus} is the first subject's step that is in view, if one is. */
  Plot(Markers markers, FigureOptions options, List<Subject> subjects, @Nullable Step focus) {
    this.markers = markers;
    this.options = options;
    this.subjects = subjects;
    this.focus = focus;
    grid = markers.grid();
    look = markers.look();
    cells = new Cells(grid.area(), look);
    labels = new LabelPlacer(grid.bounds());
  }

  /** What the legend must explain, once the plot is drawn. */
  Set<Legend.Entry> shown() {
    return shown;
  }

  List<Mark> draw(List<Label> texts, int background, Consumer<String> warnings) {
    boolean answers = !options.trace().blank();
    List<Mark> lines = options.shows(FigureOptions.Part.GRID) ? grid.lines(look) : List.of();
    if (answers) {
      pixels();
    }
    int gridLayer = options.pixels() == FigureOptions.PixelStyle.SQUARE ? marks.size() : 0;
    marks.addAll(gridLayer, lines);
    if (options.shows(FigureOptions.Part.AXES)) {
      grid.axisLabels(look).forEach(labels::pin);
    }
    texts.forEach(this::text);
    if (answers) {
      overlays();
    }
    List<Point> points = options.shows(FigureOptions.Part.ENDPOINTS) ? endpoints() : List.of();
    if (focus != null) {
      nameCandidates(focus);
    }
    if (answers && options.shows(FigureOptions.Part.DECISIONS) && !decisions()) {
      warnings.accept(
          "some decision values have no room in their cells, and are left out; set a larger cell");
    }
    if (points.size() <= MAX_LABELLED_POINTS) {
      for (Point point : points) {
        beside(
            point.toString(),
            cells.colorAt(point) == Argb.NONE
                ? markers.endpoint(point).box()
                : grid.pixelBox(point));
      }
    }
    if (!lines.isEmpty() && Argb.isOpaque(background)) {
      // Grid lines would strike through the text.
      marks.addAll(
          gridLayer + lines.size(),
          labels.onBareGrid().stream()
              .map(box -> new Mark.Patch(Mark.Form.BOX, box, Ink.filled(background)))
              .toList());
    }
    marks.addAll(labels.placed());
    return marks;
  }

  private void pixels() {
    for (int i = 0; i < subjects.size(); i++) {
      Subject subject = subjects.get(i);
      cells.paint(subject, i == 0 && focus != null ? focus.k() : Long.MAX_VALUE);
      if (subject.painted().color() == Argb.THEME) {
        boolean mirrors = subject.trace() != null && !(subject.trace() instanceof LineTrace);
        shown.addAll(
            mirrors
                ? EnumSet.of(Legend.Entry.COMPUTED, Legend.Entry.MIRRORED)
                : EnumSet.of(Legend.Entry.DRAWN));
      }
    }
    Point chosen = focus == null ? null : absolute(focus.next());
    for (Point pixel : cells.drawn()) {
      if (!pixel.equals(chosen)) {
        marks.add(
            new Mark.Patch(
                grid.pixelForm(), grid.pixelBox(pixel), Ink.filled(cells.colorAt(pixel)), pixel));
        labels.avoidPixel(grid.pixelBox(pixel));
      }
    }
  }

  private void overlays() {
    if (focus != null) {
      candidates(focus);
    }
    if (options.trace().algorithm() == TraceOptions.Algorithm.BOTH) {
      forEachStep(this::markWhereDdaDiffers);
    }
    if (options.shows(FigureOptions.Part.IDEAL)) {
      subjects.forEach(subject -> ideal(subject.painted().shape()));
    }
    if (options.shows(FigureOptions.Part.MIDPOINTS)) {
      double size = Math.max(4, Math.min(11, grid.cell() / 4.0));
      forEachStep((trace, step) -> midpoint(trace, step, size));
    }
    if (focus != null) {
      midpoint(focusTrace(), focus, focusMidpointSize());
    }
  }

  private void candidates(Step step) {
    Point chosen = absolute(step.next());
    Point rejected = absolute(step.at().plus(step.rejected()));
    if (step.p() != null && grid.contains(rejected)) {
      marks.add(markers.rejected(grid.pixelBox(rejected)));
      labels.avoidPixel(grid.pixelBox(rejected));
      shown.add(Legend.Entry.REJECTED);
    }
    if (grid.contains(chosen)) {
      marks.add(markers.chosen(grid.pixelBox(chosen), chosen));
      labels.avoidPixel(grid.pixelBox(chosen));
      shown.add(Legend.Entry.CHOSEN);
    }
  }

  private void nameCandidates(Step step) {
    Reasoning reasoning = new Reasoning(focusTrace(), grid.origin());
    for (Point move :
        step.p() == null ? List.of(step.move()) : List.of(step.move(), step.rejected())) {
      Point pixel = absolute(step.at().plus(move));
      boolean roomy = grid.style() == FigureOptions.PixelStyle.SQUARE && grid.cell() >= 30;
      TextLine name = new TextLine(reasoning.name(move), labelSize(), 0);
      if (grid.contains(pixel)
          && !(roomy && labels.inside(name, look.text(), grid.pixelBox(pixel)))) {
        beside(name.text(), grid.pixelBox(pixel));
      }
    }
    Bounds midpoint = markers.midpoint(absolute(step.at()), step, focusMidpointSize()).box();
    if (step.p() != null && grid.bounds().contains(midpoint)) {
      beside("M", midpoint);
    }
  }

  private void midpoint(Trace trace, Step step, double size) {
    Mark.Patch marker = markers.midpoint(trace.center().plus(step.at()), step, size);
    if (step.p() != null && grid.bounds().contains(marker.box())) {
      addMarker(marker);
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

  private void ideal(Shape shape) {
    List<Mark.Stroke> sides = new ArrayList<>();
    if (shape instanceof Polyline path) {
      for (int i = 0; i < path.segmentCount(); i++) {
        sides.add(
            idealLine(
                grid.x(path.x(i)),
                grid.y(path.y(i)),
                grid.x(path.x(i + 1)),
                grid.y(path.y(i + 1))));
      }
    } else if (shape instanceof Ellipse ellipse) {
      Bounds box =
          Bounds.around(
              grid.x(ellipse.centerX()),
              grid.y(ellipse.centerY()),
              2.0 * ellipse.rx() * grid.cell(),
              2.0 * ellipse.ry() * grid.cell());
      Mark.Patch oval =
          new Mark.Patch(
              Mark.Form.OVAL, box, new Ink(Argb.NONE, look.ideal(), markers.idealWidth(), false));
      double[] corners = oval.corners();
      for (int i = 0; i < corners.length; i += 2) {
        sides.add(
            idealLine(
                corners[i],
                corners[i + 1],
                corners[(i + 2) % corners.length],
                corners[(i + 3) % corners.length]));
      }
      if (grid.bounds().contains(box) && ellipse.rx() > 0 && ellipse.ry() > 0) {
        marks.add(oval);
        sides.forEach(labels::avoidLine);
        sides.clear();
      }
      shown.add(Legend.Entry.IDEAL_CURVE);
    }
    for (Mark.Stroke side : sides) {
      Mark.Stroke visible = grid.bounds().clip(side);
      if (visible != null) {
        marks.add(visible);
        labels.avoidLine(visible);
        shown.add(shape instanceof Polyline ? Legend.Entry.IDEAL_LINE : Legend.Entry.IDEAL_CURVE);
      }
    }
  }

  private Mark.Stroke idealLine(double x0, double y0, double x1, double y1) {
    return new Mark.Stroke(x0, y0, x1, y1, look.ideal(), markers.idealWidth());
  }

  private List<Point> endpoints() {
    List<Point> points =
        subjects.stream()
            .flatMap(subject -> subject.points().stream())
            .distinct()
            .filter(grid::contains)
            .toList();
    points.forEach(point -> addMarker(markers.endpoint(point)));
    return points;
  }

  /** Writes in each pixel the value that picks the next. Returns whether all of them fit. */
  private boolean decisions() {
    Map<Point, BigDecimal> values = new LinkedHashMap<>();
    forEachStep(
        (trace, step) -> {
          Point pixel = trace.center().plus(step.at());
          if (step.p() != null && grid.contains(pixel)) {
            values.putIfAbsent(pixel, step.p());
          }
        });
    double widest =
        values.values().stream()
            .mapToDouble(p -> new TextLine(Prose.number(p), 1, 0).width())
            .max()
            .orElse(1);
    double size =
        Math.floor(Math.min(Math.min(13, 0.32 * grid.cell()), (grid.cell() - 5) / widest));
    boolean allFit = size >= MIN_TEXT_SIZE;
    for (Map.Entry<Point, BigDecimal> value :
        allFit ? values.entrySet() : Set.<Map.Entry<Point, BigDecimal>>of()) {
      boolean onPixel = grid.style() == FigureOptions.PixelStyle.SQUARE;
      int color = onPixel ? look.textOn(cells.colorAt(value.getKey())) : look.text();
      allFit &=
          labels.inside(
              new TextLine(Prose.number(value.getValue()), size, 0),
              color,
              grid.around(value.getKey(), grid.cell()));
    }
    return allFit;
  }

  private void text(Label label) {
    if (!grid.area().contains(label.x(), label.y()) || label.color() == Argb.NONE) {
      return;
    }
    double y = grid.y(label.y());
    for (String line : label.text().lines().toList()) {
      labels.pin(
          Mark.Text.centeredOn(
              new TextLine(line, label.size(), 0),
              grid.x(label.x()),
              y,
              label.align(),
              look.carryOver(label.color(), look.text())));
      y += Lettering.LINE_SPACING * label.size();
    }
  }

  /** Names something, with a leader line if the name had to go far from it. */
  private void beside(String name, Bounds named) {
    Bounds label =
        labels.beside(new TextLine(name, labelSize(), 0), look.text(), named).bounds().grown(2);
    if (!label.overlaps(named.grown(5.5))) {
      double x = Math.max(label.left(), Math.min(label.right(), named.centerX()));
      double y = Math.max(label.top(), Math.min(label.bottom(), named.centerY()));
      Mark.Stroke leader = new Mark.Stroke(named.centerX(), named.centerY(), x, y, look.muted(), 1);
      Mark.Stroke hidden = requireNonNullElse(named.clip(leader), leader);
      Mark.Stroke visible = new Mark.Stroke(hidden.x1(), hidden.y1(), x, y, look.muted(), 1);
      marks.add(visible);
      labels.avoidLine(visible);
    }
  }

  /** Every step of every traced shape, stopping at the one in view. */
  private void forEachStep(BiConsumer<Trace, Step> action) {
    for (int i = 0; i < subjects.size(); i++) {
      Trace trace = subjects.get(i).trace();
      long count = i == 0 && focus != null ? focus.k() + 1 : Long.MAX_VALUE;
      if (trace != null) {
        subjects.get(i).steps().stream().limit(count).forEach(step -> action.accept(trace, step));
      }
    }
  }

  private void addMarker(Mark.Patch marker) {
    marks.add(marker);
    labels.avoidMarker(
        marker.box().grown(marker.form() == Mark.Form.DIAMOND ? -marker.box().width() / 5 : 0));
  }

  private Trace focusTrace() {
    return requireNonNull(subjects.get(0).trace());
  }

  private Point absolute(Point computed) {
    return focusTrace().center().plus(computed);
  }

  private double focusMidpointSize() {
    return Math.max(6, Math.min(14, grid.cell() / 2.5));
  }

  private double labelSize() {
    return grid.cell() >= 48 ? Look.TEXT_SIZE : 13;
  }
}
