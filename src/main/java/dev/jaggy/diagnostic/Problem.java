package dev.jaggy.diagnostic;

/**
 * One mistake at one place in a file. A reader throws it to abandon the value that holds it, and
 * whichever caller can go on adds it to {@link Problems}. It has no stack trace, so it is cheap.
 */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How many characters are quoted on each side of the caret. */
  private static final int CONTEXT = 60;

  private final String file;
  private final int line;
  private final int column;
  private final transient Excerpts text;

  /** Gives pieces of a file's lines. */
  @FunctionalInterface
  public interface Excerpts {
    /** Up to {@code length} characters. Lines and columns count from 1. */
    String excerpt(int line, int firstColumn, int length);
  }

  public Problem(String file, int line, int column, String message, Excerpts text) {
    super(message, null, false, false);
    this.file = file;
    this.line = line;
    this.column = column;
    this.text = text;
  }

  String file() {
    return file;
  }

  int line() {
    return line;
  }

  int column() {
    return column;
  }

  /** The first line of the message: {@code path:line:column: severity: text}. */
  String headline(String severity) {
    return Printable.line(file + ":" + line + ":" + column + ": " + severity + ": " + getMessage());
  }

  /** The headline, then the source line with a caret. A long line is cut round the caret. */
  public String describe() {
    int first = Math.max(1, column - CONTEXT);
    String before = (first > 1 ? "..." : "") + shown(text.excerpt(line, first, column - first));
    String after =
        shown(text.excerpt(line, column, CONTEXT))
            + (text.excerpt(line, column + CONTEXT, 1).isEmpty() ? "" : "...");
    String indent = " ".repeat(before.codePointCount(0, before.length()));
    return headline("error") + "\n  " + before + after + "\n  " + indent + "^";
  }

  private static String shown(String excerpt) {
    return Printable.line(Printable.wholeCharacters(excerpt).replace('\t', ' '));
  }
}
