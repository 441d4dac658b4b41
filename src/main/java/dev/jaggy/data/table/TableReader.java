package dev.jaggy.data.table;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Importer;
import dev.jaggy.data.common.Precision;
import dev.jaggy.data.common.Reading;
import dev.jaggy.data.common.View;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table. A row is drawn or reported, and never dropped. */
final class TableReader {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)\\W{0,9}(grand )?(total|sum|mean|average)\\b");

  private final Source source;
  private final Layout layout;
  private final Separator separator;
  private final Columns columns;
  private final int[] coordinates;
  private final Precision precision;
  private final Reading reading;
  private final Dataset into;
  private final Problems problems;
  private final CellReader reader;
  private final double[] values;
  private final PointRows points;
  private final List<Integer> depths;
  private final RowColors colors;
  private final Tally rowLikeComments = new Tally();
  private final Tally incomplete = new Tally();
  private long rowCount;
  private int lastLine;
  private int lastDrawn = 1;

  /** How often something was met, and where first. */
  private static final class Tally {
    int count;
    int firstLine;

    void add(int line) {
      firstLine = count++ == 0 ? line : firstLine;
    }
  }

  TableReader(
      Source source, Layout layout, Importer.Request request, Dataset into, Problems problems) {
    this.source = source;
    this.layout = layout;
    precision = request.precision();
    reading = request.reading();
    this.into = into;
    this.problems = problems;
    separator = layout.separator();
    columns = layout.columns();
    coordinates = columns.coordinates().stream().mapToInt(Integer::intValue).toArray();
    reader = new CellReader(source, layout, precision);
    values = new double[coordinates.length];
    points = new PointRows(columns, into);
    depths = columns.depths();
    colors = new RowColors(source, layout, reading.colorBy(), reader, problems);
  }

  /** Adds the good rows, and reports the others. */
  Importer.Taken read() {
    String group;
    lastLine = layout.linesAbove();
    String text = separator.spaced(source.text());
    try {
      if (text.indexOf('"', layout.start()) >= 0) {
        String rows = text.substring(layout.start());
        readQuoted(Comments.emptied(rows, separator.mark, reader.colorCell == 0, this::comment));
      } else {
        readUnquoted(text);
      }
      group = finish();
    } catch (Refusal refusal) {
      throw source.problem(lastLine, 1, refusal.getMessage());
    }
    report();
    if (!depths.isEmpty()) {
      into.noteDepth();
    }
    if (reader.hasDates()) {
      into.noteDates();
    }
    String names =
        columns.coordinates().stream().map(columns.names()::get).collect(Collectors.joining(", "));
    return new Importer.Taken(
        "columns " + names + (group == null ? "" : ", grouped by " + group),
        columns.isGeographic(),
        columns.guessesGroup() ? group : null);
  }

  /** Makes the parts, and returns the name of the column that grouped them, if one did. */
  private @Nullable String finish() {
    ColorScale scale = colors.finish(into);
    if (reading.dots()) {
      points.finishAsDots(scale);
    }
    for (int part = 0; scale != null && !columns.holdsPoints() && part < into.size(); part++) {
      into.recolor(part, scale.colorOf(part));
    }
    return reading.dots() ? null : points.finish(scale);
  }

  private void readUnquoted(String text) {
    UnquotedRow row = new UnquotedRow(text, layout.start(), separator.mark);
    while (row.advance()) {
      try {
        lastLine++;
        if (row.startsWithHash()
            && Comments.isComment(row.line())
            && !(reader.colorCell == 0 && Comments.startsWithColor(row.line()))) {
          comment(row.line(), lastLine - layout.linesAbove());
        } else if (!addPlainRow(row, lastLine)) {
          row(row, lastLine);
        }
      } catch (Problem problem) {
        problems.add(problem);
      }
    }
  }

  private void readQuoted(String rows) {
    try {
      for (CsvRecord record : separator.records(rows)) {
        lastLine = layout.linesAbove() + (int) record.getStartingLineNumber();
        try {
          requireClosedQuote(record, rows, lastLine);
          row(separator.cells(record), lastLine);
        } catch (Problem problem) {
          problems.add(problem);
        }
      }
    } catch (CsvParseException e) {
      String cause = requireNonNullElse(e.getCause(), e).getMessage();
      throw source.problem(
          lastLine + 1,
          1,
          "cannot split the row after row %s into cells; check its quotes (%s)"
              .formatted(lastLine, cause));
    }
  }

  private void comment(String text, int number) {
    List<String> cells = separator.split(text.strip().replaceFirst("^#+ *", ""));
    boolean named =
        Arrays.stream(coordinates).allMatch(cell -> Cells.isNumeric(Cells.at(cells, cell)));
    if (named || cells.stream().filter(Cells::isNumeric).count() >= Math.max(4, cells.size() - 1)) {
      rowLikeComments.add(layout.linesAbove() + number);
    }
  }

  /** Gives the warnings and errors that must wait until all the rows are read. */
  private void report() {
    DecimalMarks.Doubt doubt = reader.marks.unsettled(separator.mark);
    if (doubt != null) {
      problems.add(
          reader.problem(doubt.line(), doubt.cell(), DecimalMarks.objection(doubt.text())));
    }
    TextRow declared = layout.declared();
    if (declared != null && declared.soleInteger() == rowCount - 1) {
      problems.warn(
          source.problem(
              declared.number(),
              1,
              "row %s counts %s rows, and all the %s after it are drawn"
                  .formatted(declared.number(), declared.soleInteger(), rowCount)));
    } else if (declared != null && declared.soleInteger() != rowCount) {
      String message =
          ("row %s holds the one number %s, which is not the number of rows after it, %s;"
                  + " correct or remove it")
              .formatted(declared.number(), declared.soleInteger(), rowCount);
      problems.add(source.problem(declared.number(), 1, message));
    }
    warn(
        rowLikeComments,
        " comment looks like a row, and is not drawn",
        " comments look like rows, and are not drawn",
        "; to draw a row that starts with #, put its first cell in quotes");
    // Finding the line takes a pass over the text, and one that starts with a number is no total.
    if (rowCount > 1
        && !columns.coordinates().contains(0)
        && TOTAL.matcher(source.line(lastDrawn)).lookingAt()) {
      warn(lastDrawn, "row " + lastDrawn + " is drawn, though it looks like a total");
    }
    warn(
        incomplete,
        " row with missing values is skipped",
        " rows with missing values are skipped",
        "");
    if (columns.holdsPoints()
        && !reading.dots()
        && into.size() > 1
        && into.size() == into.pointCount()) {
      warn(
          into.line(0),
          "every point stands alone, since a blank row or a new group starts a new polyline");
    }
  }

  private void warn(Tally tally, String one, String many, String cure) {
    if (tally.count > 0) {
      String what = tally.count == 1 ? one : many + "; this is the first";
      warn(tally.firstLine, Counts.grouped(tally.count) + what + cure);
    }
  }

  private void warn(int line, String message) {
    problems.warn(source.problem(line, 1, message));
  }

  /** An open quote swallows the rest of the file into one cell. */
  private void requireClosedQuote(CsvRecord record, String rows, int line) {
    int last = record.getFieldCount() - 1;
    String cell = record.getField(last);
    if (cell.indexOf('\n') < 0) {
      return;
    }
    String written = cell.replace("\"", "\"\"");
    if (rows.endsWith(written) && !rows.stripTrailing().endsWith('"' + written + '"')) {
      throw reader.problem(line, last, "this quote is never closed");
    }
  }

  /** Takes a full row whose coordinates are bare numbers, as most are. */
  private boolean addPlainRow(UnquotedRow row, int line) {
    if (row.size() != columns.count() || reader.hasDates()) {
      return false;
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = row.plainNumber(coordinates[i], reader.marks);
      if (!precision.allows(values[i])) {
        return false;
      }
    }
    rowCount++;
    reader.sawPlainRow();
    add(row, line);
    return true;
  }

  private void row(List<String> cells, int line) {
    if (cells.size() == 1 && cells.get(0).equals("#")) {
      return;
    }
    if (isBlank(cells) || startsGmtPolyline(cells)) {
      points.endPolyline();
      return;
    }
    rowCount++;
    int missing = 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = reader.number(cells, coordinates[i], line);
      missing += Double.isNaN(values[i]) ? 1 : 0;
    }
    reader.requireNoStrayCell(cells, line);
    if (missing == 0) {
      reader.requireNoLostCell(cells, line);
      add(cells, line);
    } else {
      points.addGap(cells);
      // A row of nothing but NaN is how many programs part their polylines.
      if (!columns.holdsPoints() || !cells.stream().allMatch(Cells::hasNoValue)) {
        incomplete.add(line);
      }
    }
  }

  /**
   * GMT starts each polyline with a line that starts with >. A row that has its coordinates is
   * data, whatever it starts with.
   */
  private boolean startsGmtPolyline(List<String> cells) {
    return columns.holdsPoints()
        && cells.get(0).startsWith(">")
        && ((separator.mark == ' ' && cells.get(0).equals(">")) || !hasCoordinates(cells));
  }

  private boolean hasCoordinates(List<String> cells) {
    return Arrays.stream(coordinates).allMatch(cell -> Cells.isCoordinate(Cells.at(cells, cell)));
  }

  /** Turns the row's points to face the viewer. Returns false if a z is missing. */
  private boolean project(View view, List<String> cells, int line) {
    for (int end = 0; end < depths.size(); end++) {
      double x = values[2 * end];
      double y = values[2 * end + 1];
      double z = reader.number(cells, depths.get(end), line);
      if (Double.isNaN(z)) {
        return false;
      }
      values[2 * end] = view.across().of(x, y, z);
      values[2 * end + 1] = view.up().of(x, y, z);
    }
    return true;
  }

  private void add(List<String> cells, int line) {
    View view = reading.view();
    if (view != null && !project(view, cells, line)) {
      points.addGap(cells);
      incomplete.add(line);
      return;
    }
    Integer color = colors.of(cells, line);
    lastDrawn = line;
    if (values.length == 2) {
      points.add(values, color, cells, line);
    } else {
      into.addSegment(values, color, line);
    }
  }

  private static boolean isBlank(List<String> cells) {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
