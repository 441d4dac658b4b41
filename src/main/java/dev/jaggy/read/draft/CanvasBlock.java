package dev.jaggy.read.draft;

import static java.util.Objects.requireNonNull;

import dev.jaggy.axes.AxesPlan;
import dev.jaggy.axes.Legend;
import dev.jaggy.axes.Quantity;
import dev.jaggy.scene.CanvasPlan;
import org.jspecify.annotations.Nullable;

/**
 * What a scene's {@code canvas} says, as a plain value. It is read from YAML, or chosen for a data
 * file that has no scene.
 *
 * @param units how numbers become pixels, unless there is a {@code fit} to settle that
 * @param axes if present, the window lies in their frame, which {@link FramedWindow} settles
 */
public record CanvasBlock(
    CanvasPlan plan, Units units, @Nullable FittedWindow fit, @Nullable AxesPlan axes) {
  /** The same, with another margin round its window that fits. */
  CanvasBlock withMargin(int margin) {
    return new CanvasBlock(
        plan, units, new FittedWindow(margin, requireNonNull(fit).aspect()), axes);
  }

  /** The same, with axes that tell of some content. */
  CanvasBlock showing(Quantity x, Legend legend) {
    return new CanvasBlock(plan, units, fit, requireNonNull(axes).showing(x, legend));
  }
}
