package dev.jaggy.data.table;

import dev.jaggy.data.wkt.WktImporter;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a table that holds WKT into rows and cells. Unlike a CSV parser it keeps a geometry whole
 * even with no quotes round it, and knows where each cell starts.
 */
final class WktRows {
  private final String text;
  private final char separator;
  private int at;
  private int line = 1;
  private int lineStart;
  private boolean hasOpenQuote;

  /** A cell's text, less any quotes, and where that starts. */
  record Cell(String text, int line, int column) {
    boolean isGeometry() {
      return WktImporter.startsGeometry(text, 0);
    }

    /** PostgreSQL and MySQL write a null as a backslash and an N. */
    boolean isMissing() {
      return Cells.hasNoValue(text) || text.equals("\\N");
    }
  }

  WktRows(String text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** The next row that is neither blank nor a comment; no cells at the end. */
  List<Cell> next() {
    while (at < text.length()) {
      int newline = text.indexOf('\n', at);
      int end = newline < 0 ? text.length() : newline;
      if (isBlankOrComment(end)) {
        moveTo(Math.min(text.length(), end + 1));
        continue;
      }
      List<Cell> cells = new ArrayList<>();
      boolean goesOn = true;
      while (goesOn) {
        cells.add(cell());
        goesOn = is(at, separator);
        moveTo(Math.min(text.length(), at + 1));
      }
      return cells;
    }
    return List.of();
  }

  /** Whether the last row ran to the end of the text within a quote. */
  boolean hasOpenQuote() {
    return hasOpenQuote;
  }

  private boolean isBlankOrComment(int end) {
    int first = at;
    while (first < end && text.charAt(first) <= ' ') {
      first++;
    }
    return first == end
        || (is(first, '#')
            && !is(first + 1, separator)
            && !Comments.startsWithColor(text.substring(first, end)));
  }

  private Cell cell() {
    while (is(at, ' ')) {
      at++;
    }
    int firstLine = line;
    int column = at - lineStart + 1;
    int start = at;
    if (is(at, '"')) {
      int quote = closingQuote();
      hasOpenQuote = quote == text.length();
      moveTo(cellEnd(quote));
      return new Cell(
          text.substring(start + 1, quote).replace("\"\"", "\"").strip(), firstLine, column + 1);
    }
    boolean mayBeGeometry = at < text.length() && Character.isLetter(text.charAt(at));
    moveTo(cellEnd(mayBeGeometry && WktImporter.startsGeometry(text, at) ? geometryEnd() : at));
    return new Cell(text.substring(start, at).strip(), firstLine, column);
  }

  /** The quote that closes the cell in hand, or the end of the text. */
  private int closingQuote() {
    int quote = text.indexOf('"', at + 1);
    while (quote >= 0 && is(quote + 1, '"')) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote < 0 ? text.length() : quote;
  }

  /** Where the brackets of the geometry in hand close, or else where its line ends. */
  private int geometryEnd() {
    int end = at;
    for (int depth = 0; end < text.length() && !is(end, '\n'); end++) {
      depth += is(end, '(') ? 1 : 0;
      if ((is(end, ')') && --depth == 0)
          || (depth == 0 && text.regionMatches(true, end, "EMPTY", 0, "EMPTY".length()))) {
        break;
      }
    }
    return end;
  }

  private int cellEnd(int from) {
    int end = from;
    while (end < text.length() && !is(end, separator) && !is(end, '\n')) {
      end++;
    }
    return end;
  }

  private boolean is(int index, char c) {
    return index < text.length() && text.charAt(index) == c;
  }

  private void moveTo(int index) {
    for (; at < index; at++) {
      if (text.charAt(at) == '\n') {
        line++;
        lineStart = at + 1;
      }
    }
  }
}
