package dev.jaggy.read;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.text.Precision;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.CanvasPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the {@code canvas} block. */
final class CanvasReader {
  private final Fields fields;
  private final Fields.Reader maps;
  private final @Nullable Integer width;
  private final @Nullable Integer height;

  CanvasReader(Fields fields, Fields.Reader maps) {
    this.fields = fields;
    this.maps = maps;
    width =
        fields.optional(
            Key.WIDTH, node -> Values.whole(node, "the canvas width", 1, Canvas.MAX_SIDE));
    height =
        fields.optional(
            Key.HEIGHT, node -> Values.whole(node, "the canvas height", 1, Canvas.MAX_SIDE));
  }

  /** The canvas as it is asked for, with the given defaults. */
  CanvasPlan plan(int background, Canvas.Origin origin) {
    Geometry geometry = new Geometry(maps, Units.PIXELS);
    int[] min =
        fields.has(Key.WINDOW)
            ? null
            : fields.optional(
                Key.MIN,
                node -> geometry.pixels(List.of(geometry.point(node)), Style.initial(Argb.NONE)));
    return new CanvasPlan(
        new CanvasPlan.Axis(min == null ? null : min[0], width),
        new CanvasPlan.Axis(min == null ? null : min[1], height),
        fields.orElse(Key.BACKGROUND, Values::color, background),
        fields.orElse(
            Key.ORIGIN, node -> Values.keyword(node, "origin", Canvas.Origin.values()), origin),
        fields.orElse(Key.SCALE, node -> Values.whole(node, "scale", 1, Canvas.MAX_SIDE), 1));
  }

  /** After a bad window decimals are still allowed, or each would be reported as well. */
  Units units() {
    Units lenient = new Units(Precision.REAL_UNITS, Units.Axis.SAME, Units.Axis.SAME);
    return fields.has(Key.WINDOW) ? fields.orElse(Key.WINDOW, this::window, lenient) : Units.PIXELS;
  }

  private Units window(Node window) {
    List<Node> edges = Values.items(window, 4, "four numbers, as in [xmin, ymin, xmax, ymax]");
    if (!fields.has(Key.WIDTH) || !fields.has(Key.HEIGHT)) {
      throw window.problem("a window needs the canvas width and height; set both");
    }
    if (fields.has(Key.MIN)) {
      throw window.problem("a window sets the smallest x and y itself; remove 'min'");
    }
    return new Units(
        Precision.REAL_UNITS,
        axis(edges.get(0), edges.get(2), width),
        axis(edges.get(1), edges.get(3), height));
  }

  private static Units.Axis axis(Node minNode, Node maxNode, @Nullable Integer pixels) {
    double min = Values.coordinate(minNode, Precision.REAL_UNITS);
    double span = Values.coordinate(maxNode, Precision.REAL_UNITS) - min;
    if (span <= 0 || Double.isInfinite(span)) {
      throw maxNode.problem(
          "the window is empty or reversed; write [xmin, ymin, xmax, ymax] with each max above its"
              + " min, and use 'origin' to flip y");
    }
    return new Units.Axis(min, span, requireNonNullElse(pixels, 1) - 1);
  }
}
