package dev.jaggy.read.draft;

import static java.util.Objects.requireNonNull;

import dev.jaggy.axes.Legend;
import dev.jaggy.axes.Quantity;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.ColoredPath;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.Segments;
import dev.jaggy.scene.SmoothShape;
import dev.jaggy.scene.TextMetrics;
import dev.jaggy.shape.Bounds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scene that has been read and is still in its own units. A scene file and a data file both
 * become one, so from here on they are drawn by the same steps.
 */
public record Draft(
    String name,
    CanvasBlock canvas,
    Content content,
    @Nullable FigureOptions figure,
    Content guides) {
  /** Pixels from the frame of axes to the thickest dot in a window that fits. */
  private static final int CLEARANCE = 4;

  /**
   * Settles the window, puts the content in pixels, and fits the canvas to it. Any problems so far
   * are thrown with those that this finds, and a canvas that cannot be is a {@link Refusal}.
   */
  public Scene placed(TextMetrics metrics, Problems problems) {
    Bounds extent = extentToFit(problems);
    List<FileUse> files = new ArrayList<>();
    content.listFiles(Style.initial(Argb.BLACK), files);
    if (canvas.axes() != null) {
      CanvasBlock explained = canvasFor(files, extent, metrics, problems);
      return new Draft(name, explained, content, figure, guides)
          .placedInAxes(extent, metrics, problems);
    }
    warnOfUnseenLabel(files, problems);
    FittedWindow fit = canvas.fit();
    CanvasBlock settled = fit == null ? canvas : fit.around(extent, canvas.plan());
    List<Item> items =
        place(
            content,
            figure == null ? Argb.BLACK : Argb.THEME,
            new Placer(settled.units(), problems));
    List<Item> guideItems = place(guides, Argb.THEME, new Placer(settled.units(), problems));
    problems.throwIfAny();
    Canvas fitted =
        figure == null
            ? settled.plan().fit(items, metrics)
            : settled.plan().fitGrid(items, guideItems);
    Scene scene = new Scene(name, fitted, items, figure, guideItems, List.of(), null);
    // A figure's page grows to hold its labels.
    if (fit != null && figure == null) {
      new CutLabels(this, settled.units(), metrics).warn(scene, problems);
    }
    return scene;
  }

  /** The canvas with axes that suit the files, and with their legend if there is room for it. */
  private CanvasBlock canvasFor(
      List<FileUse> files, Bounds extent, TextMetrics metrics, Problems problems) {
    if (files.isEmpty()) {
      return canvas;
    }
    Quantity x = FileUse.quantity(files);
    Legend legend = FileUse.legend(files);
    int line = requireNonNull(canvas.axes()).line();
    CanvasBlock bare = canvas.showing(x, Legend.NONE);
    if (legend.isEmpty() || !hasRoom(bare, extent, metrics)) {
      return bare;
    }
    if (!hasRoom(canvas.showing(x, legend), extent, metrics)) {
      warn(
          line,
          "the legend is left out, since there is no room for it; a larger canvas would hold it",
          problems);
      return bare;
    }
    for (String flaw : metrics.warnings(legend.text())) {
      warn(line, "in the legend, " + flaw, problems);
    }
    return canvas.showing(x, legend);
  }

  private void warnOfUnseenLabel(List<FileUse> files, Problems problems) {
    for (FileUse use : files) {
      if (use.file().label() != null) {
        warn(
            use.file().sceneLine(),
            "a 'label' shows in the legend, which comes with axes; add 'axes: true' and a 'window'"
                + " under 'canvas', or draw a 'text'",
            problems);
        return;
      }
    }
  }

  private void warn(int sceneLine, String message, Problems problems) {
    problems.warn(new Problem(name, sceneLine, 1, message, (line, column, length) -> ""));
  }

  private Scene placedInAxes(Bounds extent, TextMetrics metrics, Problems problems) {
    FittedWindow fit = canvas.fit();
    FramedWindow window = FramedWindow.of(canvas, extent, metrics);
    List<Item> items = place(content, Argb.BLACK, new Placer(window.inside().units(), problems));
    problems.throwIfAny();
    if (fit != null && fit.margin() == null) {
      // Pens are known only once the content is placed, and are seldom so thick as to matter.
      int margin = (int) Math.ceil(thickest(items) / 2) + CLEARANCE;
      if (margin > FittedWindow.MARGIN && hasRoom(canvas.withMargin(margin), extent, metrics)) {
        return new Draft(name, canvas.withMargin(margin), content, figure, guides)
            .placedInAxes(extent, metrics, problems);
      }
    }
    Scene scene =
        new Scene(name, window.canvas(), items, null, List.of(), List.of(), window.axes());
    if (fit != null) {
      new CutLabels(this, window.inside().units(), metrics).warn(scene, problems);
      warnOfSliver(extent, window.inside().units(), problems);
    }
    return scene;
  }

  private static boolean hasRoom(CanvasBlock block, Bounds extent, TextMetrics metrics) {
    try {
      FramedWindow.of(block, extent, metrics);
      return true;
    } catch (Refusal noRoom) {
      return false;
    }
  }

  private static double thickest(List<Item> items) {
    double thickest = 0;
    for (Item item : items) {
      Item whole = item instanceof ColoredPath path ? path.whole() : item;
      if (whole instanceof Segments segments) {
        thickest = Math.max(thickest, segments.pen().thickness());
      } else if (whole instanceof PaintedShape shape) {
        thickest = Math.max(thickest, shape.pen().thickness());
      } else if (whole instanceof SmoothShape shape) {
        thickest = Math.max(thickest, shape.pen().thickness);
      }
    }
    return thickest;
  }

  /** A plot's x and y are often in unlike units, which the usual aspect squeezes flat. */
  private void warnOfSliver(Bounds extent, Units units, Problems problems) {
    double across = units.x().length(extent.width());
    double up = units.y().length(extent.height());
    if (requireNonNull(canvas.fit()).aspect() == 1
        && extent.width() > 0
        && extent.height() > 0
        && FramedWindow.isSliver(across, up)) {
      warn(
          requireNonNull(canvas.axes()).line(),
          "x and y are drawn to one scale, which leaves the content a sliver; 'aspect: stretch'"
              + " under 'canvas' would fill the frame",
          problems);
    }
  }

  /** The box that the window is to fit, or an empty one if no window fits. */
  private Bounds extentToFit(Problems problems) {
    FittedWindow fit = canvas.fit();
    if (fit == null) {
      return Bounds.EMPTY;
    }
    Bounds extent = content.bounds(Transform.NONE);
    if (!extent.isEmpty() && !extent.isFinite()) {
      throw new Refusal("the content is too large for any number to hold; lower its scale");
    }
    fit.requireSuits(extent);
    // Content with mistakes is incomplete, and fitting it would only add false errors.
    problems.throwIfAny();
    return extent;
  }

  private static List<Item> place(Content content, int color, Placer placer) {
    content.place(placer, Style.initial(color));
    return placer.items();
  }
}
