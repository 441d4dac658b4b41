package dev.jaggy.data.table;

import dev.jaggy.diagnostic.Problem;
import dev.jaggy.text.Source;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes a table of one column, which no choice of columns can draw, and says how to give it an
 * x.
 */
final class OneColumn {
  /** The name of a file of plain text, which a shell takes as it stands. */
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\w./][\\w./-]*\\.(csv|tsv|txt|dat)");

  private OneColumn() {}

  /**
   * The error, if at least half of these first lines are lone values and only titles are wider; or
   * null.
   */
  static @Nullable Problem problem(Source source, List<TextRow> lines) {
    List<TextRow> values = lines.stream().filter(OneColumn::isLoneValue).toList();
    if (2 * values.size() < lines.size()) {
      return null;
    }
    TextRow first = values.get(0);
    for (TextRow line : lines) {
      boolean isHeading = line.number() < first.number() && line.separatorOfNumbers() == null;
      if (!isHeading && !isLoneValue(line) && line.words().size() > 1) {
        return null;
      }
    }
    String cure =
        Cells.isNumeric(first.words().get(0)) && first.words().size() == 1
            ? "an x for each value; to number the rows, run: "
                + numbering(source.name(), first.number())
            : "a column of values beside the dates";
    return source.problem(
        first.number(), 1, "this table has only one column, and jaggy needs " + cure);
  }

  private static boolean isLoneValue(TextRow line) {
    List<String> words = line.words();
    return words.size() == 1
        ? Cells.isCoordinate(words.get(0))
        : Dates.looksLikeOne(line.text().strip());
  }

  private static String numbering(String name, int firstLine) {
    String awk =
        firstLine == 1 ? "{print NR \",\" $1}" : "NR >= " + firstLine + " {print ++n \",\" $1}";
    return "awk '%s' %s | jaggy render - --aspect stretch --axes"
        .formatted(awk, PLAIN_NAME.matcher(name).matches() ? name : "FILE");
  }
}
