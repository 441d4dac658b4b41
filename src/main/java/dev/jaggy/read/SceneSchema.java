package dev.jaggy.read;

import static dev.jaggy.json.Json.object;

import dev.jaggy.data.globe.Meridian;
import dev.jaggy.json.Json;
import dev.jaggy.pixel.Tie;
import dev.jaggy.read.Key.ValueType;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Colors;
import dev.jaggy.scene.Column;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.shape.Pen;
import dev.jaggy.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the JSON Schema of the scene format's lower-case forms from the keys' declarations. */
public final class SceneSchema {
  private static final Map<String, Object> NULL = Map.of("type", "null");
  private static final Map<String, Object> NUMBER = Map.of("type", "number");

  private SceneSchema() {}

  public static String json() {
    Map<String, @Nullable Object> definitions = object("color", color());
    for (Section section :
        List.of(
            Section.LAYER,
            Section.CANVAS,
            Section.AXES,
            Section.FIGURE,
            Section.SHAPE,
            Section.SEGMENT,
            Section.ENDS,
            Section.POINT,
            Section.TRANSFORM,
            Section.REPEAT)) {
      definitions.put(Words.spelling(section), map(section));
    }
    Map<String, @Nullable Object> schema =
        object("$schema", "http://json-schema.org/draft-07/schema#", "title", "jaggy scene");
    schema.putAll(map(Section.SCENE));
    schema.put("definitions", definitions);
    return Json.text(schema, 5);
  }

  private static Map<String, @Nullable Object> map(Section section) {
    Map<String, @Nullable Object> properties = object();
    for (Key key : Key.in(section)) {

      properties.put(
          key.toString(), described(KeyDescriptions.of(key), anyOf(of(key.type()), NULL)));
    }
    for (String name : List.copyOf(properties.keySet())) {
      if (name.contains("color")) {
        properties.put(name.replace("color", "colour"), properties.get(name));
      }
    }
    properties.put(
        "<<",
        described(
            "This takes the keys of an anchored map, or of a list of them.",
            types("object", "array")));
    properties.put(
        "$schema",
        described("This names the schema for an editor, and jaggy skips it.", types("string")));
    Map<String, @Nullable Object> map =
        object(
            "type",
            List.of("object", "null"),
            "properties",
            properties,
            "patternProperties",
            object(
                "^x-",
                described("A key that starts with x- is your own, and jaggy skips it.", object())),
            "additionalProperties",
            false);
    map.putAll(combinations(section));
    return map;
  }

  /** Which keys need, or exclude, which. */
  private static Map<String, @Nullable Object> combinations(Section section) {
    return switch (section) {
      case CANVAS -> {
        Object fits =
            object("properties", object("window", words("fit")), "required", List.of(Key.WINDOW));
        Object sized = anyOf(fits, required(Key.WIDTH, Key.HEIGHT));
        Object hasAxes =
            object(
                "properties",
                object("axes", anyOf(types("object"), object("const", true))),
                "required",
                List.of(Key.AXES));
        yield object(
            "allOf",
            List.of(
                implies(
                    required(Key.WINDOW),
                    object("allOf", List.of(sized), "not", required(Key.MIN))),
                implies(anyOf(required(Key.MARGIN), required(Key.ASPECT)), fits),
                implies(hasAxes, required(Key.WINDOW))));
      }
      case SHAPE -> {
        List<Object> kinds = new ArrayList<>(List.of(required("<<"), required(Key.FILE)));
        Key.in(Section.KIND)
            .forEach(
                kind ->
                    kinds.add(
                        switch (kind) {
                          case CIRCLE -> required(kind, Key.RADIUS);
                          case ELLIPSE -> required(kind, Key.RADII);
                          case ARC ->
                              anyOf(
                                  required(kind, Key.ANGLES, Key.RADIUS),
                                  required(kind, Key.ANGLES, Key.RADII));
                          case TEXT, MATH -> required(kind, Key.AT);
                          default -> required(kind);
                        }));
        yield object("anyOf", kinds);
      }
      case SEGMENT ->
          anyOf(
              required(Key.FROM, Key.TO),
              required(Key.X0, Key.Y0, Key.X1, Key.Y1),
              required(Key.X1, Key.Y1, Key.X2, Key.Y2),
              required(Key.FILE),
              required("<<"));
      case REPEAT -> anyOf(required(Key.COUNT), required("<<"));
      default -> object();
    };
  }

