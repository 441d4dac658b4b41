package dev.jaggy.data.table;

import dev.jaggy.data.common.Precision;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.scene.Colors;
import dev.jaggy.text.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one row after another. A wrong one is thrown as a {@link Problem}. */
final class CellReader {
  final DecimalMarks marks = new DecimalMarks();

  /** The index of the colour column, or -1 if there is none. */
  final int colorCell;

  private final Source source;
  private final Separator separator;
  private final Columns columns;
  private final Precision precision;

  /** Made when x first turns out to be no number. */
  private @Nullable Dates dates;

  private boolean hasNumberAsX;

  CellReader(Source source, Layout layout, Precision precision) {
    this.source = source;
    this.precision = precision;
    separator = layout.separator();
    columns = layout.columns();
    colorCell = columns.cellNamed("color");
  }

  /** A coordinate, or NaN if it is marked as missing. */
  double number(List<String> cells, int index, int line) {
    String written = Cells.at(cells, index);
    String cell = Comments.stripped(written);
    boolean isX = columns.holdsPoints() && index == columns.coordinates().get(0);
    double value = marks.parsePlain(cell, 0, cell.length());
    if (Double.isNaN(value)) {
      if (Cells.isMissing(cell) || (written.isEmpty() && (index < cells.size() || isGap(cells)))) {
        return Double.NaN;
      }
      value = marks.parse(cell, line, index);
    }
    hasNumberAsX |= isX && !Double.isNaN(value);
    if (Double.isNaN(value) && isX && Dates.looksLikeOne(cell)) {
      value = date(cell, line, index);
    }
    if (Double.isNaN(value)) {
      throw problem(
          line,
          index,
          "expected a number, found "
              + (written.isEmpty() ? "nothing" : Printable.quoted(written)));
    }
    if (hasNumberAsX && dates != null && isX) {
      throw problem(
          line,
          index,
          "the column holds both dates and numbers, such as " + Printable.quoted(written));
    }
    if (!precision.allows(value)) {
      boolean doubtful =
          DecimalMarks.isDoubtful(cell) && cell.contains(separator.mark == ';' ? "." : ",");
      throw problem(
          line, index, doubtful ? DecimalMarks.objection(cell) : precision.objection(cell, value));
    }
    return value;
  }

  private double date(String cell, int line, int index) {
    dates = dates != null ? dates : new Dates(source.text());
    try {
      return dates.parse(cell);
    } catch (Refusal refusal) {
      throw problem(line, index, refusal.getMessage());
    }
  }

  /** Records a row whose x was read as a plain number elsewhere. */
  void sawPlainRow() {
    hasNumberAsX = true;
  }

  boolean hasDates() {
    return dates != null;
  }

  /** Whether a row's {@code color} is a number that spells no colour. */
  boolean hasNumberAsColor(List<String> cells) {
    String cell = Cells.at(cells, colorCell);
    return Colors.parse(cell) == null && Cells.isNumeric(cell);
  }

  /** Between points, pandas writes a row of NaN as empty cells, and others write a single NaN. */
  private boolean isGap(List<String> cells) {
    return columns.holdsPoints()
        && columns.coordinates().stream()
            .map(cell -> cell < cells.size() ? cells.get(cell) : cells.get(0))
            .allMatch(Cells::hasNoValue);
  }

  void requireNoStrayCell(List<String> cells, int line) {
    for (int i = columns.count(); i < cells.size(); i++) {
      if (Comments.startsAt(cells, i)) {
        return;
      }
      if (!cells.get(i).isEmpty()) {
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
  void requireNoLostCell(List<String> cells, int line) {
    int needed = colorCell == columns.count() - 1 ? colorCell : columns.count();
    if (separator.mark == ' ' && cells.size() < needed) {
      throw problem(
          line,
          cells.size(),
          "the row has fewer cells than the header, and spaces cannot show which is empty; fill it,"
              + " or separate with commas");
    }
  }

  @Nullable Integer color(List<String> cells, int line) {
    if (colorCell < 0 || colorCell >= cells.size() || cells.get(colorCell).isEmpty()) {
      return null;
    }
    Integer color = Colors.parse(cells.get(colorCell));
    if (color == null) {
      throw problem(line, colorCell, Colors.unknown(cells.get(colorCell)));
    }
    return color;
  }

  Problem problem(int line, int cell, String message) {
    boolean isUsed = cell == colorCell || columns.coordinates().contains(cell);
    String name = isUsed ? columns.names().get(cell) : String.valueOf(cell + 1);
    return source.problem(
        line,
        separator.columnOf(source.line(line), cell),
        "row " + line + ", column " + name + ": " + message);
  }
}
