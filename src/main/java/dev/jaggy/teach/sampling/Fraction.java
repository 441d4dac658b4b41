package dev.jaggy.teach.sampling;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** A fraction in lowest terms. */
public record Fraction(BigInteger numerator, BigInteger denominator) {
  /** The value {@code whole + times * numerator / denominator}. */
  static Fraction of(long whole, long times, long numerator, long denominator) {
    BigInteger below = BigInteger.valueOf(Math.max(1, denominator));
    return reduced(
        below
            .multiply(BigInteger.valueOf(whole))
            .add(BigInteger.valueOf(times).multiply(BigInteger.valueOf(numerator))),
        below);
  }

  private static Fraction reduced(BigInteger above, BigInteger below) {
    BigInteger common = above.gcd(below);
    return new Fraction(above.divide(common), below.divide(common));
  }

  /** The nearest whole number, with halves going up. */
  long rounded() {
    return reduced(numerator.shiftLeft(1).add(denominator), denominator.shiftLeft(1)).floor();
  }

  long floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator).longValueExact();
  }

  public BigDecimal toDecimal(int places) {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), places, RoundingMode.HALF_UP);
  }

  public double value() {
    return numerator.doubleValue() / denominator.doubleValue();
  }

  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