  private static Map<String, ? extends @Nullable Object> of(ValueType type) {
    return switch (type) {
      case FORMAT_VERSION -> object("const", Scene.FORMAT_VERSION);
      case CANVAS_MAP -> anyOf(reference(Section.CANVAS));
      case AXES_MAP -> anyOf(reference(Section.AXES), of(ValueType.FLAG));
      case FIGURE_MAP -> anyOf(reference(Section.FIGURE), of(ValueType.FLAG));
      case SHAPE_LIST -> oneOrMore(reference(Section.SHAPE));
      case SEGMENT_LIST ->
          anyOf(list(anyOf(ends(Section.SEGMENT), NULL)), reference(Section.SEGMENT));
      case LAYER_LIST -> oneOrMore(reference(Section.LAYER));
      case TRANSFORM_MAP -> anyOf(reference(Section.TRANSFORM));
      case REPEAT_MAP -> anyOf(reference(Section.REPEAT));
      case COPIES -> range("integer", 1, Scene.MAX_ELEMENTS);
      case FACTOR -> object("type", "number", "exclusiveMinimum", 0);
      case FLAG -> types("boolean");
      case NUMBER -> NUMBER;
      case LENGTH -> object("type", "number", "minimum", 0);
      case COUNT -> range("integer", 0, Integer.MAX_VALUE);
      case WORDS -> types("string", "number", "boolean");
      case FILE_NAME -> types("string");
      case POINT -> anyOf(list(NUMBER, 2, 2), reference(Section.POINT));
      case POINTS -> list(of(ValueType.POINT));
      case ONE_OR_MORE_POINTS -> anyOf(of(ValueType.POINT), of(ValueType.POINTS));
      case CAP_FORM -> keywords(Pen.Cap.values());
      case RINGS -> anyOf(of(ValueType.POINTS), list(of(ValueType.POINTS)));
      case TWO_POINTS -> ends(Section.ENDS);
      case TWO_LENGTHS -> list(of(ValueType.LENGTH), 2, 2);
      case PAINT -> anyOf(object("$ref", "#/definitions/color"));
      case LONGITUDE -> range("number", -Meridian.MAX_DEGREES, Meridian.MAX_DEGREES);
      case TWO_ANGLES -> list(NUMBER, 2, 2);
      case STROKE_WIDTH -> positive(Pen.MAX_THICKNESS);
      case DASH_PATTERN ->
          anyOf(
              positive(Integer.MAX_VALUE),
              list(range("number", 0, Integer.MAX_VALUE)),
              words("none"));
      case ARROW_ENDS -> keywords(Pen.Arrow.values());
      case TIE_RULE -> keywords(Tie.values());
      case SIDE -> range("integer", 1, Canvas.MAX_SIDE);
      case CORNER -> keywords(Canvas.Origin.values());
      case WINDOW_EDGES -> anyOf(list(NUMBER, 4, 4), words("fit"));
      case ASPECT_RATIO ->
          anyOf(object("type", "number", "exclusiveMinimum", 0), words("stretch", "geo"));
      case TEXT_SIZE -> range("number", 1, Label.MAX_SIZE);
      case ALIGNMENT -> keywords(Label.Align.values());
      case COMPASS_POINT -> keywords(Label.Anchor.values());
      case PLACES -> range("integer", 0, TraceOptions.MAX_DECIMALS);
      case SCENE_LIST -> list(object("$ref", "#"));
      case DATA_COLUMN -> types("string", "integer");
      case DATA_COLUMN_LIST ->
          anyOf(list(of(ValueType.DATA_COLUMN), 2, 2), list(of(ValueType.DATA_COLUMN), 4, 4));
      case CELL_SIZE -> range("integer", FigureOptions.MIN_CELL, FigureOptions.MAX_CELL);
      case PIXEL_STYLE -> keywords(FigureOptions.PixelStyle.values());
      case THEME_NAME -> keywords(FigureOptions.Theme.values());
      case PART_LIST -> oneOrMore(keywords(FigureOptions.Part.values()));
      case ALGORITHM_NAME -> keywords(TraceOptions.Algorithm.ofDrawing());
      case NOTATION_NAME -> keywords(TraceOptions.Notation.values());
      case CIRCLE_FORM -> keywords(TraceOptions.CircleForm.values());
      case TRACE_COLUMN_LIST -> oneOrMore(keywords(Column.ofDrawing()));
    };
  }

