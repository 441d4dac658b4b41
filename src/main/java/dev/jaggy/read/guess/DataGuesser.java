package dev.jaggy.read.guess;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.axes.AxesPlan;
import dev.jaggy.data.DataFile;
import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Input;
import dev.jaggy.data.common.Ranges;
import dev.jaggy.data.globe.Meridian;
import dev.jaggy.data.guess.DataPlot;
import dev.jaggy.data.guess.Doubts;
import dev.jaggy.data.guess.PlotGuesser;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.read.draft.CanvasBlock;
import dev.jaggy.read.draft.FittedWindow;
import dev.jaggy.read.draft.FramedWindow;
import dev.jaggy.read.draft.Lengths;
import dev.jaggy.read.draft.StyleKeys;
import dev.jaggy.read.draft.Units;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.shape.Bounds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to draw a data file that comes with no scene, wherever the user has not said. {@link
 * PlotGuesser} chooses how it is read, and this its canvas and pens. What follows reads the {@link
 * DataScene}, and decides nothing.
 */
public final class DataGuesser {
  /** A table of whole numbers within this is taken to be in pixels. */
  private static final Bounds PLAIN_RANGE = new Bounds(0, 0, 4095, 4095);

  /** In degrees. Some maps count longitude from 0 to 360. */
  private static final Bounds GLOBE = new Bounds(-360, -90, 360, 90);

  private static final double DOT_DIAMETER = 3;

  /** A background below this lightness gets white lines. */
  private static final int DARK = 110;

  /** A side shorter than this has no room for axes that were not asked for. */
  private static final int LEAST_SIDE_FOR_AXES = 200;

  private static final int HALF_OPAQUE = 128;

  private final DataOptions options;
  private final DataOptions.Frame frame;
  private final DataPlot plot;
  private final boolean isInPixels;
  private final boolean isMap;
  private final @Nullable Double meridian;

  /** The first line's geometry, where the meridian puts it. */
  private final Dataset drawn;

  private final Bounds extent;

  private DataGuesser(DataPlot plot, DataOptions options) {
    this.plot = plot;
    this.options = options;
    frame = options.frame();
    Dataset data = plot.file().data();
    isInPixels = !plot.isSeries() && isInPixels(plot.file(), options);
    boolean isGeographic =
        plot.file().taken().geographic() || Objects.equals(frame.aspect(), FittedWindow.GEO);
    isMap =
        !isInPixels
            && isGeographic
            && options.reading().view() == null
            && GLOBE.contains(data.bounds());
    meridian = isMap ? meridian(data, frame.window()) : null;
    drawn = meridian == null ? data : Meridian.centred(data, meridian);
    extent = meridian == null ? plot.extent() : drawn.bounds();
  }

  /** Reads the file. Its mistakes are thrown together, as a {@link BadSceneException}. */
  public static DataScene read(Input input, DataOptions options, Consumer<String> warnings)
      throws IOException {
    DataPlot plot =
        PlotGuesser.guess(input, options.reading(), file -> isInPixels(file, options), warnings);
    DataGuesser guesser = new DataGuesser(plot, options);
    Problems problems = new Problems(input.name(), warnings);
    try {
      CanvasBlock canvas = guesser.canvas();
      for (String doubt : guesser.doubts()) {
        problems.warn(input.problem(1, 1, doubt));
      }
      return new DataScene(plot, canvas, guesser.styles(), guesser.meridian);
    } catch (Refusal refusal) {
      throw problems.fatal(input.problem(1, 1, refusal.getMessage()));
    }
  }

  private static boolean isInPixels(DataFile file, DataOptions options) {
    Dataset data = file.data();
    return !options.frame().needsWindow()
        && options.reading().view() == null
        && file.isTable()
        && !data.hasDates()
        && data.isWhole()
        && PLAIN_RANGE.contains(data.bounds());
  }

  /** A map that must be cut is cut opposite the middle of its window, if it has one. */
  private static @Nullable Double meridian(Dataset map, @Nullable Bounds window) {
    Double suggested = Meridian.suggested(map);
    if (suggested == null || window == null || Math.abs(window.centerX()) > Meridian.MAX_DEGREES) {
      return suggested;
    }
    return Math.rint(window.centerX()) + 0.0;
  }

  private double aspect() {
    Double asked = frame.aspect();
    if (asked != null) {
      return asked;
    }
    if (isMap) {
      return FittedWindow.GEO;
    }
    Bounds shown = requireNonNullElse(frame.window(), extent);
    return plot.isSeries() || (frame.axes() && isSliverInAxes(shown)) ? FittedWindow.STRETCH : 1;
  }

  private static boolean isSliverInAxes(Bounds box) {
    return box.width() > 0 && box.height() > 0 && FramedWindow.isSliver(box.width(), box.height());
  }

