package dev.jaggy.data.guess;

import dev.jaggy.data.DataFile;
import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Importer;
import dev.jaggy.data.common.Input;
import dev.jaggy.data.common.Precision;
import dev.jaggy.data.common.Reading;
import dev.jaggy.data.table.Survey;
import dev.jaggy.data.table.Survey.Column;
import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.shape.Bounds;
import dev.jaggy.text.Numbers;
import dev.jaggy.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to read a file wherever the user has not said: its columns, its group, and whether it
 * is a series. It reads the file as a scene would, and reads it again if that shows a better way.
 */
public final class PlotGuesser {

  /** A line is flat if its range is under this share of the plot's. */
  private static final double FLAT = 0.01;

  /** A message names at most this many columns. */
  private static final int MAX_NAMES = 4;

  private final Input input;
  private final Reading asked;
  private final Predicate<DataFile> isInPixels;
  private final List<String> guesses = new ArrayList<>();
  private final GroupGuesser groups;

  /** Held back until the end, since a reading that is replaced takes its warnings with it. */
  private final Set<String> warnings = new LinkedHashSet<>();

  private PlotGuesser(Input input, Reading asked, Predicate<DataFile> isInPixels) {
    this.input = input;
    this.asked = asked;
    this.isInPixels = isInPixels;
    groups = new GroupGuesser(isInPixels, guesses);
  }

  /**
   * Reads the file. Its mistakes are thrown together, as a {@link BadSceneException}.
   *
   * @param isInPixels whether a table is to be drawn pixel for pixel, and so is no series
   */
  public static DataPlot guess(
      Input input, Reading asked, Predicate<DataFile> isInPixels, Consumer<String> warnings)
      throws IOException {
    PlotGuesser guesser = new PlotGuesser(input, asked, isInPixels);
    // Any other failure, such as a lack of memory, may interrupt a reading that was only a trial.
    try {
      DataPlot plot = guesser.plot();
      guesser.warnings.forEach(warnings);
      return plot;
    } catch (BadSceneException refusal) {
      guesser.warnings.forEach(warnings);
      throw refusal;
    }
  }

  private DataPlot plot() throws IOException {
    DataFile file;
    try {
      file = read(asked);
    } catch (BadSceneException refusal) {
      DataPlot plot = asked.columns().isEmpty() ? ofUnreadTable() : null;
      if (plot == null) {
        throw refusal;
      }
      return plot;
    }
    Source text = file.isTable() ? DataFile.tableText(input) : null;
    Survey table = text == null ? null : Survey.asRead(text, asked.columns());
    if (text == null || table == null) {
      return unnamed(file, asked);
    }
    if (!asked.columns().isEmpty()
        || table.hasHeader()
        || table.names().size() != 2
        || isInPixels.test(file)
        || !Series.rises(file.data())) {
      return ofTable(file, asked, table);
    }
    // A header such as "year,price" names no x or y, so the reader has taken it for a title.
    Survey grid = Survey.ofGrid(text);
    Series series =
        grid != null && grid.hasHeader() && grid.names().size() == 2 ? Series.in(grid) : null;
    return series != null ? ofSeries(series) : ofTable(file, asked, table);
  }

  /** The plot of one reading that is no series, and whose axes have no names. */
  private DataPlot unnamed(DataFile file, Reading reading) {
    return new DataPlot(
        List.of(new DataPlot.Line(file, reading, null)), false, DataPlot.Names.NONE, guesses);
  }

  /** Finds columns for a table in which the reader finds none; null if they cannot be told. */
  private @Nullable DataPlot ofUnreadTable() throws IOException {
    Source text = textIfAny();
    Survey grid =
        text == null || Survey.asRead(text, List.of()) != null ? null : Survey.ofGrid(text);
    if (text == null || grid == null) {
      return null;
    }
    Series series = Series.in(grid);
    if (series == null) {
      DataPlot plot = ofBareNumbers(text, grid);
      if (plot != null) {
        return plot;
      }
      series = Series.withRepeatsIn(grid);
      if (series == null) {
        refuseDisorder(text, grid);
        return null;
      }
      guesses.add("rows with the same x are joined in their order");
    }
    if (!grid.hasHeader()) {
      guesses.add("no header names all " + grid.names().size() + " columns, so they go by number");
    }
    return ofSeries(series);
  }

