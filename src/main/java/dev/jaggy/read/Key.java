package dev.jaggy.read;

import static java.util.Objects.requireNonNull;

import dev.jaggy.text.Words;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Every key of the scene format, with the map that takes it, the type of its value, and any kinds
 * of shape that it is bound to. The readers and the schema both start here.
 */
enum Key {
  VERSION(Section.SCENE, ValueType.FORMAT_VERSION),
  CANVAS(Section.SCENE, ValueType.CANVAS_MAP),
  FIGURE(Section.SCENE, ValueType.FIGURE_MAP),

  SHAPES(Section.LAYER, ValueType.SHAPE_LIST),
  LINES(Section.LAYER, ValueType.SEGMENT_LIST),
  LAYERS(Section.LAYER, ValueType.LAYER_LIST),
  OFFSET(Section.LAYER, ValueType.POINT),

  TRANSFORM(Section.LAYER, ValueType.TRANSFORM_MAP),
  REPEAT(Section.LAYER, ValueType.REPEAT_MAP),

  COUNT(Section.REPEAT, ValueType.COPIES),
  MAP_SCALE(Section.TRANSFORM, ValueType.FACTOR),
  ROTATE(Section.TRANSFORM, ValueType.NUMBER),
  ABOUT(Section.TRANSFORM, ValueType.POINT),
  MAP_OFFSET(Section.TRANSFORM, ValueType.POINT),

  COLOR(Section.STYLE, ValueType.PAINT),
  FILL(Section.STYLE, ValueType.PAINT),
  THICKNESS(Section.STYLE, ValueType.STROKE_WIDTH),
  DASH(Section.STYLE, ValueType.DASH_PATTERN),
  ARROW(Section.STYLE, ValueType.ARROW_ENDS),
  CAP(Section.STYLE, ValueType.CAP_FORM),
  TIE(Section.STYLE, ValueType.TIE_RULE),

  SMOOTH(Section.STYLE, ValueType.FLAG),

  WIDTH(Section.CANVAS, ValueType.SIDE),
  HEIGHT(Section.CANVAS, ValueType.SIDE),
  BACKGROUND(Section.CANVAS, ValueType.PAINT),
  ORIGIN(Section.CANVAS, ValueType.CORNER),
  MIN(Section.CANVAS, ValueType.POINT),
  SCALE(Section.CANVAS, ValueType.SIDE),
  WINDOW(Section.CANVAS, ValueType.WINDOW_EDGES),
  MARGIN(Section.CANVAS, ValueType.COUNT),
  ASPECT(Section.CANVAS, ValueType.ASPECT_RATIO),
  AXES(Section.CANVAS, ValueType.AXES_MAP),

  AXES_X(Section.AXES, ValueType.WORDS),
  AXES_Y(Section.AXES, ValueType.WORDS),
  GRID(Section.AXES, ValueType.FLAG),

  LINE(Section.KIND, ValueType.TWO_POINTS),
  RECT(Section.KIND, ValueType.TWO_POINTS),
  CIRCLE(Section.KIND, ValueType.POINT),
  ELLIPSE(Section.KIND, ValueType.POINT),
  POLYLINE(Section.KIND, ValueType.POINTS),
  POLYGON(Section.KIND, ValueType.RINGS),
  ARC(Section.KIND, ValueType.POINT),
  BEZIER(Section.KIND, ValueType.POINTS),
  DOT(Section.KIND, ValueType.ONE_OR_MORE_POINTS),
  TEXT(Section.KIND, ValueType.WORDS),

  MATH(Section.KIND, ValueType.WORDS),

  RADIUS(Section.SHAPE, ValueType.LENGTH, CIRCLE, ARC),
  RADII(Section.SHAPE, ValueType.TWO_LENGTHS, ELLIPSE, ARC),
  ANGLES(Section.SHAPE, ValueType.TWO_ANGLES, ARC),
  AT(Section.SHAPE, ValueType.POINT, TEXT, MATH),
  SIZE(Section.SHAPE, ValueType.TEXT_SIZE, TEXT, MATH),
  ALIGN(Section.SHAPE, ValueType.ALIGNMENT, TEXT),
  ANCHOR(Section.SHAPE, ValueType.COMPASS_POINT, TEXT, MATH),

  FROM(Section.ENDS, ValueType.POINT),
  TO(Section.ENDS, ValueType.POINT),
  X0(Section.ENDS, ValueType.NUMBER),
  Y0(Section.ENDS, ValueType.NUMBER),
  X1(Section.ENDS, ValueType.NUMBER),
  Y1(Section.ENDS, ValueType.NUMBER),
  X2(Section.ENDS, ValueType.NUMBER),
  Y2(Section.ENDS, ValueType.NUMBER),

  FILE(Section.DATA, ValueType.FILE_NAME),
  DATA_COLUMNS(Section.DATA, ValueType.DATA_COLUMN_LIST, FILE),
  GROUP(Section.DATA, ValueType.DATA_COLUMN, FILE),

