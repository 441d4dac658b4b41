package dev.jaggy.teach.table;

import dev.jaggy.teach.trace.Prose;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** A readable format. Everything given to it is {@link Prose}, and is written as it comes. */
sealed interface Page permits TextPage, MarkdownPage, LatexPage {
  /** The headings of a table, for a format with no typesetting and for one with it. */
  record Heading(String plain, String typeset) {}

  void title(String title);

  /** Sentences that each start a line. */
  void sentences(Consumer<Consumer<String>> source);

  /** A table, and then the notes that were gathered while its rows were made. */
  void table(
      List<Heading> headings, Consumer<Consumer<List<String>>> rows, Collection<String> notes);

  /** Parts two tables, in a format where they would otherwise stand side by side. */
  default void gap() {}
}
