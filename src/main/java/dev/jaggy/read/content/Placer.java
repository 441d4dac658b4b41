package dev.jaggy.read.content;

import dev.jaggy.read.text.Precision;
import dev.jaggy.read.text.Printable;
import dev.jaggy.read.text.Problems;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.ItemList;
import dev.jaggy.scene.Refusal;
import dev.jaggy.shape.Ellipse;
import java.util.List;

/** Turns the scene's units into pixels, and gathers the items that result. */
public final class Placer {
  static final String OUT_OF_RANGE =
      "after offsets and window, this point is " + Precision.COORDINATE_LIMIT;

  final ItemList items = new ItemList();
  final Problems problems;
  private final Units units;
  private final int[] ends = new int[4];

  public Placer(Units units, Problems problems) {
    this.units = units;
    this.problems = problems;
  }

  public List<Item> items() {
    return items.toList();
  }

  /** The x and y of each point. */
  public int[] pixels(List<ScenePoint> points, Style style) {
    int[] pixels = new int[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      ScenePoint point = points.get(i);
      if (!storePixel(point.x(), point.y(), style, pixels, 2 * i)) {
        throw point.node().problem(OUT_OF_RANGE);
      }
    }
    return pixels;
  }

  public Ellipse ellipse(ScenePoint center, Node rx, Node ry, Style style) {
    int[] at = pixels(List.of(center), style);
    return new Ellipse(at[0], at[1], radius(rx, units.x()), radius(ry, units.y()));
  }

  private static int radius(Node node, Units.Axis axis) {
    double pixels = Math.floor(axis.length(node.number()) + 0.5);
    if (node.number() < 0 || pixels > Ellipse.MAX_RADIUS) {
      throw node.problem(
          "a radius must be from 0 to the limit of "
              + Refusal.grouped(Ellipse.MAX_RADIUS)
              + " pixels, not "
              + Printable.quoted(node.text()));
    }
    return (int) pixels;
  }

  /** Adds a segment with no object made, or returns false if it is out of range. */
  boolean addSegment(double x0, double y0, double x1, double y1, Style style, int color, int line) {
    boolean inRange = storePixel(x0, y0, style, ends, 0) && storePixel(x1, y1, style, ends, 2);
    if (inRange) {
      items.addSegment(ends[0], ends[1], ends[2], ends[3], color, line);
    }
    return inRange;
  }

  /** Stores a point's pixel at an index, and returns whether it is in range. */
  boolean storePixel(double x, double y, Style style, int[] into, int at) {
    double pixelX = Math.floor(units.x().position(x + style.offsetX()) + 0.5);
    double pixelY = Math.floor(units.y().position(y + style.offsetY()) + 0.5);
    into[at] = (int) pixelX;
    into[at + 1] = (int) pixelY;
    return into[at] == pixelX && into[at + 1] == pixelY;
  }
}
