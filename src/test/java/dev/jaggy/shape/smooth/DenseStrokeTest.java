package dev.jaggy.shape.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.Chain;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.Pen;
import dev.jaggy.testing.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Leaving out buried chords must change no pixel of the stroke that every edge gives. */
class DenseStrokeTest {
  private static final double[] THICKNESSES = {0.1, 0.25, 0.5, 1, 1, 1, 1.5, 2, 3, 9, 20};
  private static final Box ALL = new Box(-60, -60, 60, 60);

  @Test
  void everyPixelIsThatOfAllTheEdges() {
    for (int seed = 0; seed < Trials.count(480); seed++) {
      Random random = new Random(seed * 7919L);
      IdealPen pen =
          new IdealPen(
                  THICKNESSES[random.nextInt(THICKNESSES.length)], new double[0], Pen.Arrow.NONE)
              .withCap(random.nextInt(3) == 0 ? Pen.Cap.ROUND : Pen.Cap.FLAT);
      SmoothRasterizer rasterizer = new SmoothRasterizer(contours(random), pen);
      Box window =
          random.nextBoolean()
              ? ALL
              : Box.spanning(
                  random.nextInt(-30, 30),
                  random.nextInt(-30, 30),
                  random.nextInt(-30, 30),
                  random.nextInt(-30, 30));
      Coverage quick = new Coverage(window);
      Coverage plain = new Coverage(window);
      rasterizer.stroke(window, quick::overlay);
      rasterizer.strokeEveryEdge(window, plain::overlay);
      assertThat(shares(quick, window)).as("seed %s", seed).isEqualTo(shares(plain, window));
    }
  }

  @Test
  void mostEdgesOfANoisySignalAreLeftOut() {
    Random random = new Random(1);
    double[] points =
        IntStream.range(0, 10_000)
            .mapToDouble(i -> i % 2 == 0 ? i / 200.0 : 20 * random.nextGaussian())
            .toArray();
    IdealStroke stroke = new IdealStroke(new Chain(points, false), IdealPen.of(Pen.THIN));
    Box strip = new Box(0, 0, 50, SolidCells.rows(1) - 1);
    Outline all = new Outline();
    Outline few = new Outline();
    Stroker.stroke(stroke, strip, all);
    new DenseStroke(List.of(stroke)).addTo(strip, few);
    assertThat(few.used).isPositive().isLessThan(all.used / 10);
  }

  /**
   * Walks, signals and scribbles. Many lie on a grid, where edges coincide and meet scanlines
   * exactly.
   */
  private static List<Contour> contours(Random random) {
    int kind = random.nextInt(4);
    double grid = new double[] {1e-9, 1e-9, 1, 0.5, 1.0 / 128}[random.nextInt(5)];
    double step = Math.pow(2, random.nextDouble(-3, 3));
    int count = new int[] {1, 1, 3, 40, 400}[random.nextInt(5)];
    List<Contour> contours = new ArrayList<>();
    for (int contour = 0; contour < count; contour++) {
      double[] points = new double[2 * (2 + DenseStroke.MIN_CHORDS / count)];
      double x = random.nextDouble(-15, 15);
      double y = random.nextDouble(-15, 15);
      for (int i = 0; i < points.length; i += 2) {
        x =
            switch (kind) {
              case 0 -> x + step * random.nextGaussian();
              case 1 -> x + step / 100;
              case 2 -> 6 * step * random.nextGaussian();
              default -> x + step * random.nextInt(-1, 2);
            };
        y =
            switch (kind) {
              case 0 -> y + step * random.nextGaussian();
              case 1, 2 -> 4 * step * random.nextGaussian();
              default -> y + step * random.nextInt(-1, 2);
            };
        points[i] = Math.rint(x / grid) * grid;
        points[i + 1] = Math.rint(y / grid) * grid;
      }
      contours.add(new Chain(points, random.nextInt(4) == 0));
    }
    for (int dots = random.nextInt(8); dots > 0; dots--) {
      contours.add(
          new Chain(
              new double[] {random.nextDouble(-15, 15), random.nextDouble(-15, 15)},
              random.nextBoolean()));
    }
    return contours;
  }

  private static int[] shares(Coverage coverage, Box window) {
    return IntStream.range(0, (int) (window.width() * window.height()))
        .map(coverage::get)
        .toArray();
  }
}