  private static Object color() {
    return described(
        "A colour is a CSS name, '#rgb', '#rrggbb' or '#rrggbbaa' in quotes, [r, g, b], [r, g, b,"
            + " a], or none.",
        anyOf(
            words("none", "transparent"),
            object("enum", Colors.names()),
            object(
                "type",
                "string",
                "pattern",
                "^(#[0-9a-fA-F]{3,4}|#?([0-9a-fA-F]{6}|[0-9a-fA-F]{8}))$"),
            described(
                "YAML takes some hex digits for a number, and jaggy reads them as a colour.",
                NUMBER),
            list(range("integer", 0, 255), 3, 4)));
  }

  private static Map<String, @Nullable Object> ends(Section map) {
    return anyOf(list(NUMBER, 4, 4), list(of(ValueType.POINT), 2, 2), reference(map));
  }

  private static Object described(
      String description, Map<String, ? extends @Nullable Object> type) {
    Map<String, @Nullable Object> schema = object("description", description);
    schema.putAll(type);
    return schema;
  }

  private static Object reference(Section section) {
    return object("$ref", "#/definitions/" + Words.spelling(section));
  }

  /** A key with nothing after it counts as left out. */
  private static Object required(Object... keys) {
    Map<String, @Nullable Object> values = object();
    for (Object key : keys) {
      values.put(key.toString(), object("not", NULL));
    }
    return object("required", List.of(keys), "properties", values);
  }

  private static Object implies(Object condition, Object consequence) {
    return object("if", condition, "then", consequence);
  }

  private static Map<String, @Nullable Object> anyOf(Object... choices) {
    return object("anyOf", List.of(choices));
  }

  private static Map<String, @Nullable Object> oneOrMore(Object item) {
    return anyOf(list(item), item);
  }

  private static Map<String, @Nullable Object> list(Object item) {
    return object("type", "array", "items", item);
  }

  private static Map<String, @Nullable Object> list(Object item, int min, int max) {
    return object("type", "array", "items", item, "minItems", min, "maxItems", max);
  }

  private static Map<String, @Nullable Object> range(String type, int min, int max) {
    return object("type", type, "minimum", min, "maximum", max);
  }

  private static Map<String, @Nullable Object> positive(int max) {
    return object("type", "number", "exclusiveMinimum", 0, "maximum", max);
  }

  private static Map<String, @Nullable Object> types(String... types) {
    return object("type", types.length == 1 ? types[0] : List.of(types));
  }

  private static Map<String, @Nullable Object> keywords(Enum<?>[] constants) {
    List<String> spellings = new ArrayList<>(Words.spellings(constants));
    if (spellings.contains("center")) {
      spellings.add("centre");
    }
    return object("enum", spellings);
  }

  private static Object words(String... words) {
    return object("enum", List.of(words));
  }
}
