package dev.jaggy.sheet;

import dev.jaggy.shape.Bounds;
import java.math.BigDecimal;
import java.util.List;

/**
 * A finished picture as marks in drawing order, on a page whose edges are whole pixels. It is what
 * a figure and a plain scene have in common: {@link SheetPicture}, {@link Svg} and {@link Tikz}
 * each write one, and show the same thing.
 *
 * @param description for readers who cannot see the picture
 */
public record Sheet(String description, Bounds page, int background, List<Mark> marks, Kind kind) {
  /** What a mark with no text counts as: the size of a title. */
  private static final double TITLE_SIZE = 20;

  /** What a sheet shows. */
  public enum Kind {
    SCENE,
    FIGURE
  }

  /** A figure's sheet. */
  public Sheet(String description, Bounds page, int background, List<Mark> marks) {
    this(description, page, background, marks, Kind.FIGURE);
  }

  /** The size of its smallest text, in output pixels. */
  public double smallestText() {
    return marks.stream()
        .mapToDouble(mark -> Double.isInfinite(mark.textSize()) ? TITLE_SIZE : mark.textSize())
        .min()
        .orElse(TITLE_SIZE);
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
