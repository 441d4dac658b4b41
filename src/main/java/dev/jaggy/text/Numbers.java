package dev.jaggy.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers read from their text, always as decimal. */
public final class Numbers {
  private static final int MAX_LENGTH = 400;

  private static final int MAX_EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numbers() {}

  /** The number that the text spells, or NaN. A fraction never comes out as a whole number. */
  public static double parse(String text) {
    double plain = parsePlain(text, 0, text.length());
    return !Double.isNaN(plain) || text.isEmpty() || text.length() > MAX_LENGTH
        ? plain
        : parseAnyForm(Words.unquoted(text));
  }

  /**
   * The quick case: ASCII digits, perhaps with a hyphen before them and a point among them;
   * otherwise NaN. Up to 15 digits and their power of ten are exact, so one division rounds
   * rightly.
   */
  public static double parsePlain(String text, int from, int to) {
    int start = from < to && text.charAt(from) == '-' ? from + 1 : from;
    int point = -1;
    long digits = 0;
    for (int i = start; i < to; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (c == '.' && point < 0) {
        point = i;
      } else {
        return Double.NaN;
      }
    }
    int count = to - start - (point < 0 ? 0 : 1);
    if (count == 0 || count > 2 * MAX_EXACT_DIGITS) {
      return Double.NaN;
    }
    if (count > MAX_EXACT_DIGITS) {
      double value = Double.parseDouble(text.substring(from, to));
      return isWhole(value) ? Double.NaN : value;
    }
    return (double) (start > from ? -digits : digits)
        / POWERS_OF_TEN[point < 0 ? 0 : to - 1 - point];
  }

  /** A number for a message, to seven digits. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal exact = new BigDecimal(value);
    boolean ordinary = Math.abs(value) < 1e12;
    BigDecimal rounded =
        (ordinary && isWhole(value) ? exact : exact.round(new MathContext(7))).stripTrailingZeros();
    return ordinary && rounded.scale() <= 0 ? rounded.toPlainString() : rounded.toString();
  }

  private static double parseAnyForm(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean betweenDigits =
          i > 0
              && i + 1 < text.length()
              && Character.isDigit(text.charAt(i - 1))
              && Character.isDigit(text.charAt(i + 1));
      // Every date in a table comes here, and the exception below would be slow to say so.
      if (betweenDigits && (c == '-' || c == '/' || c == ':')) {
        return Double.NaN;
      }
      if (c != '_' || !betweenDigits) {
        plain.append(
            "\u2212\u2010\u2011\u2012\u2013\u2014\uff0d".indexOf(c) >= 0
                ? '-'
                : c == '\uff0e' ? '.' : c);
      }
    }
    BigDecimal exact;
    try {
      exact = new BigDecimal(plain.toString());
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
    double value = exact.doubleValue();
    boolean lostFraction =
        isWhole(value)
            && Math.abs(value) < 1e15
            && exact.compareTo(BigDecimal.valueOf((long) value)) != 0;
    return lostFraction ? Math.nextUp(value) : value;
  }

  public static boolean isWhole(double value) {
    return value == Math.rint(value);
  }
}
