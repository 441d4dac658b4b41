package dev.jaggy.data.table;

import dev.jaggy.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One of a table's first lines, before it is known to be a title, a header or a row.
 *
 * @param number the line's number, from 1
 * @param start where it starts in the table's text
 */
record TextRow(int number, int start, String text) {

  private static final Pattern WORD_BREAK = Pattern.compile("[;,|\"#\\s]");
  private static final Pattern UNIT = Pattern.compile("\\s{1,9}([(\\[][^\\s)\\]]{1,20}[)\\]])");
  private static final Pattern LEAD_IN = Pattern.compile("^[#\\s]*(?:[\\p{L} ]{2,30}:\\s)?");

  List<String> words() {
    return words(text);
  }

  private static List<String> words(String text) {
    return WORD_BREAK.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  /** The cells, less any empty ones and any comment at the end. */
  List<String> cells(Separator separator) {
    List<String> cells = separator.split(text);
    int end = 0;
    for (int i = 0; i < cells.size() && !Comments.startsAt(cells, i); i++) {
      end = cells.get(i).isEmpty() ? end : i + 1;
    }
    return cells.subList(0, end);
  }

  long numbers(Separator separator) {
    return separator.split(text).stream().filter(Cells::isNumeric).count();
  }

  /** Names between spaces, where a unit in brackets belongs to the name before it. */
  List<String> spacedNames() {
    return words(UNIT.matcher(LEAD_IN.matcher(text).replaceFirst("")).replaceAll("$1"));
  }

  /** The ways to read a comment as names. */
  List<List<String>> asNames(Separator separator) {
    String names = LEAD_IN.matcher(text).replaceFirst("");

    return List.of(separator.split(names), spacedNames(), Separator.COMMA.split(names), words());
  }

  /** The separator under which it has four numbers, or else two and nothing else; or null. */
  @Nullable Separator separatorOfNumbers() {
    List<Separator> candidates = Separator.candidates(text);
    for (Separator separator : candidates) {
      if (numbers(separator) >= 4) {
        return separator;
      }
    }
    for (Separator separator : candidates) {
      if (numbers(separator) >= 2 && cells(separator).stream().allMatch(Cells::isNumeric)) {
        return separator;
      }
    }
    return null;
  }

  boolean hasFourNumbers() {
    Separator separator = separatorOfNumbers();
    return separator != null && numbers(separator) >= 4;
  }

  /** The whole number that is all the line holds, as a count of rows would be; or -1. */
  long soleInteger() {
    List<String> words = words();
    double count = words.size() == 1 ? Numbers.parse(words.get(0)) : -1;
    return count >= 0 && Numbers.isWhole(count) ? (long) count : -1;
  }

  /** Words that cannot be a header with other names, nor a row gone wrong. */
  boolean isTitle() {
    List<String> words = words();
    long cells = Arrays.stream(text.split("[;,\t|]", -1)).filter(cell -> !cell.isBlank()).count();
    return !Character.isDigit(words.get(0).charAt(0))
        && Double.isNaN(Numbers.parse(words.get(0)))
        && cells < 3
        && words.size() != 4
        && words.stream().filter(Cells::isNumeric).count() < 3;
  }
}
