package dev.jaggy.data.table;

import dev.jaggy.data.common.Cursor;
import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Importer;
import dev.jaggy.data.common.Input;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.json.JsonReader;
import dev.jaggy.json.JsonReader.Token;
import dev.jaggy.scene.Scene;
import dev.jaggy.text.Source;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * JSON that is a table: an array of points, of polylines or of objects; JSON Lines of those; or an
 * object that wraps one such array. It is turned into delimited text, and read as any other table.
 */
public final class JsonTableImporter implements Importer {
  /** Holds the patterns, so that only a file that starts with a bracket pays for them. */
  private static final class Patterns {
    static final Pattern OBJECT = Pattern.compile("[\\[\\s]*+\\{\\s*+\"");
    static final Pattern POLYLINES = Pattern.compile("(?:\\[\\s*+){3}");
    static final Pattern NUMBER = Pattern.compile("[-+.]*+\\d[-+.\\deE]*+");
  }

  @Override
  public boolean recognizes(Input input) throws IOException {
    String head = input.head();
    if (head.startsWith("{")) {
      return Patterns.OBJECT.matcher(head).lookingAt()
          && (input.hasExtension("jsonl", "ndjson") || holdsRows(input));
    }
    if (!head.startsWith("[")) {
      return false;
    }
    if (Patterns.OBJECT.matcher(head).lookingAt()) {
      return true;
    }
    // A segment or a point a line is a table in brackets, in which blank lines part polylines.
    long numbers = numbersOnEachLine(head);
    boolean isPlainTable =
        numbers == 4
            || (numbers == 2
                && head.lines().anyMatch(String::isBlank)
                && !Patterns.POLYLINES.matcher(head).lookingAt());
    return !isPlainTable && (input.hasExtension("json", "jsonl", "ndjson") || isNestedJson(head));
  }

  /**
   * Whether the text is a table in brackets as well as JSON, so that columns are counted along its
   * lines.
   */
  public static boolean hasARowOnEachLine(Input input) throws IOException {
    String head = input.head();
    return numbersOnEachLine(head) > 1
        && head.lines().filter(line -> Patterns.NUMBER.matcher(line).find()).count() > 1;
  }

  /** How many numbers each line has that has any; or 0 if that varies, or if there is text. */
  private static long numbersOnEachLine(String head) {
    String whole =
        head.substring(0, head.lastIndexOf('\n') > 0 ? head.lastIndexOf('\n') : head.length());
    long[] counts =
        whole
            .lines()
            .mapToLong(line -> Patterns.NUMBER.matcher(line).results().count())
            .filter(count -> count > 0)
            .distinct()
            .toArray();
    return whole.indexOf('"') < 0 && counts.length == 1 ? counts[0] : 0;
  }

  /**
   * Whether it opens two arrays, and is JSON as far as it goes. NumPy and Python print what is not.
   */
  private static boolean isNestedJson(String head) throws IOException {
    // The head may stop within a number or a word.
    String start = head.substring(0, head.lastIndexOf(']') + 1);
    JsonReader json = new JsonReader(new StringReader(start), Scene.MAX_NESTING);
    try {
      Token outer = json.next();
      if (outer != Token.ARRAY || json.next() != Token.ARRAY) {
        return false;
      }
      while (json.next() != Token.END) {
        // Only the syntax matters.
      }
      return true;
    } catch (JsonReader.SyntaxException e) {
      return e.isCutShort;
    }
  }

  /** Whether an object holds an array of rows, or is the first of several. */
  private static boolean holdsRows(Input input) throws IOException {
    try (Cursor text = input.open()) {
      JsonReader json = new JsonReader(text, Scene.MAX_NESTING);
      Token last = json.next();
      for (int depth = 1; depth > 0; ) {
        Token token = json.next();
        if (last == Token.ARRAY && token.opens()) {
          return true;
        }
        depth += token.depthChange();
        last = token;
      }
      return json.next() == Token.OBJECT;
    } catch (JsonReader.SyntaxException perhapsYaml) {
      return false;
    }
  }

  @Override
  public Taken read(Input input, Request request, Dataset into, Problems problems)
      throws IOException {
    Input rows = rows(input);
    return importerOf(rows).read(rows, request, into, problems);
  }

  /** What reads the rows. */
  public static Importer importerOf(Input rows) throws IOException {
    Importer wkt = new WktTableImporter();
    return wkt.recognizes(rows) ? wkt : new TableImporter();
  }

  /** The file as delimited text, whose problems are placed in the JSON. It is made once. */
  public static Input rows(Input input) throws IOException {
    Input rows = input.converted();
    return rows != null ? rows : input.convertTo(convert(input));
  }

  private static Source convert(Input input) throws IOException {
    try {
      long wrapping = JsonWrapper.tokensBeforeArray(input);
      JsonTable table = new JsonTable();
      walk(input, wrapping, table::survey);
      walk(input, wrapping, table::write);
      if (table.isEmpty()) {
        throw input.problem(1, 1, "this JSON holds no points to draw");
      }
      return table.rows(input);
    } catch (JsonReader.SyntaxException e) {
      throw input.problem(e.line, e.column, String.valueOf(e.getMessage()));
    }
  }

  private static void walk(Input input, long wrapping, Consumer<List<JsonRows.Cell>> into)
      throws IOException {
    try (Cursor text = input.open()) {
      JsonReader json = new JsonReader(text, Scene.MAX_NESTING);
      for (long i = 0; i < wrapping; i++) {
        json.next();
      }
      JsonRows rows = new JsonRows(json);
      try {
        for (Token token = json.next();
            token != Token.END;
            token = wrapping > 0 ? Token.END : json.next()) {
          rows.read(token, into);
        }
      } catch (Refusal refusal) {
        throw input.problem(json.line(), json.column(), refusal.getMessage());
      }
    }
  }
}
