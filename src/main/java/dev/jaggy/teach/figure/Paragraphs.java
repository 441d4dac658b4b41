package dev.jaggy.teach.figure;

import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Label;
import dev.jaggy.sheet.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Sets titles and captions.
 *
 * @param breaks the spaces at which a line may end, best first. Each kind is used only in a piece
 *     that the one before leaves too wide.
 */
record Paragraphs(double size, int color, List<Pattern> breaks) {
  /** A space with no sign beside it, and outside a point's brackets. */
  private static final Pattern BETWEEN_FORMULAS =
      Pattern.compile("(?<![=+−×<>≤≥]) (?![=+×<>≤≥]|− |[^ ()]+\\))");

  /** A space that no bracket closes after, apart from pairs that also open after it. */
  private static final Pattern OUTSIDE_BRACKETS =
      Pattern.compile(" (?!(?:[^()]++|\\([^()]*+\\))*+\\))");

  private static final Pattern ANY_SPACE = Pattern.compile(" ");

  Paragraphs(double size, int color) {
    this(size, color, List.of(ANY_SPACE));
  }

  /** Keeps a formula on one line, or at least each of its brackets. */
  static Paragraphs ofFormulas(double size, int color) {
    return new Paragraphs(size, color, List.of(BETWEEN_FORMULAS, OUTSIDE_BRACKETS, ANY_SPACE));
  }

  /** Wraps text to a width, with its first line under {@code top}. */
  List<Mark> below(String text, double left, double top, double width) {
    List<Mark> marks = new ArrayList<>();
    for (TextLine line : wrapped(text, width)) {
      marks.add(
          new Mark.Text(
              line, left, top + size + marks.size() * spacing(), Label.Align.LEFT, color));
    }
    return marks;
  }

  List<Mark> above(String text, double left, double bottom, double width) {
    return below(text, left, bottom - wrapped(text, width).size() * spacing(), width);
  }

  private List<String> unbroken(String text, double width, int rank) {
    List<String> pieces = new ArrayList<>();
    for (String piece : breaks.get(rank).split(text, -1)) {
      boolean splits = rank + 1 < breaks.size() && new TextLine(piece, size, 0).width() > width;
      pieces.addAll(splits ? unbroken(piece, width, rank + 1) : List.of(piece));
    }
    return pieces;
  }

  private double spacing() {
    return Math.rint(1.4 * size);
  }

  private List<TextLine> wrapped(String text, double width) {
    List<TextLine> lines = new ArrayList<>();
    for (String paragraph : text.strip().lines().toList()) {
      String line = "";
      for (String word : unbroken(paragraph, width, 0)) {
        if (!line.isEmpty() && new TextLine(line + " " + word, size, 0).width() > width) {
          lines.add(new TextLine(line, size, 0));
          line = "";
        }
        line = line.isEmpty() ? word : line + " " + word;
      }
      lines.add(new TextLine(line, size, 0));
    }
    return lines;
  }

  double height(String text, double width) {
    return wrapped(text, width).size() * spacing();
  }
}
