package dev.jaggy.audit.line;

import dev.jaggy.pixel.Point;
import dev.jaggy.pixel.Tie;
import dev.jaggy.shape.Bounds;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Models of routines that do not simply step along one axis: those that test both axes, cover more
 * than one pixel a step, or wrap round.
 */
final class FreeModels {
  private FreeModels() {}

  /** How an error term is kept. The two-test forms serve all octants with one loop. */
  private enum Form {
    TEXTBOOK,
    COUNT_DOWN,
    COUNT_UP,
    TWO_TESTS_DOUBLED,
    TWO_TESTS_HALVED;

    boolean hasTwoTests() {
      return this == TWO_TESTS_DOUBLED || this == TWO_TESTS_HALVED;
    }
  }

  /**
   * The details in which such loops differ.
   *
   * @param strictness a bit for each of the two tests, set if it leaves out equality
   * @param wrap what storing does to the error term
   */
  private record Loop(
      Form form,
      int strictness,
      boolean reversed,
      boolean yFirst,
      LongUnaryOperator wrap,
      Reading reading) {}

  /** What the two tests read. */
  private enum Reading {
    COPY,
    WRAPPED_COPY,
    CHANGED_ERROR
  }

  static List<Model> all() {
    List<Model> models = new ArrayList<>();
    models.add(new Model(EnumSet.of(Slip.FOUR_CONNECTED), FreeModels::isFourConnected));
    models.add(new Model(EnumSet.of(Slip.TWO_PIXELS_A_STEP), FreeModels::shadesBothSides));
    models.add(new Model(EnumSet.of(Slip.TRUNCATES), FreeModels::isSampledDensely));
    models.add(new Model(EnumSet.of(Slip.OVERFLOW), FreeModels::wrapsCoordinates));
    for (Form form : Form.values()) {

      for (int bits = 0; bits < 8; bits++) {
        int strictness = bits & 3;
        boolean reversed = bits >= 4;
        boolean yFirst = bits >= 4;
        for (LongUnaryOperator wrap :
            List.<LongUnaryOperator>of(value -> (byte) value, value -> value & 255)) {
          for (Reading reading : List.of(Reading.COPY, Reading.WRAPPED_COPY)) {
            models.add(
                of(Slip.OVERFLOW, new Loop(form, strictness, reversed, false, wrap, reading)));
          }
        }
        if (form.hasTwoTests()) {
          models.add(
              of(
                  Slip.CHANGED_ERROR,
                  new Loop(
                      form, strictness, false, yFirst, value -> value, Reading.CHANGED_ERROR)));
        }
      }
    }
    return models;
  }

  private static Model of(Slip slip, Loop loop) {
    return new Model(
        EnumSet.of(slip),
        answer -> {
          LineCase line = answer.line;
          Point from = loop.reversed ? line.end() : line.start();
          Point to = loop.reversed ? line.start() : line.end();
          if (slip == Slip.OVERFLOW && cannotEndInAByte(answer)) {
            return true;
          }
          return loop.form.hasTwoTests()
              ? followsTwoTests(answer, from, to, loop)
              : Model.isPath(answer, alongMajorAxis(from, to, loop));
        });
  }

  private static List<Point> alongMajorAxis(Point from, Point to, Loop loop) {
    Point delta = to.minus(from);
    long n = Math.max(Math.abs(delta.x()), Math.abs(delta.y()));
    long m = Math.min(Math.abs(delta.x()), Math.abs(delta.y()));
    Point diagonal = new Point(Long.signum(delta.x()), Long.signum(delta.y()));
    Point axial =
        Math.abs(delta.x()) == n ? new Point(diagonal.x(), 0) : new Point(0, diagonal.y());
    int strict = loop.strictness & 1;
    long error =
        loop.wrap.applyAsLong(
            loop.form == Form.TEXTBOOK
                ? 2 * m - n
                : loop.form == Form.COUNT_DOWN || loop.strictness > 1 ? n / 2 : 0);
    List<Point> path = new ArrayList<>(List.of(from));
    for (int k = 0; k <= n; k++) {
      boolean moves;
      if (loop.form == Form.TEXTBOOK) {
        moves = error >= strict;
        error += 2 * m - (moves ? 2 * n : 0);
      } else if (loop.form == Form.COUNT_DOWN) {
        error = loop.wrap.applyAsLong(error - m);
        moves = error <= -strict;
        error += moves ? n : 0;
      } else {
        error = loop.wrap.applyAsLong(error + m);
        moves = (loop.strictness > 1 ? error : 2 * error) >= n + strict;
        error -= moves ? n : 0;
      }
      error = loop.wrap.applyAsLong(error);
      path.add(path.get(k).plus(moves ? diagonal : axial));
    }
    return path;
  }

