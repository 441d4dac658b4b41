package dev.jaggy.read.guess;

import dev.jaggy.axes.AxesPlan;
import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Reading;
import dev.jaggy.data.common.View;
import dev.jaggy.data.globe.Meridian;
import dev.jaggy.data.guess.DataPlot;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.read.draft.FittedWindow;
import dev.jaggy.read.draft.StyleKeys;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.shape.Bounds;
import dev.jaggy.text.Source;
import dev.jaggy.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a {@link DataScene} as a scene file, for {@code --print-scene}. Defaults are left out. */
public final class DataYaml {
  private DataYaml() {}

  /**
   * The scene, with the data's name in it; or, if no scene could name it, with the data itself. A
   * picture that only a named file can give is a {@link Refusal}.
   */
  public static String of(DataScene scene, @Nullable String name) {
    return canvas(scene)
        + (scene.styles().get(0).isSmooth() ? "smooth: true\n" : "")
        + (name != null && isNameable(name) ? references(scene, name) : listing(scene));
  }

  /** Whether the name would survive the tidying that a scene's text gets when it is read. */
  private static boolean isNameable(String name) {
    return name.equals(
        Words.unquoted(Source.of("", Printable.line(name)).text().replace('\\', '/')));
  }

  private static String canvas(DataScene scene) {
    StringJoiner keys = new StringJoiner(", ", "canvas: {", "}\n").setEmptyValue("");
    CanvasPlan plan = scene.canvas().plan();
    FittedWindow fit = scene.canvas().fit();
    AxesPlan axes = scene.canvas().axes();
    Bounds window = scene.window();
    if (fit != null) {
      keys.add("window: fit");
    }
    if (window != null) {
      keys.add("window: " + list(window.minX(), window.minY(), window.maxX(), window.maxY()));
    }
    if (plan.x().size() != null) {
      keys.add("width: " + plan.x().size());
    }
    if (plan.y().size() != null) {
      keys.add("height: " + plan.y().size());
    }
    if (fit != null && fit.aspect() != 1) {
      keys.add("aspect: " + aspect(fit.aspect()));
    }
    if (fit != null && fit.margin() != null) {
      keys.add("margin: " + fit.margin());
    }
    if (plan.origin() != (axes == null ? Canvas.Origin.TOP_LEFT : Canvas.Origin.BOTTOM_LEFT)) {
      keys.add("origin: " + Words.spelling(plan.origin()));
    }
    if (plan.background() != Argb.WHITE) {
      keys.add("background: " + color(plan.background()));
    }
    if (axes != null) {
      keys.add("axes: " + axes(axes));
    }
    return keys.toString();
  }

  private static String aspect(double aspect) {
    if (aspect == FittedWindow.GEO) {
      return "geo";
    }
    return aspect == FittedWindow.STRETCH ? "stretch" : exact(aspect);
  }

  private static String axes(AxesPlan axes) {
    StringJoiner names = new StringJoiner(", ", "{", "}").setEmptyValue("true");
    if (!axes.xName().isEmpty()) {
      names.add("x: " + scalar(axes.xName()));
    }
    if (!axes.yName().isEmpty()) {
      names.add("y: " + scalar(axes.yName()));
    }
    return names.toString();
  }

  private static String references(DataScene scene, String name) {
    List<String> items =
        IntStream.range(0, scene.styles().size())
            .mapToObj(line -> reference(scene, line, name))
            .toList();
    return items.size() == 1
        ? "lines: " + items.get(0)
        : "lines:\n  - " + String.join("  - ", items);
  }

  private static String reference(DataScene scene, int index, String name) {
    DataPlot.Line line = scene.plot().lines().get(index);
    Reading reading = line.reading();
    View view = reading.view();
    String label = scene.label(line);
    StringJoiner keys = new StringJoiner(", ", "{", "}\n").add("file: " + scalar(name));
    if (!reading.columns().isEmpty()) {
      keys.add("columns: " + reading.columns().stream().map(DataYaml::scalar).toList());
    }
    if (reading.group() != null) {
      keys.add("group: " + scalar(reading.group()));
    }
    if (reading.dots()) {
      keys.add("dots: true");
    }
    if (reading.colorBy() != null) {
      keys.add("color-by: " + scalar(reading.colorBy()));
    }
    if (view != null) {
      keys.add("view: " + list(view.azimuth(), view.elevation()));
    }
    if (scene.meridian() != null) {
      keys.add("meridian: " + exact(scene.meridian()));
    }
    if (label != null) {
      keys.add("label: " + scalar(label));
    }
    pen(scene.styles().get(index)).forEach(keys::add);
    return keys.toString();
  }

  private static List<String> pen(StyleKeys style) {
    List<String> keys = new ArrayList<>();
    if (style.color() != null) {
      keys.add("color: " + color(style.color()));
    }
    if (style.thickness() != null) {
      keys.add("thickness: " + exact(style.thickness().real()[0]));
    }
    return keys;
  }

  private static String color(int argb) {
    return "'#" + HexFormat.of().toHexDigits(Integer.rotateLeft(argb, 8)) + "'";
  }

  private static String list(double... numbers) {
    return Arrays.stream(numbers).mapToObj(DataYaml::exact).toList().toString();
  }

  /** The pen and the data itself, for data that no scene could name. */
  private static String listing(DataScene scene) {
    Dataset data = scene.plot().file().data();
    boolean axesNeedFile =
        scene.canvas().axes() != null
            && (data.hasDates() || data.colorKey() != null || scene.meridian() != null);
    if (axesNeedFile || scene.styles().size() > 1) {
      throw new Refusal(
          "a scene gets these axes and their legend only from a file that it names; save the data"
              + " as a file first");
    }
    return pen(scene.styles().get(0)).stream().map(key -> key + "\n").collect(Collectors.joining())
        + shapes(scene.meridian() == null ? data : Meridian.centred(data, scene.meridian()));
  }

  private static String scalar(String text) {
    return text.matches("\\w[\\w./-]*") && !text.equalsIgnoreCase("null")
        ? text
        : "'" + text.replace("'", "''") + "'";
  }

  private static String shapes(Dataset data) {

    StringBuilder yaml = new StringBuilder("shapes:\n");
    for (int part = 0; part < data.size(); part++) {
      int color = data.color(part, Argb.THEME);
      String end = (color == Argb.THEME ? "" : ", color: " + color(color)) + "}\n";
      List<String> points = points(data, part);
      switch (data.kind(part)) {
        case SEGMENT -> yaml.append("  - {line: ").append(points).append(end);
        case POLYLINE -> yaml.append("  - {polyline: ").append(points).append(end);
        case DOTS ->
            points.forEach(
                point -> yaml.append("  - {polyline: [").append(point).append(']').append(end));
        case RING, FACE -> {
          List<List<String>> rings =
              IntStream.range(part, data.afterHoles(part))
                  .mapToObj(ring -> points(data, ring))
                  .toList();
          yaml.append("  - {polygon: ").append(rings).append(end);
        }
        case HOLE -> {}
      }
    }
    return yaml.toString();
  }

  private static List<String> points(Dataset data, int part) {

    return IntStream.range(data.start(part), data.end(part))
        .mapToObj(point -> list(data.x(point), data.y(point)))
        .toList();
  }

  private static String exact(double value) {
    return value == (int) value ? String.valueOf((int) value) : String.valueOf(value);
  }
}
