package dev.jaggy.read;

import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Section;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.table.SegmentTable;
import dev.jaggy.read.text.Problem;
import dev.jaggy.read.text.Problems;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.ItemList;
import dev.jaggy.scene.Segments;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Flattens the tree of layers into items, resolving styles and offsets on the way down. */
final class LayerReader {
  private final Fields.Reader maps;
  private final Problems problems;
  private final Units units;
  private final Tables tables;
  private final Geometry geometry;
  private final ShapeReader shapes;
  private final ItemList items = new ItemList();
  private final int[] plainRow = new int[4];

  LayerReader(Fields.Reader maps, Units units, Tables tables, Consumer<Node> textChecker) {
    this.maps = maps;
    this.problems = maps.problems();
    this.units = units;
    this.tables = tables;
    geometry = new Geometry(maps, units);
    shapes = new ShapeReader(geometry, items, textChecker);
  }

  List<Item> read(Fields scene, Style initial) {
    layer(scene, initial);
    return items.toList();
  }

  private void layer(Fields fields, Style inherited) {
    Style styled = inherited.with(fields);
    Style style =
        fields.orElse(Key.OFFSET, offset -> styled.movedBy(geometry.point(offset)), styled);
    each(fields.get(Key.SHAPES), node -> shape(maps.read(node, Section.SHAPE), style));
    Node lines = fields.get(Key.LINES);
    if (lines != null && lines.isList() && isNumber(lines)) {
      problems.add(
          lines.problem(
              "expected a list of segments, found a list of numbers; put each segment in its own"
                  + " brackets, as in [[0, 0, 8, 3]]"));
    } else if (lines != null && lines.isScalar() && lines.text().contains(".")) {
      problems.add(Values.expected(lines, "a list of segments, or a table as {file: NAME}"));
    } else {
      each(lines, node -> segment(node, style));
    }
    each(fields.get(Key.LAYERS), node -> layer(maps.read(node, Section.LAYER), style));
  }

  private static boolean isNumber(Node list) {
    Iterator<Node> first = list.iterator();
    return first.hasNext() && !Double.isNaN(first.next().number());
  }

  private void each(@Nullable Node list, Consumer<Node> reader) {
    if (list == null) {
      return;
    }
    for (Node item : Values.oneOrMore(list)) {
      try {
        if (!item.isNull() && (item.isScalar() || item.iterator().hasNext())) {
          reader.accept(item);
        }
      } catch (Problem problem) {
        problems.add(problem);
      }
    }
  }

  private void shape(Fields fields, Style inherited) {
    Style style = inherited.with(fields);
    if (!fields.isFlawed()) {
      shapes.read(fields, style);
    }
  }

  private void segment(Node node, Style style) {
    if (node.isMap()) {
      segment(maps.read(node, Section.SEGMENT), style);
      return;
    }
    items.use(style.pen(), null);
    if (!node.copyIntegers(plainRow)) {
      add(geometry.pixels(geometry.ends(node), style), style, node);
    } else if (!add(
        plainRow[0], plainRow[1], plainRow[2], plainRow[3], style, style.color(), node.line())) {
      throw node.problem(Units.outOfRange());
    }
  }

  private void segment(Fields fields, Style inherited) {
    Style style = inherited.with(fields);
    Node file = fields.get(Key.FILE);
    if (file != null) {
      Geometry.requireOnly(fields, EnumSet.of(Key.FILE), "{file: lines.csv}");
      table(tables.named(file), style, file.line());
    } else if (!fields.isFlawed()) {
      items.use(style.pen(), null);
      add(geometry.pixels(geometry.ends(fields), style), style, fields.node);
    }
  }

  private void table(SegmentTable table, Style style, int sceneLine) {
    items.use(style.pen(), new Segments.Table(table.source().name(), sceneLine));
    for (int row = 0; row < table.size(); row++) {
      if (!add(
          table.coordinate(row, 0),
          table.coordinate(row, 1),
          table.coordinate(row, 2),
          table.coordinate(row, 3),
          style,
          table.color(row, style.color()),
          table.line(row))) {
        problems.add(
            table
                .source()
                .problem(table.line(row), 1, "row " + table.line(row) + ": " + Units.outOfRange()));
      }
    }
  }

  private void add(int[] ends, Style style, Node node) {
    items.addSegment(ends[0], ends[1], ends[2], ends[3], style.color(), node.line());
  }

  /** Adds a segment in the scene's units with no object made, or returns false if out of range. */
  private boolean add(
      double x0, double y0, double x1, double y1, Style style, int color, int line) {
    double fromX = units.x().pixel(x0 + style.offsetX());
    double fromY = units.y().pixel(y0 + style.offsetY());
    double toX = units.x().pixel(x1 + style.offsetX());
    double toY = units.y().pixel(y1 + style.offsetY());
    boolean inRange =
        Units.isCoordinate(fromX)
            && Units.isCoordinate(fromY)
            && Units.isCoordinate(toX)
            && Units.isCoordinate(toY);
    if (inRange) {
      items.addSegment((int) fromX, (int) fromY, (int) toX, (int) toY, color, line);
    }
    return inRange;
  }
}