  private CanvasBlock canvas() {
    boolean hasRoom =
        frame.size().isEmpty() || Collections.min(frame.size()) >= LEAST_SIDE_FOR_AXES;
    AxesPlan axes =
        frame.axes() || (plot.isSeries() && hasRoom)
            ? new AxesPlan(plot.names().x(), plot.names().y(), false, 1)
            : null;
    if (isInPixels) {
      return new CanvasBlock(plan(null, null), Units.PIXELS, null, null);
    }
    // Axes make room for a thick pen themselves.
    int reach = (int) Math.ceil(thickness() / 2);
    FittedWindow fit =
        new FittedWindow(axes == null && reach > FittedWindow.MARGIN ? reach + 1 : null, aspect());
    Bounds window = frame.window();
    if (window != null) {
      return windowed(window, fit, axes);
    }
    List<Integer> size = frame.size();
    CanvasPlan plan;
    if (size.size() == 2 || (fit.aspect() == FittedWindow.STRETCH && axes == null)) {
      plan = planOfShape(FramedWindow.STRETCHED_SHAPE, 1);
    } else {
      Integer longer = size.isEmpty() ? null : size.get(0);
      plan = fit.proportion(extent) > 1 ? plan(null, longer) : plan(longer, null);
    }
    return new CanvasBlock(plan, Units.PIXELS, fit, axes);
  }

  /** A window fills its canvas, so it is the canvas's shape that gives it an aspect. */
  private CanvasBlock windowed(Bounds window, FittedWindow fit, @Nullable AxesPlan axes) {
    boolean isOffGlobe =
        fit.aspect() == FittedWindow.GEO && Math.abs(window.centerY()) >= GLOBE.maxY();
    if (isOffGlobe) {
      throw new Refusal("a map's window needs latitudes from -90 to 90 as y");
    }
    double shape =
        fit.aspect() == FittedWindow.STRETCH
            ? FramedWindow.STRETCHED_SHAPE
            : fit.proportion(window);
    CanvasPlan plan = planOfShape(shape, axes == null ? 2 : LEAST_SIDE_FOR_AXES);
    Units units =
        new Units(
            new Units.Axis(window.minX(), window.maxX(), requireNonNull(plan.x().size()) - 1, 0),
            new Units.Axis(window.minY(), window.maxY(), requireNonNull(plan.y().size()) - 1, 0));
    return new CanvasBlock(plan, units, null, axes);
  }

  /** Both sides, as they were given or else in this proportion of height to width. */
  private CanvasPlan planOfShape(double shape, int leastSide) {
    List<Integer> size = frame.size();
    if (size.size() == 2) {
      return plan(size.get(0), size.get(1));
    }
    int longer = size.isEmpty() ? FittedWindow.LONGER_SIDE : size.get(0);
    int shorter =
        Math.min(
            longer,
            Math.max(leastSide, 1 + (int) Math.round((longer - 1) * Math.min(shape, 1 / shape))));
    return shape > 1 ? plan(shorter, longer) : plan(longer, shorter);
  }

  private CanvasPlan plan(@Nullable Integer width, @Nullable Integer height) {
    Canvas.Origin usual = isInPixels ? Canvas.Origin.TOP_LEFT : Canvas.Origin.BOTTOM_LEFT;
    return new CanvasPlan(
        new CanvasPlan.Axis(null, width),
        new CanvasPlan.Axis(null, height),
        frame.background(),
        requireNonNullElse(frame.origin(), usual),
        1);
  }

  private double thickness() {
    return requireNonNullElse(options.thickness(), options.reading().dots() ? DOT_DIAMETER : 1);
  }

  private List<StyleKeys> styles() {
    Lengths thickness =
        thickness() == 1 ? null : new Lengths(List.of(thickness()), "thickness", null, null);
    List<StyleKeys> styles = new ArrayList<>();
    for (int line = 0; line < plot.lines().size(); line++) {
      styles.add(
          new StyleKeys(
              color(line), null, options.smooth(), thickness, null, null, null, null, false));
    }
    return styles;
  }

  private @Nullable Integer color(int line) {
    if (options.color() != null) {
      return options.color();
    }
    int background = frame.background();
    boolean isDark = Argb.alpha(background) >= HALF_OPAQUE && Argb.lightness(background) < DARK;
    if (isDark && plot.lines().size() == 1) {
      return Argb.WHITE;
    }
    return plot.isSeries() && drawn.colorKey() == null ? ColorKey.DISTINCT.get(line) : null;
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    Bounds window = frame.window();
    String order = plot.file().isTable() ? Doubts.ofOrder(drawn) : null;
    if (order != null) {
      doubts.add(order);
    }
    if (window == null) {
      String framing =
          plot.isSeries()
              ? Doubts.ofTallLines(drawn)
              : doubtOfFraming(order != null || options.reading().dots());
      if (framing != null) {
        doubts.add(framing);
      }
    }
    if (window != null && !window.overlaps(extent)) {
      doubts.add("nothing lies in the --window: the content has " + Ranges.of(extent));
    }
    return doubts;
  }

  private @Nullable String doubtOfFraming(boolean isScatter) {
    boolean isSliver = Doubts.isSliver(extent);
    String doubt = isInPixels && !isSliver ? null : Doubts.ofOutliers(drawn);
    doubt = doubt == null && isInPixels ? Doubts.ofPixels(drawn) : doubt;
    boolean isLongLine =
        !isInPixels
            && drawn.kind(0) == Dataset.Kind.POLYLINE
            && drawn.pointCount() >= Doubts.MANY_POINTS;
    boolean isAtUsualScale = plot.file().isTable() && frame.aspect() == null && aspect() == 1;
    if (doubt != null || !isAtUsualScale) {
      return doubt;
    }
    return isSliver && (isScatter || isLongLine)
        ? "x and y are drawn to one scale, which leaves a sliver; --axes or --aspect stretch fills"
            + " the picture"
        : Doubts.ofStrip(drawn);
  }
}
