package dev.jaggy.read.text;

/** One mistake at one place in a file. It is thrown to abandon the value that holds it. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int CONTEXT = 60;

  private final transient Source source;
  private final int line;
  private final int column;

  Problem(Source source, int line, int column, String message) {
    super(message, null, false, false);
    this.source = source;
    this.line = line;
    this.column = column;
  }

  String file() {
    return source.name();
  }

  int line() {
    return line;
  }

  int column() {
    return column;
  }

  /** The first line of the message: {@code path:line:column: severity: text}. */
  public String headline(String severity) {
    return Visible.line(
        source.name() + ":" + line + ":" + column + ": " + severity + ": " + getMessage());
  }

  /** The headline, then the source line with a caret. A long line is cut round the caret. */
  String describe() {
    String text = source.line(line);
    int caret =
        text.offsetByCodePoints(0, Math.min(column - 1, text.codePointCount(0, text.length())));
    int from = Math.max(0, caret - CONTEXT);
    int to = Math.min(text.length(), caret + CONTEXT);
    String before =
        (from > 0 ? "..." : "") + Visible.line(text.substring(from, caret).replace('\t', ' '));
    String after =
        Visible.line(text.substring(caret, to).replace('\t', ' '))
            + (to < text.length() ? "..." : "");
    String indent = " ".repeat(before.codePointCount(0, before.length()));
    return headline("error") + "\n  " + before + after + "\n  " + indent + "^";
  }
}
