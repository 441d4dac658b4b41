package dev.jaggy.teach.table;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.teach.trace.Prose;
import dev.jaggy.teach.trace.Streamed;
import dev.jaggy.teach.trace.Table;
import dev.jaggy.teach.trace.Trace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A readable format. Everything given to it is {@link Prose}, and is written as it comes. */
sealed interface Page permits Page.Text, Page.Markdown, LatexPage {
  /** Takes lines, and writes each with its end. A failed write is an unchecked exception. */
  static Consumer<String> lines(Writer out) {
    return line -> {
      try {
        out.append(line).append('\n');
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  void title(String title);

  /** Writes sentences that each start a line. */
  void sentences(Streamed<String> source);

  /** Writes a table, with notes under it. */
  void table(Table table, List<String> notes);

  /** Parts two tables, in a format where they would otherwise stand side by side. */
  default void gap() {}

  default void writeTable(Trace trace) {
    write(new StepRows(trace), List.of());
  }

  /** Writes the worked solution, and then the table. */
  default void writeSolution(Trace trace) {
    if (trace.options().blank()) {
      throw new Refusal("a worked solution cannot be blank; ask for one or the other");
    }
    write(new StepRows(trace), trace.solution());
  }

  private void write(StepRows rows, List<Streamed<String>> paragraphs) {
    Trace trace = rows.trace();
    title(trace.title());
    paragraphs.forEach(this::sentences);
    table(rows.onPage(), trace.notes());
    for (Table further : trace.furtherTables()) {
      gap();
      table(further, List.of());
    }
  }

  /** Plain text with aligned columns. */
  record Text(Consumer<String> out) implements Page {
    @Override
    public void title(String title) {
      out.accept(Prose.typed(title));
    }

    @Override
    public void sentences(Streamed<String> source) {
      out.accept("");
      source.forEach(sentence -> out.accept(Prose.typed(sentence)));
    }

    @Override
    public void table(Table table, List<String> notes) {
      out.accept("");
      AlignedRows.write(
          table.headings().stream().map(Table.Heading::plain).map(Prose::typed).toList(),
          row ->
              table.rows().forEach(cells -> row.accept(cells.stream().map(Prose::typed).toList())),
          cells -> out.accept(String.join("  ", cells).stripTrailing()),
          "-"::repeat);
      if (!notes.isEmpty()) {
        sentences(notes::forEach);
      }
    }
  }

  /**
   * Markdown with a pipe table.
   *
   * @param heading picks one of a heading's two forms
   * @param spelling turns prose into Markdown
   */
  record Markdown(
      Consumer<String> out, Function<Table.Heading, String> heading, UnaryOperator<String> spelling)
      implements Page {
    private static final String LINE_BREAK = "  ";

    @Override
    public void title(String title) {
      out.accept("**" + spelling.apply(title) + "**");
    }

    /** One paragraph, since lists that follow each other would merge. */
    @Override
    public void sentences(Streamed<String> source) {
      out.accept("");
      Deque<String> held = new ArrayDeque<>();
      source.forEach(
          sentence -> {
            if (!held.isEmpty()) {
              out.accept(held.remove() + LINE_BREAK);
            }
            held.add(spelling.apply(sentence));
          });
      held.forEach(out);
    }

    @Override
    public void table(Table table, List<String> notes) {
      out.accept("");
      AlignedRows.write(
          table.headings().stream().map(heading).map(spelling).toList(),
          row -> table.rows().forEach(cells -> row.accept(cells.stream().map(spelling).toList())),
          cells -> out.accept("| " + String.join(" | ", cells) + " |"),
          width -> "-".repeat(width - 1) + ":");
      for (String note : notes) {
        out.accept("");
        out.accept(spelling.apply(note));
      }
    }
  }
}
