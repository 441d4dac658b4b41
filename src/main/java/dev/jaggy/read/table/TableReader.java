package dev.jaggy.read.table;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.jaggy.read.text.Colors;
import dev.jaggy.read.text.Numbers;
import dev.jaggy.read.text.Precision;
import dev.jaggy.read.text.Problem;
import dev.jaggy.read.text.Problems;
import dev.jaggy.read.text.Source;
import dev.jaggy.read.text.Visible;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table. A row is drawn or reported, and never dropped. */
public final class TableReader {
  private final Source source;
  private final Layout layout;
  private final Columns columns;
  private final Precision precision;
  private final SegmentTable table;
  private final DecimalMarks marks = new DecimalMarks();
  private final double[] ends = new double[4];

  private TableReader(Source source, Precision precision) {
    this.source = source;
    this.precision = precision;
    layout = LayoutFinder.find(source);
    columns = layout.columns();
    table = new SegmentTable(source);
  }

  /** The good rows; the others go to {@code problems}. */
  public static SegmentTable read(Source source, Precision precision, Problems problems) {
    try {
      return new TableReader(source, precision).rows(problems);
    } catch (Problem noLayout) {
      problems.add(noLayout);
      return new SegmentTable(source);
    }
  }

  private SegmentTable rows(Problems problems) {
    int line = layout.linesAbove();
    String rows = layout.rows(source);
    try {
      for (CsvRecord record : Layout.records(rows, layout.separator())) {
        line = layout.linesAbove() + (int) record.getStartingLineNumber();
        try {
          requireClosedQuote(record, rows, line);
          if (!addPlainRow(record, line)) {
            row(Layout.cells(record, layout.separator()), line);
          }
        } catch (Problem problem) {
          problems.add(problem);
        }
      }
    } catch (CsvParseException e) {
      String cause = requireNonNullElse(e.getCause(), e).getMessage();
      problems.add(
          source.problem(
              line + 1,
              1,
              "cannot split the row after row "
                  + line
                  + " into cells; check its quotes ("
                  + cause
                  + ")"));
    }
    DecimalMarks.Doubt doubt = marks.unsettled(layout.separator());
    if (doubt != null) {
      problems.add(problem(doubt.line(), doubt.cell(), DecimalMarks.objection(doubt.text())));
    }
    return table;
  }

  /** An open quote swallows the rest of the file into one cell. */
  private void requireClosedQuote(CsvRecord record, String rows, int line) {
    int last = record.getFieldCount() - 1;
    String cell = record.getField(last);
    if (cell.indexOf('\n') >= 0 && rows.endsWith(cell.replace("\"", "\"\""))) {
      throw problem(line, last, "this quote is never closed");
    }
  }

  /** Takes a row of four bare integers, as most are, with no trimming and no lists. */
  private boolean addPlainRow(CsvRecord record, int line) {
    if (record.getFieldCount() != ends.length || columns.count() != ends.length) {
      return false;
    }
    for (int i = 0; i < ends.length; i++) {
      ends[i] = Numbers.parsePlainInteger(record.getField(columns.cells().get(i)));
      if (!precision.allows(ends[i])) {
        return false;
      }
    }
    table.add(ends, null, line);
    return true;
  }

  private void row(List<String> cells, int line) {
    if (isBlank(cells)) {
      return;
    }
    for (int i = 0; i < ends.length; i++) {
      int index = columns.cells().get(i);
      String cell = index < cells.size() ? Comments.stripped(cells.get(index)) : "";
      ends[i] = marks.parse(cell, line, index);
      if (Double.isNaN(ends[i])) {
        String found =
            index >= cells.size() || cells.get(index).isEmpty()
                ? "nothing"
                : Visible.quoted(cells.get(index));
        throw problem(line, index, "expected a number, found " + found);
      }
      if (!precision.allows(ends[i])) {
        throw problem(
            line,
            index,
            DecimalMarks.isDoubtful(cell) && cell.contains(layout.separator() == ';' ? "." : ",")
                ? DecimalMarks.objection(cell)
                : precision.objection(cell, ends[i]));
      }
    }
    requireNoStrayCell(cells, line);
    requireNoLostCell(cells, line);
    table.add(ends, color(cells, line), line);
  }

  private static boolean isBlank(List<String> cells) {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private void requireNoStrayCell(List<String> cells, int line) {
    for (int i = columns.count(); i < cells.size(); i++) {
      String cell = cells.get(i);
      boolean inComment =
          cells.get(i - 1).indexOf('#') > 0 || (cell.startsWith("#") && Colors.parse(cell) == null);
      if (inComment) {
        return;
      }
      if (!cell.isEmpty()) {
        throw problem(
            line,
            i,
            "the row has more than "
                + columns.count()
                + " cells; name every column in a header, and put decimal commas in quotes");
      }
    }
  }

  /** Between spaces an empty cell leaves no trace, and the cells after it would shift. */
  private void requireNoLostCell(List<String> cells, int line) {
    int needed = columns.color() == columns.count() - 1 ? columns.count() - 1 : columns.count();
    if (layout.separator() == ' ' && cells.size() < needed) {
      throw problem(
          line,
          cells.size(),
          "the row has fewer cells than the header, and spaces cannot show which is empty; fill it,"
              + " or separate with commas");
    }
  }

  private @Nullable Integer color(List<String> cells, int line) {
    int index = columns.color();
    if (index < 0 || index >= cells.size() || cells.get(index).isEmpty()) {
      return null;
    }
    Integer color = Colors.parse(cells.get(index));
    if (color == null) {
      throw problem(line, index, Colors.unknown(cells.get(index)));
    }
    return color;
  }

  private Problem problem(int line, int cell, String message) {
    int coordinate = columns.cells().indexOf(cell);
    String name =
        coordinate >= 0
            ? columns.names().get(coordinate)
            : cell == columns.color() ? "color" : String.valueOf(cell + 1);
    return source.problem(
        line,
        layout.columnOf(source.line(line), cell),
        "row " + line + ", column " + name + ": " + message);
  }
}
