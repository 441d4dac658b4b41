package dev.jaggy.read;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.read.draft.Content;
import dev.jaggy.read.draft.Content.LabelContent;
import dev.jaggy.read.draft.ScenePoint;
import dev.jaggy.read.draft.StyleKeys;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Formula;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.TextMetrics;
import dev.jaggy.text.Words;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/**
 * Reads the items of {@code shapes} that are a text or a formula, and warns of text that may not
 * come out as meant.
 */
final class LabelReader {
  private static final double MATH_SIZE = 18;

  private final TextMetrics metrics;
  private final Problems problems;
  private final boolean inFigure;

  /** An alias may use one text many times. */
  private final Set<Integer> checked = new HashSet<>();

  LabelReader(TextMetrics metrics, Problems problems, boolean inFigure) {
    this.metrics = metrics;
    this.problems = problems;
    this.inFigure = inFigure;
  }

  Content read(
      Node value, Fields fields, StyleKeys written, Function<StyleKeys, PointReader> pointReaders) {
    Formula formula = fields.has(Key.MATH) ? formula(value) : null;
    Label.Anchor anchor = fields.optional(Key.ANCHOR, LabelReader::anchor);
    if (anchor != null && fields.has(Key.ALIGN)) {
      throw fields.node.problem(
          "give 'anchor' or 'align', not both; 'anchor' places a text both ways, as 'center' or"
              + " 'nw' does");
    }
    anchor = anchor == null && formula != null ? Label.Anchor.CENTER : anchor;
    // In a figure, an anchored label may lie between cells.
    StyleKeys keys = inFigure && anchor != null ? written.smoothed() : written;
    ScenePoint at =
        pointReaders
            .apply(keys)
            .point(
                fields.require(
                    Key.AT,
                    formula == null ? "{text: Hello, at: [x, y]}" : "{math: x_k, at: [x, y]}"));
    check(value, value.text());
    String text = Values.text(value);
    double size =
        fields.orElse(
            Key.SIZE,
            node -> Values.between(node, "text size", 1, Label.MAX_SIZE),
            formula != null ? MATH_SIZE : Label.DEFAULT_SIZE);
    Label.Align align =
        fields.orElse(
            Key.ALIGN,
            node -> Values.keyword(node, "alignment", Label.Align.values()),
            anchor == null ? Label.Align.LEFT : anchor.align());
    return new LabelContent(text, at, size, align, anchor, formula, keys, fields.node.line());
  }

  /**
   * An anchor is the part of the text that lies on the point, so it is opposite to the side on
   * which the text stands.
   */
  private static Label.Anchor anchor(Node node) {
    String meant =
        switch (Words.plain(node.text())) {
          case "below", "under", "top" -> "n";
          case "above", "over", "bottom" -> "s";
          case "middle" -> "center";
          default -> null;
        };
    if (meant != null) {
      throw node.problem(
          "an anchor is the compass point of the text that lies at 'at'; for "
              + Printable.quoted(node.text())
              + ", write '"
              + meant
              + "'");
    }
    return Values.keyword(node, "anchor", Label.Anchor.values());
  }

  private Formula formula(Node value) {
    if (!inFigure) {
      throw value.problem("'math' is for figures; add a 'figure:' block, or use 'text'");
    }
    try {
      return FormulaParser.parse(Values.text(value));
    } catch (Refusal refusal) {
      throw value.problem(refusal.getMessage());
    }
  }

  /** Warns of a text, of which {@code drawn} is what reaches the page. */
  void check(Node text, String drawn) {
    if (!checked.add(text.id())) {
      return;
    }
    if (text.isCutByComment()) {
      problems.warn(
          text.problem(
              "YAML ends this text at the #; if that belongs to it, put the text in quotes"));
    }
    for (String warning : metrics.warnings(drawn)) {
      problems.warn(text.problem(warning));
    }
  }
}
