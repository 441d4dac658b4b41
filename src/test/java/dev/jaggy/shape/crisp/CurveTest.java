package dev.jaggy.shape.crisp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.Drawing;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.shape.Angles;
import dev.jaggy.shape.Dash;
import dev.jaggy.shape.Pen;
import dev.jaggy.testing.Display;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurveTest {
  private static final Box WINDOW = new Box(-70, -70, 70, 70);
  private final Random random = new Random(15);

  @Test
  void anArcIsTheWholeEllipsesPixelsBetweenItsAngles() {
    for (int i = 0; i < Trials.count(600); i++) {
      int rx = random.nextInt(40);
      Ellipse whole = new Ellipse(3, -2, rx, i % 2 == 0 ? rx : random.nextInt(40));
      int unit = i % 3 == 0 ? 45 : 1;
      int from = random.nextInt(-400, 400) / unit * unit;
      int to = random.nextInt(-400, 400) / unit * unit;
      Predicate<Point> between =
          at -> {
            double past = Math.toDegrees(Math.atan2(at.y() + 2.0, at.x() - 3.0)) - from + 1e-9;
            return at.equals(new Point(3, -2))
                || Math.abs(to - from) >= 360
                || past - 360 * Math.floor(past / 360) <= Math.floorMod(to - from, 360) + 2e-9;
          };
      Arc arc = new Arc(whole, Angles.of(from, to));
      Pen pen = Pen.THIN.withThickness(1 + i % 4).withDash(i % 5 == 0 ? Dash.of(3, 2) : Dash.SOLID);
      Display.assertSame(
          Display.stroke(arc, pen, WINDOW),
          Display.stroke(whole, pen, WINDOW).stream().filter(between).collect(Collectors.toSet()),
          arc);
      Display.assertSame(
          Display.fill(arc, WINDOW),
          Display.fill(whole, WINDOW).stream().filter(between).collect(Collectors.toSet()),
          arc);
    }
  }

  @Test
  void aThinBezierIsAChainFromEndToEndCloseToTheCurve() {
    for (int i = 0; i < Trials.count(400); i++) {
      int reach = i % 4 == 0 ? 4 : 60;
      int[] points =
          i == 1
              ? new int[] {0, 0, 60, 60, 0, 60, 60, 0}
              : random.ints(List.of(6, 8, 14).get(i % 3), -reach, reach).toArray();
      List<double[]> curve = samples(points);
      Set<Point> pixels = Display.stroke(new Bezier(points), Pen.THIN, WINDOW);
      Point start = new Point(points[0], points[1]);
      assertThat(pixels)
          .contains(start, new Point(points[points.length - 2], points[points.length - 1]));
      assertThat(pixels)
          .as(Arrays.toString(points))
          .allMatch(at -> curve.stream().anyMatch(on -> distance(at, on) <= 0.75));
      Set<Point> unreached = new HashSet<>(pixels);
      flood(start, unreached);
      assertThat(unreached).as(Arrays.toString(points)).isEmpty();
    }
  }

  @Test
  void aBezierThatNeverDoublesBackHasNoDoubledCorner() {
    for (int i = 0; i < Trials.count(2_000); i++) {
      int[] xs = random.ints(3 + i % 2, -60, 60).sorted().toArray();
      int[] ys = random.ints(xs.length, -60, 60).sorted().toArray();
      int flip = i % 4 < 2 ? 1 : -1;
      int[] points =
          IntStream.range(0, 2 * xs.length)
              .map(k -> k % 2 == 0 ? xs[k / 2] : flip * ys[k / 2])
              .toArray();
      Set<Point> pixels = Display.stroke(new Bezier(points), Pen.THIN, WINDOW);
      assertThat(pixels)
          .as(Arrays.toString(points))
          .noneMatch(
              at ->
                  (pixels.contains(at.plus(new Point(1, 0)))
                          || pixels.contains(at.plus(new Point(-1, 0))))
                      && (pixels.contains(at.plus(new Point(0, 1)))
                          || pixels.contains(at.plus(new Point(0, -1)))));
    }
  }

  @Test
  void aStraightBezierWithNoTiesIsBresenhamsLine() {
    assertThat(Display.stroke(new Bezier(0, 0, 7, 3, 21, 9), Pen.THIN, WINDOW))
        .isEqualTo(Display.stroke(Polyline.open(0, 0, 21, 9), Pen.THIN, WINDOW));
  }

  @Test
  void aThickBezierIsTheCentresNearItAwayFromItsEnds() {
    for (int i = 0; i < 12; i++) {
      int[] points = random.ints(8, -20, 20).toArray();
      int thickness = 2 + i % 6;
      List<double[]> curve = samples(points);
      Box window = new Box(-25, -25, 25, 25);
      Set<Point> pixels =
          Display.stroke(new Bezier(points), Pen.THIN.withThickness(thickness), window);
      for (Point at :
          Display.where(
              window,
              at ->
                  distance(at, curve.get(0)) > thickness
                      && distance(at, curve.get(curve.size() - 1)) > thickness)) {
        double beyond =
            curve.stream().mapToDouble(on -> distance(at, on)).min().orElseThrow()
                - thickness / 2.0;
        assertThat(Math.abs(beyond) < 0.03 || pixels.contains(at) == (beyond < 0))
            .as("%s %s", Arrays.toString(points), at)
            .isTrue();
      }
    }
  }

  @Test
  void theWrongNumberOfPointsOrAMissingAngleIsNamed() {
    assertThat(Scenes.error("shapes: [{bezier: [[0, 0], [1, 1], [2, 0], [3, 1], [4, 0]]}]"))
        .contains("or 4, 7, 10 and so on", "5 items");
    assertThat(Scenes.error("shapes: [{arc: [0, 0], radius: 4}]")).contains("'angles' is missing");
  }

  @Test
  void theBuilderDrawsWhatASceneDoes() {
    Drawing built =
        Drawing.builder(30, 30)
            .arc(15, 15, 9, 20, 200)
            .bezier(0, 0, 29, 0, 29, 29)
            .smooth(true)
            .fill("gold")
            .arc(15, 15, 6, 4, 200, 20)
            .rect(1, 20, 5, 26)
            .line(0, 9, 29, 20)
            .build();
    assertThat(Scenes.pixels(built.toImage()))
        .isEqualTo(
            Scenes.pixels(
                Scenes.image(
                    """
                    canvas: {width: 30, height: 30}
                    shapes: [{arc: [15, 15], radius: 9, angles: [20, 200]}, {bezier: [[0, 0], [29, 0], [29, 29]]}]
                    layers:
                      - smooth: true
                        fill: gold
                        shapes: [{arc: [15, 15], radii: [6, 4], angles: [200, 20]}, {rect: [1, 20, 5, 26]}]
                        lines: [[0, 9, 29, 20]]
                    """)));
  }

  private static double distance(Point at, double[] on) {
    return Math.sqrt((at.x() - on[0]) * (at.x() - on[0]) + (at.y() - on[1]) * (at.y() - on[1]));
  }

  private static void flood(Point at, Set<Point> unreached) {
    if (unreached.remove(at)) {
      IntStream.range(0, 9)
          .forEach(k -> flood(at.plus(new Point(k % 3 - 1L, k / 3 - 1L)), unreached));
    }
  }

  private static List<double[]> samples(int[] points) {
    int size = points.length == 6 ? 6 : 8;
    List<double[]> samples = new ArrayList<>();
    for (int first = 0; first + size <= points.length; first += 6) {
      for (int k = 0; k <= 1_500; k++) {
        double[] mixed = Arrays.stream(points, first, first + size).asDoubleStream().toArray();
        for (int left = size - 2; left > 0; left -= 2) {
          for (int i = 0; i < left; i++) {
            mixed[i] += k / 1_500.0 * (mixed[i + 2] - mixed[i]);
          }
        }
        samples.add(mixed);
      }
    }
    return samples;
  }
}
