package dev.jaggy.data.table;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.text.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's numbers whichever way they mark decimals and thousands. A cell such as 1.250 can
 * mean either, so it is remembered until the other cells have had their say.
 */
final class DecimalMarks {
  private static final String MARKS = ".,";
  // The places of the two marks in MARKS, and in the arrays below.
  private static final int POINT = 0;
  private static final int COMMA = 1;

  /**
   * A number in groups of three digits: its first group, the mark between groups, the other groups,
   * and any decimal mark and decimals.
   */
  private static final Pattern GROUPED =
      Pattern.compile(
          "([^\\d.,]?[1-9]\\d{0,2})([.,"
              + " '\u2019])(\\d{3}(?:\\2\\d{3}){0,8})(?:(?!\\2)([.,])(\\d*))?");

  /** A cell that was read as a decimal, but could be in the thousands. */
  record Doubt(String text, int line, int cell) {}

  private final boolean[] provenDecimal = new boolean[2];
  private final @Nullable Doubt[] firstDoubt = new Doubt[2];

  /** The cell's number if it is plain and tells nothing new of the marks; otherwise NaN. */
  double parsePlain(String text, int from, int to) {
    double value = Numbers.parsePlain(text, from, to);
    if (provenDecimal[POINT] || Double.isNaN(value)) {
      return value;
    }
    int point = to - 1;
    while (point >= from && text.charAt(point) != '.') {
      point--;
    }
    // One to three digits, a point and three more could be in the thousands, as 1.250 could.
    boolean isKnownDoubt =
        firstDoubt[POINT] != null
            && point == to - 4
            && Math.abs(value) >= 1
            && Math.abs(value) < 1000;
    return point < from || isKnownDoubt ? value : Double.NaN;
  }

  /** The cell's number, or NaN, for a caller that reports no doubts. */
  double parse(String text) {
    return parse(text, 0, 0);
  }

  /** The cell's number, or NaN. The line and the cell's index are kept with any doubt. */
  double parse(String text, int line, int cell) {
    int point = text.indexOf('.');
    int comma = text.indexOf(',');
    if (point < 0
        && comma < 0
        && text.indexOf(' ') < 0
        && text.indexOf('\'') < 0
        && text.indexOf('\u2019') < 0) {
      return Numbers.parse(text);
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      provenDecimal[comma < 0 ? POINT : COMMA] = true;
      return Numbers.parse(text.replace(',', '.'));
    }
    int mark = MARKS.indexOf(grouped.group(2));
    if (isDoubtful(grouped)) {
      firstDoubt[mark] = requireNonNullElse(firstDoubt[mark], new Doubt(text, line, cell));
      return Numbers.parse(text.replace(',', '.'));
    }
    if (mark >= 0 || grouped.group(4) != null) {
      provenDecimal[mark >= 0 ? 1 - mark : MARKS.indexOf(grouped.group(4))] = true;
    }
    String whole = grouped.group(1) + grouped.group(3).replace(grouped.group(2), "");
    return Numbers.parse(grouped.group(4) == null ? whole : whole + "." + grouped.group(5));
  }

  static boolean isDoubtful(String text) {
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() && isDoubtful(grouped);
  }

  private static boolean isDoubtful(Matcher grouped) {
    return MARKS.contains(grouped.group(2))
        && grouped.group(3).length() == 3
        && grouped.group(4) == null;
  }

  static String objection(String text) {
    return Printable.quoted(text)
        + " could be a decimal or a number in the thousands; save the table with no thousands"
        + " separators";
  }

  /**
   * A doubt that no other cell has settled, or null. The usual decimal mark, which is a comma
   * between semicolons and a point otherwise, needs no proof unless the other mark has some.
   */
  @Nullable Doubt unsettled(char separator) {
    int customary = separator == ';' ? COMMA : POINT;
    for (int mark = 0; mark < 2; mark++) {
      if (firstDoubt[mark] != null
          && !provenDecimal[mark]
          && (mark != customary || provenDecimal[1 - mark])) {
        return firstDoubt[mark];
      }
    }
    return null;
  }
}
