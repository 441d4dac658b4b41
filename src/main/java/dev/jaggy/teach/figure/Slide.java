package dev.jaggy.teach.figure;

import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.Screen;
import dev.jaggy.sheet.Sheet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A figure's frames on a page that has the shape of a slide. The page grows, which makes the text
 * smaller on the screen, only if the panels cannot be fitted in any other way.
 */
final class Slide {
  private static final int MARGIN = 4;
  private static final int MAX_COLUMNS = 3;
  private static final double GROWTH = 1.06;

  private final List<Panel> panels;
  private final List<SlidePanel> fitters;
  private final String title;
  private final Paragraphs headings;
  final int frameCount;
  private final int columns;
  private final List<SlidePanel.Fit> fits = new ArrayList<>();
  private Bounds page;

  /** The room at the foot for the legend that several panels share. */
  private double legendHeight;

  Slide(List<Panel> panels, Function<Panel, List<Integer>> steps, String title, Screen screen) {
    this.panels = panels;
    this.title = title;
    fitters =
        panels.stream()
            .map(panel -> new SlidePanel(panel, steps.apply(panel), panels.size() == 1))
            .toList();
    headings = new Paragraphs(ThemeColors.TEXT_SIZE, panels.get(0).theme.text());
    frameCount = steps.apply(panels.get(0)).size();
    columns =
        panels.size() <= MAX_COLUMNS ? panels.size() : (int) Math.ceil(Math.sqrt(panels.size()));
    page = new Bounds(0, 0, screen.width, screen.height);
    while (!fit()) {
      page = new Bounds(0, 0, Math.ceil(page.width() * GROWTH), Math.ceil(page.height() * GROWTH));
    }
  }

  private boolean fit() {
    fits.clear();
    for (int i = 0; i < panels.size(); i++) {
      SlidePanel.Fit fit = fitters.get(i).fit(box(i).width(), box(i).height() - nameHeight());
      if (fit == null) {
        return false;
      }
      fits.add(fit);
    }
    // What the legend holds is known only now.
    double needed =
        panels.size() == 1 ? 0 : sharedLegend().height(innerWidth(), 0) + SlidePanel.GAP;
    if (needed > legendHeight) {
      legendHeight = needed;
      return fit();
    }
    return true;
  }

  private double innerWidth() {
    return page.width() - 2 * MARGIN;
  }

  /** A panel's share of the page. */
  private Bounds box(int panel) {
    int rows = (panels.size() + columns - 1) / columns;
    int row = panel / columns;
    double top = MARGIN + headings.height(title, innerWidth());
    double across = Math.floor((innerWidth() + SlidePanel.GAP) / columns);
    double down = Math.floor((page.height() - MARGIN - legendHeight - top) / rows);
    return new Bounds(MARGIN, top, MARGIN + across - SlidePanel.GAP, top + down)
        .moved(panel % columns * across, row * down);
  }

  private String name(Panel panel) {
    return panels.size() == 1 ? "" : panel.title(null);
  }

  private double nameHeight() {
    return panels.stream()
        .mapToDouble(panel -> headings.height(name(panel), box(0).width()))
        .max()
        .orElse(0);
  }

  private SlideBlock sharedLegend() {
    Set<Legend.Entry> entries = EnumSet.noneOf(Legend.Entry.class);
    fits.forEach(fit -> entries.addAll(fit.plots.legend));
    return new SlideBlock.Samples(new Legend(fits.get(0).plots.symbols), entries);
  }

  /** A panel that is alone is centred in its box. */
  private double top(int panel) {
    Bounds box = box(panel);
    return box.minY()
        + (panels.size() == 1
            ? Math.floor((box.height() - fits.get(0).height()) / 2)
            : nameHeight());
  }

  List<String> losses() {
    return fits.stream().flatMap(fit -> fit.plots.losses.stream()).distinct().toList();
  }

  /** What each line of a panel draws in the last frame. */
  Stream<Credit> credits(int index) {
    Panel panel = panels.get(index);
    SlidePanel.Fit fit = fits.get(index);
    double left = box(index).minX();
    double top = top(index);
    return Stream.concat(
        fit.plots
            .credits()
            .map(credit -> credit.moved(fit.shiftX(), fit.shiftY()).moved(left, top)),
        Credit.of(panel.scene, panel.options.lines().title(), panelHeading(index)));
  }

  List<Mark> heading() {
    return headings.below(title, MARGIN, MARGIN, innerWidth());
  }

  private List<Mark> panelHeading(int panel) {
    Bounds box = box(panel);
    return headings.below(name(panels.get(panel)), box.minX(), box.minY(), box.width());
  }

  List<Sheet> sheets(String description, int background) {
    List<List<Mark>> frames = IntStream.range(0, frameCount).mapToObj(this::draw).toList();
    // A word too long to wrap widens the page, and is not cut off.
    double right =
        frames.stream().mapToDouble(marks -> Mark.extent(marks, page).maxX()).max().orElseThrow();
    Bounds whole = new Bounds(0, 0, Math.ceil(right), page.height());
    return frames.stream().map(marks -> new Sheet(description, whole, background, marks)).toList();
  }

  private List<Mark> draw(int frame) {
    List<Mark> marks = new ArrayList<>(heading());
    for (int i = 0; i < panels.size(); i++) {
      Bounds box = box(i);
      double top = top(i);
      marks.addAll(panelHeading(i));
      fits.get(i).draw(frame).forEach(mark -> marks.add(mark.moved(box.minX(), top)));
    }
    if (panels.size() > 1) {
      double top = page.height() - MARGIN - legendHeight + SlidePanel.GAP;
      marks.addAll(
          sharedLegend()
              .draw(Panel.FINISHED, new Bounds(MARGIN, top, page.width() - MARGIN, top), 0));
    }
    return marks;
  }
}
