package dev.jaggy.shape.smooth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.pixel.Box;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Stepped crossings and the row's sorter, against a count of windings at every sample point. */
class SampledRowTest {
  private static final Box WINDOW = new Box(-4, -2, 7, 1);

  @Test
  void coverageIsTheShareOfSamplesThatAreInside() {
    Random random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      // On a grid of 1/512, many crossings lie exactly between two samples.
      double grid = trial % 2 == 0 ? 1.0 / 512 : 1e-9;
      double spread = trial % 10 == 9 ? 1e7 : 6;
      Outline outline = new Outline();
      outline.evenOdd = trial % 3 == 0;
      outline.moveTo(0, 0);
      for (int i = random.nextBoolean() ? 5 : 150; i > 0; i--) {
        outline.lineTo(
            Math.rint(spread * random.nextGaussian() / grid) * grid,
            random.nextInt(-3, 4) + (random.nextBoolean() ? 1.0 / 128 : random.nextDouble()));
      }
      Coverage coverage = new Coverage(WINDOW);
      AreaFiller.fill(outline, Sampling.FINE, WINDOW, coverage);
      for (int y = WINDOW.minY(); y <= WINDOW.maxY(); y++) {
        int[] inside = samplesInside(outline, y);
        for (int x = 0; x < inside.length; x++) {
          assertThat(coverage.get(WINDOW.indexOf(WINDOW.minX() + x, y)))
              .as("trial %s, row %s", trial, y)
              .isEqualTo(Math.round(255.0 * inside[x] / (64 * 256)));
        }
      }
    }
  }

  private static int[] samplesInside(Outline outline, int y) {
    int[] inside = new int[(int) WINDOW.width()];
    double[] e = outline.edges;
    for (int line = 64 * y; line < 64 * (y + 1); line++) {
      int[] turns = new int[256 * inside.length + 1];
      for (int i = 0; i < outline.used; i += 4) {
        double y0 = e[i + 1] * 64 - 0.5;
        double y1 = e[i + 3] * 64 - 0.5;
        if (y0 <= line != y1 <= line) {
          double sample =
              Math.floor((e[i] + (e[i + 2] - e[i]) * (line - y0) / (y1 - y0)) * 256 + 0.5)
                  - 256 * WINDOW.minX();
          turns[(int) Math.max(0, Math.min(turns.length - 1, sample))] += y0 < y1 ? 1 : -1;
        }
      }
      for (int sample = 0, winding = 0; sample < turns.length - 1; sample++) {
        winding += turns[sample];
        inside[sample / 256] += (outline.evenOdd ? winding % 2 : winding) != 0 ? 1 : 0;
      }
    }
    return inside;
  }
}
