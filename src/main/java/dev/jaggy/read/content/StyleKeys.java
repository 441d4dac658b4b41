package dev.jaggy.read.content;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.pixel.Tie;
import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.text.Words;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.shape.pen.Dash;
import dev.jaggy.shape.pen.Pen;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The style keys of one map. Each is null if it is not given. */
public record StyleKeys(
    @Nullable Integer color,
    @Nullable Integer fill,
    @Nullable Integer thickness,
    @Nullable Dash dash,
    Pen.@Nullable Arrow arrow,
    @Nullable Tie tie) {
  public static final StyleKeys NONE = new StyleKeys(null, null, null, null, null, null);

  /** A bad value is reported and left out. */
  public static StyleKeys read(Fields fields) {
    return new StyleKeys(
        fields.optional(Key.COLOR, Values::color),
        fields.optional(Key.FILL, Values::color),
        fields.optional(
            Key.THICKNESS, node -> Values.whole(node, "thickness", 1, Pen.MAX_THICKNESS)),
        fields.optional(Key.DASH, StyleKeys::dash),
        fields.optional(Key.ARROW, node -> Values.keyword(node, "arrow", Pen.Arrow.values())),
        fields.optional(Key.TIE, node -> Values.keyword(node, "tie rule", Tie.values())));
  }

  Style over(Style inherited) {
    Pen pen = inherited.pen();
    return new Style(
        color == null ? inherited.color() : color,
        fill == null ? inherited.fill() : fill,
        new Pen(
            thickness == null ? pen.thickness() : thickness,
            requireNonNullElse(dash, pen.dash()),
            requireNonNullElse(arrow, pen.arrow()),
            requireNonNullElse(tie, pen.tie())),
        inherited.offsetX(),
        inherited.offsetY());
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