  DOTS(Section.DATA, ValueType.FLAG, FILE),
  COLOR_BY(Section.DATA, ValueType.DATA_COLUMN, FILE),
  VIEW(Section.DATA, ValueType.TWO_ANGLES, FILE),

  LABEL(Section.DATA, ValueType.WORDS, FILE),
  MERIDIAN(Section.DATA, ValueType.LONGITUDE, FILE),

  X(Section.POINT, ValueType.NUMBER),
  Y(Section.POINT, ValueType.NUMBER),

  TITLE(Section.FIGURE, ValueType.WORDS),
  CELL(Section.FIGURE, ValueType.CELL_SIZE),
  PIXELS(Section.FIGURE, ValueType.PIXEL_STYLE),
  THEME(Section.FIGURE, ValueType.THEME_NAME),
  SHOW(Section.FIGURE, ValueType.PART_LIST),
  HIDE(Section.FIGURE, ValueType.PART_LIST),
  TABLE(Section.FIGURE, ValueType.FLAG),
  STEP(Section.FIGURE, ValueType.COUNT),
  SLIDE(Section.FIGURE, ValueType.FLAG),
  BLANK(Section.FIGURE, ValueType.FLAG),
  ALGORITHM(Section.FIGURE, ValueType.ALGORITHM_NAME),
  NOTATION(Section.FIGURE, ValueType.NOTATION_NAME),
  FORM(Section.FIGURE, ValueType.CIRCLE_FORM),
  DECIMALS(Section.FIGURE, ValueType.PLACES),
  GUIDES(Section.FIGURE, ValueType.SHAPE_LIST),
  PANELS(Section.FIGURE, ValueType.SCENE_LIST),
  COLUMNS(Section.FIGURE, ValueType.TRACE_COLUMN_LIST);

  private static final Map<Section, Map<String, Key>> BY_SECTION = new EnumMap<>(Section.class);

  static {
    for (Section section : Section.values()) {
      Map<String, Key> keys = new LinkedHashMap<>();
      for (Key key : values()) {
        if (section.includes(key.section)) {
          keys.put(key.toString(), key);
        }
      }
      BY_SECTION.put(section, keys);
    }
  }

  private final Section section;
  private final ValueType type;
  private final String spelling;

  @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
  private final List<Key> goesWith;

  Key(Section section, ValueType type, Key... goesWith) {
    this.goesWith = List.of(goesWith);
    this.section = section;
    this.type = type;
    // A prefix tells apart two keys of one spelling, so AXES_X and X are both written x.
    // COLOR_BY alone has an underscore of its own.
    String own = name().startsWith("COLOR_") ? name() : name().substring(name().indexOf('_') + 1);
    spelling = own.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The keys that a section takes, in the order above. */
  static Collection<Key> in(Section section) {
    return requireNonNull(BY_SECTION.get(section)).values();
  }

  /** The key of a section that the text spells, or null. */
  static @Nullable Key named(String text, Section section) {
    Map<String, Key> keys = requireNonNull(BY_SECTION.get(section));
    Key exact = keys.get(text);
    return exact != null ? exact : keys.get(Words.plain(text));
  }

  Section section() {
    return section;
  }

  ValueType type() {
    return type;
  }

  /** The kinds of shape that take this key; empty if it is not bound to any. */
  List<Key> goesWith() {
    return goesWith;
  }

  @Override
  public String toString() {
    return spelling;
  }

  /** What a key's value may be. The schema says exactly what each of these takes. */
  enum ValueType {
    FORMAT_VERSION,
    CANVAS_MAP,
    AXES_MAP,
    FIGURE_MAP,
    SHAPE_LIST,
    SEGMENT_LIST,
    LAYER_LIST,
    TRANSFORM_MAP,
    REPEAT_MAP,
    COPIES,
    FACTOR,
    FLAG,
    NUMBER,
    LENGTH,
    COUNT,
    WORDS,
    FILE_NAME,
    POINT,
    POINTS,
    ONE_OR_MORE_POINTS,
    RINGS,
    TWO_POINTS,
    TWO_LENGTHS,
    TWO_ANGLES,
    LONGITUDE,
    PAINT,
    STROKE_WIDTH,
    DASH_PATTERN,
    ARROW_ENDS,
    CAP_FORM,
    TIE_RULE,
    SIDE,
    CORNER,
    WINDOW_EDGES,
    ASPECT_RATIO,
    TEXT_SIZE,
    ALIGNMENT,
    COMPASS_POINT,
    PLACES,
    SCENE_LIST,
    DATA_COLUMN,
    DATA_COLUMN_LIST,
    CELL_SIZE,
    PIXEL_STYLE,
    THEME_NAME,
    PART_LIST,
    ALGORITHM_NAME,
    NOTATION_NAME,
    CIRCLE_FORM,
    TRACE_COLUMN_LIST
  }
}
