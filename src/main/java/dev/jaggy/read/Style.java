package dev.jaggy.read;

import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.text.Words;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Argb;
import dev.jaggy.shape.Tie;
import dev.jaggy.shape.outline.Dash;
import dev.jaggy.shape.outline.Pen;
import java.util.stream.IntStream;

/** What a layer hands down to its content. The offset is in the scene's own units. */
record Style(int color, int fill, Pen pen, double offsetX, double offsetY) {
  static Style initial(int color) {
    return new Style(color, Argb.NONE, Pen.THIN, 0, 0);
  }

  Style movedBy(Geometry.Point offset) {
    return new Style(color, fill, pen, offsetX + offset.x(), offsetY + offset.y());
  }

  /** This style with the map's style keys on top. A bad value is reported and left out. */
  Style with(Fields fields) {
    Pen changed =
        new Pen(
            fields.orElse(
                Key.THICKNESS,
                node -> Values.whole(node, "thickness", 1, Pen.MAX_THICKNESS),
                pen.thickness()),
            fields.orElse(Key.DASH, Style::dash, pen.dash()),
            fields.orElse(
                Key.ARROW, node -> Values.keyword(node, "arrow", Pen.Arrow.values()), pen.arrow()),
            fields.orElse(
                Key.TIE, node -> Values.keyword(node, "tie rule", Tie.values()), pen.tie()));
    return new Style(
        fields.orElse(Key.COLOR, Values::color, color),
        fields.orElse(Key.FILL, Values::color, fill),
        changed,
        offsetX,
        offsetY);
  }

  private static Dash dash(Node value) {
    if (Words.plain(value.text()).equals("none")) {
      return Dash.SOLID;
    }
    if (!value.isList() && Double.isNaN(value.number())) {
      throw Values.expected(value, "a dash pattern such as [4, 2], or none");
    }
    IntStream.Builder lengths = IntStream.builder();
    for (Node length : Values.oneOrMore(value)) {
      lengths.add(Values.whole(length, "a dash length", 1, Integer.MAX_VALUE));
    }
    return Dash.of(lengths.build().toArray());
  }
}
