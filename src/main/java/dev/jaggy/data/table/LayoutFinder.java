package dev.jaggy.data.table;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.text.Source;
import dev.jaggy.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a table's header or first row, and with it the separator and the columns. */
final class LayoutFinder {
  private static final int MAX_TITLE_LINES = 30;
  private static final int MAX_COMMENTS = 300;
  private static final int MAX_LINE_LENGTH = 1 << 16;

  /** A row in which every quote opens at the start of a cell, and closes at its end. */
  private static final Pattern ROW_WITH_QUOTES =
      Pattern.compile(
          "(?m)(?:[^\"\\n]++|(?<![^,;\\t|\\n])\"(?:[^\"]++|\"\")*+\"(?![^,;\\t|\\n]))*+$");

  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].{1,20}[)\\]]|°|deg.{0,12}|[kcmµn]?m|met(er|re)s?|ft|feet|in|px|pixels?|rad|");

  private final Source source;
  private final ColumnChoice choice;
  private final LayoutMessages messages;
  private final List<TextRow> lines = new ArrayList<>();

  /** The comments above the table's first rows, nearest first. */
  private final Deque<TextRow> comments = new ArrayDeque<>();

  /** The line that a {@link Refusal} is about. */
  private int blamed = 1;

  LayoutFinder(Source source, ColumnChoice choice, Problems problems) {
    this.source = source;
    this.choice = choice;
    messages = new LayoutMessages(source, choice, problems, lines, comments);
  }

  Layout find() {
    if (source.text().isBlank()) {
      throw source.problem(
          1, 1, "the table is empty; one with no rows should still have its header, x0,y0,x1,y1");
    }
    readFirstLines();
    try {
      Layout layout = choice.picks().isEmpty() ? belowNumberedHeader() : null;
      layout = layout != null || choice.picksByNumber() ? layout : belowHeader();
      return layout != null ? layout : fromFirstRow();
    } catch (Refusal refusal) {
      throw source.problem(blamed, 1, refusal.getMessage());
    }
  }

  private void readFirstLines() {
    String text = source.text();
    boolean colorComesFirst = false;
    for (int start = 0, number = 1, next;
        start < text.length() && lines.size() < MAX_TITLE_LINES;
        number += (int) text.substring(start, next - 1).chars().filter(c -> c == '\n').count() + 1,
            start = next) {
      int end = rowEnd(start);
      next = end + 1;
      TextRow line =
          new TextRow(number, start, text.substring(start, Math.min(end, start + MAX_LINE_LENGTH)));
      List<String> words = line.words();
      if (words.isEmpty()) {
        continue;
      }
      // A spreadsheet may name its column of row numbers #.
      boolean isHeader = line.text().startsWith("#,") && CoordinateNames.in(words).size() > 0;
      if (!Comments.isComment(line.text())
          || isHeader
          || (colorComesFirst && Comments.startsWithColor(line.text()))) {
        lines.add(line);
      } else if (lines.isEmpty() || lines.get(lines.size() - 1).separatorOfNumbers() == null) {
        colorComesFirst |= Words.plain(words.get(0)).equals("color");
        comments.addFirst(line);
        if (comments.size() > MAX_COMMENTS) {
          comments.removeLast();
        }
      }
    }
  }

  /**
   * Where the row that starts here ends, which is past any line break in a quoted cell that is
   * closed soon.
   */
  private int rowEnd(int start) {
    String text = source.text();
    int end = source.lineEnd(start);
    if (Comments.isComment(text.substring(start, end))
        || text.substring(start, end).chars().filter(c -> c == '"').count() % 2 == 0) {
      return end;
    }
    Matcher row =
        ROW_WITH_QUOTES
            .matcher(text)
            .region(start, Math.min(text.length(), start + MAX_LINE_LENGTH));
    return row.lookingAt() ? row.end() : end;
  }

  /** Finds a header of x0, y0, x1, y1, above which anything short of a segment may stand. */
  private @Nullable Layout belowNumberedHeader() {
    for (int i = 0; i < lines.size() && !lines.get(i).hasFourNumbers(); i++) {
      blamed = lines.get(i).number();
      for (Separator separator : Separator.PLAIN) {
        List<String> names = separator.split(lines.get(i).text());
        List<Integer> cells = CoordinateNames.numbered(names);
        if (!cells.isEmpty()) {
          return below(i, separator, choice.columns(names, cells));
        }
      }
    }
    return null;
  }

  /** Finds a header of any names. The next line must fit it, or a title with x and y would pass. */
  private @Nullable Layout belowHeader() {
    for (int i = 0; i < lines.size() && lines.get(i).separatorOfNumbers() == null; i++) {
      TextRow line = lines.get(i);
      blamed = line.number();
      for (Separator separator : Separator.PLAIN) {
        List<String> names =
            separator == Separator.SPACE && line.text().indexOf('"') < 0
                ? line.spacedNames()
                : separator.split(line.text());
        List<Integer> cells = choice.isProse(names) ? List.of() : choice.coordinates(names);
        if (!cells.isEmpty()
            && fitsNextLine(
                hasUnitsBelow(i, separator, cells) ? i + 1 : i, separator, names.size())) {
          return below(i, separator, named(line, names, cells));
        }
      }
    }
    return null;
  }

  private boolean fitsNextLine(int index, Separator separator, int names) {
    if (index + 1 == lines.size()) {
      return true;
    }
    Separator rows = rowsSeparator(index, separator);
    int cells = lines.get(index + 1).cells(rows).size();
    return cells <= names
        && (rows.mark != ' ' || cells >= names - 1)
        && (lines.get(index + 1).numbers(rows) > 0
            || (rows.mark != ' ' && hasEmptyCells(index + 1, rows, names)));
  }

  /** Whether a row is full but for some empty cells, and a later one has numbers. */
  private boolean hasEmptyCells(int index, Separator separator, int names) {
    List<String> cells = separator.split(lines.get(index).text());
    return cells.size() == names
        && cells.stream().filter(String::isEmpty).count() >= 2
        && lines.stream().skip(index).anyMatch(line -> line.numbers(separator) >= 2);
  }

  /**
   * Whether the line below a header gives its units, and rows follow. Under a header of segments,
   * other words there are a mistake.
   */
  private boolean hasUnitsBelow(int index, Separator separator, List<Integer> coordinates) {
    if (index + 2 >= lines.size() || lines.get(index + 2).numbers(separator) == 0) {
      return false;
    }
    List<String> cells = separator.split(lines.get(index + 1).text());
    if (cells.size() <= Collections.max(coordinates)
        || cells.stream().anyMatch(Cells::isCoordinate)
        || cells.get(0).startsWith(">")) {
      return false;
    }
    List<String> units = coordinates.stream().map(cells::get).toList();
    return !String.join("", units).isEmpty()
        && (units.stream().allMatch(UNIT.asMatchPredicate())
            || (units.size() == 2 && choice.coordinates(cells).isEmpty()));
  }

  /** The rows' separator, which differs from the header's if only the rows have brackets. */
  private Separator rowsSeparator(int headerIndex, Separator ofHeader) {
    TextRow next = lines.get(Math.min(headerIndex + 1, lines.size() - 1));
    Separator own = next.separatorOfNumbers();
    return own != null && own.isBracketed() && next.cells(own).stream().allMatch(Cells::isNumeric)
        ? own
        : ofHeader;
  }

  private Layout below(int index, Separator separator, Columns columns) {
    boolean hasUnits = hasUnitsBelow(index, separator, columns.coordinates());
    int last = hasUnits ? index + 1 : index;
    TextRow line = lines.get(last);
    if (hasUnits) {
      messages.warnOfUnits(line);
    }
    lines.subList(0, index).stream()
        .filter(title -> title.separatorOfNumbers() != null)
        .findFirst()
        .ifPresent(messages::warnOfTitle);
    int start = Math.min(source.text().length(), rowEnd(line.start()) + 1);
    int lastLine = line.number() + (int) line.text().chars().filter(c -> c == '\n').count();
    return new Layout(rowsSeparator(last, separator), columns, start, lastLine, null);
  }

  /**
   * Lays out a table with no header. Only a count of rows and a sure title may stand above them.
   */
  private Layout fromFirstRow() {
    TextRow declared = null;
    TextRow above = null;
    for (TextRow line : lines) {
      Separator separator =
          choice.picksByNumber() ? separatorOfPicks(line) : line.separatorOfNumbers();
      separator =
          choice.picks().isEmpty() && startsLabelledRows(line) ? Separator.LABELLED : separator;
      if (separator == null && above == null) {
        separator =
            Separator.PLAIN.stream()
                .filter(plain -> !commentedNames(line, plain).isEmpty())
                .findFirst()
                .orElse(null);
      }
      if (separator != null) {
        Columns columns = columnsOver(line, separator, above);
        if (above == null) {
          return new Layout(separator, columns, 0, 0, null);
        }
        int start = source.lineEnd(above.start()) + 1;
        return new Layout(separator, columns, start, above.number(), declared);
      }
      boolean isHeader =
          choice.picksByNumber()
              && (line.words().size() > 1 && !Cells.isNumeric(line.words().get(0)));
      if (line.soleInteger() >= 0 && declared == null) {
        declared = line;
      } else if (!line.isTitle() && !isHeader) {
        throw messages.unread(line);
      }
      above = line;
    }
    if (!lines.isEmpty() && (declared == null || lines.size() > 1)) {
      throw messages.unread(lines.get(0));
    }
    Columns none = choice.columns(Columns.SEGMENT_NAMES, List.of(0, 1, 2, 3));
    return declared == null
        ? new Layout(Separator.COMMA, none, 0, 0, null)
        : new Layout(Separator.COMMA, none, source.text().length(), declared.number(), declared);
  }

  /**
   * Whether this and all the lines after it are a label and then a point or a segment in brackets.
   */
  private boolean startsLabelledRows(TextRow first) {
    int count = first.cells(Separator.LABELLED).size();
    return (count == 2 || count == 4)
        && !Separator.candidates(first.text()).equals(Separator.PLAIN)
        && lines.subList(lines.indexOf(first), lines.size()).stream()
            .allMatch(
                line ->
                    Character.isLetter(line.text().charAt(0))
                        && line.numbers(Separator.LABELLED) == count
                        && line.cells(Separator.LABELLED).size() == count);
  }

  private @Nullable Separator separatorOfPicks(TextRow line) {
    for (Separator separator :
        Stream.concat(Separator.candidates(line.text()).stream(), Stream.of(Separator.BRACKETS))
            .toList()) {
      List<String> cells = line.cells(separator);
      List<Integer> picked = choice.coordinates(cells);
      if (!picked.isEmpty() && picked.stream().map(cells::get).allMatch(Cells::isCoordinate)) {
        return separator;
      }
    }
    return null;
  }

  private Columns columnsOver(TextRow first, Separator separator, @Nullable TextRow above) {
    blamed = first.number();
    List<String> cells = first.cells(separator);
    List<String> commented = commentedNames(first, separator);
    if (above != null
        && choice.picksByNumber()
        && separator.split(above.text()).size() >= cells.size()) {
      commented = separator.split(above.text());
    }
    if (!commented.isEmpty()) {
      return named(first, commented, choice.coordinates(commented));
    }
    List<String> numbers = Columns.numbers(cells.size());
    messages.warnOfGuesses(first, separator, above);
    if (choice.picksByNumber()) {
      return choice.columns(numbers, choice.coordinates(numbers)).unnamed();
    }
    if (!choice.picks().isEmpty() || (cells.size() != 2 && cells.size() != 4)) {
      throw messages.unread(choice.picks().isEmpty() ? first : lines.get(0));
    }
    if (cells.size() == 4) {
      return choice.columns(Columns.SEGMENT_NAMES, List.of(0, 1, 2, 3)).unnamed();
    }
    for (TextRow later : lines) {
      if (later.hasFourNumbers()) {
        throw new Refusal(
            String.format(
                "row %s has two numbers, and row %s has four; a table holds either points or"
                    + " segments",
                blamed, later.number()));
      }
    }
    if (separator == Separator.SPACE && cells.stream().allMatch(cell -> cell.contains(","))) {
      throw new Refusal(
          "row %s: %s could be one point with decimal commas, or a segment; %s"
              .formatted(blamed, Printable.quoted(first.text()), ColumnChoice.HOW_TO_PICK));
    }
    return choice.columns(List.of("x", "y"), List.of(0, 1)).unnamed();
  }

  /** NumPy and gnuplot write the header as a comment. Returns the nearest that fits, or none. */
  private List<String> commentedNames(TextRow first, Separator separator) {
    int least = first.cells(separator).size();
    int most = separator.split(first.text()).size();
    for (TextRow comment : comments) {
      if (comment.number() >= first.number() || first.numbers(separator) < 2) {
        continue;
      }
      for (List<String> names : comment.asNames(separator)) {
        boolean endsWithColor =
            !names.isEmpty() && Words.plain(names.get(names.size() - 1)).equals("color");
        if (names.size() >= least
            && names.size() <= most + (endsWithColor ? 1 : 0)
            && !choice.isProse(names)) {
          List<Integer> cells = choice.coordinates(names);
          // Under "x y x_new y_new", four numbers are more likely a segment than a point.
          boolean doubtful =
              choice.picks().isEmpty()
                  && cells.size() == 2
                  && names.size() == 4
                  && CoordinateNames.rivals(names, cells).size() == 2;
          if (!cells.isEmpty() && !doubtful) {
            return names;
          }
        }
      }
    }
    return List.of();
  }

  private Columns named(TextRow line, List<String> names, List<Integer> cells) {
    messages.warnOfRivals(line, names, cells);
    return choice.columns(names, cells);
  }
}
