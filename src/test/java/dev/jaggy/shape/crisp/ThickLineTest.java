package dev.jaggy.shape.crisp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.pixel.Tie;
import dev.jaggy.shape.Dash;
import dev.jaggy.shape.Pen;
import dev.jaggy.testing.ClosedForm;
import dev.jaggy.testing.Display;
import dev.jaggy.testing.Trials;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Thick strokes and fills, against a test of each pixel centre in exact integers. */
class ThickLineTest {
  private static final Box WINDOW = new Box(-22, -22, 22, 22);

  private final Random random = new Random(4);

  @Test
  void aDashedThickLineIsItsGeometry() {
    for (int i = 0; i < Trials.count(1_500); i++) {
      int reach = i % 5 == 0 ? Integer.MAX_VALUE - 20 : 14;
      Point a = point(reach);
      Point b = reach > 14 ? new Point(-a.x(), -a.y()).plus(point(9)) : point(reach);
      int thickness = random.nextInt(2, 10);
      int on = i % 2 == 0 ? Integer.MAX_VALUE : random.nextInt(1, 6);
      int off = random.nextInt(1, 6);
      Pen pen =
          new Pen(
              thickness,
              Dash.of(on, off),
              Pen.Arrow.NONE,
              Pen.Cap.FLAT,
              List.of(Tie.values()).get(i % 3));
      if (!a.equals(b)) {
        Set<Point> expected =
            Display.where(
                WINDOW,
                at -> covers(a, b, thickness, at) && stepOf(a, b, at) % ((long) on + off) < on);
        Display.assertSame(
            Display.stroke(Polyline.open(coordinates(List.of(a, b))), pen, WINDOW),
            expected,
            a + " " + b + " " + thickness);
      }
    }
  }

  @Test
  void aThickPathIsItsSegmentsAndRoundJoins() {
    for (int i = 0; i < Trials.count(500); i++) {
      List<Point> points =
          Stream.generate(() -> point(14)).distinct().limit(random.nextInt(3, 6)).toList();
      int thickness = random.nextInt(2, 12);
      boolean closed = i % 2 == 0;
      int count = points.size();
      Set<Point> expected = new HashSet<>();
      for (int side = 0; side < (closed ? count : count - 1); side++) {
        Point before = points.get((side + count - 1) % count);
        Point from = points.get(side);
        Point to = points.get((side + 1) % count);
        boolean joined = closed || side > 0;
        expected.addAll(
            Display.where(
                WINDOW,
                at ->
                    covers(from, to, thickness, at)
                        || (joined
                            && 4 * dot(from, at, at).longValue() < (long) thickness * thickness
                            && dot(from, before, at).signum() < 0
                            && dot(from, to, at).signum() < 0)));
      }
      Shape shape =
          closed ? Polyline.polygon(coordinates(points)) : Polyline.open(coordinates(points));
      Display.assertSame(
          Display.stroke(shape, Pen.THIN.withThickness(thickness), WINDOW),
          expected,
          points + " " + thickness);
    }
  }

  @Test
  void aThickPointIsADisc() {
    for (int t = 2; t < 30; t++) {
      double center = t % 2 == 0 ? -0.5 : 0;
      double radius = t / 2.0;
      Display.assertSame(
          Display.stroke(Polyline.open(0, 0), Pen.THIN.withThickness(t), WINDOW),
          Display.where(
              WINDOW,
              at -> Math.hypot((double) at.x() - center, (double) at.y() - center) < radius),
          t);
    }
  }

  @Test
  void aThickRectangleHasSquareCorners() {
    for (int t = 1; t < 12; t++) {
      Box outer = new Box(-9 - t / 2, -4 - t / 2, 8 + (t - 1) / 2, 5 + (t - 1) / 2);
      Box hole = outer.grown(-t);
      Display.assertSame(
          Display.stroke(Polyline.rectangle(8, -4, -9, 5), Pen.THIN.withThickness(t), WINDOW),
          Display.where(outer, at -> !hole.contains(at.x(), at.y())),
          t);
    }
  }

  @Test
  void aFillIsTheOutlineAndTheCentresInside() {
    for (int i = 0; i < Trials.count(1_000); i++) {
      int reach = i % 4 == 0 ? Integer.MAX_VALUE : 30;
      List<Point> points =
          Stream.generate(() -> point(random.nextBoolean() ? reach : 30))
              .limit(random.nextInt(1, 8))
              .toList();
      Set<Point> expected = Display.where(WINDOW, at -> isInside(points, at));
      for (int side = 0; side < points.size(); side++) {
        int[] ends = coordinates(List.of(points.get(side), points.get((side + 1) % points.size())));
        expected.addAll(
            new ClosedForm(ends[0], ends[1], ends[2], ends[3], Tie.DIAGONAL).within(WINDOW));
      }
      Display.assertSame(
          Display.fill(Polyline.polygon(coordinates(points)), WINDOW), expected, points);
    }
  }

