package dev.jaggy.teach.figure;

import dev.jaggy.pixel.Point;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.PatchStyle;
import dev.jaggy.teach.trace.Trace;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The end points of a reveal and their coordinates. They are placed once, clear of what any frame
 * draws, so that they stand still.
 */
final class EndLabels {
  private final Panel panel;
  private final GridSymbols symbols;
  private final Grid grid;
  private final LabelPlacer placer;

  private EndLabels(Panel panel, GridSymbols symbols) {
    this.panel = panel;
    this.symbols = symbols;
    grid = symbols.grid();
    placer = new LabelPlacer(grid.bounds());
  }

  /** The options by which the frames are plotted before {@link #addTo} completes them. */
  static FigureOptions leftOutOf(FigureOptions options, List<Integer> steps) {
    return steps.contains(Panel.BARE) ? options.without(FigureOptions.Part.ENDPOINTS) : options;
  }

  static void addTo(
      List<List<Mark>> frames, List<Integer> steps, Panel panel, GridSymbols symbols) {
    if (steps.contains(Panel.BARE) && panel.options.shows(FigureOptions.Part.ENDPOINTS)) {
      new EndLabels(panel, symbols).complete(frames);
    }
  }

  private void complete(List<List<Mark>> frames) {
    Set<Mark> gridLines = new HashSet<>(grid.lines(panel.theme));
    frames.stream()
        .flatMap(List::stream)
        .distinct()
        .filter(mark -> !gridLines.contains(mark))
        .forEach(this::avoid);
    Cells cells = new Cells(grid.area(), panel.theme);
    for (FigureShape shape : panel.shapes) {
      cells.paint(shape, Trace.FINISHED);
      new IdealShapes(grid, panel.theme).keepLabelsFrom(shape.contours(), placer);
    }
    List<Point> ends = FigureShape.pointsOn(grid, panel.shapes);
    List<Mark.Patch> dots = ends.stream().map(symbols::endpoint).toList();
    dots.forEach(placer::keepOff);
    int others = placer.placed().size();
    Annotations annotations = new Annotations(symbols, cells, placer);
    annotations.addCoordinates(ends);
    List<Mark> labels = placer.placed().subList(others, placer.placed().size());
    for (List<Mark> marks : frames) {
      clearGridUnder(labels, marks, gridLines);
      marks.addAll(dots);
      marks.addAll(annotations.leaders());
      marks.addAll(labels);
    }
  }

  private void avoid(Mark mark) {
    if (mark instanceof Mark.Text) {
      placer.take(mark);
    } else if (mark instanceof Mark.Stroke stroke) {
      placer.avoidLine(stroke);
    } else if (mark instanceof Mark.Patch patch && (patch.pixel() != null || isSymbol(patch))) {
      placer.keepOff(patch);
    }
  }

  /** An ideal circle has an edge too, but a label may lie inside it. */
  private boolean isSymbol(Mark.Patch patch) {
    return patch.style().edge() != Argb.NONE && patch.box().width() <= grid.cell();
  }

  private void clearGridUnder(List<Mark> labels, List<Mark> marks, Set<Mark> gridLines) {
    int above = marks.size();
    while (above > 0 && !gridLines.contains(marks.get(above - 1))) {
      above--;
    }
    for (Mark label : labels) {
      marks.add(
          above,
          new Mark.Patch(Mark.Form.BOX, label.bounds(), PatchStyle.filled(panel.background())));
    }
  }
}
