package dev.jaggy.read.fields;

import static java.util.Objects.requireNonNull;

import dev.jaggy.read.text.Visible;
import dev.jaggy.read.text.Words;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Each kind of map in a scene, and the keys that it takes. */
public enum Section {
  SCENE("a scene, with keys such as 'lines:' and 'canvas:'", "at the top of the scene"),
  LAYER("a layer, with keys such as 'lines:' and 'color:'", "on a layer"),
  CANVAS("canvas settings, such as {width: 200, height: 120}", "under 'canvas'"),
  FIGURE("figure settings, such as {title: A line}", "under 'figure'"),
  SHAPE("a shape, such as {circle: [10, 10], radius: 5}", "in an item of 'shapes'"),
  SEGMENT("a segment, such as {from: [0, 0], to: [8, 3]}", "in an item of 'lines'"),
  ENDS("two points, such as {from: [0, 0], to: [8, 3]}", "inside the value of a 'line' or 'rect'"),
  POINT("a point, such as {x: 1, y: 2}", "in a point");

  private static final Map<Section, Set<Key>> KEYS = new EnumMap<>(Section.class);

  static {
    KEYS.put(SCENE, EnumSet.range(Key.VERSION, Key.TIE));
    KEYS.put(LAYER, EnumSet.range(Key.SHAPES, Key.TIE));
    KEYS.put(CANVAS, EnumSet.range(Key.WIDTH, Key.WINDOW));
    KEYS.put(FIGURE, EnumSet.range(Key.TITLE, Key.COLUMNS));
    KEYS.put(SHAPE, styled(EnumSet.range(Key.LINE, Key.ALIGN)));
    KEYS.put(SEGMENT, styled(EnumSet.range(Key.FROM, Key.FILE)));
    KEYS.put(ENDS, EnumSet.range(Key.FROM, Key.Y2));
    KEYS.put(POINT, EnumSet.of(Key.X, Key.Y));
  }

  final String description;
  private final String place;

  Section(String description, String place) {
    this.description = description;
    this.place = place;
  }

  private static Set<Key> styled(Set<Key> keys) {
    keys.addAll(EnumSet.range(Key.COLOR, Key.TIE));
    return keys;
  }

  public Set<Key> keys() {
    return requireNonNull(KEYS.get(this));
  }

  /** Why a key is out of place here, and what to write instead. */
  String objection(String text) {
    Key key = Key.named(text);
    if (key == Key.WIDTH && keys().contains(Key.THICKNESS)) {
      return "'width' belongs under 'canvas'; strokes use 'thickness'";
    }
    if (key == Key.LINE && keys().contains(Key.LINES)) {
      return "unknown key 'line'; did you mean 'lines'?";
    }
    if (key == Key.SIZE && this == CANVAS) {
      return "unknown key 'size'; give the canvas a 'width' and a 'height'";
    }
    if (this == ENDS && key != null && SHAPE.keys().contains(key)) {
      return "'" + key + "' belongs beside the 'line' or 'rect', not inside its value";
    }
    for (Section home : values()) {
      if (key != null && home.keys().contains(key)) {
        return "'" + key + "' belongs " + home.place + ", not " + place;
      }
    }
    int colon = text.indexOf(':');
    if (colon > 0 && Key.named(text.substring(0, colon)) != null) {
      String spaced = text.substring(0, colon) + ": " + text.substring(colon + 1);
      return "expected a key and a value, found the one word "
          + Visible.quoted(text)
          + "; put a space after the colon: "
          + Visible.quoted(spaced);
    }
    if (this == SHAPE && Words.plain(text).equals("center")) {
      return "the centre is the shape's own value, as in {circle: [x, y], radius: r}";
    }
    if (Set.of("name", "id", "comment", "description", "note").contains(Words.plain(text))) {
      return "unknown key "
          + Visible.quoted(text)
          + "; start your own keys with 'x-', as in "
          + Visible.quoted("x-" + text);
    }
    return Words.unknown("key", text, keys().stream().map(Key::toString).toList());
  }
}
