package dev.jaggy.read.content;

import dev.jaggy.read.data.Extent;
import dev.jaggy.scene.Item;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A shape or a text.
 *
 * @param points lists of the points that define it
 * @param radiusX how far it reaches to either side of them
 * @param maker makes the item, once its style and the window are known
 */
public record ShapeContent(
    List<List<ScenePoint>> points,
    double radiusX,
    double radiusY,
    StyleKeys keys,
    BiFunction<Placer, Style, Item> maker)
    implements Content {
  @Override
  public long count() {
    long count = 0;
    for (List<ScenePoint> list : points) {
      count += list.size();
    }
    return count;
  }

  @Override
  public void measure(Extent extent, double offsetX, double offsetY) {
    for (List<ScenePoint> list : points) {
      for (ScenePoint point : list) {
        extent.add(point.x() + offsetX - radiusX, point.y() + offsetY - radiusY);
        extent.add(point.x() + offsetX + radiusX, point.y() + offsetY + radiusY);
      }
    }
  }

  @Override
  public void place(Placer placer, Style inherited) {
    placer.items.add(maker.apply(placer, keys.over(inherited)));
  }
}
