package dev.jaggy.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jaggy.Cap;
import dev.jaggy.Drawing;
import dev.jaggy.scene.Argb;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dots and round ends, against each pixel's distance from the dashes. */
class RoundCapTest {
  private static final int SIDE = 48;

  private final Random random = new Random(23);

  private static String scene(String shape) {
    return "{canvas: {width: 48, height: 48}, shapes: [{" + shape + "}]}";
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRoundStrokeIsThePointsNearItsDashes(boolean smooth) {
    for (int i = 0; i < Trials.count(300); i++) {
      int[] path = random.ints(2L * random.nextInt(2, 5), -4, SIDE + 4).toArray();
      int thickness = random.nextInt(2, 12);
      int on = i % 3 == 0 ? 1_000 : random.nextInt(smooth ? 0 : 1, 9);
      int off = random.nextInt(1, 18);
      List<Line2D> dashes = new ArrayList<>();
      double travelled = 0;
      for (int at = 0; at + 2 < path.length; at += 2) {
        double dx = (double) path[at + 2] - path[at];
        double dy = (double) path[at + 3] - path[at + 1];
        double length = smooth ? Math.hypot(dx, dy) : Math.max(Math.abs(dx), Math.abs(dy));
        for (int start = 0; start <= travelled + length; start += on + off) {
          double from = Math.max(0, start - travelled) / length;
          double to = Math.min(length, start + on - travelled) / length;
          if (from <= to) {
            dashes.add(
                new Line2D.Double(
                    path[at] + from * dx,
                    path[at + 1] + from * dy,
                    path[at] + to * dx,
                    path[at + 1] + to * dy));
          }
        }
        travelled += length;
      }
      String shape =
          "polyline: %s, thickness: %d, cap: round, smooth: %s, dash: %s"
              .formatted(
                  IntStream.range(0, path.length / 2)
                      .mapToObj(k -> List.of(path[2 * k], path[2 * k + 1]))
                      .toList(),
                  thickness,
                  smooth,
                  i % 3 == 0 ? "none" : List.of(on, off));
      int[] pixels = Scenes.pixels(Scenes.image(scene(shape)));
      for (int pixel = 0; pixel < pixels.length; pixel++) {
        int x = pixel % SIDE;
        int y = pixel / SIDE;
        double outside =
            dashes.stream().mapToDouble(dash -> dash.ptSegDist(x, y)).min().orElseThrow()
                - thickness / 2.0;
        if (Math.abs(outside) > (smooth ? 0.72 : 1e-6)
            && pixels[pixel] != (outside < 0 ? Argb.BLACK : Argb.WHITE)) {
          throw new AssertionError(shape + " is wrong at " + List.of(x, y));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "thickness: 1",
        "thickness: 4",
        "thickness: 5",
        "thickness: 4.5, smooth: true",
        "thickness: 0.8, smooth: true"
      })
  void aDottedLineIsDotsAndADotIsALineOfNoLength(String style) {
    int[] dots =
        Scenes.pixels(Scenes.image(scene("dot: [[6, 9], [12, 9], [18, 9]], cap: round, " + style)));
    int[] dotted =
        Scenes.pixels(
            Scenes.image(scene("line: [6, 9, 18, 9], dash: [0, 6], cap: round, " + style)));
    assertThat(
            IntStream.range(0, dots.length).map(i -> Math.abs((dots[i] & 255) - (dotted[i] & 255))))
        .allMatch(difference -> difference < 8);
    assertThat(Scenes.pixels(Scenes.image(scene("dot: {x: 6, y: 9}, " + style))))
        .isEqualTo(Scenes.pixels(Scenes.image(scene("line: [6, 9, 6, 9], " + style))));
  }

  @Test
  void aThinRoundDashHasBothItsEnds() {
    assertThat(Scenes.art("{cap: round, dash: [2, 2, 0, 3], lines: [[0, 0, 11, 0]]}"))
        .isEqualTo("###.#..###.#\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rect: [9, 9, 30, 22]",
        "polygon: [[9, 9], [30, 12], [20, 33]]",
        "circle: [20, 20], radius: 9"
      })
  void aSolidClosedShapeHasNoEnds(String shape) {
    for (String style : List.of(", thickness: 6", ", thickness: 6, smooth: true")) {
      assertThat(Scenes.pixels(Scenes.image(scene(shape + style + ", cap: round"))))
          .isEqualTo(Scenes.pixels(Scenes.image(scene(shape + style))));
    }
  }

  @Test
  void aDashOfNoLengthNeedsRoundCapsWhereverTheyAreGiven() {
    assertThat(Scenes.error("{dash: [0, 6], lines: [[0, 0, 9, 0]]}"))
        .contains("1:9: error:", "needs 'cap: round'");
    assertThat(Scenes.art("{dash: [0, 3], layers: [{cap: round, lines: [[0, 0, 3, 0]]}]}"))
        .isEqualTo("#..#\n");
    assertThatThrownBy(() -> Drawing.builder(9, 9).dash(0, 6).line(0, 0, 8, 0))
        .hasMessageContaining("Cap.ROUND");
  }

  @Test
  void theBuilderDrawsWhatASceneDoes() {
    Drawing built =
        Drawing.builder(SIDE, SIDE)
            .thickness(5)
            .dot(9, 40)
            .dash(0, 8)
            .cap(Cap.ROUND)
            .line(4, 4, 40, 20)
            .build();
    assertThat(Scenes.pixels(built.toImage()))
        .isEqualTo(
            Scenes.pixels(
                Scenes.image(
                    scene(
                        "dot: [9, 40], thickness: 5}, {line: [4, 4, 40, 20], thickness: 5, dash:"
                            + " [0, 8], cap: round"))));
  }
}
