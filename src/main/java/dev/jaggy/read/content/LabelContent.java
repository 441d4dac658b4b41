package dev.jaggy.read.content;

import dev.jaggy.read.data.Extent;
import dev.jaggy.read.style.Style;
import dev.jaggy.read.style.StyleKeys;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.teaching.Formula;
import org.jspecify.annotations.Nullable;

/** A text or a formula. */
public record LabelContent(
    String text,
    ScenePoint at,
    double size,
    Label.Align align,
    Label.@Nullable Anchor anchor,
    @Nullable Formula formula,
    StyleKeys keys,
    int line)
    implements Content {
  @Override
  public long count() {
    return 1;
  }

  @Override
  public void measure(Extent extent, double offsetX, double offsetY) {
    extent.add(at.x() + offsetX, at.y() + offsetY);
  }

  @Override
  public void place(Placer placer, Style inherited) {
    placer.addLabel(this, keys.over(inherited));
  }
}
