package dev.jaggy.audit.line;

import dev.jaggy.pixel.Point;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Models of routines that step along one axis and decide the other, as the textbook loop and DDA
 * do. Each is a {@link Frame}, which is how the loop is set up, with a {@link Rule}, which is how
 * it picks the other coordinate. Either may have slips.
 */
final class AxisModels {
  private AxisModels() {}

  /** Whether a routine swaps a line's ends, steps along x, and plots x for y. */
  private record Setup(boolean reversed, boolean alongX, boolean transposed) {
    boolean isPlausibleFor(LineCase line) {
      // No routine swaps the ends of a line whose coordinates both grow.
      boolean swapsForNothing = reversed && line.octant() <= 2;
      boolean transposesForNothing = transposed && (!line.isSteep() || alongX);
      // It takes a neglected minus sign to pick the y axis for a shallow line.
      boolean picksYForNothing = !alongX && !line.isSteep() && line.octant() == 1;
      return !swapsForNothing && !transposesForNothing && !picksYForNothing;
    }
  }

  /**
   * How a loop goes about the lines of one octant. A sign of 0 means that the coordinate never
   * moves.
   */
  private record Frame(
      boolean reversed, boolean alongX, int majorSign, int minorSign, boolean transposed) {}

  /**
   * A line as a frame sees it: n steps, over which the other coordinate should move by m. That
   * coordinate falls if {@code falls}.
   */
  private record Run(long n, long m, boolean falls, SortedMap<Long, Long> moved) {}

  /** Whether the distances moved after each step are those of one way of picking pixels. */
  private record Rule(@Nullable Slip slip, Predicate<Run> picks) {}

  /** Whether a routine may have moved j after k steps. */
  @FunctionalInterface
  private interface Pick {
    boolean allows(Run run, long k, long j);
  }

  private static final List<Rule> RULES = rules();

