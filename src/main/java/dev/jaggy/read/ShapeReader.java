package dev.jaggy.read;

import dev.jaggy.read.draft.Content;
import dev.jaggy.read.draft.Content.EllipseContent;
import dev.jaggy.read.draft.Content.PathContent;
import dev.jaggy.read.draft.Content.Segment;
import dev.jaggy.read.draft.Layer;
import dev.jaggy.read.draft.PathKind;
import dev.jaggy.read.draft.ScenePoint;
import dev.jaggy.read.draft.StyleKeys;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.shape.Angles;
import dev.jaggy.shape.BezierChain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one item of {@code shapes}. */
final class ShapeReader {

  private final Function<StyleKeys, PointReader> pointReaders;
  private final DataFiles files;
  private final LabelReader labels;
  private final Surprises surprises;

  ShapeReader(
      Function<StyleKeys, PointReader> pointReaders,
      DataFiles files,
      LabelReader labels,
      Surprises surprises) {
    this.surprises = surprises;
    this.pointReaders = pointReaders;
    this.files = files;
    this.labels = labels;
  }

  Content read(Fields fields, StyleKeys keys) {
    Key kind = fields.isFlawed() ? null : kindOf(fields);
    Node value = kind == null ? null : fields.get(kind);
    if (kind == null || value == null || (value.isList() && value.size() == 0)) {
      return Layer.EMPTY;
    }
    if (kind == Key.FILE) {
      return files.shapes(fields, keys);
    }
    surprises.warnOfShape(kind, fields);
    if (kind == Key.CIRCLE && value.size() == 3 && value.isList()) {
      throw value.problem("a circle's own value is its centre; write {circle: [x, y], radius: r}");
    }
    int line = fields.node.line();
    PointReader pointReader = pointReaders.apply(keys);
    return switch (ShapeKind.valueOf(kind.name())) {
      case LINE -> {
        List<ScenePoint> ends = pointReader.ends(value);
        yield new Segment(ends.get(0), ends.get(1), keys, line);
      }
      case RECT ->
          new PathContent(PathKind.RECTANGLE, List.of(pointReader.ends(value)), keys, line);
      case POLYLINE -> new PathContent(PathKind.OPEN, List.of(pointReader.path(value)), keys, line);
      case POLYGON -> new PathContent(PathKind.RINGS, pointReader.rings(value), keys, line);
      case BEZIER ->
          new PathContent(PathKind.BEZIER, List.of(controlPoints(value, pointReader)), keys, line);
      case CIRCLE ->
          new EllipseContent(
              pointReader.point(value),
              radii(fields, Key.RADIUS, "{circle: [x, y], radius: r}", pointReader),
              null,
              keys,
              line);
      case ELLIPSE ->
          new EllipseContent(
              pointReader.point(value),
              radii(fields, Key.RADII, "{ellipse: [x, y], radii: [rx, ry]}", pointReader),
              null,
              keys,
              line);
      case ARC -> arc(pointReader.point(value), fields, keys);
      case DOT -> new Content.Dots(pointReader.oneOrMorePoints(value), keys, line);
      case TEXT, MATH -> labels.read(value, fields, keys, pointReaders);
    };
  }

  private static List<ScenePoint> controlPoints(Node value, PointReader pointReader) {
    List<ScenePoint> points = pointReader.path(value);
    if (!BezierChain.takes(points.size())) {
      throw value.expected("3 points for a quadratic curve, or 4, 7, 10 and so on for cubic ones");
    }
    return points;
  }

  private static List<Node> radii(Fields fields, Key key, String example, PointReader pointReader) {
    Node value = fields.require(key, example);
    List<Node> radii =
        key == Key.RADIUS
            ? List.of(value, value)
            : Values.items(value, 2, "two radii, as in [rx, ry]");
    radii.forEach(pointReader::coordinate);
    return radii;
  }

  private Content arc(ScenePoint center, Fields fields, StyleKeys keys) {
    String example = "{arc: [x, y], radius: r, angles: [0, 90]}";
    if (fields.has(Key.RADIUS) && fields.has(Key.RADII)) {
      throw fields.node.problem("an arc takes 'radius' or 'radii', not both");
    }
    List<Node> radii =
        radii(
            fields,
            fields.has(Key.RADII) ? Key.RADII : Key.RADIUS,
            example,
            pointReaders.apply(keys));
    List<Node> degrees =
        Values.items(
            fields.require(Key.ANGLES, example), 2, "two angles in degrees, as in [0, 90]");
    Angles angles = Angles.of(Values.angle(degrees.get(0)), Values.angle(degrees.get(1)));
    return new EllipseContent(center, radii, angles, keys, fields.node.line());
  }

  private static Key kindOf(Fields fields) {
    List<Key> kinds = new ArrayList<>();
    for (Key key : fields.keys()) {
      if (key.section() == Section.KIND || key == Key.FILE) {
        kinds.add(key);
      }
    }
    if (kinds.isEmpty()) {
      throw fields.node.problem(
          "this shape has no kind; give it one of the keys "
              + Stream.concat(Key.in(Section.KIND).stream(), Stream.of(Key.FILE)).toList());
    }
    if (kinds.size() > 1) {
      throw fields.node.problem(
          "this item is both a %s and a %s; start each shape with its own '- '"
              .formatted(kinds.get(0), kinds.get(1)));
    }
    Key kind = kinds.get(0);
    for (Key key : fields.keys()) {
      Node value = fields.get(key);
      List<Key> owners = key.goesWith();
      if (value != null && !owners.isEmpty() && !owners.contains(kind)) {
        throw value.problem(
            "'"
                + key
                + "' goes with '"
                + owners.get(0)
                + "', not with '"
                + kind
                + "'"
                + (kind == Key.DOT ? "; a dot's diameter is its 'thickness'" : ""));
      }
    }
    return kind;
  }

  /**
   * The keys that name a kind of shape, as a type of their own: a switch on it must cover them all.
   */
  private enum ShapeKind {
    LINE,
    RECT,
    CIRCLE,
    ELLIPSE,
    POLYLINE,
    POLYGON,
    ARC,
    BEZIER,
    DOT,
    TEXT,
    MATH
  }
}
