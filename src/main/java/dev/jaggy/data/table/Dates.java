package dev.jaggy.data.table;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Refusal;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's dates as seconds from the start of 1970. A time with no zone is taken as UTC, so
 * that a picture is the same everywhere.
 */
public final class Dates {
  private static final String TIME =
      "(?:(?:T|,?"
          + " +|_)(?<hour>\\d\\d?)(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,12})?))?)?"
          + " ?(?<half>[AP]M)? ?(?<zone>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?)?";
  private static final String NAME = "(?<month>[A-Z]{3,9})\\.?";

  /** The forms in which the month cannot be taken for the day. A month alone has an empty day. */
  private static final List<Pattern> PLAIN =
      Stream.of(
              "(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)",
              "(?<year>\\d{4})[-/](?<month>\\d\\d?)(?<day>)",
              "(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)(?=T)",
              "(?<year>\\d{4})[- ]" + NAME + "[- ]?(?<day>\\d{0,2})",
              NAME + "[- ](?<day>\\d\\d?(?!\\d)|),?[- ]?(?<year>\\d{4})",
              "(?<day>\\d\\d?)[- ]" + NAME + ",?[- ](?<year>\\d{4})")
          .map(date -> Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE))
          .toList();

  private static final String EITHER_WAY =
      "(?<first>\\d\\d?)(?<mark>[-/.])(?<other>\\d\\d?)\\k<mark>(?<year>\\d{4}|\\d\\d)";
  private static final Pattern DOUBTFUL =
      Pattern.compile(EITHER_WAY + TIME, Pattern.CASE_INSENSITIVE);
  private static final int MONTHS = 12;

  private final String table;
  private @Nullable Order order;

  private enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  /**
   * The whole table is searched, once, if a date such as 03/04/2020 needs the others to tell its
   * order.
   */
  public Dates(String table) {
    this.table = table;
  }

  /** Whether the text has the form of a date, even if it is a doubtful or an impossible one. */
  public static boolean looksLikeOne(String cell) {
    return !Double.isNaN(IsoStamp.parse(cell))
        || plain(cell) != null
        || DOUBTFUL.matcher(cell).matches();
  }

  /**
   * The moment, or NaN if the text is no date. An impossible or doubtful date is a {@link Refusal}.
   */
  public double parse(String cell) {
    double stamp = IsoStamp.parse(cell);
    return Double.isNaN(stamp) ? parseByPattern(cell) : stamp;
  }

  double parseByPattern(String cell) {
    Matcher date = plain(cell);
    if (date != null) {
      return seconds(
          date,
          month(date.group("month")),
          date.group("day").isEmpty() ? 1 : Integer.parseInt(date.group("day")));
    }
    date = DOUBTFUL.matcher(cell);
    if (!date.matches()) {
      return Double.NaN;
    }
    order = order != null ? order : orderInTable();
    if (order == Order.UNKNOWN || date.group("year").length() < 4) {
      throw new Refusal(
          "in the date %s, %s; write dates as year-month-day, as in 2019-02-22"
              .formatted(
                  Printable.quoted(cell),
                  order == Order.UNKNOWN
                      ? "the day and the month could be either way round"
                      : "the year has only two digits"));
    }
    int first = Integer.parseInt(date.group("first"));
    int other = Integer.parseInt(date.group("other"));
    return order == Order.DAY_FIRST ? seconds(date, other, first) : seconds(date, first, other);
  }

  private static @Nullable Matcher plain(String cell) {
    for (Pattern form : PLAIN) {
      Matcher date = form.matcher(cell);
      if (date.matches() && month(date.group("month")) >= 0) {
        return date;
      }
    }
    return null;
  }

  /** The number of a month that is given in digits or in English; or -1. */
  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String name = text.toUpperCase(Locale.ROOT);
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(name))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(-1);
  }

  private Order orderInTable() {
    boolean dayFirst = false;
    boolean monthFirst = false;
    for (Matcher date =
            Pattern.compile("(?<![-/.\\d])" + EITHER_WAY + "(?![/.\\d])").matcher(table);
        date.find(); ) {
      dayFirst |= Integer.parseInt(date.group("first")) > MONTHS;
      monthFirst |= Integer.parseInt(date.group("other")) > MONTHS;
    }
    return dayFirst == monthFirst ? Order.UNKNOWN : dayFirst ? Order.DAY_FIRST : Order.MONTH_FIRST;
  }

  private static double seconds(Matcher date, int month, int day) {
    int hour = Integer.parseInt(requireNonNullElse(date.group("hour"), "0"));
    String half = date.group("half");
    hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    String zone = requireNonNullElse(date.group("zone"), "Z");
    try {
      // ISO 8601 lets a day end at 24:00.
      LocalDateTime time =
          LocalDateTime.of(
                  Integer.parseInt(date.group("year")),
                  month,
                  day,
                  hour == 24 ? 0 : hour,
                  Integer.parseInt(requireNonNullElse(date.group("minute"), "0")))
              .plusDays(hour == 24 ? 1 : 0);
      return (double)
              time.toEpochSecond(
                  Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone))
          + Double.parseDouble(requireNonNullElse(date.group("second"), "0").replace(',', '.'));
    } catch (DateTimeException impossible) {
      throw new Refusal("there is no such date or time as " + Printable.quoted(date.group()));
    }
  }
}
