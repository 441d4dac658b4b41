package dev.jaggy.data.table;

import dev.jaggy.text.Numbers;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;

/**
 * The form of date that loggers write, such as {@code 2019-02-22 13:58:58.081}, read with no
 * pattern. Patterns took most of the time of a long log.
 */
final class IsoStamp {
  /** Where a 0 stands, a stamp has a digit. It may end after the day or after the seconds. */
  private static final String FORM = "0000-00-00 00:00:00";

  private static final int DATE_LENGTH = "0000-00-00".length();
  private static final int SECONDS_AT = FORM.length() - 2;
  private static final int MAX_DECIMALS = 12;

  private IsoStamp() {}

  /**
   * The seconds from the start of 1970, or NaN for any other text, which {@link Dates} must read.
   */
  static double parse(String cell) {
    int end =
        cell.length() > FORM.length() && cell.endsWith("Z") ? cell.length() - 1 : cell.length();
    if (!hasForm(cell, end)) {
      return Double.NaN;
    }
    try {
      LocalDate day =
          LocalDate.of(number(cell, 0, 4), number(cell, 5, 7), number(cell, 8, DATE_LENGTH));
      LocalTime minute =
          end == DATE_LENGTH
              ? LocalTime.MIDNIGHT
              : LocalTime.of(number(cell, 11, 13), number(cell, 14, 16));
      return (double) day.toEpochSecond(minute, ZoneOffset.UTC)
          + (end == DATE_LENGTH ? 0 : Numbers.parsePlain(cell, SECONDS_AT, end));
    } catch (DateTimeException impossible) {
      return Double.NaN;
    }
  }

  private static boolean hasForm(String cell, int end) {
    int decimals = end - FORM.length() - 1;
    if (end != DATE_LENGTH
        && end != FORM.length()
        && !(decimals > 0 && decimals <= MAX_DECIMALS && cell.charAt(FORM.length()) == '.')) {
      return false;
    }
    for (int i = 0; i < end && i < FORM.length(); i++) {
      char c = cell.charAt(i);
      if (FORM.charAt(i) == '0'
          ? c < '0' || c > '9'
          : c != FORM.charAt(i) && !(i == DATE_LENGTH && c == 'T')) {
        return false;
      }
    }
    return true;
  }

  private static int number(String digits, int from, int to) {
    int value = 0;
    for (int i = from; i < to; i++) {
      value = 10 * value + digits.charAt(i) - '0';
    }
    return value;
  }
}
