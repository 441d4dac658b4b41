package dev.jaggy.data.guess;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.shape.Bounds;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pictures that are drawn as asked and yet mislead, and says which flag would mend each.
 */
public final class Doubts {
  /**
   * From this many points, a line that is a sliver is taken for squeezed data and not for a thin
   * drawing.
   */
  public static final int MANY_POINTS = 24;

  /**
   * A box is a sliver if its shorter side is under this share of its longer: 40 pixels, in a
   * picture of the usual size.
   */
  private static final double SLIVER = 40.0 / 1024;

  /**
   * A chart whose shorter side is under this share of its longer is a strip, which hides its
   * detail.
   */
  private static final double STRIP = 0.2;

  /** Content is lost if its longer side is under this share of the picture's. */
  private static final double SPECK = 0.1;

  /** On a canvas smaller than this, even content in a corner is easy to see. */
  private static final int LEAST_LARGE_SIDE = 500;

  /** At most this share of the points, at each end of each axis, are outliers. */
  private static final double OUTLYING = 0.02;

  /** How many points or segments a doubt looks at. */
  static final int SAMPLE = 500;

  private static final int LEAST_POINTS = 5;

  private Doubts() {}

  /** Whether a box is too thin to show anything. A level or upright line is right as it is. */
  public static boolean isSliver(Bounds box) {
    double shorter = Math.min(box.width(), box.height());
    return shorter > 0 && shorter < SLIVER * Math.max(box.width(), box.height());
  }

  /** The warning for a table's points that are joined in no order; or null. */
  public static @Nullable String ofOrder(Dataset data) {
    Bounds extent = data.bounds();
    List<Trail> trails = new ArrayList<>();
    for (Trail trail : Trail.in(data)) {
      trails.add(trail.within(extent));
    }
    if (trails.size() == 1 && trails.get(0).scansGrid()) {
      return "the points are a grid, and joining them draws a line back across it for each row;"
          + " --dots leaves them unjoined";
    }
    return Trail.isScribble(trails)
        ? "the points seem to be in no order, so joining them makes a scribble; --dots leaves them"
            + " unjoined"
        : null;
  }

  /** The warning for content that is lost in a corner of a canvas of pixels; or null. */
  public static @Nullable String ofPixels(Dataset data) {
    Bounds extent = data.bounds();
    double side = Math.max(extent.maxX(), extent.maxY());
    double size = Math.max(extent.width(), extent.height());
    boolean isChart =
        Series.rises(data)
            && data.pointCount() >= LEAST_POINTS
            && (isSliver(extent) || extent.width() < extent.minX() / 4);
    return side >= LEAST_LARGE_SIDE && ((size > 0 && size < SPECK * side) || isChart)
        ? "whole numbers are drawn pixel for pixel with y downward, where these fill little of the"
            + " picture; --size 800 fits them with y upward, and --axes plots them"
        : null;
  }

  /**
   * The warning for values against a rising x that one scale for both leaves as a strip; or null.
   */
  public static @Nullable String ofStrip(Dataset data) {
    Bounds extent = data.bounds();
    double shorter = Math.min(extent.width(), extent.height());
    boolean isStrip = shorter > 0 && shorter < STRIP * longerSide(extent);
    return isStrip && data.pointCount() >= MANY_POINTS && Series.rises(data)
        ? "x always rises, as in a chart, but x and y are drawn to one scale, which leaves a thin"
            + " strip; --aspect stretch --axes fills the picture"
        : null;
  }

  /** The warning for a few far points that squeeze the rest; or null. */
  public static @Nullable String ofOutliers(Dataset data) {
    Bounds core = withoutOutliers(data);
    if (core == null) {
      return null;
    }
    double room = Math.max(core.width(), core.height()) / 20;

    return "a few far points squeeze the rest into a speck; --window %s holds most of it"
        .formatted(edges(core.grown(room), room));
  }

  /**
   * The warning for a series in which a few lines are so tall that the others lie flat; or null.
   */
  public static @Nullable String ofTallLines(Dataset data) {
    List<Bounds> lines =
        Trail.in(data).stream()
            .map(Trail::bounds)
            .sorted(Comparator.comparingDouble(Bounds::height))
            .toList();
    Bounds all = data.bounds();
    Bounds low = Bounds.EMPTY;
    int flat = 0;
    for (;
        flat < lines.size() && low.union(lines.get(flat)).height() < SLIVER * all.height();
        flat++) {
      low = low.union(lines.get(flat));
    }
    if (2 * flat <= lines.size() || low.height() == 0 || all.width() == 0) {
      return null;
    }
    double room = low.height() / 20;
    return "%d of the %d lines lie flat beside the others; --window %s shows them"
        .formatted(
            flat,
            lines.size(),
            edges(
                new Bounds(all.minX(), low.minY() - room, all.maxX(), low.maxY() + room),
                Math.min(room, all.width() / 100)));
  }

  /** A window as it is typed, with the digits that a length as small as {@code detail} needs. */
  private static String edges(Bounds window, double detail) {
    int decimals = 1 - (int) Math.floor(Math.log10(detail));
    return DoubleStream.of(window.minX(), window.minY(), window.maxX(), window.maxY())
        .mapToObj(
            edge ->
                BigDecimal.valueOf(edge)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString())
        .collect(Collectors.joining(","));
  }

  /** The box round all but a few far points, or null if there are none. */
  static @Nullable Bounds withoutOutliers(Dataset data) {
    int count = Math.min(SAMPLE, data.pointCount());
    if (count < LEAST_POINTS) {
      return null;
    }
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int i = 0; i < count; i++) {
      int point = (int) ((long) i * data.pointCount() / count);
      xs[i] = data.x(point);
      ys[i] = data.y(point);
    }
    Arrays.sort(xs);
    Arrays.sort(ys);
    int cut = (int) Math.ceil(OUTLYING * count);
    Bounds middle = new Bounds(xs[cut], ys[cut], xs[count - 1 - cut], ys[count - 1 - cut]);
    double whole = longerSide(data.bounds());
    if (longerSide(middle) == 0 || longerSide(middle) >= SPECK * whole) {
      return null;
    }
    Bounds fence = middle.grown(2 * longerSide(middle));
    Bounds core = middle;
    for (int point = 0; point < data.pointCount(); point++) {
      Bounds wider = core.including(data.x(point), data.y(point));
      core = fence.contains(wider) ? wider : core;
    }
    return longerSide(core) < SPECK * whole && core.grown(longerSide(core)).isFinite()
        ? core
        : null;
  }

  private static double longerSide(Bounds box) {
    return Math.max(box.width(), box.height());
  }

  /** Two columns as they would be typed after --columns. */
  static String columnsArgument(String x, String y) {
    String both = x + "," + y;
    return both.matches("[\\w.,-]+") ? both : "'" + both.replace("'", "'\\''") + "'";
  }
}
