package dev.jaggy.data.guess;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.table.Survey;
import dev.jaggy.data.table.Survey.Column;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the column that tells one line of a table from the next, by where its points lie. */
final class Grouping {
  /** A step is a jump if it is this many times as long as the steps on either side. */
  static final double JUMP = 2.5;

  /** The least share of a column's changes that must be at jumps. */
  private static final double MOSTLY = 0.6;

  /**
   * A column names bodies that take turns if joining each body's own points cuts the mean step to
   * this share.
   */
  private static final double GATHERED = 0.7;

  /** Two lines of two points each. */
  private static final int LEAST_POINTS = 4;

  /** From this many points, a look at every column takes noticeable time. */
  private static final int LARGE = 20_000;

  /** No step of an unbroken walk is this many times the mean. */
  private static final double PLAIN_JUMP = 8;

  /**
   * A long track's mean step is far under this share of its size, unless its rows hop from one
   * moving body to another.
   */
  private static final double STRIDE = 0.01;

  private final Column x;
  private final Column y;

  /** The rows that have a point. */
  private final int[] rows;

  private final List<Column> others;

  /** The length of the step into each point, and 0 for the first. */
  private final double[] steps;

  Grouping(List<Column> columns, Column x, Column y) {
    this.x = x;
    this.y = y;
    rows =
        IntStream.range(0, x.size())
            .filter(row -> Double.isFinite(x.value(row) + y.value(row)))
            .toArray();
    others = columns.stream().filter(column -> !column.equals(x) && !column.equals(y)).toList();
    steps =
        IntStream.range(0, rows.length).mapToDouble(i -> distance(Math.max(0, i - 1), i)).toArray();
  }

  /**
   * Whether a table's other columns are worth a look. A small table's always are, and a large one's
   * only if its path has a plain jump, or zigzags as it would between bodies.
   */
  static boolean mayHelp(Dataset data) {
    if (data.pointCount() < LARGE) {
      return true;
    }
    double length = 0;
    double longest = 0;
    int turnsBack = 0;
    for (Trail trail : Trail.in(data)) {
      for (int i = 1; i + 1 < trail.size(); i++) {
        double step = trail.step(i);
        length += step;
        longest = Math.max(longest, step);
        turnsBack += trail.turnsBack(i) ? 1 : 0;
      }
    }
    double mean = length / data.pointCount();
    return longest > PLAIN_JUMP * mean
        || turnsBack > MOSTLY * data.pointCount()
        || mean > STRIDE * Math.max(data.bounds().width(), data.bounds().height());
  }

  /** Whether a path crosses a quarter of the picture in one step. */
  static boolean leaps(Dataset data) {
    double leap = Math.max(data.bounds().width(), data.bounds().height()) / 4;
    return Trail.in(data).stream()
        .anyMatch(trail -> IntStream.range(1, trail.size()).anyMatch(i -> trail.step(i) > leap));
  }

  /** A column that parts a group further at its jumps, as trips part a vehicle's track; or null. */
  @Nullable Column within(Column group) {
    Column finer = atJumps();
    if (finer == null) {
      return null;
    }
    int[] coarse = changes(group);
    int[] fine = changes(finer);
    return fine.length > coarse.length
            && Arrays.stream(coarse).allMatch(at -> Arrays.binarySearch(fine, at) >= 0)
        ? finer
        : null;
  }

  /**
   * The column that names several moving bodies whose rows take turns, as a simulation writes them;
   * or null.
   */
  @Nullable Column takingTurns() {
    if (rows.length < LEAST_POINTS) {
      return null;
    }
    Trail written = trail(IntStream.range(0, rows.length).toArray());
    long turnsBack = IntStream.range(1, rows.length - 1).filter(written::turnsBack).count();
    double meanStep = Arrays.stream(steps).sum() / (rows.length - 1);
    Column best = null;
    double shortest = Double.POSITIVE_INFINITY;
    for (Column column : others) {
      if (2L * changes(column).length < rows.length || !repeats(column)) {
        continue;
      }
      List<int[]> bodies = gather(column);
      // Each round ends with a turn back to the first body, which the laps of one track do not.
      if (bodies.size() < 2
          || 2 * bodies.size() > rows.length
          || turnsBack < rows.length / bodies.size() - 1
          || changes(column).length < bodies.size()) {
        continue;
      }
      List<Trail> trails = bodies.stream().map(this::trail).toList();
      double step =
          trails.stream().mapToDouble(Trail::length).sum() / (rows.length - bodies.size());
      boolean isBetter = step < GATHERED * meanStep || hasClock(bodies);
      if (step > 0 && step < shortest && isBetter && !Trail.isScribble(trails)) {
        best = column;
        shortest = step;
      }
    }
    return best;
  }

