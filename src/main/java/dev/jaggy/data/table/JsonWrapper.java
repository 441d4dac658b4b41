package dev.jaggy.data.table;

import dev.jaggy.data.common.Cursor;
import dev.jaggy.data.common.Input;
import dev.jaggy.json.JsonReader;
import dev.jaggy.json.JsonReader.Token;
import dev.jaggy.scene.Scene;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds the array of rows in a file that is one object, such as <code>{"name": "a", "points": […]}
 * </code>.
 */
final class JsonWrapper {
  private final JsonReader json;

  /** The first two arrays of rows, by name, each with the count of the tokens before it. */
  private final Map<String, Long> arrays = new LinkedHashMap<>();

  private long tokens;

  private JsonWrapper(JsonReader json) {
    this.json = json;
  }

  /** How many tokens come before the array; none if the file is no such object. */
  static long tokensBeforeArray(Input input) throws IOException {
    try (Cursor text = input.open()) {
      JsonWrapper wrapper = new JsonWrapper(new JsonReader(text, Scene.MAX_NESTING));
      if (wrapper.next() != Token.OBJECT) {
        return 0;
      }
      wrapper.members("");
      if (wrapper.next() != Token.END || wrapper.arrays.isEmpty()) {
        return 0;
      }
      if (wrapper.arrays.size() > 1) {
        throw input.problem(1, 1, JsonRows.severalArrays(wrapper.arrays.keySet()).getMessage());
      }
      return wrapper.arrays.values().iterator().next();
    }
  }

  private void members(String prefix) throws IOException {
    while (next() == Token.NAME) {
      String name = prefix + json.text();
      long before = tokens;
      Token token = next();
      if (token == Token.OBJECT) {
        members(name + ".");
      } else if (token == Token.ARRAY && passRows() && arrays.size() < 2) {
        arrays.put(name, before);
      }
    }
  }

  /** Passes the array that has just opened, and returns whether it holds arrays or objects. */
  private boolean passRows() throws IOException {

    boolean hasRow = false;
    for (int depth = 1; depth > 0; ) {
      depth += next().depthChange();
      hasRow |= depth > 1;
    }
    return hasRow;
  }

  private Token next() throws IOException {
    tokens++;
    return json.next();
  }
}
