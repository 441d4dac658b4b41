package dev.jaggy.read.draft;

import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Formula;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.Angles;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.EllipticArc;
import dev.jaggy.shape.Vector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a scene as it was written, before the style that it inherits and the window are known.
 * It never changes, so one value serves every alias of it, and it can be counted and measured
 * before anything is expanded. The readers make it, and {@link Draft} places it.
 *
 * <p>Single shapes are below. {@link Layer}, {@link PlainRows} and {@link FileContent} hold many.
 */
public interface Content {
  /** How many segments, points and shapes placing it would make. */
  long count();

  /** The rectangle round its points and radii, once they are mapped. */
  Bounds bounds(Transform transform);

  /** Adds its items. It may throw a {@link Problem} for one that is out of range. */
  void place(Placer placer, Style inherited);

  /** Adds the data files that it draws, in order. */
  default void listFiles(Style inherited, List<FileUse> into) {}

  /** One segment, however it is written, unless it is among {@link PlainRows}. */
  record Segment(ScenePoint from, ScenePoint to, StyleKeys keys, int line) implements Content {
    @Override
    public long count() {
      return 1;
    }

    @Override
    public Bounds bounds(Transform transform) {
      return Bounds.around(transform.apply(new double[] {from.x(), from.y(), to.x(), to.y()}));
    }

    @Override
    public void place(Placer placer, Style inherited) {
      Style style = keys.over(inherited);
      placer.use(style, null);
      if (!placer.addSegment(from.x(), from.y(), to.x(), to.y(), style.color(), line)) {
        // Placing the ends one by one throws the problem at the one that is out of range.
        placer.positions(List.of(from, to));
      }
    }
  }

  /** Separate points. Each is exactly a line of no length. */
  record Dots(List<ScenePoint> points, StyleKeys keys, int line) implements Content {
    @Override
    public long count() {
      return points.size();
    }

    @Override
    public Bounds bounds(Transform transform) {
      Bounds bounds = Bounds.EMPTY;
      for (ScenePoint at : points) {
        bounds = bounds.including(transform.x(at.x(), at.y()), transform.y(at.x(), at.y()));
      }
      return bounds;
    }

    @Override
    public void place(Placer placer, Style inherited) {
      Style style = keys.over(inherited);
      for (ScenePoint at : points) {
        new Segment(at, at, StyleKeys.NONE, line).place(placer, style);
      }
    }
  }

  /** A shape that is given by lists of points. */
  record PathContent(PathKind kind, List<List<ScenePoint>> lists, StyleKeys keys, int line)
      implements Content {
    @Override
    public long count() {
      long count = 0;
      for (List<ScenePoint> list : lists) {
        count += list.size();
      }
      return count;
    }

    @Override
    public Bounds bounds(Transform transform) {
      Bounds bounds = Bounds.EMPTY;
      for (List<ScenePoint> list : lists) {
        double[] points = new double[2 * list.size()];
        for (int i = 0; i < list.size(); i++) {
          points[2 * i] = list.get(i).x();
          points[2 * i + 1] = list.get(i).y();
        }
        bounds =
            bounds.union(
                kind == PathKind.RECTANGLE
                    ? transform.apply(Bounds.around(points))
                    : kind.smooth(transform.apply(points)).extent());
      }
      return bounds;
    }

    @Override
    public void place(Placer placer, Style inherited) {
      Style style = keys.over(inherited);
      placer.use(style, null);
      if (kind == PathKind.RECTANGLE && !style.transform().keepsAxes()) {
        placer.addTurnedRectangle(lists.get(0), line);
        return;
      }
      List<double[]> positions = new ArrayList<>();
      for (List<ScenePoint> list : lists) {
        positions.add(placer.positions(list));
      }
      placer.addPath(kind, positions, style.color(), style.fill(), line);
    }
  }

  /** A circle or an ellipse; with angles, an arc of it. */
  record EllipseContent(
      ScenePoint center, List<Node> radii, @Nullable Angles angles, StyleKeys keys, int line)
      implements Content {
    @Override
    public long count() {
      return 1;
    }

    @Override
    public Bounds bounds(Transform transform) {
      Vector at = transform.apply(new Vector(center.x(), center.y()));
      double rx = radii.get(0).number();
      double ry = radii.get(1).number();
      if (angles != null) {
        Contour arc =
            transform.isOffset
                ? EllipticArc.between(at.x(), at.y(), rx, ry, angles)
                : transform.apply(EllipticArc.between(center.x(), center.y(), rx, ry, angles));
        return arc.extent().including(at.x(), at.y());
      }
      Vector first = transform.turned(rx, 0);
      Vector second = transform.turned(0, ry);
      double across = transform.isOffset ? rx : StrictMath.hypot(first.x(), second.x());
      double up = transform.isOffset ? ry : StrictMath.hypot(first.y(), second.y());
      return Bounds.around(at.x() - across, at.y() - up, at.x() + across, at.y() + up);
    }

    @Override
    public void place(Placer placer, Style inherited) {
      placer.use(keys.over(inherited), null);
      placer.addEllipse(center, radii, angles, line);
    }
  }

  /** A text or a formula. */
  record LabelContent(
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
    public Bounds bounds(Transform transform) {
      return Bounds.around(transform.x(at.x(), at.y()), transform.y(at.x(), at.y()));
    }

    @Override
    public void place(Placer placer, Style inherited) {
      placer.addLabel(this, keys.over(inherited));
    }
  }
}
