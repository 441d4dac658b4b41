package dev.jaggy.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, numbers, truth values and null as ASCII JSON. Anything else is written as its
 * text. The outermost map has a line for each member, and so has any map or list that holds maps,
 * down to a given depth.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private final JsonGenerator out;
  private final int brokenLevels;
  private boolean runsOn;

  /** For each open map or list, whether its members start lines. */
  private final Deque<Boolean> broken = new ArrayDeque<>();

  /** A list whose items are written as they are made, a line each. */
  @FunctionalInterface
  public interface Streamed {
    void forEach(Consumer<Object> item);
  }

  /**
   * Stands for several members of the map that holds it, which share a line. Its own key is unused.
   */
  public record OneLine(Map<String, @Nullable Object> members) {}

  private Json(JsonGenerator out, int brokenLevels) {
    this.out = out;
    this.brokenLevels = brokenLevels;
    out.setPrettyPrinter(new Spacing());
  }

  /** A map of the keys and values that are given by turns, in that order. */
  public static Map<String, @Nullable Object> object(@Nullable Object... members) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2) {
      object.put(String.valueOf(members[i]), members[i + 1]);
    }
    return object;
  }

  public static String text(Object document, int brokenLevels) {
    StringWriter text = new StringWriter();
    write(document, brokenLevels, text);
    return text.toString();
  }

  /** A failed write stops it with an unchecked exception. */
  public static void write(Object document, int brokenLevels, Writer text) {
    try {
      JsonGenerator out = FACTORY.createGenerator(text);
      new Json(out, brokenLevels).value(document);
      out.writeRaw('\n');
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void value(@Nullable Object value) {
    try {
      if (value instanceof Map<?, ?> map) {
        out.writeStartObject();
        open(broken.isEmpty() || holdsMaps(map));
        members(map, false);
        out.writeEndObject();
      } else if (value instanceof Collection<?> list) {
        list(list::forEach, holdsMaps(list));
      } else if (value instanceof Streamed list) {
        list(list, true);
      } else {
        boolean bare = value == null || value instanceof Number || value instanceof Boolean;
        out.writeObject(bare ? value : String.valueOf(value));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void members(Map<?, ?> map, boolean sharingLine) throws IOException {
    for (Map.Entry<?, ?> member : map.entrySet()) {
      if (member.getValue() instanceof OneLine line) {
        members(line.members, true);
        runsOn = false;
      } else {
        out.writeFieldName(String.valueOf(member.getKey()));
        value(member.getValue());
        runsOn = sharingLine;
      }
    }
  }

  private void list(Streamed items, boolean ofMaps) throws IOException {
    out.writeStartArray();
    open(ofMaps);
    items.forEach(this::value);
    out.writeEndArray();
  }

  private void open(boolean deservesLines) {
    broken.push(deservesLines && broken.size() < brokenLevels);
  }

  private static boolean holdsMaps(@Nullable Object value) {
    Collection<?> members =
        value instanceof Map<?, ?> map
            ? map.values()
            : value instanceof Collection<?> list ? list : List.of();
    return members.stream().anyMatch(member -> member instanceof Map<?, ?> || holdsMaps(member));
  }

  @SuppressWarnings("serial") // Jackson's printers can be serialized, and this one never is.
  private final class Spacing extends MinimalPrettyPrinter {
    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      json.writeRaw(broken.element() ? newLine() : "");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      beforeObjectEntries(json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(broken.element() && !runsOn ? "," + newLine() : ", ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int members) throws IOException {
      json.writeRaw(broken.pop() ? newLine() + "}" : "}");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int items) throws IOException {
      json.writeRaw(broken.pop() ? newLine() + "]" : "]");
    }

    private String newLine() {
      return "\n" + "  ".repeat(broken.size());
    }
  }
}
