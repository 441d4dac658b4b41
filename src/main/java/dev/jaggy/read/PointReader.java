package dev.jaggy.read;

import dev.jaggy.data.common.Precision;
import dev.jaggy.read.draft.ScenePoint;
import dev.jaggy.read.yaml.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads points, paths and pairs of points in every form that a scene may write them. */
final class PointReader {
  private static final String SEGMENT = "four numbers, as in [x0, y0, x1, y1], or two points";
  private static final Set<Key> FROM_ZERO = EnumSet.of(Key.X0, Key.Y0, Key.X1, Key.Y1);
  private static final Set<Key> FROM_ONE = EnumSet.of(Key.X1, Key.Y1, Key.X2, Key.Y2);
  private static final Set<Key> FROM_TO = EnumSet.of(Key.FROM, Key.TO);

  private final Fields.Reader maps;
  private final Precision precision;

  /** Lists of points by node, since aliases may use one many times. */
  private final Map<Integer, List<ScenePoint>> paths = new HashMap<>();

  PointReader(Fields.Reader maps, Precision precision) {
    this.maps = maps;
    this.precision = precision;
  }

  double coordinate(Node node) {
    return Values.coordinate(node, precision);
  }

  ScenePoint point(Node node) {
    if (node.isMap()) {
      return point(maps.read(node, Section.POINT), Key.X, Key.Y, "{x: 1, y: 2}");
    }
    List<Node> pair = Values.items(node, 2, "a point, as in [x, y]");
    return point(pair.get(0), pair.get(1), node);
  }

  private ScenePoint point(Fields fields, Key x, Key y, String example) {
    return point(fields.require(x, example), fields.require(y, example), fields.node);
  }

  private ScenePoint point(Node x, Node y, Node whole) {
    return new ScenePoint(coordinate(x), coordinate(y), whole);
  }

  List<ScenePoint> path(Node points) {
    if (!points.isList() || !points.iterator().hasNext() || points.iterator().next().isScalar()) {
      throw Values.expected(points, "a list of points, as in [[0, 0], [8, 3], [8, 9]]");
    }
    List<ScenePoint> path = paths.get(points.id());
    if (path == null) {
      path = new ArrayList<>();
      for (Node point : points) {
        path.add(point(point));
      }
      paths.put(points.id(), path);
    }
    return path;
  }

  List<ScenePoint> oneOrMorePoints(Node value) {
    return value.isList() && !value.iterator().next().isScalar()
        ? path(value)
        : List.of(point(value));
  }

  /** One list of points, or a list of such lists. */
  List<List<ScenePoint>> rings(Node value) {
    Node first = value.isList() ? value.iterator().next() : value;
    boolean nested =
        first.isList() && first.iterator().hasNext() && !first.iterator().next().isScalar();
    List<List<ScenePoint>> rings = new ArrayList<>();
    for (Node ring : nested ? value : List.of(value)) {
      rings.add(path(ring));
    }
    return rings;
  }

  /** The two points of a segment or a rectangle. */
  List<ScenePoint> ends(Node node) {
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

  List<ScenePoint> ends(Fields fields) {
    if (fields.has(Key.X2) || fields.has(Key.Y2)) {
      String example = "{x1: 0, y1: 0, x2: 8, y2: 3}";
      requireOnly(fields, FROM_ONE, example);
      return List.of(
          point(fields, Key.X1, Key.Y1, example), point(fields, Key.X2, Key.Y2, example));
    }
    if (fields.has(Key.X0) || fields.has(Key.Y0) || fields.has(Key.X1) || fields.has(Key.Y1)) {
      String example = "{x0: 0, y0: 0, x1: 8, y1: 3}";
      requireOnly(fields, FROM_ZERO, example);
      return List.of(
          point(fields, Key.X0, Key.Y0, example), point(fields, Key.X1, Key.Y1, example));
    }
    String example = "{from: [0, 0], to: [8, 3]}";
    requireOnly(fields, FROM_TO, example);
    return List.of(
        point(fields.require(Key.FROM, example)), point(fields.require(Key.TO, example)));
  }

  /** Refuses a segment that is given in two ways at once. */
  static void requireOnly(Fields fields, Collection<Key> form, String example) {
    for (Key key : fields.keys()) {
      Node value = fields.get(key);
      if (value != null && key.section() != Section.STYLE && !form.contains(key)) {
        throw value.problem(
            "'"
                + key
                + "' does not go with the other keys here; give the segment one way, as in "
                + example);
      }
    }
  }
}
