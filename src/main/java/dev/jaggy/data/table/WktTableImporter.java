package dev.jaggy.data.table;

import static java.util.Objects.requireNonNull;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Importer;
import dev.jaggy.data.common.Input;
import dev.jaggy.data.common.Reading;
import dev.jaggy.data.table.WktRows.Cell;
import dev.jaggy.data.wkt.JtsReader;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.text.Source;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table with a column of WKT, as databases and GIS programs export. Other columns may give
 * colours.
 */
public final class WktTableImporter implements Importer {
  /** A header that names coordinates makes it an ordinary table, whatever else it holds. */
  @Override
  public boolean recognizes(Input input) throws IOException {
    WktColumn column = WktColumn.in(input.head());
    return column != null && !namesCoordinates(column.names());
  }

  private static boolean namesCoordinates(List<String> names) {
    return !CoordinateNames.in(names).isEmpty()
        || names.stream().map(CoordinateNames::bare).toList().containsAll(List.of("x1", "y1"));
  }

  @Override
  public Taken read(Input input, Request request, Dataset into, Problems problems)
      throws IOException {
    WktColumn column = requireNonNull(WktColumn.in(input.head()));
    Reading reading = request.reading();

    if (reading.isGrouped()) {
      throw input.problem(1, 1, "a group joins points into polylines, and this table has WKT");
    }
    if (column.rival()) {
      problems.warn(
          input.problem(
              1,
              1,
              "more than one column holds WKT, and only "
                  + Printable.quoted(column.name())
                  + " is drawn"));
    }
    JtsReader jts = new JtsReader(input, into, problems);
    Rows rows = new Rows(input.source(), column, into, problems);
    rows.read(jts, reading.colorBy());
    return new Taken("WKT in column " + column.name(), jts.isGeographic(), null);
  }

  /** One pass over the rows. */
  private record Rows(Source source, WktColumn column, Dataset into, Problems problems) {
    void read(JtsReader jts, @Nullable String colorBy) {
      WktColors colors = new WktColors(source, column.names(), colorBy, into);
      WktRows rows = new WktRows(source.text(), column.separator());
      for (int i = 0; i < column.rowsAbove(); i++) {
        rows.next();
      }
      int missing = 0;
      int firstMissing = 0;
      for (List<Cell> row = rows.next(); !row.isEmpty(); row = rows.next()) {
        Cell last = row.get(row.size() - 1);
        Cell cell = row.get(Math.min(column.cell(), row.size() - 1));
        if (rows.hasOpenQuote()) {
          problems.add(
              source.problem(last.line(), last.column() - 1, "this quote is never closed"));
        } else if (row.size() <= column.cell()) {
          problems.add(
              source.problem(
                  last.line(),
                  last.column(),
                  "the row ends before its WKT, in column " + column.name()));
        } else if (cell.isMissing()) {
          firstMissing = missing++ == 0 ? cell.line() : firstMissing;
        } else {
          jts.read(cell.text(), cell.line(), cell.column());
          colors.add(row);
        }
      }
      colors.finish(problems);
      if (missing > 0) {
        problems.warn(
            source.problem(
                firstMissing,
                1,
                Counts.grouped(missing)
                    + (missing == 1
                        ? " row with no geometry is skipped"
                        : " rows with no geometry are skipped; this is the first")));
      }
    }
  }
}
