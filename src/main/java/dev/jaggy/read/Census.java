package dev.jaggy.read;

import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Section;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.text.Problem;
import dev.jaggy.read.text.Problems;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Refusal;
import dev.jaggy.scene.Scene;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * Counts what a scene would draw before any of it is expanded. Each node is counted once and its
 * count reused, so a few hundred bytes of nested aliases are refused at once. Layers count too:
 * even empty ones take time. Mistakes are left for {@link LayerReader} to report.
 */
final class Census {
  private final Fields.Reader maps;
  private final Tables tables;
  private final Problems problems;

  /** Counts by node, for the lists under each key. */
  private final Map<Key, Map<Integer, Long>> counted = new EnumMap<>(Key.class);

  Census(Fields.Reader maps, Tables tables, Problems problems) {
    this.maps = maps;
    this.tables = tables;
    this.problems = problems;
  }

  long count(Fields layer) {
    long count = count(layer, Key.SHAPES) + count(layer, Key.LINES) + count(layer, Key.LAYERS);
    requireWithinLimit(count, layer.node);
    return count;
  }

  private long count(Fields owner, Key key) {
    Node list = owner.get(key);
    if (list == null) {
      return 0;
    }
    Map<Integer, Long> known = counted.computeIfAbsent(key, unused -> new HashMap<>());
    Long earlier = known.get(list.id());
    if (earlier != null) {
      return earlier;
    }
    long count = 0;
    for (Node item : Values.oneOrMore(list)) {
      count += item.isMap() ? countMap(item, key) : 1;
      requireWithinLimit(count, list);
    }
    known.put(list.id(), count);
    return count;
  }

  private long countMap(Node item, Key listKey) {
    try {
      return switch (listKey) {
        case LAYERS -> Math.max(1, count(maps.read(item, Section.LAYER)));
        case SHAPES -> {
          Fields shape = maps.read(item, Section.SHAPE);
          yield Math.max(1, count(shape, Key.POLYLINE) + count(shape, Key.POLYGON));
        }
        case LINES -> {
          Node file = maps.read(item, Section.SEGMENT).get(Key.FILE);
          yield file == null ? 1 : Math.max(1, tables.named(file).size());
        }
        default -> 1;
      };
    } catch (Problem reportedLater) {
      return 1;
    }
  }

  private void requireWithinLimit(long count, Node node) {
    if (count > Scene.MAX_ELEMENTS) {
      throw problems.fatal(
          node.problem(
              "this is past the limit of "
                  + Refusal.grouped(Scene.MAX_ELEMENTS)
                  + " segments, points and shapes, counting each use of an alias or a table"));
    }
  }
}
