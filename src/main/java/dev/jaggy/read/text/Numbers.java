package dev.jaggy.read.text;

import java.math.BigDecimal;

/** Numbers read from their text, always as decimal. */
public final class Numbers {
  private static final int MAX_LENGTH = 400;

  private Numbers() {}

  /** The number that the text spells, or NaN. A fraction never comes out as a whole number. */
  public static double parse(String text) {
    double plain = parsePlainInteger(text);
    return !Double.isNaN(plain) || text.length() > MAX_LENGTH
        ? plain
        : parseAnyForm(Words.unquoted(text));
  }

  /** The quick case, up to 15 ASCII digits and perhaps a hyphen before them; otherwise NaN. */
  public static double parsePlainInteger(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    long magnitude = 0;
    int i = start;
    for (; i < text.length() && text.charAt(i) >= '0' && text.charAt(i) <= '9'; i++) {
      magnitude = 10 * magnitude + (text.charAt(i) - '0');
    }
    if (i == text.length() && i > start && i <= 15) {
      return (double) (start == 1 ? -magnitude : magnitude);
    }
    return Double.NaN;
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
