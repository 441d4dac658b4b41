package dev.jaggy.teach.table;

import dev.jaggy.sheet.Tex;
import dev.jaggy.teach.trace.Prose;
import dev.jaggy.teach.trace.Table;
import dev.jaggy.teach.trace.Trace;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Markdown whose maths is TeX between dollar signs. */
final class MathMarkdown implements TableWriter {
  /**
   * Marked maths, or a word with a sign that only maths can set, as in a title's negative number.
   */
  private static final Pattern MATHS =
      Pattern.compile("\\$[^$]+\\$|(?:\\w*[^\\p{ASCII}\\p{P}]\\w*)+");

  @Override
  public void writeTable(Trace trace, Writer out) {
    page(out).writeTable(trace);
  }

  @Override
  public void writeSolution(Trace trace, Writer out) {
    page(out).writeSolution(trace);
  }

  private static Page page(Writer out) {
    return new Page.Markdown(Page.lines(out), Table.Heading::typeset, MathMarkdown::spell);
  }

  private static String spell(String prose) {
    return MATHS
        .matcher(prose)
        .replaceAll(maths -> Matcher.quoteReplacement(tex(Prose.plain(maths.group()))));
  }

  /** Pandoc takes no space just inside a dollar sign, and a bar would end a table's cell. */
  private static String tex(String formula) {
    String tex = Prose.plain(Tex.prose("$" + formula + "$")).replace("|", "\\vert ");
    return "$" + tex.strip() + "$";
  }
}
