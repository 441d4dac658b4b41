package dev.jaggy.read;

import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Section;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.text.Visible;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Refusal;
import dev.jaggy.shape.outline.Ellipse;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Points and pairs of points in every form that a scene may write them. */
final class Geometry {
  private static final String SEGMENT = "four numbers, as in [x0, y0, x1, y1], or two points";

  /** In the scene's own units, with the node to blame if it turns out to be out of range. */
  record Point(double x, double y, Node node) {}

  private final Fields.Reader maps;
  private final Units units;

  Geometry(Fields.Reader maps, Units units) {
    this.maps = maps;
    this.units = units;
  }

  Point point(Node node) {
    if (node.isMap()) {
      Fields fields = maps.read(node, Section.POINT);
      return point(fields, Key.X, Key.Y, "{x: 1, y: 2}");
    }
    List<Node> pair = Values.items(node, 2, "a point, as in [x, y]");
    return point(pair.get(0), pair.get(1), node);
  }

  private Point point(Fields fields, Key x, Key y, String example) {
    return point(fields.require(x, example), fields.require(y, example), fields.node);
  }

  private Point point(Node x, Node y, Node whole) {
    return new Point(
        Values.coordinate(x, units.precision()), Values.coordinate(y, units.precision()), whole);
  }

  /** The two points of a segment or a rectangle. */
  List<Point> ends(Node node) {
    if (node.isMap()) {
      return ends(maps.read(node, Section.ENDS));
    }
    if (node.size() == 2 && !node.iterator().next().isScalar()) {
      List<Node> points = Values.items(node, 2, SEGMENT);
      return List.of(point(points.get(0)), point(points.get(1)));
    }
    List<Node> numbers = Values.items(node, 4, SEGMENT);
    if (numbers.get(0).text().startsWith("(")) {
      throw Values.expected(node, SEGMENT);
    }
    return List.of(
        point(numbers.get(0), numbers.get(1), node), point(numbers.get(2), numbers.get(3), node));
  }

  List<Point> ends(Fields fields) {
    if (fields.has(Key.X2) || fields.has(Key.Y2)) {
      String example = "{x1: 0, y1: 0, x2: 8, y2: 3}";
      requireOnly(fields, EnumSet.range(Key.X1, Key.Y2), example);
      return List.of(
          point(fields, Key.X1, Key.Y1, example), point(fields, Key.X2, Key.Y2, example));
    }
    if (fields.has(Key.X0) || fields.has(Key.Y0) || fields.has(Key.X1) || fields.has(Key.Y1)) {
      String example = "{x0: 0, y0: 0, x1: 8, y1: 3}";
      requireOnly(fields, EnumSet.range(Key.X0, Key.Y1), example);
      return List.of(
          point(fields, Key.X0, Key.Y0, example), point(fields, Key.X1, Key.Y1, example));
    }
    String example = "{from: [0, 0], to: [8, 3]}";
    requireOnly(fields, EnumSet.of(Key.FROM, Key.TO), example);
    return List.of(
        point(fields.require(Key.FROM, example)), point(fields.require(Key.TO, example)));
  }

  /** Refuses a segment that is given in two ways at once. */
  static void requireOnly(Fields fields, Set<Key> form, String example) {
    for (Key key : EnumSet.range(Key.FROM, Key.FILE)) {
      Node value = fields.get(key);
      if (value != null && !form.contains(key)) {
        throw value.problem(
            "'"
                + key
                + "' does not go with the other keys here; give the segment one way, as in "
                + example);
      }
    }
  }

  /** The x and y of each point, in pixels. */
  int[] pixels(List<Point> points, Style style) {
    int[] pixels = new int[2 * points.size()];
    int next = 0;
    for (Point point : points) {
      double x = units.x().pixel(point.x + style.offsetX());
      double y = units.y().pixel(point.y + style.offsetY());
      if (!Units.isCoordinate(x) || !Units.isCoordinate(y)) {
        throw point.node.problem(Units.outOfRange());
      }
      pixels[next++] = (int) x;
      pixels[next++] = (int) y;
    }
    return pixels;
  }

  Ellipse ellipse(int[] center, Node rx, Node ry) {
    return new Ellipse(center[0], center[1], radius(rx, units.x()), radius(ry, units.y()));
  }

  private int radius(Node node, Units.Axis axis) {
    double value = Values.coordinate(node, units.precision());
    double pixels = axis.length(value);
    if (value < 0 || pixels > Ellipse.MAX_RADIUS) {
      throw node.problem(
          "a radius must be from 0 to the limit of "
              + Refusal.grouped(Ellipse.MAX_RADIUS)
              + " pixels, not "
              + Visible.quoted(node.text()));
    }
    return (int) pixels;
  }
}
