package dev.jaggy.read;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.scene.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a formula, and throws a {@link Refusal} for anything outside the subset. */
public final class FormulaParser {
  private static final int MAX_LENGTH = 1_000;
  private static final int MAX_DEPTH = 10;
  private static final Pattern TOKEN =
      Pattern.compile("\\\\text\\s*\\{[^{}]*\\}|\\\\[a-zA-Z]+|\\\\.?|\\S");
  private static final Pattern PLAIN_TEXT = Pattern.compile("[a-zA-Z0-9 .,:;!?()/+=<>-]*");
  private static final String BRACKETS = "()[]|⌊⌋⌈⌉";

  private final Deque<String> tokens;

  /** How many upright groups enclose the next token. */
  private int uprightDepth;

  private FormulaParser(String source) {
    tokens =
        TOKEN
            .matcher(source)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  public static Formula parse(String source) {
    if (source.length() > MAX_LENGTH) {
      throw new Refusal(
          "the formula is past the limit of " + Counts.grouped(MAX_LENGTH) + " characters");
    }
    FormulaParser parser = new FormulaParser(source);
    Formula formula = parser.row(0);
    if (!parser.tokens.isEmpty()) {
      throw new Refusal("the formula has a " + parser.tokens.peek() + " that closes nothing");
    }
    return formula;
  }

  private Formula row(int depth) {
    List<Formula> parts = new ArrayList<>();
    while (!tokens.isEmpty() && !isNext("}") && !isNext("\\right")) {
      Formula base = isNext("_") || isNext("^") ? new Formula.Row(List.of()) : atom(depth);
      Formula lower = script("_", depth);
      Formula upper = script("^", depth);
      lower = lower != null ? lower : script("_", depth);
      if (isNext("_") || isNext("^")) {
        throw new Refusal(
            "the formula has a second "
                + tokens.peek()
                + " on one symbol; use braces, as in x_{k+1}");
      }
      parts.add(lower == null && upper == null ? base : new Formula.Scripts(base, lower, upper));
    }
    return new Formula.Row(parts);
  }

  private @Nullable Formula script(String mark, int depth) {
    return isNext(mark) && tokens.poll() != null ? atom(depth + 1) : null;
  }

  private Formula atom(int depth) {
    String token = tokens.poll();
    if (token == null || "}_^".contains(token)) {
      throw new Refusal(
          "the formula lacks a symbol or {group} "
              + (token == null ? "at its end" : "before a " + token));
    }
    if (depth > MAX_DEPTH) {
      throw new Refusal("the formula nests past the limit of " + MAX_DEPTH + " levels");
    }
    if (token.equals("\\frac")) {
      return new Formula.Quotient(atom(depth + 1), atom(depth + 1));
    }
    if (token.equals("\\sqrt")) {
      if (isNext("[")) {
        throw new Refusal("a formula has only square roots; write a power, as in x^{1/3}");
      }
      return new Formula.Root(atom(depth + 1));
    }
    if (token.equals("\\mathrm")) {
      uprightDepth++;
      Formula upright = atom(depth + 1);
      uprightDepth--;
      return upright;
    }
    if (token.matches("(?s)\\\\text\\b.*")) {
      return text(token);
    }
    if (token.equals("\\left")) {
      return bracketed(depth + 1);
    }
    if (token.equals("{")) {
      Formula group = row(depth + 1);
      if (!"}".equals(tokens.poll())) {
        throw new Refusal("the formula has a { that is never closed");
      }
      return group;
    }
    if (uprightDepth > 0 && token.matches("[a-zA-Z]")) {
      return upright(token);
    }
    Formula symbol = FormulaSymbols.find(token);
    if (symbol == null) {
      throw new Refusal(
          "a formula cannot have '"
              + token
              + "'; "
              + (token.equals("$")
                  ? "leave the dollar signs out"
                  : "it takes letters, digits, Greek, _ and ^, \\frac, \\sqrt, \\text, \\mathrm,"
                      + " \\left and \\right, and the usual operators and"
                      + " relations"));
    }
    return symbol;
  }

  private Formula bracketed(int depth) {
    Formula.Symbol left = bracket("\\left");
    Formula inside = row(depth);
    if (!"\\right".equals(tokens.poll())) {
      throw new Refusal("the formula has a \\left with no \\right");
    }
    return new Formula.Bracketed(left, inside, bracket("\\right"));
  }

  private Formula.Symbol bracket(String side) {
    String token = tokens.poll();
    if (".".equals(token)) {
      return new Formula.Symbol("", ".", Formula.Role.UPRIGHT);
    }
    Formula.Symbol symbol = token == null ? null : FormulaSymbols.find(token);
    if (symbol == null || !BRACKETS.contains(symbol.text())) {
      throw new Refusal(
          side + " needs a bracket after it: ( ) [ ] |, a floor or ceiling, or . for none");
    }
    return symbol;
  }

  private static Formula text(String token) {
    if (!token.endsWith("}")) {
      throw new Refusal("\\text needs its words in one pair of braces, as in \\text{if }");
    }
    String words = token.substring(token.indexOf('{') + 1, token.length() - 1);
    if (!PLAIN_TEXT.matcher(words).matches()) {
      throw new Refusal(
          "\\text takes unaccented letters, digits, spaces and . , : ; ! ? ( ) / + - = < >");
    }
    return upright(words);
  }

  /** LaTeX's own macro for text needs a package. In braces, a sign gets no space of its own. */
  private static Formula upright(String words) {
    String tex = words.replaceAll("[^\\w -]", "{$0}").replace(" ", "\\ ").replace("-", "\\mbox{-}");
    return new Formula.Symbol(words, "\\mathrm{" + tex + "}", Formula.Role.UPRIGHT);
  }

  private boolean isNext(String token) {
    return token.equals(tokens.peek());
  }
}
