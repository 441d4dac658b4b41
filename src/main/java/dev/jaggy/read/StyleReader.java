package dev.jaggy.read;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.pixel.Tie;
import dev.jaggy.read.draft.Lengths;
import dev.jaggy.read.draft.StyleKeys;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.shape.Pen;
import dev.jaggy.text.Numbers;
import dev.jaggy.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Reads the style keys of a layer, a shape or a segment. */
final class StyleReader {
  private StyleReader() {}

  /** The keys of a map that lies within {@code outer}. A bad value is reported and left out. */
  static StyleKeys read(Fields fields, StyleKeys outer) {
    boolean smooth = fields.orElse(Key.SMOOTH, Values::flag, outer.isSmooth());
    return new StyleKeys(
        fields.optional(Key.COLOR, Values::color),
        fields.optional(Key.FILL, Values::color),
        smooth,
        fields.optional(
            Key.THICKNESS, node -> lengths(List.of(node), "thickness", Pen.MAX_THICKNESS, smooth)),
        fields.optional(Key.DASH, node -> dash(node, smooth)),
        fields.optional(Key.ARROW, node -> Values.keyword(node, "arrow", Pen.Arrow.values())),
        fields.optional(Key.CAP, node -> Values.keyword(node, "cap", Pen.Cap.values())),
        fields.optional(Key.TIE, node -> Values.keyword(node, "tie rule", Tie.values())),
        outer.mapped() || fields.has(Key.TRANSFORM) || fields.has(Key.REPEAT));
  }

  private static Lengths dash(Node value, boolean smooth) {
    if (Words.plain(value.text()).equals("none")) {
      return Lengths.NONE;
    }
    if (!value.isList() && Double.isNaN(value.number())) {
      throw Values.expected(value, "a dash pattern such as [4, 2], or none");
    }
    return lengths(Values.oneOrMore(value), "a dash length", Integer.MAX_VALUE, smooth);
  }

  private static Lengths lengths(Iterable<Node> nodes, String what, int max, boolean smooth) {
    List<Double> values = new ArrayList<>();
    Node fraction = null;
    Node zero = null;
    List<Node> all = new ArrayList<>();
    nodes.forEach(all::add);
    for (Node node : all) {
      double value = Values.number(node);
      // A gap needs a length, and in a list of odd length each value is also a gap.
      if (value == 0 && values.size() % 2 == 0 && all.size() % 2 == 0) {
        values.add(0.0);
        zero = node;
        continue;
      }
      if (smooth && (value <= 0 || value > max)) {
        throw node.problem(
            "%s must be above 0, and at most the limit of %s, not %s"
                .formatted(what, Counts.grouped(max), Printable.quoted(node.text())));
      }
      values.add(value > 0 && value < 1 ? value : Values.between(node, what, 1, max));
      fraction = fraction != null || Numbers.isWhole(value) ? fraction : node;
    }
    return new Lengths(values, what, fraction, zero);
  }
}