  private void refuseDisorder(Source text, Survey grid) {
    Problem disorder = SeriesAdvice.ofDisorder(text, grid);
    if (disorder != null) {
      warnings.clear();
      throw new Problems(input.name(), warnings::add).fatal(disorder);
    }
  }

  /**
   * With no header, three numbers a row, or two or four beside text, are coordinates; else null.
   */
  private @Nullable DataPlot ofBareNumbers(Source text, Survey grid) throws IOException {
    List<String> numbers =
        grid.columns().stream().filter(Column::hasNumbers).map(Column::pick).toList();
    boolean isLabelled = numbers.size() < grid.names().size();
    if (grid.hasHeader()
        || (isLabelled ? numbers.size() != 2 && numbers.size() != 4 : numbers.size() != 3)) {
      return null;
    }
    Reading reading = asked.withColumns(isLabelled ? numbers : numbers.subList(0, 2));
    Survey table = Survey.asRead(text, reading.columns());
    if (table == null) {
      return null;
    }
    guesses.add(
        isLabelled
            ? "the other columns hold no numbers"
            : "three numbers a row are taken as x, y and z");
    DataPlot plot = ofTable(reread(reading), reading, table);
    if (!isLabelled && Series.countsRows(grid.columns().get(0))) {
      warn("the first column counts the rows; if the others are x and y, use --columns 2,3");
    }
    return plot;
  }

  private @Nullable Source textIfAny() throws IOException {
    try {
      return DataFile.tableText(input);
    } catch (Problem alreadyReported) {
      return null;
    }
  }

  /** Groups a table whose coordinates are known, and tells whether it is a series. */
  private DataPlot ofTable(DataFile first, Reading given, Survey table) throws IOException {
    if (table.coordinates().size() != 2) {
      String doubt = asked.columns().isEmpty() ? SegmentDoubt.of(first.data(), table) : null;
      if (doubt != null) {
        warn(doubt);
      }
      return unnamed(first, given);
    }
    Reading reading =
        given.group() != null || given.dots()
            ? given
            : given.withGroup(groups.groupOf(first, table));
    // Rows whose groups take turns are gathered only if the group is named, so a group that
    // the reader found by itself needs a second reading if it left lone points.
    boolean isAsRead =
        Objects.equals(reading.group(), given.group())
            || (Objects.equals(reading.group(), first.taken().guessedGroup())
                && !hasLonePoints(first.data()));
    DataFile file = isAsRead ? first : reread(reading);
    boolean isSeries = isSeries(file, reading);
    if (isSeries && file.data().colorKey() == null && !table.names().contains("color")) {
      Reading colored = groups.coloredByGroup(reading, Trail.in(file.data()).size());
      file = Objects.equals(colored.colorBy(), reading.colorBy()) ? file : reread(colored);
      reading = colored;
    }
    DataPlot.Names names =
        table.hasHeader() && reading.view() == null
            ? new DataPlot.Names(
                table.names().get(table.coordinates().get(0)),
                table.names().get(table.coordinates().get(1)))
            : DataPlot.Names.NONE;
    return new DataPlot(List.of(new DataPlot.Line(file, reading, null)), isSeries, names, guesses);
  }

  private boolean isSeries(DataFile file, Reading reading) {
    Dataset data = file.data();
    if (data.hasDates()
        || reading.view() != null
        || file.taken().geographic()
        || isInPixels.test(file)) {
      return data.hasDates();
    }
    if (!Doubts.isSliver(data.bounds()) || !Series.rises(data)) {
      return false;
    }
    Bounds core = Doubts.withoutOutliers(data);
    return core == null || Doubts.isSliver(core) || core.height() == 0;
  }

