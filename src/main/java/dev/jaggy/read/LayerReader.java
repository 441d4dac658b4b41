package dev.jaggy.read;

import static java.util.Objects.requireNonNull;

import dev.jaggy.data.common.Precision;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.read.draft.Content;
import dev.jaggy.read.draft.Content.Segment;
import dev.jaggy.read.draft.Layer;
import dev.jaggy.read.draft.PlainRows;
import dev.jaggy.read.draft.Repeat;
import dev.jaggy.read.draft.ScenePoint;
import dev.jaggy.read.draft.StyleKeys;
import dev.jaggy.read.draft.Transform;
import dev.jaggy.read.draft.TransformKeys;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Scene;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads the tree of layers. Each list is read once however many aliases use it, so a few hundred
 * bytes that stand for billions of lines are refused before anything is expanded.
 */
final class LayerReader {
  private final Fields.Reader maps;
  private final Problems problems;
  private final DataFiles files;

  /** Reads points as the canvas allows them: in whole pixels, unless it has a window. */
  private final PointReader usual;

  /** Reads points that may have decimals on any canvas. */
  private final PointReader real;

  private final ShapeReader shapes;

  /**
   * The lists that have been read, under each key. A list is known by its node and by whether it is
   * smooth or mapped, since those decide if its points may have decimals.
   */
  private final Map<Key, Map<Long, Layer>> lists = new EnumMap<>(Key.class);

  private final int[] plainRow = new int[4];

  LayerReader(Fields.Reader maps, Precision precision, DataFiles files, LabelReader labels) {
    this.maps = maps;
    this.problems = maps.problems();
    this.files = files;
    usual = new PointReader(maps, precision);
    real = new PointReader(maps, Precision.REAL_UNITS);
    shapes = new ShapeReader(this::pointReader, files, labels, new Surprises(problems));
  }

  private PointReader pointReader(StyleKeys keys) {
    return keys.takesDecimals() ? real : usual;
  }

  Layer read(Fields fields, StyleKeys keys) {
    ScenePoint offset =
        fields.orElse(Key.OFFSET, pointReader(keys)::point, new ScenePoint(0, 0, fields.node));
    List<Content> parts = new ArrayList<>();
    for (Key key : List.of(Key.SHAPES, Key.LINES, Key.LAYERS)) {
      Node list = fields.get(key);
      if (list != null) {
        Map<Long, Layer> known = lists.computeIfAbsent(key, unused -> new HashMap<>());
        long id = 4L * list.id() + (keys.isSmooth() ? 2 : 0) + (keys.mapped() ? 1 : 0);
        if (!known.containsKey(id)) {
          known.put(id, withinLimit(Layer.of(items(list, key, keys)), list));
        }
        parts.add(requireNonNull(known.get(id)));
      }
    }
    Transform transform = Transform.offset(offset.x(), offset.y());
    if (fields.has(Key.TRANSFORM)) {
      transform =
          transform.after(
              TransformReader.read(maps.block(fields, Key.TRANSFORM, Section.TRANSFORM), real)
                  .once());
    }
    Layer once = withinLimit(Layer.of(parts), fields.node);
    return fields.orElse(Key.REPEAT, node -> repeated(once, node), once).under(keys, transform);
  }

  private Layer repeated(Layer once, Node node) {
    Fields fields = maps.read(node, Section.REPEAT);
    TransformKeys step = TransformReader.read(fields, real);
    int copies =
        Values.whole(
            fields.require(Key.COUNT, "{count: 12, rotate: 30}"), "count", 1, Scene.MAX_ELEMENTS);
    return withinLimit(Layer.of(List.of(new Repeat(once, copies, step, node))), node);
  }

  /** A figure's guides are shapes that are always smooth. */
  Content guides(Node list) {
    List<Content> guides = new ArrayList<>();
    for (Node item : Values.oneOrMore(list)) {
      try {
        Fields fields = maps.read(item, Section.SHAPE);
        guides.add(
            item.isNull()
                ? Layer.EMPTY
                : shapes.read(
                    fields, StyleReader.read(fields, StyleKeys.NONE.smoothed()).smoothed()));
      } catch (Problem problem) {
        problems.add(problem);
      }
    }
    return withinLimit(Layer.of(guides), list);
  }

  private List<Content> items(Node list, Key key, StyleKeys layer) {
    if (key == Key.LINES
        && list.isList()
        && list.size() > 0
        && !Double.isNaN(list.iterator().next().number())) {
      problems.add(
          list.problem(
              "expected a list of segments, found a list of numbers; put each segment in its own"
                  + " brackets, as in [[0, 0, 8, 3]]"));
      return List.of();
    }
    if (key == Key.LINES && list.isScalar() && list.text().contains(".")) {
      problems.add(Values.expected(list, "a list of segments, or a table as {file: NAME}"));
      return List.of();
    }
    List<Content> items = new ArrayList<>();
    Node previousRow = null;
    for (Node item : Values.oneOrMore(list)) {
      if (key == Key.LINES && item.copyIntegers(plainRow)) {
        if (previousRow != null
            && item.follows(previousRow)
            && items.get(items.size() - 1) instanceof PlainRows rows) {
          items.set(items.size() - 1, new PlainRows(rows.first(), rows.count() + 1));
        } else {
          items.add(new PlainRows(item, 1));
        }
        previousRow = item;
        continue;
      }
      try {
        items.add(
            item.isNull() || (!item.isScalar() && !item.iterator().hasNext())
                ? Layer.EMPTY
                : item(item, key, layer));
      } catch (Problem problem) {
        problems.add(problem);
      }
    }
    return items;
  }

  private Content item(Node item, Key list, StyleKeys layer) {
    if (list == Key.LINES && !item.isMap()) {
      return segment(pointReader(layer).ends(item), StyleKeys.NONE, item);
    }
    Fields fields =
        maps.read(
            item,
            list == Key.LAYERS
                ? Section.LAYER
                : list == Key.SHAPES ? Section.SHAPE : Section.SEGMENT);
    StyleKeys keys = StyleReader.read(fields, layer);
    if (list != Key.LINES) {
      return list == Key.LAYERS ? read(fields, keys) : shapes.read(fields, keys);
    }
    if (fields.has(Key.FILE)) {
      PointReader.requireOnly(fields, Key.in(Section.DATA), "{file: lines.csv}");
      return files.outlines(fields, keys);
    }
    return fields.isFlawed() ? Layer.EMPTY : segment(pointReader(keys).ends(fields), keys, item);
  }

  private static Segment segment(List<ScenePoint> ends, StyleKeys keys, Node node) {
    return new Segment(ends.get(0), ends.get(1), keys, node.line());
  }

  private Layer withinLimit(Layer layer, Node node) {
    if (layer.count() > Scene.MAX_ELEMENTS) {
      throw problems.fatal(
          node.problem(
              "this is past the limit of "
                  + Counts.grouped(Scene.MAX_ELEMENTS)
                  + " segments, points and shapes, counting each copy and each use of an alias or a"
                  + " table"));
    }
    return layer;
  }
}
