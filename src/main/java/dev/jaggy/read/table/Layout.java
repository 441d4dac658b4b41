package dev.jaggy.read.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.jaggy.read.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * How a table is laid out, as its first lines show.
 *
 * @param start where in the text the rows begin
 * @param linesAbove how many lines come before that
 */
record Layout(char separator, Columns columns, int start, int linesAbove) {
  /** The text of the rows, with no comment lines. */
  String rows(Source source) {
    return Comments.blanked(spaced(source.text().substring(start), separator), separator, columns);
  }

  static String spaced(String text, char separator) {
    return separator == ' ' ? text.replace('\t', ' ') : text;
  }

  static CsvReader<CsvRecord> records(String text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .ofCsvRecord(text);
  }

  /** A record's cells, trimmed. Spaces separate however many there are. */
  static List<String> cells(CsvRecord record, char separator) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      String cell = record.getField(i).strip();
      if (cell.length() > 1
          && isQuote(cell.charAt(0))
          && cell.charAt(cell.length() - 1) == cell.charAt(0)) {
        cells.add(cell.substring(1, cell.length() - 1));
      } else if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell);
      }
    }
    return cells;
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  /** The column, from 1, at which a cell starts in its line. */
  int columnOf(String line, int cell) {
    String text = spaced(line, separator);
    int index = 0;
    boolean quoted = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (index == cell && c != ' ') {
        return text.codePointCount(0, at) + 1;
      }
      quoted ^= c == '"';
      if (!quoted && c == separator && (c != ' ' || (at > 0 && text.charAt(at - 1) != ' '))) {
        index++;
      }
    }
    return text.length() + 1;
  }
}
