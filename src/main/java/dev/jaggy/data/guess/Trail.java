package dev.jaggy.data.guess;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.shape.Bounds;
import dev.jaggy.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Points in the order in which they are joined, and what can be told from their shape. */
record Trail(int size, IntToDoubleFunction xs, IntToDoubleFunction ys) {
  /** Fewer steps than this are no evidence of disorder. */
  private static final int LEAST_STEPS = 20;

  /** A long trail is judged by so many stretches of so many points. */
  private static final int STRETCHES = 8;

  private static final int STRETCH = 64;

  /** Points in no order turn back three times in four, and a random walk half the time. */
  private static final double TURNS_BACK = 0.58;

  /** In no order, a step differs from the last by about half its length. In a star it does not. */
  private static final double UNEVEN = 0.25;

  /** The polylines of a file, each whole even if its colour changes along it. */
  static List<Trail> in(Dataset data) {
    List<Trail> trails = new ArrayList<>();
    for (int part = 0; part < data.size(); part++) {
      int start = data.start(part);
      while (part + 1 < data.size() && data.continuesPrevious(part + 1)) {
        part++;
      }
      if (data.kind(part) == Dataset.Kind.POLYLINE) {
        trails.add(
            new Trail(data.end(part) - start, i -> data.x(start + i), i -> data.y(start + i)));
      }
    }
    return trails;
  }

  /** The same in a box of side 1, so that neither unit outweighs the other. */
  Trail within(Bounds box) {
    return new Trail(size, i -> x(i) / box.width(), i -> y(i) / box.height());
  }

  double x(int point) {
    return xs.applyAsDouble(point);
  }

  double y(int point) {
    return ys.applyAsDouble(point);
  }

  static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  double length() {
    return IntStream.range(1, size).mapToDouble(this::step).sum();
  }

  /** The length of the step into a point. */
  double step(int point) {
    return length(x(point) - x(point - 1), y(point) - y(point - 1));
  }

  /** Whether it turns by more than a right angle at a point. */
  boolean turnsBack(int point) {
    return (x(point) - x(point - 1)) * (x(point + 1) - x(point))
            + (y(point) - y(point - 1)) * (y(point + 1) - y(point))
        < 0;
  }

  /**
   * Whether the points, in a box of side 1, fill a grid with a jump back across it for each row.
   */
  boolean scansGrid() {
    Set<Double> columns = new HashSet<>();
    Set<Double> rows = new HashSet<>();
    int jumps = 0;
    for (int i = 0; i < size && (long) columns.size() * rows.size() <= size; i++) {
      columns.add(x(i));
      rows.add(y(i));
      jumps += i > 1 && step(i) > Grouping.JUMP * step(i - 1) && step(i) > 1.0 / 2 ? 1 : 0;
    }
    return size > LEAST_STEPS && (long) columns.size() * rows.size() == size && jumps > 2;
  }

  /**
   * Whether the points seem to be in no order: uneven steps that keep turning back and crossing.
   */
  static boolean isScribble(List<Trail> trails) {
    List<Trail> sample = stretches(trails);
    int corners = 0;
    int turnsBack = 0;
    double length = 0;
    double unevenness = 0;
    for (Trail trail : sample) {
      for (int i = 1; i + 1 < trail.size; i++) {
        corners++;
        turnsBack += trail.turnsBack(i) ? 1 : 0;
        length += trail.step(i);
        unevenness += Math.abs(trail.step(i + 1) - trail.step(i));
      }
    }
    return corners >= LEAST_STEPS
        && turnsBack >= TURNS_BACK * corners
        && unevenness >= UNEVEN * length
        && sample.stream().mapToInt(Trail::crossings).sum() >= corners;
  }

  /** Stretches that are spread evenly over all the points. */
  private static List<Trail> stretches(List<Trail> trails) {
    long points = 0;
    for (Trail trail : trails) {
      points += trail.size;
    }
    long spacing = Math.max(STRETCH, points / STRETCHES);
    List<Trail> stretches = new ArrayList<>();
    long next = 0;
    for (Trail trail : trails) {
      for (; next < trail.size; next += spacing) {
        int first = (int) Math.max(0, Math.min(next, trail.size - STRETCH));
        stretches.add(
            new Trail(
                Math.min(STRETCH, trail.size), i -> trail.x(first + i), i -> trail.y(first + i)));
      }
      next -= trail.size;
    }
    return stretches;
  }

  private int crossings() {
    int crossings = 0;
    for (int a = 1; a < size; a++) {
      for (int b = a + 2; b < size; b++) {
        crossings += side(a, b - 1) * side(a, b) < 0 && side(b, a - 1) * side(b, a) < 0 ? 1 : 0;
      }
    }
    return crossings;
  }

  /** On which side of the step into {@code end} a point lies: 1, -1, or 0 if it is in line. */
  private double side(int end, int point) {
    return Math.signum(
        (x(end) - x(end - 1)) * (y(point) - y(end)) - (y(end) - y(end - 1)) * (x(point) - x(end)));
  }

  Bounds bounds() {
    Bounds bounds = Bounds.EMPTY;
    for (int i = 0; i < size; i++) {
      bounds = bounds.including(x(i), y(i));
    }
    return bounds;
  }

  boolean isWhole() {
    return IntStream.range(0, size).allMatch(i -> Numbers.isWhole(x(i)) && Numbers.isWhole(y(i)));
  }
}
