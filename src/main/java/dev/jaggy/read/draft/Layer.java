package dev.jaggy.read.draft;

import dev.jaggy.diagnostic.Problem;
import dev.jaggy.shape.Bounds;
import java.util.List;

/** Parts that are drawn in order, under one style and one map. */
public record Layer(List<Content> parts, StyleKeys keys, Transform transform, long count)
    implements Content {
  /** Stands for an item that draws nothing. */
  public static final Layer EMPTY = new Layer(List.of(), StyleKeys.NONE, Transform.NONE, 1);

  /** Parts with no style or map of their own. */
  public static Layer of(List<Content> parts) {
    long count = 0;
    for (Content part : parts) {
      count += part.count();
    }
    return new Layer(parts, StyleKeys.NONE, Transform.NONE, count);
  }

  /** These parts as a layer of the scene, where even an empty one counts towards the limit. */
  public Layer under(StyleKeys style, Transform map) {
    return new Layer(parts, style, map, Math.max(1, count));
  }

  @Override
  public Bounds bounds(Transform outer) {
    Transform whole = outer.after(transform);
    Bounds bounds = Bounds.EMPTY;
    for (Content part : parts) {
      bounds = bounds.union(part.bounds(whole));
    }
    return bounds;
  }

  @Override
  public void place(Placer placer, Style inherited) {
    Style style = keys.over(inherited).within(transform);
    for (Content part : parts) {
      try {
        part.place(placer, style);
      } catch (Problem problem) {
        placer.problems.add(problem);
      }
    }
  }

  @Override
  public void listFiles(Style inherited, List<FileUse> into) {
    Style style = keys.over(inherited);
    for (Content part : parts) {
      part.listFiles(style, into);
    }
  }
}