  private DataPlot ofSeries(Series series) throws IOException {
    Column group = asked.group() == null ? series.group() : null;
    Reading shared = group == null ? asked : groups.ofSeries(asked, group);
    List<Column> values = valuesOf(series);
    List<Column> clean = values.stream().filter(y -> !y.hasText()).toList();
    // Colour can tell groups apart, or columns, but not both.
    boolean hasOneLine = clean.isEmpty() || shared.isGrouped() || shared.colorBy() != null;
    List<Column> drawn =
        (clean.isEmpty() ? series.ys() : clean)
            .stream().limit(hasOneLine ? 1 : ColorKey.DISTINCT.size()).toList();
    warnings.clear();
    List<DataPlot.Line> lines = new ArrayList<>();
    for (Column y : drawn) {
      Reading reading = shared.withColumns(List.of(series.x().pick(), y.pick()));
      reading = drawn.size() > 1 ? reading.withGroup(Reading.NO_GROUP) : reading;
      DataFile file = read(reading);
      reading = reading.group() == null ? reading.withGroup(file.taken().guessedGroup()) : reading;
      lines.add(new DataPlot.Line(file, reading, drawn.size() > 1 ? y.name() : null));
    }
    DataPlot plot =
        new DataPlot(
            lines,
            true,
            new DataPlot.Names(
                axisName(series.x()), drawn.size() > 1 ? "" : axisName(drawn.get(0))),
            guesses);
    warnOfUndrawn(values.stream().filter(y -> !drawn.contains(y)).toList(), series.x());
    warnOfFlat(
        IntStream.range(0, drawn.size())
            .filter(i -> isFlat(lines.get(i).file().data().bounds(), plot.extent()))
            .mapToObj(drawn::get)
            .toList(),
        drawn,
        series.x());
    return plot;
  }

  /** The columns that are worth a line. */
  private List<Column> valuesOf(Series series) {
    List<Column> values = new ArrayList<>(series.ys());
    values.removeIf(y -> y.pick().equals(asked.group()) || y.pick().equals(asked.colorBy()));
    List<Column> calendar = values.stream().filter(series::restatesDate).toList();
    if (!calendar.isEmpty() && calendar.size() < values.size()) {
      values.removeAll(calendar);
      guesses.add(subject(calendar.stream().map(Column::pick).toList()) + " part of the date");
    }
    return values;
  }

  private static boolean isFlat(Bounds line, Bounds all) {
    return line.height() > 0 && line.height() < FLAT * all.height();
  }

  /** A column with no name goes by its number, which says nothing on an axis. */
  private static String axisName(Column column) {
    return Double.isNaN(Numbers.parse(column.name())) ? column.name() : "";
  }

  private void warnOfUndrawn(List<Column> undrawn, Column x) {
    if (!undrawn.isEmpty()) {
      warnOf(undrawn, "not drawn", x, SeriesAdvice.mostVaried(undrawn));
    }
  }

  private void warnOfFlat(List<Column> flat, List<Column> drawn, Column x) {
    if (!flat.isEmpty()) {
      List<Column> varying = flat.stream().filter(SeriesAdvice::varies).toList();
      warnOf(
          flat,
          "flat beside the others",
          x,
          SeriesAdvice.mostVaried(varying.isEmpty() ? drawn : varying));
    }
  }

  private void warnOf(List<Column> columns, String fault, Column x, Column advised) {
    warn(
        "%s %s; to draw %s, use --columns %s"
            .formatted(
                subject(columns.stream().map(Column::pick).toList()),
                fault,
                columns.contains(advised) ? "one alone" : "a column that varies more",
                Doubts.columnsArgument(x.pick(), advised.pick())));
  }

  private static boolean hasLonePoints(Dataset data) {
    return IntStream.range(0, data.size()).anyMatch(part -> data.end(part) - data.start(part) == 1);
  }

  private DataFile reread(Reading reading) throws IOException {
    warnings.clear();
    return read(reading);
  }

  private DataFile read(Reading reading) throws IOException {
    Problems problems = new Problems(input.name(), warnings::add);
    DataFile file =
        DataFile.read(input, new Importer.Request(Precision.REAL_UNITS, reading, false), problems);
    problems.throwIfAny();
    if (file.data().size() == 0) {
      throw problems.fatal(input.problem(1, 1, "there is nothing to draw in this file"));
    }
    return file;
  }

  private void warn(String message) {
    new Problems(input.name(), warnings::add).warn(input.problem(1, 1, message));
  }

  /** Some columns as the subject of a sentence, with its verb. */
  private static String subject(List<String> names) {
    String more = names.size() > MAX_NAMES ? " and " + (names.size() - MAX_NAMES) + " more" : "";
    String list = String.join(", ", names.subList(0, Math.min(MAX_NAMES, names.size()))) + more;
    return names.size() == 1 ? "the column " + list + " is" : "the columns " + list + " are";
  }
}
