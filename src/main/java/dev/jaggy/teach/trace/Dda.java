package dev.jaggy.teach.trace;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/** The digital differential analyser, in exact fractions as one works it by hand. */
public record Dda(LineTrace line) {
  /** A fraction in lowest terms. */
  public record Fraction(BigInteger numerator, BigInteger denominator) {
    /** The value {@code whole + times * numerator / denominator}. */
    static Fraction of(long whole, long times, long numerator, long denominator) {
      BigInteger below = BigInteger.valueOf(Math.max(1, denominator));
      BigInteger above =
          below
              .multiply(BigInteger.valueOf(whole))
              .add(BigInteger.valueOf(times).multiply(BigInteger.valueOf(numerator)));
      BigInteger common = above.gcd(below);
      return new Fraction(above.divide(common), below.divide(common));
    }

    /** The nearest whole number, with halves going up. */
    long rounded() {
      BigDecimal plusHalf = new BigDecimal(numerator.shiftLeft(1).add(denominator));
      return plusHalf
          .divide(new BigDecimal(denominator.shiftLeft(1)), 0, RoundingMode.FLOOR)
          .longValueExact();
    }

    @Override
    public String toString() {
      return denominator.equals(BigInteger.ONE)
          ? numerator.toString()
          : numerator + "/" + denominator;
    }
  }

  public Fraction x(long k) {
    return Fraction.of(line.x0(), k, (long) line.x1() - line.x0(), line.length());
  }

  public Fraction y(long k) {
    return Fraction.of(line.y0(), k, (long) line.y1() - line.y0(), line.length());
  }

  public Point pixel(long k) {
    return new Point(x(k).rounded(), y(k).rounded());
  }

  public String summary() {
    Fraction stepX = Fraction.of(0, 1, (long) line.x1() - line.x0(), line.length());
    Fraction stepY = Fraction.of(0, 1, (long) line.y1() - line.y0(), line.length());
    return "Each step adds $(" + Prose.number(stepX) + ", " + Prose.number(stepY) + ")$";
  }

  public List<String> setup() {
    return List.of(
        line.deltas(),
        "DDA takes as many steps as the larger of the two: $" + line.length() + "$.",
        summary() + ", and each point is rounded to the nearest pixel, halves up.");
  }

  public String working(long k) {
    return "Point "
        + k
        + ": $("
        + Prose.number(x(k))
        + ", "
        + Prose.number(y(k))
        + ")$ rounds to $"
        + pixel(k)
        + "$.";
  }
}
