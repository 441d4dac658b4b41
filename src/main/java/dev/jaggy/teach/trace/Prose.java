package dev.jaggy.teach.trace;

import java.math.BigDecimal;

/** Pieces of sentences. In a sentence, dollar signs enclose the maths. */
public final class Prose {
  private Prose() {}

  /** The sentence with no markup. */
  public static String plain(String prose) {
    return prose.replace("$", "");
  }

  /** The same for a terminal or an editor, where a hyphen is the minus that can be pasted. */
  public static String typed(String prose) {
    return plain(prose).replace('−', '-').replace("ₓ", "x").replace("ᵧ", "y");
  }

  /** A number with a true minus sign. */
  public static String number(Object value) {
    return (value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString())
        .replace('-', '−');
  }

  /** A number that follows an operator: in brackets if it is negative. */
  static String operand(long value) {
    return value < 0 ? "(" + number(value) + ")" : number(value);
  }

  static String subscript(long index) {
    StringBuilder digits = new StringBuilder();
    Long.toString(index).chars().forEach(digit -> digits.append((char) ('₀' + digit - '0')));
    return digits.toString();
  }
}
