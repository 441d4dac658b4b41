package dev.jaggy.teach.mark;

import java.math.BigDecimal;
import java.util.List;

/** A finished figure: its marks in drawing order, on a page whose edges are whole pixels. */
public record Sheet(String description, Bounds page, int background, List<Mark> marks) {
  public Sheet onPage(Bounds otherPage) {
    return new Sheet(description, otherPage, background, marks);
  }

  /** A coordinate for a text format: two decimals at most, in any locale. */
  static String number(double value) {
    return number(value, 2);
  }

  static String number(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, decimals)), decimals)
        .stripTrailingZeros()
        .toPlainString();
  }
}
