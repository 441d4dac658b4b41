package dev.jaggy.render;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.TextMetrics;
import dev.jaggy.shape.Vector;
import dev.jaggy.shape.smooth.AreaFiller;
import dev.jaggy.shape.smooth.CoverageSink;
import dev.jaggy.shape.smooth.Outline;
import dev.jaggy.shape.smooth.Sampling;
import java.util.ArrayList;
import java.util.List;

/**
 * Places labels in a scene. Text is laid out round its own pixel, with y downward, and only then
 * moved or flipped: so it is upright under either origin, and moving it only moves it.
 */
public final class Lettering implements TextMetrics {

  private record Placed(TextLine line, double x, double baseline) {}

  @Override
  public Box ink(Label label, Canvas.Origin origin) {
    Box ink = ink(place(label, origin));
    return ink.isEmpty() ? Box.EMPTY : flipped(ink, origin).moved(label.x(), label.y());
  }

  private static Box ink(List<Placed> lines) {
    Box ink = Box.EMPTY;
    for (Placed placed : lines) {
      ink = ink.union(placed.line.ink(placed.x, placed.baseline));
    }
    return ink;
  }

  @Override
  public List<String> warnings(String text) {
    return TextWarnings.of(text);
  }

  /** Gives the picture that {@link #draw} would, by {@link TextCoverage} if that takes the text. */
  static void paint(Label label, Canvas.Origin origin, Box window, Surface surface) {
    if (!tryShortcut(label, origin, window, surface)) {
      draw(label, origin, window, surface.softBrush(label.color()));
    }
  }

  /** Paints nothing if it fails. */
  static boolean tryShortcut(Label label, Canvas.Origin origin, Box window, Surface surface) {
    List<Placed> lines = place(label, origin);
    Box ink = ink(lines);
    Box shown = ink.intersection(local(window, label, origin));
    if (shown.isEmpty()) {
      return true;
    }
    Box area = new Box(ink.minX() - 1, shown.minY(), ink.maxX() + 1, shown.maxY());
    if (!TextCoverage.fits(area)) {
      return false;
    }
    TextCoverage coverage = new TextCoverage(area);
    for (Placed placed : lines) {
      if (!coverage.tryAdd(placed.line, placed.x, placed.baseline)) {
        return false;
      }
    }
    int down = origin == Canvas.Origin.TOP_LEFT ? 1 : -1;
    coverage.emit(
        shown.minX(),
        shown.maxX(),
        (y, row) ->
            surface.paintCovered(
                label.y() + down * y, label.x() + shown.minX(), row, label.color()));
    return true;
  }

  /** Emits the pixels in the window that any label covers, however its glyphs overlap. */
  public static void draw(Label label, Canvas.Origin origin, Box window, CoverageSink sink) {
    Box local = local(window, label, origin);
    Outline outline = new Outline();
    for (Placed placed : place(label, origin)) {
      placed.line.addTo(outline, placed.x, placed.baseline, local);
    }
    int down = origin == Canvas.Origin.TOP_LEFT ? 1 : -1;
    AreaFiller.fill(
        outline,
        Sampling.COARSE,
        local,
        (y, left, right, coverage) ->
            sink.span(label.y() + down * y, label.x() + left, label.x() + right, coverage));
  }

  /** The window as seen from the label's own pixel, with y downward. */
  private static Box local(Box window, Label label, Canvas.Origin origin) {
    return flipped(window.moved(-(long) label.x(), -(long) label.y()), origin);
  }

  private static List<Placed> place(Label label, Canvas.Origin origin) {
    Vector shift = requireNonNullElse(label.shift(), Vector.ZERO);
    double baseline = origin == Canvas.Origin.TOP_LEFT ? 1 + shift.y() : 1 - shift.y();
    List<Placed> lines = new ArrayList<>();
    for (Label.Row row : label.rows()) {
      TextLine line = new TextLine(row.text(), label.size(), 0);
      lines.add(
          new Placed(
              line, label.align().share * (1 - line.width()) + shift.x(), baseline + row.drop()));
    }
    return lines;
  }

  private static Box flipped(Box box, Canvas.Origin origin) {
    return origin == Canvas.Origin.TOP_LEFT
        ? box
        : Box.saturated(box.minX(), -(long) box.maxY(), box.maxX(), -(long) box.minY());
  }

  /** Starts to read the font on another thread. Whoever needs it first waits for that. */
  public static void loadFontSoon() {
    Thread loader = new Thread(() -> Glyphs.of('0'));
    loader.setDaemon(true);
    // The thread that needs the font meets the same failure, and reports it.
    loader.setUncaughtExceptionHandler((thread, failure) -> {});
    loader.start();
  }
}
