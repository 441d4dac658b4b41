package dev.jaggy.read;

import dev.jaggy.read.content.Content;
import dev.jaggy.read.content.Layer;
import dev.jaggy.read.content.ScenePoint;
import dev.jaggy.read.content.Segment;
import dev.jaggy.read.content.ShapeContent;
import dev.jaggy.read.content.Style;
import dev.jaggy.read.content.StyleKeys;
import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Section;
import dev.jaggy.read.fields.ShapeKind;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.shape.Polyline;
import dev.jaggy.shape.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads one item of {@code shapes}. */
final class ShapeReader {
  private final Geometry geometry;
  private final DataFiles files;
  private final Consumer<Node> textChecker;

  ShapeReader(Geometry geometry, DataFiles files, Consumer<Node> textChecker) {
    this.geometry = geometry;
    this.files = files;
    this.textChecker = textChecker;
  }

  Content read(Fields fields) {
    StyleKeys keys = StyleKeys.read(fields);
    Key kind = fields.isFlawed() ? null : kindOf(fields);
    Node value = kind == null ? null : fields.get(kind);
    if (kind == null || value == null || (value.isList() && value.size() == 0)) {
      return Layer.EMPTY;
    }
    int line = fields.node.line();
    if (kind == Key.FILE) {
      return files.shapes(fields, keys);
    }
    return switch (ShapeKind.valueOf(kind.name())) {
      case LINE -> {
        List<ScenePoint> ends = geometry.ends(value);
        yield new Segment(ends.get(0), ends.get(1), keys, line);
      }
      case TEXT -> label(value, fields, keys);
      case CIRCLE -> {
        ScenePoint center = geometry.point(value);
        Node radius = fields.require(Key.RADIUS, "{circle: [x, y], radius: r}");
        yield ellipse(center, List.of(radius, radius), keys, line);
      }
      case ELLIPSE -> {
        ScenePoint center = geometry.point(value);
        Node pair = fields.require(Key.RADII, "{ellipse: [x, y], radii: [rx, ry]}");
        yield ellipse(center, Values.items(pair, 2, "two radii, as in [rx, ry]"), keys, line);
      }
      case RECT ->
          through(
              List.of(geometry.ends(value)),
              keys,
              line,
              pixels ->
                  Polyline.rectangle(
                      pixels.get(0)[0], pixels.get(0)[1], pixels.get(0)[2], pixels.get(0)[3]));
      case POLYGON -> through(geometry.rings(value), keys, line, Polyline::rings);
      case POLYLINE ->
          through(
              List.of(geometry.path(value)), keys, line, pixels -> Polyline.open(pixels.get(0)));
    };
  }

  /** A shape that is given by lists of points alone. */
  private static ShapeContent through(
      List<List<ScenePoint>> lists, StyleKeys keys, int line, Function<List<int[]>, Shape> maker) {
    return new ShapeContent(
        lists,
        0,
        0,
        keys,
        (placer, style) -> {
          List<int[]> pixels = new ArrayList<>();
          for (List<ScenePoint> list : lists) {
            pixels.add(placer.pixels(list, style));
          }
          return painted(maker.apply(pixels), style, line);
        });
  }

  private ShapeContent ellipse(ScenePoint center, List<Node> radii, StyleKeys keys, int line) {
    return new ShapeContent(
        List.of(List.of(center)),
        geometry.coordinate(radii.get(0)),
        geometry.coordinate(radii.get(1)),
        keys,
        (placer, style) ->
            painted(placer.ellipse(center, radii.get(0), radii.get(1), style), style, line));
  }

  private static Item painted(Shape shape, Style style, int line) {
    return new PaintedShape(shape, style.pen(), style.color(), style.fill(), line);
  }

  private ShapeContent label(Node value, Fields fields, StyleKeys keys) {
    List<ScenePoint> at =
        List.of(geometry.point(fields.require(Key.AT, "{text: Hello, at: [x, y]}")));
    textChecker.accept(value);
    String text = Values.text(value);
    double size =
        fields.orElse(
            Key.SIZE,
            node -> Values.between(node, "text size", 1, Label.MAX_SIZE),
            (double) Label.DEFAULT_SIZE);
    Label.Align align =
        fields.orElse(
            Key.ALIGN,
            node -> Values.keyword(node, "alignment", Label.Align.values()),
            Label.Align.LEFT);
    int line = fields.node.line();
    return new ShapeContent(
        List.of(at),
        0,
        0,
        keys,
        (placer, style) -> {
          int[] pixel = placer.pixels(at, style);
          return new Label(text, pixel[0], pixel[1], size, align, style.color(), line);
        });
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
          "this item is both a "
              + kinds.get(0)
              + " and a "
              + kinds.get(1)
              + "; start each shape with its own '- '");
    }
    Key kind = kinds.get(0);
    for (Key key : fields.keys()) {
      Node value = fields.get(key);
      List<Key> owners = key.goesWith();
      if (value != null && !owners.isEmpty() && !owners.contains(kind)) {
        throw value.problem(
            "'" + key + "' goes with '" + owners.get(0) + "', not with '" + kind + "'");
      }
    }
    return kind;
  }
}
