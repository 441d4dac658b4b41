package dev.jaggy.teach.table;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.json.Json;
import dev.jaggy.scene.Column;
import dev.jaggy.teach.trace.Prose;
import dev.jaggy.teach.trace.Table;
import dev.jaggy.teach.trace.Trace;
import dev.jaggy.text.Words;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The formats of a step table. The trace command and the library write every table through one. */
public enum TableFormat implements TableWriter {
  TEXT,
  MARKDOWN,
  LATEX,
  CSV,
  JSON;

  @Override
  public void writeTable(Trace trace, Writer out) {
    switch (this) {
      case CSV -> writeCsv(new StepRows(trace), Page.lines(out));
      case JSON -> writeJson(new StepRows(trace), out);
      default -> page(out).writeTable(trace);
    }
  }

  @Override
  public void writeSolution(Trace trace, Writer out) {
    if (this == CSV || this == JSON) {
      throw new Refusal("a worked solution is written as text, markdown or latex");
    }
    page(out).writeSolution(trace);
  }

  private Page page(Writer out) {
    return switch (this) {
      case LATEX -> new LatexPage(Page.lines(out));
      case MARKDOWN -> new Page.Markdown(Page.lines(out), Table.Heading::plain, Prose::typed);
      default -> new Page.Text(Page.lines(out));
    };
  }

  /** Cells are numbers, fractions and compass names, so they need no quotes. */
  private static void writeCsv(StepRows rows, Consumer<String> out) {
    out.accept(rows.columns().stream().map(Column::toString).collect(Collectors.joining(",")));
    rows.forEach(
        row -> {
          StringJoiner cells = new StringJoiner(",");
          for (Column column : rows.columns()) {
            cells.add(text(rows.value(row, column)));
          }
          out.accept(cells.toString());
        });
  }

  private static void writeJson(StepRows rows, Writer out) {

    Json.Streamed steps = step -> rows.forEach(row -> step.accept(rows.byColumn(row)));
    String algorithm = Words.spelling(rows.trace().options().algorithm());
    Json.OneLine shape = new Json.OneLine(rows.trace().description());
    Map<String, @Nullable Object> members =
        new LinkedHashMap<>(Json.object("shape", shape, "algorithm", algorithm, "steps", steps));
    members.putAll(rows.trace().results());
    Json.write(members, 2, out);
  }

  private static String text(@Nullable Object value) {
    return value instanceof BigDecimal decimal
        ? decimal.toPlainString()
        : Objects.toString(value, "");
  }
}
