package dev.jaggy.read.draft;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.axes.AxesLayout;
import dev.jaggy.axes.AxesPlan;
import dev.jaggy.axes.Gutters;
import dev.jaggy.axes.Legend;
import dev.jaggy.axes.Scale;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Axes;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.scene.TextMetrics;
import dev.jaggy.shape.Bounds;

/**
 * A window inside axes. The frame takes the place of the canvas, so the content gets the pixels
 * that it would have on a canvas of that size, and the image reaches into negative coordinates
 * round it.
 *
 * @param inside the frame as a canvas with no axes
 */
public record FramedWindow(CanvasBlock inside, Axes axes, Canvas canvas) {
  /** A side that follows from the content is at least this long, to have room for numbers. */
  private static final int LEAST_FOLLOWING_WIDTH = 160;

  private static final int LEAST_FOLLOWING_HEIGHT = 80;

  /** The height over the width of a stretched plot that leaves a side out. */
  public static final double STRETCHED_SHAPE = 0.625;

  /** Content is a sliver if its shorter side is under this share of its longer. */
  private static final double SLIVER = 0.05;

  /**
   * The numbers depend on the frame's size, and that on the room that they take. So the gutters
   * grow until they hold them, which they must, or the frame runs out.
   *
   * @param extent of the content; only a window that fits uses it
   */
  static FramedWindow of(CanvasBlock block, Bounds extent, TextMetrics metrics) {
    AxesPlan asked = requireNonNull(block.axes());
    CanvasPlan plan = block.plan();
    Gutters gutters = Gutters.NONE;
    while (true) {
      FittedWindow fit = block.fit();
      CanvasBlock inside =
          fit == null ? given(block, gutters) : fitted(fit, fit.widened(extent), block, gutters);
      AxesLayout layout =
          new AxesLayout(
              asked,
              scale(inside.units().x(), inside.plan().x()),
              scale(inside.units().y(), inside.plan().y()),
              plan,
              metrics);
      if (gutters.holds(layout.gutters())) {
        Axes axes = layout.axes();
        Box area = gutters.around(axes.frame(), plan.origin());
        return new FramedWindow(
            inside, axes, new Canvas(area, plan.background(), plan.origin(), plan.scale()));
      }
      gutters = gutters.union(layout.gutters());
    }
  }

  /**
   * Whether content of this size is too thin to read between axes. A level or upright line counts.
   */
  public static boolean isSliver(double width, double height) {
    return Math.min(width, height) < SLIVER * Math.max(width, height);
  }

  private static CanvasBlock given(CanvasBlock block, Gutters gutters) {
    int width = frameSide(requireNonNull(block.plan().x().size()), gutters.across(), "width");
    int height = frameSide(requireNonNull(block.plan().y().size()), gutters.down(), "height");
    Units units = new Units(block.units().x().over(width), block.units().y().over(height));
    return new CanvasBlock(block.plan().withSize(width, height), units, null, null);
  }

  private static CanvasBlock fitted(
      FittedWindow fit, Bounds extent, CanvasBlock block, Gutters gutters) {
    CanvasPlan plan = block.plan();
    Legend legend = requireNonNull(block.axes()).legend();
    CanvasPlan image = withLeadingSides(fit, extent, plan, gutters);
    Integer imageWidth = image.x().size();
    Integer imageHeight = image.y().size();
    Integer width = imageWidth == null ? null : frameSide(imageWidth, gutters.across(), "width");
    Integer height = imageHeight == null ? null : frameSide(imageHeight, gutters.down(), "height");
    CanvasPlan tight = fit.around(extent, plan.withSize(width, height)).plan();

    // Long numbers make wide gutters, and need a frame as wide as two of them.
    int numbersWidth = legend.isEmpty() ? gutters.across() : 2 * gutters.left();
    int leastWidth = Math.max(LEAST_FOLLOWING_WIDTH, 3 * numbersWidth);
    int leastHeight = Math.max(LEAST_FOLLOWING_HEIGHT, legend.comfortableHeight());
    return fit.around(
        extent,
        plan.withSize(
            requireNonNullElse(width, Math.max(requireNonNull(tight.x().size()), leastWidth)),
            requireNonNullElse(height, Math.max(requireNonNull(tight.y().size()), leastHeight))));
  }

  /** The plan with each side of the image that does not follow from the content's shape. */
  private static CanvasPlan withLeadingSides(
      FittedWindow fit, Bounds extent, CanvasPlan plan, Gutters gutters) {
    Integer width = plan.x().size();
    Integer height = plan.y().size();
    int longer = FittedWindow.LONGER_SIDE;
    double proportion = fit.proportion(extent);
    // A side that followed a sliver's length would be absurdly long.
    boolean runsAway =
        (width != null && proportion > 1 / SLIVER) || (height != null && proportion < SLIVER);
    if (fit.aspect() == FittedWindow.STRETCH || runsAway) {
      int across =
          requireNonNullElse(width, height == null ? longer : (int) (height / STRETCHED_SHAPE));
      return plan.withSize(across, requireNonNullElse(height, (int) (across * STRETCHED_SHAPE)));
    }
    if (width != null || height != null) {
      return plan;
    }
    boolean isTall = proportion * (longer - gutters.across()) > longer - gutters.down();
    return isTall ? plan.withSize(null, longer) : plan.withSize(longer, null);
  }

  private static int frameSide(int imageSide, int gutters, String name) {
    if (imageSide - gutters < AxesLayout.LEAST_SIDE) {
      throw AxesLayout.noRoom(name);
    }
    return imageSide - gutters;
  }

  private static Scale scale(Units.Axis axis, CanvasPlan.Axis side) {
    if (axis.steps() == 0) {
      throw new Refusal(
          "the content has no room between the axes; lower 'margin', or use 'aspect: stretch'");
    }
    int length = requireNonNull(side.size());
    // The content is centred, so the frame shows as much beyond each end. Halving the ends
    // keeps their difference from overflowing.
    double beyond = axis.start() / axis.steps() * (axis.max() / 2 - axis.min() / 2) * 2;
    return new Scale(
        Math.max(-Double.MAX_VALUE, axis.min() - beyond),
        Math.min(Double.MAX_VALUE, axis.max() + beyond),
        length,
        value -> Placer.rounded(Math.max(-1, Math.min(length, axis.position(value)))));
  }
}
