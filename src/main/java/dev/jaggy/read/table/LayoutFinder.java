package dev.jaggy.read.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.jaggy.read.text.Problem;
import dev.jaggy.read.text.Source;
import dev.jaggy.read.text.Visible;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Finds a table's header or first row, and with it the separator. */
final class LayoutFinder {
  /** In order of preference: a row with semicolons may also hold decimal commas. */
  private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|', ' ');

  private static final int MAX_TITLE_LINES = 30;
  private static final int MAX_HEADER_LENGTH = 1 << 16;

  private LayoutFinder() {}

  /** Anything may stand above a header. With no header, only what is surely a title may. */
  static Layout find(Source source) {
    String text = source.text();
    if (text.isBlank()) {
      throw source.problem(
          1, 1, "the table is empty; one with no rows should still have its header, x0,y0,x1,y1");
    }
    Problem firstUnread = null;
    Problem firstDoubtful = null;
    Columns commented = null;
    int titles = 0;
    int number = 0;
    for (int start = 0, end; start < text.length() && titles < MAX_TITLE_LINES; start = end + 1) {
      end = source.lineEnd(start);
      String line = text.substring(start, Math.min(end, start + MAX_HEADER_LENGTH));
      int lineNumber = ++number;
      Function<String, Problem> problem = message -> source.problem(lineNumber, 1, message);
      List<String> words = words(line);
      if (Comments.isComment(line)) {
        // NumPy and gnuplot write the header as a comment.
        Columns named = Columns.named(words, problem);
        commented = named != null ? named : commented;
        if (named == null || !line.startsWith("#,")) {
          continue;
        }
      }
      if (words.isEmpty()) {
        continue;
      }
      for (char separator : SEPARATORS) {
        List<String> cells = split(line, separator);
        Columns named = Columns.named(cells, problem);
        if (named != null) {
          return new Layout(separator, named, Math.min(text.length(), end + 1), number);
        }
        if (cells.stream().filter(LayoutFinder::isNumeric).count() >= 4) {
          if (firstDoubtful != null) {
            throw firstDoubtful;
          }
          boolean fits = commented != null && commented.count() == cells.size();
          return new Layout(
              separator, fits ? requireNonNull(commented) : Columns.UNNAMED, start, number - 1);
        }
      }
      titles++;
      Problem unread = problem.apply(unreadMessage(words, number));
      firstUnread = requireNonNullElse(firstUnread, unread);
      if (firstDoubtful == null && !isTitle(line)) {
        firstDoubtful = unread;
      }
    }
    if (firstUnread != null) {
      throw requireNonNullElse(firstDoubtful, firstUnread);
    }
    return new Layout(',', Columns.UNNAMED, text.length(), number);
  }

  /** Words that cannot be a header with other names, nor a row gone wrong. */
  private static boolean isTitle(String line) {
    List<String> words = words(line);
    long cells = Arrays.stream(line.split("[;,\t|]", -1)).filter(cell -> !cell.isBlank()).count();
    return !Character.isDigit(words.get(0).charAt(0))
        && cells < 3
        && words.size() != 4
        && words.stream().filter(LayoutFinder::isNumeric).count() < 3;
  }

  private static String unreadMessage(List<String> words, int line) {
    if (words.stream().noneMatch(LayoutFinder::isNumeric)) {
      return "row "
          + line
          + ": expected a header that names x0, y0, x1, y1 (or x1, y1, x2, y2), or four numbers";
    }
    int column = 0;
    while (column < Math.min(3, words.size()) && isNumeric(words.get(column))) {
      column++;
    }
    return "row "
        + line
        + ", column "
        + Columns.UNNAMED.names().get(column)
        + ": expected a number, found "
        + (column < words.size() && !isNumeric(words.get(column))
            ? Visible.quoted(words.get(column))
            : "nothing")
        + "; a row needs four numbers, with one kind of separator";
  }

  private static boolean isNumeric(String cell) {
    return !Double.isNaN(new DecimalMarks().parse(Comments.stripped(cell), 0, 0));
  }

  private static List<String> words(String line) {
    return Arrays.stream(line.split("[;,|\"#\\s]", -1)).filter(word -> !word.isEmpty()).toList();
  }

  private static List<String> split(String line, char separator) {
    try {
      for (CsvRecord record : Layout.records(Layout.spaced(line, separator), separator)) {
        return Layout.cells(record, separator);
      }
    } catch (CsvParseException notThisSeparator) {
      return List.of();
    }
    return List.of();
  }
}
