package dev.jaggy.read.draft;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.data.common.Ranges;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.shape.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * A window that is taken from the content: {@code window: fit}, and the keys that go with it.
 *
 * @param margin in pixels; null for the usual one
 * @param aspect the drawn length of a y unit over an x unit's, or {@link #STRETCH} or {@link #GEO}
 */
public record FittedWindow(@Nullable Integer margin, double aspect) {
  public static final int LONGER_SIDE = 1024;
  public static final int MARGIN = 8;

  /** Far past any canvas, yet margins can be added to it within a long. */
  private static final double MAX_STEPS = 1e18;

  /** The aspect at which each axis fills its side. */
  public static final double STRETCH = 0;

  /** The aspect of a map in degrees, which is true at the latitude midway up. */
  public static final double GEO = -1;

  private static final double POLE = 90;

  /** A range of no more doubles than this is rounding noise round one value. */
  private static final int NOISE_ULPS = 4;

  /**
   * How far the range round a lone value reaches, as a share of that value or of the other range.
   */
  private static final double LONE_REACH = 0.1;

  /** Refuses a map whose y cannot be a latitude. */
  void requireSuits(Bounds content) {
    if (aspect == GEO && !content.isEmpty() && (content.minY() < -POLE || content.maxY() > POLE)) {
      throw new Refusal(
          "aspect 'geo' needs latitudes from -90 to 90 as y, and the content has "
              + Ranges.of(content));
    }
  }

  private static double geographicAspect(Bounds content) {
    return 1 / StrictMath.cos(StrictMath.toRadians((content.minY() + content.maxY()) / 2));
  }

  /** The content's drawn height over its drawn width, from 0 to infinity. A point's is 1. */
  public double proportion(Bounds content) {
    double ratio = aspect == GEO ? geographicAspect(content) : aspect;
    double across = content.maxX() - content.minX();
    double up = content.maxY() - content.minY();
    if (Double.isInfinite(across) || Double.isInfinite(up)) {
      across = content.maxX() / 2 - content.minX() / 2;
      up = content.maxY() / 2 - content.minY() / 2;
    }
    return aspect == STRETCH || (across == 0 && up == 0) ? 1 : up / across * ratio;
  }

  /** The content's box, with a range round any x or y that never varies, for axes to number. */
  Bounds widened(Bounds content) {
    if (content.isEmpty()) {
      return content;
    }
    boolean isUpright = isOneValue(content.minX(), content.maxX());
    boolean isLevel = isOneValue(content.minY(), content.maxY());
    double reachX = isUpright ? reachRound(content.minX()) : 0;
    double reachY = isLevel ? reachRound(content.minY()) : 0;
    if (aspect != STRETCH) {
      // One scale serves both axes, so neither range may dwarf the other.
      double ratio = aspect == GEO ? geographicAspect(content) : aspect;
      if (isUpright && isLevel) {
        reachX = Math.max(reachX, reachY * ratio);
        reachY = reachX / ratio;
      } else if (isUpright) {
        reachX = Math.max(LONE_REACH * content.height() * ratio, Math.ulp(content.minX()));
      } else if (isLevel) {
        reachY = Math.max(LONE_REACH * content.width() / ratio, Math.ulp(content.minY()));
      }
    }
    Bounds wide =
        new Bounds(
            content.minX() - reachX,
            content.minY() - reachY,
            content.maxX() + reachX,
            content.maxY() + reachY);
    return wide.isFinite() ? wide : content;
  }

  private static boolean isOneValue(double min, double max) {
    return max - min <= NOISE_ULPS * Math.ulp(max);
  }

  /** A small whole number, such as a count or a year, is shown between its neighbours. */
  private static double reachRound(double value) {
    return value == (short) value ? 1 : LONE_REACH * Math.abs(value);
  }

  /** The plan with both its sides settled, and the units that centre the content in it. */
  CanvasBlock around(Bounds content, CanvasPlan plan) {
    Integer width = plan.x().size();
    Integer height = plan.y().size();
    if (content.isEmpty()) {
      throw new Refusal("there is nothing to fit the window to; add lines or shapes");
    }
    int shorter =
        Math.min(
            requireNonNullElse(width, Canvas.MAX_SIDE),
            requireNonNullElse(height, width == null ? LONGER_SIDE : Canvas.MAX_SIDE));
    int border = margin != null ? margin : shorter > 2 * MARGIN + 1 ? MARGIN : 0;
    if (2L * border >= shorter) {
      throw new Refusal(
          "a margin of " + border + " on each side leaves no room in " + shorter + " pixels");
    }
    double proportion = proportion(content);
    double roomX = width != null ? width - 1 - 2 * border : Double.POSITIVE_INFINITY;
    double roomY = height != null ? height - 1 - 2 * border : Double.POSITIVE_INFINITY;
    if (width == null && height == null) {
      roomX = shorter - 1 - 2 * border;
      roomY = roomX;
    } else if (width == null ? proportion == 0 : height == null && Double.isInfinite(proportion)) {
      // A line across the one given side has no scale of its own, and is as long as that side.
      roomX = Math.min(roomX, roomY);
      roomY = roomX;
    }
    boolean fills = aspect == STRETCH && width != null && height != null;
    double stepsX = fills || proportion == 0 ? roomX : Math.min(roomX, roomY / proportion);
    double stepsY =
        fills || Double.isInfinite(proportion) ? roomY : Math.min(roomY, roomX * proportion);
    long sideX = width != null ? width : side(stepsX, border);
    long sideY = height != null ? height : side(stepsY, border);
    Canvas.requireWithinLimit(sideX, sideY);
    return new CanvasBlock(
        plan.withSize((int) sideX, (int) sideY),
        new Units(
            centred(content.minX(), content.maxX(), stepsX, sideX),
            centred(content.minY(), content.maxY(), stepsY, sideY)),
        null,
        null);
  }

  private static long side(double steps, int border) {
    return Math.round(Math.min(steps, MAX_STEPS)) + 1 + 2L * border;
  }

  private static Units.Axis centred(double min, double max, double steps, long side) {
    double used = min == max ? 0 : steps;
    return new Units.Axis(min, max, used, ((double) side - 1 - used) / 2);
  }
}
