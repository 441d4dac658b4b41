package dev.jaggy.teach.table;

import dev.jaggy.teach.Tex;
import dev.jaggy.teach.trace.Prose;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** LaTeX to {@code \input}, needing no packages. A table and its notes are one {@code tabular}. */
record LatexPage(Consumer<String> out) implements Page {
  /** A caption is the author's to write, so the title is a comment. */
  @Override
  public void title(String title) {
    out.accept("% " + Prose.typed(title));
  }

  @Override
  public void sentences(Consumer<Consumer<String>> source) {
    source.accept(sentence -> out.accept("\\noindent " + Tex.prose(sentence) + "\\par"));
    out.accept("\\medskip");
  }

  @Override
  public void table(
      List<Heading> headings, Consumer<Consumer<List<String>>> rows, Collection<String> notes) {
    out.accept("\\begin{tabular}{" + "r".repeat(headings.size()) + "}");
    out.accept("\\hline");
    row(headings.stream().map(Heading::typeset).toList());
    out.accept("\\hline");
    rows.accept(this::row);
    out.accept("\\hline");
    for (String note : notes) {
      out.accept(
          "\\multicolumn{" + headings.size() + "}{l}{\\footnotesize " + Tex.prose(note) + "} \\\\");
    }
    out.accept("\\end{tabular}");
  }

  @Override
  public void gap() {
    out.accept("\\par\\medskip");
  }

  private void row(List<String> cells) {
    out.accept(cells.stream().map(Tex::prose).collect(Collectors.joining(" & ", "", " \\\\")));
  }
}