  /**
   * Such a loop can miss its end and run on until something stops it, so the answer need only be as
   * long as the line.
   */
  private static boolean followsTwoTests(Examined answer, Point from, Point to, Loop loop) {
    long dx = Math.abs(to.x() - from.x());
    long dy = Math.abs(to.y() - from.y());
    boolean doubled = loop.form == Form.TWO_TESTS_DOUBLED;
    long error = loop.wrap.applyAsLong(doubled ? dx - dy : (dx > dy ? dx : -dy) / 2);
    Set<Point> unreached = new HashSet<>(answer.distinct);
    Point at = from;
    for (int k = 0; k <= 2 * (answer.pixels.size() + answer.line.steps()); k++) {
      if (!unreached.remove(at)
          && k > 0
          && k < answer.line.steps() - 1
          && !answer.distinct.contains(at)
          && answer.line.isOnCanvas(at)) {
        return false;
      }
      long copy = error;
      for (int test = 0; test < 2; test++) {
        long read = (doubled ? 2 : 1) * (loop.reading == Reading.CHANGED_ERROR ? error : copy);
        read = loop.reading == Reading.WRAPPED_COPY ? loop.wrap.applyAsLong(read) : read;
        if ((test == 0) != loop.yFirst) {
          if (read >= (doubled ? -dy : -dx) + (loop.strictness & 1)) {
            error = loop.wrap.applyAsLong(error - dy);
            at = at.plus(new Point(Long.signum(to.x() - from.x()), 0));
          }
        } else if (read <= (doubled ? dx : dy) - (loop.strictness >> 1)) {
          error = loop.wrap.applyAsLong(error + dx);
          at = at.plus(new Point(0, Long.signum(to.y() - from.y())));
        }
      }
    }
    return unreached.isEmpty();
  }

  /** No byte is above 255, so a loop that runs while x <= 255 goes on until it is stopped. */
  private static boolean cannotEndInAByte(Examined answer) {
    return answer.line.coordinates().contains(255)
        && answer.pixels.size() > answer.line.steps() + 2;
  }

  private static boolean wrapsCoordinates(Examined answer) {
    return cannotEndInAByte(answer)
        || Stream.of(Tie.DIAGONAL, Tie.AXIAL)
            .anyMatch(
                tie -> {
                  List<Point> wrapped =
                      LongStream.rangeClosed(0, answer.line.steps())
                          .mapToObj(k -> answer.line.pixel(k, tie))
                          .map(at -> new Point(at.x() & 255, at.y() & 255))
                          .collect(Collectors.toList());
                  wrapped.add(wrapped.get(0));
                  return Model.isPath(answer, wrapped);
                });
  }

  /** A pixel's place as if the line ran from the origin towards greater x and y. */
  private static Point normalized(LineCase line, Point pixel) {
    return new Point(
        (pixel.x() - line.x0()) * Integer.signum(line.x1() - line.x0()),
        (pixel.y() - line.y0()) * Integer.signum(line.y1() - line.y0()));
  }

  /**
   * Each pixel is one move along x or along y from the last, and none strays a pixel from the line.
   * At a corner both ways round may be drawn.
   */
  private static boolean isFourConnected(Examined answer) {
    Point end = normalized(answer.line, answer.line.end());
    long moves = end.x() + end.y();
    Set<Long> reached = new HashSet<>();
    for (Point pixel : answer.distinct) {
      Point at = normalized(answer.line, pixel);
      long aside = Math.abs(at.x() * end.y() - at.y() * end.x());
      if (aside > moves || (!reached.add(at.x() + at.y()) && 2 * aside != moves)) {
        return false;
      }
    }
    return LongStream.range(1, moves).allMatch(reached::contains);
  }

  /**
   * No pixel is more than one from the line, and a step whose true point is well between two pixels
   * has both.
   */
  private static boolean shadesBothSides(Examined answer) {
    LineCase line = answer.line;
    Point end = normalized(line, line.end());
    long n = line.steps();
    long m = Math.min(end.x(), end.y());
    Map<Long, Long> counts =
        answer.distinct.stream()
            .collect(Collectors.groupingBy(line::stepOf, Collectors.counting()));
    return answer.distinct.stream()
            .map(pixel -> normalized(line, pixel))
            .allMatch(at -> Math.abs(at.x() * end.y() - at.y() * end.x()) <= n)
        && LongStream.range(1, n)
            .allMatch(
                k ->
                    counts.getOrDefault(k, 0L) >= (Math.abs(2 * (k * m % n) - n) <= n / 2 ? 2 : 1));
  }

  /**
   * Many points along the line, each cut down to whole numbers: the line meets the unit square
   * above and to the right of every pixel.
   */
  private static boolean isSampledDensely(Examined answer) {
    LineCase line = answer.line;
    Set<Long> steps = answer.distinct.stream().map(line::stepOf).collect(Collectors.toSet());
    return answer.pixels.size() > line.steps() + 1
        && LongStream.range(1, line.steps()).allMatch(steps::contains)
        && answer.distinct.stream()
            .allMatch(
                pixel -> {
                  Bounds.Passage passage =
                      new Bounds(
                              (double) pixel.x(),
                              (double) pixel.y(),
                              pixel.x() + 1.0,
                              pixel.y() + 1.0)
                          .grown(1e-6)
                          .passage(line.x0(), line.y0(), line.x1(), line.y1());
                  return passage.enter() <= passage.leave();
                });
  }
}
