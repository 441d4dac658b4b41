package dev.jaggy.teach.table;

import dev.jaggy.teach.trace.Prose;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** Markdown with a pipe table. */
record MarkdownPage(Consumer<String> out) implements Page {
  @Override
  public void title(String title) {
    out.accept("**" + Prose.typed(title) + "**");
  }

  @Override
  public void sentences(Consumer<Consumer<String>> source) {
    out.accept("");
    source.accept(sentence -> out.accept("- " + Prose.typed(sentence)));
  }

  @Override
  public void table(
      List<Heading> headings, Consumer<Consumer<List<String>>> rows, Collection<String> notes) {
    out.accept("");
    AlignedRows.write(
        headings,
        rows,
        cells -> out.accept("| " + String.join(" | ", cells) + " |"),
        width -> "-".repeat(width - 1) + ":");
    for (String note : notes) {
      out.accept("");
      out.accept(Prose.typed(note));
    }
  }
}
