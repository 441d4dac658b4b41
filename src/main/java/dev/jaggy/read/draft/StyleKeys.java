package dev.jaggy.read.draft;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.pixel.Tie;
import dev.jaggy.shape.Pen;
import org.jspecify.annotations.Nullable;

/**
 * The style keys of one map. Each is null if it is not given.
 *
 * @param mapped whether a transform or a repeat applies to the map, its own or a parent's
 */
public record StyleKeys(
    @Nullable Integer color,
    @Nullable Integer fill,
    @Nullable Boolean smooth,
    @Nullable Lengths thickness,
    @Nullable Lengths dash,
    Pen.@Nullable Arrow arrow,
    Pen.@Nullable Cap cap,
    @Nullable Tie tie,
    boolean mapped) {
  public static final StyleKeys NONE =
      new StyleKeys(null, null, null, null, null, null, null, null, false);

  /** Whether the map is smooth, by its own key or its layer's. */
  public boolean isSmooth() {
    return smooth != null && smooth;
  }

  public StyleKeys smoothed() {
    return new StyleKeys(color, fill, true, thickness, dash, arrow, cap, tie, mapped);
  }

  /** Whether points and radii may have decimals even with no window. */
  public boolean takesDecimals() {
    return mapped || isSmooth();
  }

  Style over(Style inherited) {

    return new Style(
        color == null ? inherited.color() : color,
        fill == null ? inherited.fill() : fill,
        smooth == null ? inherited.smooth() : smooth,
        requireNonNullElse(thickness, inherited.thickness()),
        requireNonNullElse(dash, inherited.dash()),
        requireNonNullElse(arrow, inherited.arrow()),
        requireNonNullElse(cap, inherited.cap()),
        requireNonNullElse(tie, inherited.tie()),
        inherited.transform());
  }
}
