package dev.jaggy.data.guess;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.table.Survey;
import dev.jaggy.shape.Bounds;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether four columns that are drawn as the two ends of segments may well be something else,
 * such as a time and three measurements.
 */
final class SegmentDoubt {
  private static final int LEAST_SEGMENTS = 6;

  /** The two ends of true segments lie in boxes whose shapes differ by less than this factor. */
  private static final double UNLIKE = 8;

  private SegmentDoubt() {}

  /**
   * The warning for four columns that are drawn as segments, and do not look like them; or null.
   */
  static @Nullable String of(Dataset data, Survey table) {
    int count = Math.min(Doubts.SAMPLE, data.size());
    if (count < LEAST_SEGMENTS) {
      return null;
    }
    IntUnaryOperator start = i -> data.start((int) ((long) i * data.size() / count));
    Trail starts =
        new Trail(count, i -> data.x(start.applyAsInt(i)), i -> data.y(start.applyAsInt(i)));
    Trail ends =
        new Trail(
            count, i -> data.x(start.applyAsInt(i) + 1), i -> data.y(start.applyAsInt(i) + 1));
    List<String> picks = table.coordinates().stream().map(table::pick).toList();
    if (table.startsAtPlainPoint()) {
      boolean areSpokes = 4 * moves(ends) < count && 2 * moves(starts) > count;
      return areSpokes
          ? "the segments are spokes from each point to one that seldom moves; for the path of the"
              + " points, use --columns "
              + Doubts.columnsArgument(picks.get(0), picks.get(1))
          : null;
    }
    // With a fifth column, the table may be four measurements and their class.
    boolean areMeasurements =
        table.names().size() > picks.size() && lieApart(starts.bounds(), ends.bounds());
    // Counts and names are whole numbers more often than coordinates are.
    int likely =
        IntStream.range(0, 3)
            .filter(i -> hasFractions(table, i) && hasFractions(table, i + 1))
            .findFirst()
            .orElse(starts.isWhole() ? 2 : 0);
    return !table.hasHeader() && (areMeasurements || areUnlike(starts, ends))
        ? "four numbers a row are drawn as a segment, but the first two and the last two do not"
            + " look like its ends; pick x and y with --columns, as in --columns "
            + (table.coordinates().get(likely) + 1)
            + ","
            + (table.coordinates().get(likely + 1) + 1)
        : null;
  }

  private static boolean hasFractions(Survey table, int coordinate) {
    Survey.Column column = table.columns().get(table.coordinates().get(coordinate));
    return IntStream.range(0, column.size()).anyMatch(row -> column.value(row) % 1 != 0);
  }

  private static boolean lieApart(Bounds one, Bounds other) {
    return Math.abs(one.centerX() - other.centerX()) > Math.max(one.width(), other.width()) / 2
        || Math.abs(one.centerY() - other.centerY()) > Math.max(one.height(), other.height()) / 2;
  }

  private static long moves(Trail trail) {
    return IntStream.range(1, trail.size()).filter(i -> trail.step(i) > 0).count();
  }

  /** Whether the starts are counts beside measurements, or are spread in quite another way. */
  private static boolean areUnlike(Trail starts, Trail ends) {
    Bounds from = starts.bounds();
    Bounds to = ends.bounds();
    if (from.width() == 0 || from.height() == 0 || staysNear(starts, ends)) {
      return false;
    }
    boolean counts =
        IntStream.range(1, starts.size()).allMatch(i -> starts.x(i) >= starts.x(i - 1));
    if ((counts || from.width() > 2 * to.width()) && Doubts.isSliver(from.union(to))) {
      return true;
    }
    if (to.width() == 0 || to.height() == 0) {
      return false;
    }
    double shapes = (from.width() / from.height()) / (to.width() / to.height());
    return (counts && starts.isWhole() && !ends.isWhole())
        || ((counts || !from.overlaps(to)) && Math.max(shapes, 1 / shapes) > UNLIKE);
  }

  /** Whether each end stays by its start, as the arrows of a field on a grid do. */
  private static boolean staysNear(Trail starts, Trail ends) {
    Bounds from = starts.bounds();
    return IntStream.range(0, starts.size())
        .allMatch(
            i ->
                Math.abs(ends.x(i) - starts.x(i)) <= from.width() / 2
                    && Math.abs(ends.y(i) - starts.y(i)) <= from.height() / 2);
  }
}
