package dev.jaggy.read;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Column;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads the {@code figure} block. */
final class FigureReader {
  private FigureReader() {}

  static FigureOptions read(Fields fields, String file, Fields scene) {
    List<FigureOptions.Part> show =
        new ArrayList<>(keywords(fields, Key.SHOW, "part", FigureOptions.Part.values()));
    Map<FigureOptions.Setting, String> places = places(fields, file);
    if (fields.orElse(Key.TABLE, Values::flag, false)) {
      show.add(FigureOptions.Part.TABLE);
    } else {
      places.remove(FigureOptions.Setting.TABLE);
    }
    TraceOptions trace =
        new TraceOptions(
            fields.orElse(
                Key.ALGORITHM, node -> algorithm(node, file), TraceOptions.Algorithm.BRESENHAM),
            keyword(fields, Key.NOTATION, TraceOptions.Notation.values()),
            keyword(fields, Key.FORM, TraceOptions.CircleForm.values()),
            keywords(fields, Key.COLUMNS, "column", Column.ofDrawing()),
            fields.orElse(Key.BLANK, Values::flag, false),
            fields.optional(
                Key.DECIMALS,
                node -> Values.whole(node, "decimals", 0, TraceOptions.MAX_DECIMALS)));
    return new FigureOptions(
        fields.optional(Key.TITLE, Values::text),
        fields.optional(
            Key.CELL,
            node -> Values.whole(node, "cell", FigureOptions.MIN_CELL, FigureOptions.MAX_CELL)),
        keyword(fields, Key.PIXELS, FigureOptions.PixelStyle.values()),
        keyword(fields, Key.THEME, FigureOptions.Theme.values()),
        FigureOptions.Part.choose(
            show, keywords(fields, Key.HIDE, "part", FigureOptions.Part.values())),
        fields.optional(Key.STEP, node -> Values.whole(node, "step", 0, Integer.MAX_VALUE)),
        fields.orElse(Key.SLIDE, Values::flag, false),
        trace,
        place(file, requireNonNullElse(scene.get(Key.FIGURE), scene.node)),
        places,
        new FigureOptions.Lines(
            scene.lineOf(Key.FIGURE), fields.has(Key.TITLE) ? fields.lineOf(Key.TITLE) : 0));
  }

  private static Map<FigureOptions.Setting, String> places(Fields fields, String file) {
    Map<FigureOptions.Setting, String> places = new EnumMap<>(FigureOptions.Setting.class);
    for (FigureOptions.Setting setting : FigureOptions.Setting.values()) {
      Node value = fields.get(Key.valueOf(setting.name()));
      if (value != null) {
        places.put(setting, place(file, value));
      }
    }
    return places;
  }

  private static TraceOptions.Algorithm algorithm(Node node, String file) {
    for (TraceOptions.Algorithm each : TraceOptions.Algorithm.values()) {
      if (each.clips() && Words.spelling(each).equalsIgnoreCase(Values.text(node))) {
        throw new Refusal(
            place(file, node),
            each.words()
                + " needs a window, which a scene cannot give; use 'jaggy figure' with --clip"
                + " XMIN,YMIN,XMAX,YMAX");
      }
    }
    return Values.keyword(node, Key.ALGORITHM.toString(), TraceOptions.Algorithm.ofDrawing());
  }

  private static String place(String file, Node node) {
    return file + ":" + node.line() + ":1";
  }

  /** The first choice is the default. */
  private static <E extends Enum<E>> E keyword(Fields fields, Key key, E[] choices) {
    return fields.orElse(key, node -> Values.keyword(node, key.toString(), choices), choices[0]);
  }

  private static <E extends Enum<E>> List<E> keywords(
      Fields fields, Key key, String what, E[] choices) {
    return fields.orElse(
        key,
        list -> {
          List<E> chosen = new ArrayList<>();
          Values.oneOrMore(list).forEach(node -> chosen.add(Values.keyword(node, what, choices)));
          return chosen;
        },
        List.of());
  }
}