  @Test
  void anArrowReachesItsEndPointAndNoFurther() {
    Box window = WINDOW.grown(40);
    for (int i = 0; i < Trials.count(500); i++) {
      Point tail = point(20);
      Point tip =
          tail.plus(
              new Point(random.nextInt(25, 40) * (i % 2 == 0 ? 1L : -1L), random.nextInt(-30, 30)));
      Pen pen = Pen.THIN.withThickness(random.nextInt(1, 6)).withArrow(Pen.Arrow.END);
      Set<Point> pixels =
          Display.stroke(Polyline.open(coordinates(List.of(tail, tip))), pen, window);
      assertThat(pixels)
          .contains(tip)
          .allMatch(at -> at.equals(tip) || dot(tip, tail, at).signum() > 0);
    }
  }

  @Test
  void aHeadOnAShortEndSegmentLiesAlongItsShaft() {
    Pen pen = Pen.THIN.withThickness(3).withArrow(Pen.Arrow.END);
    Set<Point> pixels =
        Display.stroke(Polyline.open(10, 40, 70, 40, 70, 42), pen, new Box(0, 0, 99, 99));
    assertThat(pixels)
        .contains(new Point(70, 42), new Point(58, 36), new Point(57, 44))
        .allMatch(at -> at.x() <= 70 && at.y() >= 34);
  }

  @Test
  void pointsAlongAStraightPathDoNotChangeItsHead() {
    Box window = new Box(-20, -20, 99, 99);
    Pen pen = Pen.THIN.withThickness(4).withArrow(Pen.Arrow.BOTH);
    assertThat(Display.stroke(Polyline.open(0, 0, 3, 3, 58, 58, 60, 60), pen, window))
        .isEqualTo(Display.stroke(Polyline.open(0, 0, 60, 60), pen, window));
  }

  @Test
  void headsShrinkToFitTheirPath() {
    for (Pen.Arrow ends : List.of(Pen.Arrow.END, Pen.Arrow.BOTH)) {
      int reach = ends == Pen.Arrow.BOTH ? 1 : 2;
      assertThat(
              Display.stroke(
                  Polyline.open(20, 20, 27, 20),
                  Pen.THIN.withThickness(3).withArrow(ends),
                  new Box(0, 0, 50, 50)))
          .contains(
              new Point(20, 20),
              new Point(27, 20),
              new Point(23, 20 + (ends == Pen.Arrow.BOTH ? 1 : -1)))
          .allMatch(at -> at.x() >= 20 && at.x() <= 27 && Math.abs(at.y() - 20) <= reach);
    }
  }

  private Point point(int reach) {
    return new Point(random.nextInt(-reach, reach), random.nextInt(-reach, reach));
  }

  private static int[] coordinates(List<Point> points) {
    return points.stream()
        .flatMapToInt(point -> IntStream.of((int) point.x(), (int) point.y()))
        .toArray();
  }

  private static boolean covers(Point a, Point b, int thickness, Point at) {
    BigInteger lengthSquared = dot(a, b, b);
    BigInteger cross = cross(a, b, at);
    int edge =
        cross
            .shiftLeft(1)
            .pow(2)
            .compareTo(lengthSquared.multiply(BigInteger.valueOf((long) thickness * thickness)));
    boolean onSmallerSide =
        a.x() == b.x() ? at.x() < a.x() : cross.signum() * Long.signum(b.x() - a.x()) < 0;
    BigInteger overhang = dot(a, b, at).negate().max(dot(b, a, at).negate()).max(BigInteger.ZERO);
    return (edge < 0 || (edge == 0 && onSmallerSide))
        && overhang.shiftLeft(1).pow(2).compareTo(lengthSquared) <= 0;
  }

  private static long stepOf(Point a, Point b, Point at) {
    long n = Math.max(Math.abs(b.x() - a.x()), Math.abs(b.y() - a.y()));
    return dot(a, b, at)
        .multiply(BigInteger.valueOf(2 * n))
        .add(dot(a, b, b))
        .divide(dot(a, b, b).shiftLeft(1))
        .longValueExact();
  }

  private static boolean isInside(List<Point> polygon, Point at) {
    boolean inside = false;
    for (int i = 0; i < polygon.size(); i++) {
      Point a = polygon.get(i);
      Point b = polygon.get((i + 1) % polygon.size());
      inside ^=
          (a.y() > at.y()) != (b.y() > at.y())
              && cross(a, b, at).signum() * Long.signum(b.y() - a.y()) > 0;
    }
    return inside;
  }

  /** (p - origin) · (q - origin). */
  private static BigInteger dot(Point origin, Point p, Point q) {
    return times(p.x() - origin.x(), q.x() - origin.x())
        .add(times(p.y() - origin.y(), q.y() - origin.y()));
  }

  private static BigInteger cross(Point origin, Point p, Point q) {
    return times(p.x() - origin.x(), q.y() - origin.y())
        .subtract(times(p.y() - origin.y(), q.x() - origin.x()));
  }

  private static BigInteger times(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }
}
