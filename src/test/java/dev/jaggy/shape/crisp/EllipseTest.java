package dev.jaggy.shape.crisp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.MidpointCircle;
import dev.jaggy.pixel.MidpointEllipse;
import dev.jaggy.pixel.Point;
import dev.jaggy.shape.Dash;
import dev.jaggy.shape.Pen;
import dev.jaggy.testing.Display;
import dev.jaggy.testing.Trials;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EllipseTest {
  private static final Box WINDOW = new Box(-160, -160, 160, 160);

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 4", "2, 12", "3, 16", "7, 40", "10, 56"})
  void circlesHaveTheKnownNumberOfPixels(int radius, int count) {
    assertThat(outline(radius, radius)).hasSize(count);
  }

  @Test
  void aCircleTakesTheNearestRowInEachColumnOfAnOctant() {
    for (int radius :
        IntStream.concat(IntStream.rangeClosed(1, 100), IntStream.of(Ellipse.MAX_RADIUS))
            .toArray()) {
      MidpointCircle.octant(
          radius,
          (x, y, p) -> {
            if (x <= y) {
              assertThat((long) y)
                  .isEqualTo(Math.round(Math.sqrt((double) radius * radius - (double) x * x)));
            }
          });
    }
  }

  @Test
  void everyOutlineIsClosedSymmetricAndTouchesItsBox() {
    for (int rx = 0; rx <= 100; rx++) {
      for (int ry : Trials.sample(0, 101, "rx " + rx)) {
        Set<Point> pixels = outline(rx, ry);
        boolean circle = rx == ry;
        Box box = new Box(-rx, -ry, rx, ry);
        boolean sound =
            pixels.containsAll(List.of(new Point(rx, 0), new Point(0, ry)))
                && pixels.stream()
                    .allMatch(
                        at ->
                            box.contains(at.x(), at.y())
                                && pixels.contains(new Point(-at.x(), at.y()))
                                && pixels.contains(new Point(at.x(), -at.y()))
                                && (!circle || pixels.contains(new Point(at.y(), at.x()))))
                && joinsTheAxes(pixels, rx, ry);
        assertThat(sound).as("radii %d and %d", rx, ry).isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"100000, 99999", "100000, 1", "1, 100000", "99999, 31623"})
  void theLargestEllipsesStayOnTheCurve(int rx, int ry) {
    int[] last = new int[2];
    MidpointEllipse.quadrant(
        rx,
        ry,
        (x, y, quarters, region) -> {
          boolean near =
              level(rx, ry, Math.max(0, x - 1), Math.max(0, y - 1)) <= 1
                  && level(rx, ry, x + 1, y + 1) >= 1;
          assertThat(near).isTrue();
          last[0] = x;
          last[1] = y;
        });
    assertThat(last).containsExactly(rx, 0);
  }

  @Test
  void aThickCircleIsTheCentresWithinHalfItsThickness() {
    for (int radius = 0; radius <= 20; radius++) {
      for (int thickness = 2; thickness <= 12; thickness++) {
        double inner = radius - thickness / 2.0;
        double outer = radius + thickness / 2.0;
        Display.assertSame(
            Display.stroke(
                new Ellipse(0, 0, radius, radius), Pen.THIN.withThickness(thickness), WINDOW),
            Display.where(
                new Box(-30, -30, 30, 30),
                at -> distance(at, 0, 0) >= inner && distance(at, 0, 0) < outer),
            radius + " " + thickness);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"40, 35, 30", "30, 1, 4", "1, 30, 5", "59, 8, 9", "7, 3, 2", "5, 12, 30"})
  void aThickEllipseIsTheCentresNearItsCurveWithNoPinholes(int rx, int ry, int thickness) {
    Set<Point> pixels =
        Display.stroke(new Ellipse(0, 0, rx, ry), Pen.THIN.withThickness(thickness), WINDOW);
    double[] xs =
        IntStream.rangeClosed(0, 2_000)
            .mapToDouble(i -> rx * Math.cos(Math.PI * i / 4_000))
            .toArray();
    double[] ys =
        IntStream.rangeClosed(0, 2_000)
            .mapToDouble(i -> ry * Math.sin(Math.PI * i / 4_000))
            .toArray();
    for (Point at : Display.where(new Box(0, 0, rx + thickness, ry + thickness), at -> true)) {
      double nearest =
          IntStream.range(0, xs.length)
              .mapToDouble(i -> distance(at, xs[i], ys[i]))
              .min()
              .orElseThrow();
      if (Math.abs(nearest - thickness / 2.0) > 0.001) {
        assertThat(pixels.contains(at)).as("%s", at).isEqualTo(nearest < thickness / 2.0);
        assertThat(pixels.contains(new Point(-at.x(), -at.y()))).isEqualTo(pixels.contains(at));
      }
    }
  }

  @Test
  void aFillIsTheOutlineAndTheCentresInside() {
    for (int rx = 0; rx <= 30; rx++) {
      for (int ry = 0; ry <= 30; ry++) {
        int a = rx;
        int b = ry;
        Set<Point> expected =
            Display.where(new Box(-rx, -ry, rx, ry), at -> level(a, b, at.x(), at.y()) < 1);
        expected.addAll(outline(rx, ry));
        Display.assertSame(
            Display.fill(new Ellipse(0, 0, rx, ry), WINDOW), expected, rx + " " + ry);
      }
    }
  }

  @Test
  void dashesAlternateAllTheWayRound() {
    Set<Point> dashed =
        Display.stroke(new Ellipse(0, 0, 10, 10), Pen.THIN.withDash(Dash.of(4, 3)), WINDOW);
    String pattern =
        outline(10, 10).stream()
            .sorted(
                Comparator.comparingDouble(
                    at ->
                        (Math.atan2((double) at.x(), (double) at.y()) + 2 * Math.PI)
                            % (2 * Math.PI)))
            .map(at -> dashed.contains(at) ? "#" : ".")
            .collect(Collectors.joining());
    assertThat(pattern).isEqualTo("####...".repeat(8));
  }

  private static Set<Point> outline(int rx, int ry) {
    return Display.stroke(new Ellipse(0, 0, rx, ry), Pen.THIN, WINDOW);
  }

  /** With symmetry, a chain of neighbours from one axis to the other closes the outline. */
  private static boolean joinsTheAxes(Set<Point> pixels, int rx, int ry) {
    Set<Point> reached = new HashSet<>();
    Deque<Point> open = new ArrayDeque<>(List.of(new Point(0, ry)));
    while (!open.isEmpty()) {
      Point at = open.pop();
      if (pixels.contains(at) && reached.add(at)) {
        open.addAll(
            List.of(
                at.plus(new Point(1, 0)), at.plus(new Point(1, -1)), at.plus(new Point(0, -1))));
      }
    }
    return reached.contains(new Point(rx, 0));
  }

  private static double level(int rx, int ry, long x, long y) {
    return (double) x * (double) x / rx / rx + (double) y * (double) y / ry / ry;
  }

  private static double distance(Point at, double x, double y) {
    return Math.sqrt(
        ((double) at.x() - x) * ((double) at.x() - x)
            + ((double) at.y() - y) * ((double) at.y() - y));
  }
}
