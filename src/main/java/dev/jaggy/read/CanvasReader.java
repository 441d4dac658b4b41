package dev.jaggy.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.axes.AxesPlan;
import dev.jaggy.data.common.Precision;
import dev.jaggy.pixel.Point;
import dev.jaggy.read.draft.CanvasBlock;
import dev.jaggy.read.draft.FittedWindow;
import dev.jaggy.read.draft.Units;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.text.Words;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the keys under {@code canvas} into a {@link CanvasBlock}. */
final class CanvasReader {
  private final Fields fields;
  private final boolean fits;
  private final @Nullable Integer margin;
  private final CanvasPlan plan;
  private final @Nullable AxesPlan axes;

  /** Reads all but the window's edges and aspect, which a figure of panels has no use for. */
  CanvasReader(
      Fields fields, Fields.Reader maps, LabelReader labels, @Nullable FigureOptions figure) {
    this.fields = fields;
    axes =
        fields.orElse(Key.AXES, node -> !node.isScalar() || Values.flag(node), false)
            ? fields.optional(Key.AXES, node -> axes(node, fields.lineOf(Key.AXES), maps, labels))
            : null;
    int usualBackground = figure == null ? Argb.WHITE : Argb.THEME;
    Canvas.Origin usualOrigin =
        figure == null && axes == null ? Canvas.Origin.TOP_LEFT : Canvas.Origin.BOTTOM_LEFT;
    Integer width =
        fields.optional(
            Key.WIDTH, node -> Values.whole(node, "the canvas width", 1, Canvas.MAX_SIDE));
    Integer height =
        fields.optional(
            Key.HEIGHT, node -> Values.whole(node, "the canvas height", 1, Canvas.MAX_SIDE));
    int background = fields.orElse(Key.BACKGROUND, Values::color, usualBackground);
    Canvas.Origin origin =
        fields.orElse(
            Key.ORIGIN,
            node -> Values.keyword(node, "origin", Canvas.Origin.values()),
            usualOrigin);
    int scale =
        fields.orElse(Key.SCALE, node -> Values.whole(node, "scale", 1, Canvas.MAX_SIDE), 1);
    margin = fields.optional(Key.MARGIN, node -> Values.whole(node, "margin", 0, Canvas.MAX_SIDE));
    Node window = fields.get(Key.WINDOW);
    fits = window != null && Words.plain(window.text()).equals("fit");

    Point min =
        window != null
            ? null
            : fields.optional(
                Key.MIN,
                node -> new PointReader(maps, Precision.PIXELS).point(node).pixel(maps.problems()));
    plan =
        new CanvasPlan(
            new CanvasPlan.Axis(min == null ? null : (int) min.x(), width),
            new CanvasPlan.Axis(min == null ? null : (int) min.y(), height),
            background,
            origin,
            scale);
    if (fields.has(Key.MIN) && window != null) {
      maps.problems()
          .add(window.problem("a window sets the smallest x and y itself; remove 'min'"));
    }
    for (Key key : List.of(Key.MARGIN, Key.ASPECT)) {
      Node value = fields.get(key);
      if (value != null && !fits) {
        maps.problems().add(value.problem("'" + key + "' goes with 'window: fit'"));
      }
    }
    if (axes != null && (figure != null || window == null)) {
      maps.problems()
          .add(
              requireNonNull(fields.get(Key.AXES))
                  .problem(
                      figure != null
                          ? "a figure numbers its own grid; remove 'axes', or remove 'figure' to"
                              + " draw a plot"
                          : "axes need a window to number; add 'window: fit' or 'window: [xmin,"
                              + " ymin, xmax, ymax]' under 'canvas'"));
    }
  }

  private static AxesPlan axes(Node node, int line, Fields.Reader maps, LabelReader labels) {
    Fields keys = node.isScalar() ? maps.empty(node) : maps.read(node, Section.AXES);
    Function<Node, String> name =
        value -> {
          labels.check(value, value.text());
          return Values.text(value);
        };
    return new AxesPlan(
        keys.orElse(Key.AXES_X, name, ""),
        keys.orElse(Key.AXES_Y, name, ""),
        keys.orElse(Key.GRID, Values::flag, false),
        line);
  }

  /** Any window allows decimals, even a bad one, or each decimal would be reported as well. */
  Precision precision() {
    return fields.has(Key.WINDOW) || axes != null ? Precision.REAL_UNITS : Precision.PIXELS;
  }

  CanvasBlock block() {
    if (fits) {
      return new CanvasBlock(
          plan,
          Units.PIXELS,
          new FittedWindow(margin, fields.orElse(Key.ASPECT, CanvasReader::aspect, 1.0)),
          axes);
    }
    // A window that is missing or bad has been reported, and leaves axes nothing to number.
    Units units = fields.optional(Key.WINDOW, this::window);
    return units == null
        ? new CanvasBlock(plan, Units.PIXELS, null, null)
        : new CanvasBlock(plan, units, null, axes);
  }

  CanvasPlan plan() {
    return plan;
  }

  private static double aspect(Node node) {
    return switch (Words.plain(node.text())) {
      case "stretch" -> FittedWindow.STRETCH;
      case "geo" -> FittedWindow.GEO;
      default -> {
        if (!(node.number() > 0 && Double.isFinite(node.number()))) {
          throw node.expected("a number above 0, stretch or geo");
        }
        yield node.number();
      }
    };
  }

  private Units window(Node window) {
    List<Node> edges =
        Values.items(window, 4, "four numbers, as in [xmin, ymin, xmax, ymax], or fit");
    if (!fields.has(Key.WIDTH) || !fields.has(Key.HEIGHT)) {
      throw window.problem("a window needs the canvas width and height; set both");
    }
    return new Units(
        axis(edges.get(0), edges.get(2), plan.x().size()),
        axis(edges.get(1), edges.get(3), plan.y().size()));
  }

  private static Units.Axis axis(Node minNode, Node maxNode, @Nullable Integer pixels) {
    double min = Values.coordinate(minNode, Precision.REAL_UNITS);
    double max = Values.coordinate(maxNode, Precision.REAL_UNITS);
    if (max <= min || Double.isInfinite(max - min)) {
      throw maxNode.problem(
          "the window is empty or reversed; write [xmin, ymin, xmax, ymax] with each max above its"
              + " min, and use 'origin' to flip y");
    }
    return new Units.Axis(min, max, requireNonNullElse(pixels, 1) - 1, 0);
  }
}