  /** Spares a column of measurements the cost of being gathered. */
  private boolean repeats(Column column) {
    double first = column.value(rows[0]);
    return Arrays.stream(rows)
        .skip(1)
        .anyMatch(row -> Double.compare(column.value(row), first) == 0);
  }

  /**
   * Whether a column stands still while the bodies take their turns, and moves on for each of them.
   */
  private boolean hasClock(List<int[]> bodies) {
    return others.stream()
        .filter(
            clock -> clock.kind() != Survey.Kind.TEXT && changes(clock).length <= rows.length / 2)
        .filter(
            clock ->
                IntStream.range(1, rows.length)
                    .allMatch(i -> clock.value(rows[i]) >= clock.value(rows[i - 1])))
        .anyMatch(
            clock ->
                bodies.stream()
                    .allMatch(
                        body ->
                            IntStream.range(1, body.length)
                                .allMatch(
                                    i ->
                                        clock.value(rows[body[i]])
                                            > clock.value(rows[body[i - 1]]))));
  }

  /** The column that changes where the path jumps, or where a ring has closed; or null. */
  @Nullable Column atJumps() {
    if (rows.length < LEAST_POINTS) {
      return null;
    }
    double usual = Arrays.stream(steps).skip(1).sorted().toArray()[(rows.length - 2) / 2];
    BitSet jumps = new BitSet();
    for (int i = 1; i < rows.length; i++) {
      double beside = Math.max(steps[i - 1], i + 1 < rows.length ? steps[i + 1] : 0);
      jumps.set(i, steps[i] > JUMP * Math.max(usual, beside));
    }
    double jumped = jumps.stream().mapToDouble(i -> steps[i]).sum();
    Column best = null;
    int bestScore = 0;
    for (Column column : others) {
      int[] changes = changes(column);
      int breaks = 0;
      double explained = 0;
      for (int k = 0; k < changes.length; k++) {
        int at = changes[k];
        breaks += jumps.get(at) || isRing(k == 0 ? 0 : changes[k - 1], at - 1) ? 1 : 0;
        explained += jumps.get(at) ? steps[at] : 0;
      }
      int score = 2 * breaks - changes.length;
      if (2 * changes.length < rows.length
          && breaks >= MOSTLY * changes.length
          && 2 * explained >= jumped
          && score > bestScore) {
        best = column;
        bestScore = score;
      }
    }
    return best;
  }

  /** A lap of a track closes too, but the next one starts where it ends. */
  private boolean isRing(int first, int last) {
    return last - first >= 3
        && distance(first, last) == 0
        && steps[last + 1] > 0
        && distance(first + 1, last + 1) > 0;
  }

  /** The points at which a column's value is not that of the point before. */
  private int[] changes(Column column) {
    return IntStream.range(1, rows.length)
        .filter(i -> Double.compare(column.value(rows[i]), column.value(rows[i - 1])) != 0)
        .toArray();
  }

  /** The points of each of a column's values. */
  private List<int[]> gather(Column column) {
    Map<Double, IntStream.Builder> points = new LinkedHashMap<>();
    for (int i = 0; i < rows.length; i++) {
      points.computeIfAbsent(column.value(rows[i]), value -> IntStream.builder()).add(i);
    }
    return points.values().stream().map(body -> body.build().toArray()).toList();
  }

  private Trail trail(int[] points) {
    return new Trail(points.length, i -> x.value(rows[points[i]]), i -> y.value(rows[points[i]]));
  }

  private double distance(int from, int to) {
    return Trail.length(
        x.value(rows[to]) - x.value(rows[from]), y.value(rows[to]) - y.value(rows[from]));
  }
}
