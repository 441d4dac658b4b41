package dev.jaggy.read.fields;

import dev.jaggy.read.text.Words;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every key of the scene format. */
public enum Key {
  VERSION,
  CANVAS,
  FIGURE,
  SHAPES,
  LINES,
  LAYERS,
  OFFSET,
  COLOR,
  FILL,
  THICKNESS,
  DASH,
  ARROW,
  TIE,
  WIDTH,
  HEIGHT,
  BACKGROUND,
  ORIGIN,
  MIN,
  SCALE,
  WINDOW,
  LINE,
  RECT,
  CIRCLE,
  ELLIPSE,
  POLYLINE,
  POLYGON,
  TEXT,
  RADIUS,
  RADII,
  AT,
  SIZE,
  ALIGN,
  FROM,
  TO,
  X0,
  Y0,
  X1,
  Y1,
  X2,
  Y2,
  FILE,
  X,
  Y,
  TITLE,
  CELL,
  PIXELS,
  THEME,
  SHOW,
  HIDE,
  TABLE,
  STEP,
  BLANK,
  ALGORITHM,
  NOTATION,
  FORM,
  COLUMNS;

  private static final Map<String, Key> BY_SPELLING = new HashMap<>();

  static {
    for (Key key : values()) {
      BY_SPELLING.put(key.toString(), key);
    }
  }

  public static @Nullable Key named(String text) {
    Key exact = BY_SPELLING.get(text);
    return exact != null ? exact : BY_SPELLING.get(Words.plain(text));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
