package dev.jaggy.read.guess;

import dev.jaggy.data.common.Reading;
import dev.jaggy.read.draft.FittedWindow;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.shape.Bounds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a data file that has no scene. Whatever is null or empty is left to guess.
 *
 * @param thickness in pixels; whole, unless it is smooth
 */
public record DataOptions(
    Reading reading,
    Frame frame,
    @Nullable Integer color,
    @Nullable Double thickness,
    boolean smooth) {
  public static final DataOptions NONE =
      new DataOptions(Reading.USUAL, Frame.NONE, null, null, false);

  /** The aspect at which each axis fills its side. */
  public static final double STRETCH = FittedWindow.STRETCH;

  /** The aspect of a map in degrees. */
  public static final double GEO = FittedWindow.GEO;

  /**
   * What was asked of the canvas.
   *
   * @param size empty, the longer side, or the width and the height
   * @param aspect the drawn length of a y unit over an x unit's, or {@link #STRETCH} or {@link
   *     #GEO}
   */
  public record Frame(
      List<Integer> size,
      Canvas.@Nullable Origin origin,
      @Nullable Bounds window,
      @Nullable Double aspect,
      boolean axes,
      int background) {
    public static final Frame NONE = new Frame(List.of(), null, null, null, false, Argb.WHITE);

    /** Whether it asks for anything that a picture drawn pixel for pixel cannot have. */
    boolean needsWindow() {
      return !size.isEmpty() || window != null || aspect != null || axes;
    }
  }
}
