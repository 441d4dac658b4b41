package dev.jaggy.read.table;

import dev.jaggy.read.text.Colors;
import java.util.Iterator;
import java.util.regex.Pattern;

/** Tells a table's comments from rows that happen to start with #. */
final class Comments {
  /** What a spreadsheet writes for a failed formula, in any language, followed by more cells. */
  private static final Pattern FAILED_FORMULA =
      Pattern.compile(
          "(#[\\p{Lu}¡¿][\\p{Lu}/0_]{1,15}[!?]|#N/?[ABDV]|#{3,40}) ?[,;\\t| ] ?[-+#\\d]");

  private Comments() {}

  static boolean isComment(String line) {
    String text = line.strip();
    return text.startsWith("#") && !FAILED_FORMULA.matcher(text).lookingAt();
  }

  /** The rows with each comment line emptied, so that a quote in one cannot swallow a row. */
  static String blanked(String rows, char separator, Columns columns) {
    if (rows.indexOf('#') < 0) {
      return rows;
    }
    StringBuilder kept = new StringBuilder(rows.length());
    boolean inQuotes = false;
    for (Iterator<String> lines = rows.lines().iterator(); lines.hasNext(); kept.append('\n')) {
      String line = lines.next();
      if (inQuotes
          || !isComment(line)
          || (columns.color() == 0 && startsWithColor(line.strip(), separator))) {
        kept.append(line);
        for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
          // An inch sign within a cell opens nothing.
          inQuotes =
              !inQuotes
                  && (at == 0 || line.charAt(at - 1) == separator || line.charAt(at - 1) == '"');
        }
      }
    }
    return kept.toString();
  }

  private static boolean startsWithColor(String line, char separator) {
    int end = line.indexOf(separator);
    return end > 0 && Colors.parse(line.substring(0, end)) != null;
  }

  /** The cell without a comment that follows it. */
  static String stripped(String cell) {
    int comment = cell.indexOf('#');
    return comment < 0 ? cell : cell.substring(0, comment).strip();
  }
}
