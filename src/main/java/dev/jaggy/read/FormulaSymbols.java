package dev.jaggy.read;

import dev.jaggy.scene.Formula;
import dev.jaggy.scene.Greek;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Every symbol that a formula may have, which can be written as its LaTeX macro or as its own
 * character.
 */
final class FormulaSymbols {
  private static final Map<String, Formula.Symbol> KNOWN = new TreeMap<>();

  static {
    add(Formula.Role.ITALIC, Greek.SMALL);
    add(Formula.Role.UPRIGHT, Greek.CAPITAL);
    add(
        Formula.Role.UPRIGHT,
        """
        )) ]] || // .. !! ′{'} ⌋\\rfloor ⌉\\rceil ∞\\infty …\\ldots \u2009\\, \u2005\\; \u2003\\quad
        """);
    add(Formula.Role.OPENING, "(( [[ ⌊\\lfloor ⌈\\lceil");
    add(Formula.Role.OPERATOR, "++ −- ·\\cdot ×\\times ±\\pm");
    add(
        Formula.Role.RELATION,
        """
        == << >> :: ≤\\le ≤\\leq ≥\\ge ≥\\geq ≠\\ne ≠\\neq ≈\\approx ≡\\equiv ∈\\in
        →\\to →\\rightarrow ←\\leftarrow ⇒\\Rightarrow
        """);
    add(Formula.Role.PUNCTUATION, ",, ;;");
  }

  private FormulaSymbols() {}

  /** Each word is a character and then its LaTeX. */
  private static void add(Formula.Role role, String words) {
    for (String word : words.stripTrailing().split("[ \n]+", -1)) {
      Formula.Symbol symbol = new Formula.Symbol(word.substring(0, 1), word.substring(1), role);
      KNOWN.put(symbol.text(), symbol);
      KNOWN.put(symbol.tex(), symbol);
    }
  }

  static Formula.@Nullable Symbol find(String token) {
    if (token.matches("[a-zA-Z0-9]")) {
      return new Formula.Symbol(
          token,
          token,
          Character.isDigit(token.charAt(0)) ? Formula.Role.UPRIGHT : Formula.Role.ITALIC);
    }
    return KNOWN.get(token.equals("'") ? "′" : token);
  }
}