  /** The models for the octant of an oblique line. */
  static List<Model> forOctantOf(LineCase line) {
    List<Model> models = new ArrayList<>();
    for (int bits = 0; bits < 8; bits++) {
      Setup setup = new Setup((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0);
      if (setup.isPlausibleFor(line)) {
        addFrames(line, setup, models);
      }
    }
    if (line.octant() != 1) {
      models.add(new Model(EnumSet.of(Slip.ONE_DIRECTION), AxisModels::hasOnlyEnds));
      models.add(new Model(EnumSet.of(Slip.ONE_DIRECTION), answer -> runsAway(answer, Point::x)));
      models.add(new Model(EnumSet.of(Slip.ONE_DIRECTION), answer -> runsAway(answer, Point::y)));
    }
    return models;
  }

  /** Adds the models that step each coordinate the right way, or in a way that ignores a sign. */
  private static void addFrames(LineCase line, Setup setup, List<Model> models) {
    int signX = Integer.signum(line.x1() - line.x0()) * (setup.reversed ? -1 : 1);
    int signY = Integer.signum(line.y1() - line.y0()) * (setup.reversed ? -1 : 1);
    int major = setup.alongX ? signX : signY;
    int minor = setup.alongX ? signY : signX;
    for (int majorSign : new TreeSet<>(List.of(major, 1))) {
      for (int minorSign : new TreeSet<>(List.of(minor, 1, Math.max(0, minor), minor * major))) {
        Set<Slip> slips = EnumSet.noneOf(Slip.class);
        if (majorSign != major || minorSign != minor || (!setup.alongX && !line.isSteep())) {
          slips.add(Slip.ONE_DIRECTION);
        }
        if (setup.transposed) {
          slips.add(Slip.NOT_SWAPPED_BACK);
        }
        Frame frame =
            new Frame(setup.reversed, setup.alongX, majorSign, minorSign, setup.transposed);
        for (Set<Slip> all :
            setup.alongX && line.isSteep() ? waysToStepAlongX(line, slips) : List.of(slips)) {
          if (line.octant() != 1 || !all.contains(Slip.ONE_DIRECTION)) {
            addRules(frame, all, major < 0 || minor < 0, models);
          }
        }
      }
    }
  }

  /**
   * A steep line is also taken for a shallow one by a test that keeps the sign of a negative dy.
   */
  private static List<Set<Slip>> waysToStepAlongX(LineCase steep, Set<Slip> others) {
    List<Set<Slip>> ways = new ArrayList<>();
    for (Slip slip :
        steep.octant() == 2 ? List.of(Slip.X_ONLY) : List.of(Slip.X_ONLY, Slip.ONE_DIRECTION)) {
      Set<Slip> way = EnumSet.of(slip);
      way.addAll(others);
      ways.add(way);
    }
    return ways;
  }

  private static void addRules(
      Frame frame, Set<Slip> ofFrame, boolean hasNegative, List<Model> models) {
    IdentityHashMap<Examined, Optional<Run>> runs = new IdentityHashMap<>();
    Function<Rule, Predicate<Examined>> test =
        rule ->
            answer ->
                runs.computeIfAbsent(answer, unused -> runOf(answer, frame))
                    .filter(rule.picks)
                    .isPresent();
    for (Rule rule : RULES) {
      Set<Slip> slips = EnumSet.noneOf(Slip.class);
      slips.addAll(ofFrame);
      if (rule.slip != null) {
        slips.add(rule.slip);
      }
      // A difference that keeps its minus sign drives the decision value one way for ever.
      if (rule.slip != Slip.ONE_DIRECTION || hasNegative) {
        models.add(new Model(slips, test.apply(rule)));
      }
    }
  }

  /**
   * A loop that counts up to an end which lies behind it takes one pixel a step, until the adapter
   * or the bitmap's edge stops it.
   */
  private static boolean runsAway(Examined answer, ToLongFunction<Point> axis) {
    LineCase line = answer.line;
    long start = axis.applyAsLong(line.start());
    long end = axis.applyAsLong(line.end());
    long[] taken = answer.distinct.stream().mapToLong(axis).sorted().toArray();
    boolean reachesEdge = answer.distinct.stream().anyMatch(line::isAtEdge);
    return end < start
        && (taken.length > start - end + 2 || reachesEdge || taken.length == 0)
        && IntStream.range(0, taken.length)
            .allMatch(
                k -> taken[k] == taken[0] + k && (taken[0] == start || taken[0] == start + 1));
  }

  /** A loop whose test is false from the start draws at most the ends. */
  private static boolean hasOnlyEnds(Examined answer) {
    LineCase line = answer.line;
    return List.of(line.start(), line.end()).containsAll(answer.distinct);
  }

  /**
   * The answer in a frame's terms, if it has one pixel for each step. The ends may be missing, and
   * one step may follow the last.
   */
  private static Optional<Run> runOf(Examined answer, Frame frame) {
    LineCase line = answer.line;
    Point start = frame.reversed ? line.end() : line.start();
    long n = Math.abs(frame.alongX ? line.x1() - line.x0() : line.y1() - line.y0());
    long m = Math.abs(frame.alongX ? line.y1() - line.y0() : line.x1() - line.x0());
    SortedMap<Long, Long> moved = new TreeMap<>();
    for (Point pixel : answer.distinct) {
      Point offset = (frame.transposed ? new Point(pixel.y(), pixel.x()) : pixel).minus(start);
      long k = frame.majorSign * (frame.alongX ? offset.x() : offset.y());
      long across = frame.alongX ? offset.y() : offset.x();
      if (k < 0
          || k > n + 1
          || (frame.minorSign == 0 && across != 0)
          || moved.put(k, frame.minorSign * across) != null) {
        return Optional.empty();
      }
    }
    // An adapter that scans a bitmap loses the pixels of a line that leaves it.
    boolean mayLeave =
        answer.distinct.stream()
            .anyMatch(
                pixel -> line.isAtEdge(pixel) && !line.bounds().contains(pixel.x(), pixel.y()));
    boolean isWhole = n < 2 || moved.subMap(1L, n).size() == n - 1 || mayLeave;
    return isWhole
        ? Optional.of(new Run(n, frame.minorSign == 0 ? 0 : m, frame.minorSign < 0, moved))
        : Optional.empty();
  }

  private static List<Rule> rules() {
    List<Rule> rules = new ArrayList<>();
    rules.add(each(null, AxisModels::isNearest));
    // The textbook loop moves at most one pixel across for each step along, however steep the line
    // is.
    rules.add(each(null, (run, k, j) -> run.m > run.n && j == k));
    rules.add(each(Slip.ONE_DIRECTION, (run, k, j) -> j == k));
    rules.add(each(Slip.ONE_DIRECTION, (run, k, j) -> j == 0));
    // With both differences negative, the first test goes the wrong way and never changes.
    rules.add(
        each(
            Slip.ONE_DIRECTION,
            (run, k, j) -> (j == k && 2 * run.m <= run.n) || (j == 0 && 2 * run.m >= run.n)));
    rules.add(
        each(
            Slip.FROZEN_DECISION,
            (run, k, j) -> (j == k && 2 * run.m >= run.n) || (j == 0 && 2 * run.m <= run.n)));
    rules.add(
        each(
            Slip.MOVES_BEFORE_PLOT,
            (run, k, j) ->
                (k == 0 && j == 0)
                    || (k == run.n && j == run.m)
                    || (run.m > run.n ? j == k + 1 : isNearest(run, k + 1, j))));
    rules.add(each(Slip.TRUNCATES, (run, k, j) -> j == k * (run.m / run.n)));
    rules.add(
        each(Slip.TRUNCATES, (run, k, j) -> run.falls && j == -k * Math.floorDiv(-run.m, run.n)));
    rules.add(each(Slip.TRUNCATES, (run, k, j) -> j == k * run.m / run.n));
    rules.add(
        each(Slip.TRUNCATES, (run, k, j) -> run.falls && j == -Math.floorDiv(-k * run.m, run.n)));
    // Floating point can fall just short of a whole number, and then loses a whole pixel. A half is
    // exact, which tells this from a late start.
    rules.add(
        each(
            Slip.TRUNCATES,
            (run, k, j) ->
                k * run.m - j * run.n >= 0
                    && k * run.m - j * run.n <= run.n
                    && (run.m != 1 || run.n != 2 || j == k / 2)));
    rules.add(
        each(
            Slip.TRUNCATES,
            (run, k, j) ->
                run.falls && j * run.n - k * run.m >= 0 && j * run.n - k * run.m <= run.n));
    rules.add(new Rule(Slip.WRONG_START, AxisModels::hasSomeStart));
    return List.copyOf(rules);
  }

  private static Rule each(@Nullable Slip slip, Pick pick) {
    return new Rule(
        slip,
        run ->
            run.moved.entrySet().stream()
                .allMatch(step -> pick.allows(run, step.getKey(), step.getValue())));
  }

  /** Either pixel at a tie is the nearest. */
  private static boolean isNearest(Run run, long k, long j) {
    return Math.abs(2 * (k * run.m - j * run.n)) <= run.n;
  }

  /**
   * Whether some first decision value, of about the size that sums of n and m have, leads the
   * textbook loop to every step that was taken.
   */
  private static boolean hasSomeStart(Run run) {
    long least = -4 * run.n;
    long most = 4 * Math.max(run.n, run.m);
    long j = 0;
    for (long k = 0; k < run.n && run.moved.containsKey(k + 1); k++) {
      long added = 2 * (k * run.m - j * run.n);
      long step = run.moved.getOrDefault(k + 1, j) - j;
      if (step == 1) {
        least = Math.max(least, -added);
      } else if (step == 0) {
        most = Math.min(most, -added - 1);
      } else {
        return false;
      }
      j += step;
    }
    return least <= most && run.moved.getOrDefault(0L, 0L) == 0;
  }
}
