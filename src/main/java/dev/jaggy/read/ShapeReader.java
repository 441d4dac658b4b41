package dev.jaggy.read;

import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Section;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.ItemList;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.shape.outline.Polyline;
import dev.jaggy.shape.outline.Shape;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;

/** Reads one item of {@code shapes}. */
final class ShapeReader {
  private static final Collection<Key> KINDS = Key.in(Section.KIND);

  private final Geometry geometry;
  private final ItemList items;
  private final Consumer<Node> textChecker;

  ShapeReader(Geometry geometry, ItemList items, Consumer<Node> textChecker) {
    this.geometry = geometry;
    this.items = items;
    this.textChecker = textChecker;
  }

  void read(Fields fields, Style style) {
    Key kind = kindOf(fields);
    Node value = fields.get(kind);
    if (value == null || (value.isList() && value.size() == 0)) {
      return;
    }
    int line = fields.node.line();
    switch (kind) {
      case LINE -> {
        int[] ends = geometry.pixels(geometry.ends(value), style);
        items.use(style.pen(), null);
        items.addSegment(ends[0], ends[1], ends[2], ends[3], style.color(), line);
      }
      case TEXT -> items.add(label(value, fields, style));
      default ->
          items.add(
              new PaintedShape(
                  shape(kind, value, fields, style),
                  style.pen(),
                  style.color(),
                  style.fill(),
                  line));
    }
  }

  private Shape shape(Key kind, Node value, Fields fields, Style style) {
    return switch (kind) {
      case RECT -> {
        int[] corners = geometry.pixels(geometry.ends(value), style);
        yield Polyline.rectangle(corners[0], corners[1], corners[2], corners[3]);
      }
      case CIRCLE -> {
        int[] center = pixel(value, style);
        Node radius = fields.require(Key.RADIUS, "{circle: [x, y], radius: r}");
        yield geometry.ellipse(center, radius, radius);
      }
      case ELLIPSE -> {
        int[] center = pixel(value, style);
        Node pair = fields.require(Key.RADII, "{ellipse: [x, y], radii: [rx, ry]}");
        List<Node> radii = Values.items(pair, 2, "two radii, as in [rx, ry]");
        yield geometry.ellipse(center, radii.get(0), radii.get(1));
      }
      case POLYGON -> Polyline.polygon(path(value, style));
      default -> Polyline.open(path(value, style));
    };
  }

  private int[] pixel(Node point, Style style) {
    return geometry.pixels(List.of(geometry.point(point)), style);
  }

  private int[] path(Node points, Style style) {
    if (!points.isList() || points.iterator().next().isScalar()) {
      throw Values.expected(points, "a list of points, as in [[0, 0], [8, 3], [8, 9]]");
    }
    int[] path = new int[2 * points.size()];
    int next = 0;
    for (Node point : points) {
      System.arraycopy(pixel(point, style), 0, path, next, 2);
      next += 2;
    }
    return path;
  }

  private Label label(Node text, Fields fields, Style style) {
    int[] at = pixel(fields.require(Key.AT, "{text: Hello, at: [x, y]}"), style);
    Node size = fields.get(Key.SIZE);
    Node align = fields.get(Key.ALIGN);
    textChecker.accept(text);
    return new Label(
        Values.text(text),
        at[0],
        at[1],
        size == null ? Label.DEFAULT_SIZE : Values.between(size, "text size", 1, Label.MAX_SIZE),
        align == null ? Label.Align.LEFT : Values.keyword(align, "alignment", Label.Align.values()),
        style.color(),
        fields.node.line());
  }

  private static Key kindOf(Fields fields) {
    List<Key> kinds = KINDS.stream().filter(fields::mentions).toList();
    if (kinds.isEmpty()) {
      throw fields.node.problem("this shape has no kind; give it one of the keys " + KINDS);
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
    for (Key key : EnumSet.range(Key.RADIUS, Key.ALIGN)) {
      Key owner = key == Key.RADIUS ? Key.CIRCLE : key == Key.RADII ? Key.ELLIPSE : Key.TEXT;
      Node value = fields.get(key);
      if (value != null && owner != kind) {
        throw value.problem("'" + key + "' goes with '" + owner + "', not with '" + kind + "'");
      }
    }
    return kind;
  }
}
