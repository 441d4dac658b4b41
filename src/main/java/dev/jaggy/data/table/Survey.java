package dev.jaggy.data.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.jaggy.data.common.Doubles;
import dev.jaggy.data.common.Reading;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.text.Source;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A look at every column of a table, for guessing how to draw it. It reads a sample of the rows,
 * and only when their values are asked for. It reports nothing: the reader finds the mistakes.
 */
public final class Survey {
  private static final int MAX_CELLS = 2_000_000;

  /** Up to this share of a column of numbers or dates may be mistakes. */
  private static final double MOST_STRAYS = 0.1;

  private final Source source;
  private final Layout layout;
  private @Nullable List<Column> columns;

  /** What most of a column's cells hold. An empty column counts as text. */
  public enum Kind {
    NUMBER,
    DATE,
    TEXT
  }

  /**
   * One column's values. Text stands as its hash, so that it can be compared, and no value as NaN.
   */
  public static final class Column {
    private final String name;
    private final String pick;
    private final Dates calendar;
    private final DecimalMarks marks = new DecimalMarks();
    private final Doubles values = new Doubles();
    private int numbers;
    private int dates;
    private int texts;

    private Column(String name, String pick, Dates calendar) {
      this.name = name;
      this.pick = pick;
      this.calendar = calendar;
    }

    private void add(String cell) {
      double number = marks.parsePlain(cell, 0, cell.length());
      number = Double.isNaN(number) ? marks.parse(cell) : number;
      if (!Double.isNaN(number)) {
        numbers++;
        values.add(number);
      } else if (Cells.hasNoValue(cell)) {
        values.add(Double.NaN);
      } else if (texts <= dates && Dates.looksLikeOne(cell)) {
        dates++;
        values.add(moment(cell));
      } else {
        texts++;
        values.add(cell.hashCode());
      }
    }

    /**
     * A doubtful date is taken to be in order, so that the reader gets to say what is wrong with
     * it.
     */
    private double moment(String cell) {
      try {
        return calendar.parse(cell);
      } catch (Refusal doubtful) {
        return values.size() == 0 ? 0 : values.get(values.size() - 1) + 1;
      }
    }

    public String name() {
      return name;
    }

    /** What picks it in a {@link Reading}: its name, or its number if the name will not do. */
    public String pick() {
      return pick;
    }

    public Kind kind() {
      double least = Math.max(1, (1 - MOST_STRAYS) * (numbers + dates + texts));
      if (numbers >= least) {
        return Kind.NUMBER;
      }
      return dates >= least ? Kind.DATE : Kind.TEXT;
    }

    /** Whether any of its cells is neither a number, nor a date, nor missing. */
    public boolean hasText() {
      return texts > 0;
    }

    public boolean hasNumbers() {
      return numbers > 0;
    }

    public int size() {
      return values.size();
    }

    public double value(int row) {
      return values.get(row);
    }
  }

  private Survey(Source source, Layout layout) {
    this.source = source;
    this.layout = layout;
  }

  /** The table as the reader lays it out with these picks; null if the reader cannot. */
  public static @Nullable Survey asRead(Source source, List<String> picks) {
    try {
      return new Survey(
          source,
          new LayoutFinder(
                  source, new ColumnChoice(picks, null), new Problems(source.name(), warning -> {}))
              .find());
    } catch (Problem unread) {
      return null;
    }
  }

  /** The table as its rows alone show it, with no coordinates chosen; null if they make no grid. */
  public static @Nullable Survey ofGrid(Source source) {
    Layout layout = GridFinder.find(source);
    return layout == null ? null : new Survey(source, layout);
  }

  public List<String> names() {
    return layout.columns().names();
  }

  /** The places among the columns of x and y, or of both ends; none for a mere grid. */
  public List<Integer> coordinates() {
    return layout.columns().coordinates();
  }

  /** Whether the names are the file's own, and not ones that stand in for them. */
  public boolean hasHeader() {
    return layout.columns().isNamed();
  }

  /** Whether two names are like x and one like y, as in a misspelt header of segments. */
  public boolean namesSegments() {
    List<ColumnName> axes =
        names().stream().map(ColumnName::parse).filter(Objects::nonNull).toList();
    long xs = axes.stream().filter(ColumnName::isX).count();
    return xs >= 2 && axes.size() > xs;
  }

  /**
   * Whether the names of the first end would do for a point, as x and y would and x0 and y0 would
   * not.
   */
  public boolean startsAtPlainPoint() {
    ColumnName x = ColumnName.parse(names().get(coordinates().get(0)));
    return x != null && x.end() == ColumnName.NO_END;
  }

  /** What picks a column in a {@link Reading}. */
  public String pick(int cell) {
    String name = names().get(cell);
    boolean serves =
        !name.isEmpty()
            && name.equals(Printable.line(name))
            && !Reading.isNoGroup(name)
            && ColumnChoice.cellOf(name, names()) == cell;
    return serves ? name : String.valueOf(cell + 1);
  }

  public List<Column> columns() {
    columns = columns != null ? columns : sample();
    return columns;
  }

  private List<Column> sample() {
    Dates calendar = new Dates(source.text());
    List<Column> all =
        IntStream.range(0, names().size())
            .mapToObj(cell -> new Column(names().get(cell), pick(cell), calendar))
            .toList();
    Separator separator = layout.separator();
    String rows = GridLines.rows(source, layout, endOfSample());
    try {
      for (CsvRecord record : separator.records(rows)) {
        List<String> cells = separator.cells(record);
        for (int cell = 0; cells.size() > 1 && cell < all.size(); cell++) {
          all.get(cell).add(Comments.stripped(Cells.at(cells, cell)));
        }
      }
    } catch (CsvParseException badQuotes) {
      // The rows above it are still a sample.
    }
    return all;
  }

  private int endOfSample() {
    int length = source.text().length();
    int end = layout.start();
    for (int row = 0; row < MAX_CELLS / names().size() && end < length; row++) {
      end = Math.min(length, source.lineEnd(end) + 1);
    }
    return end;
  }
}
