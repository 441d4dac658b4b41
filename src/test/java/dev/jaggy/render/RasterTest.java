package dev.jaggy.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.Drawing;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Scene;
import dev.jaggy.shape.smooth.AreaFiller;
import dev.jaggy.shape.smooth.Outline;
import dev.jaggy.shape.smooth.Sampling;
import dev.jaggy.testing.Scenes;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RasterTest {
  private final Random random = new Random(7);

  @Test
  void blendingIsSourceOverRoundedHalfUp() {
    for (int i = 0; i < 50_000; i++) {
      int source = random.nextInt() | 1 << 24;
      int under = i % 2 == 0 ? random.nextInt() | Argb.BLACK : random.nextInt();
      double a = Argb.alpha(source) / 255.0;
      double b = Argb.alpha(under) / 255.0 * (1 - a);
      int expected = (int) Math.floor(255 * (a + b) + 0.5 + 1e-9) << 24;
      for (int shift = 0; shift < 24; shift += 8) {
        expected |=
            (int)
                    Math.floor(
                        (((source >> shift) & 255) * a + ((under >> shift) & 255) * b) / (a + b)
                            + 0.5
                            + 1e-9)
                << shift;
      }
      assertThat(Argb.over(source, under)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"255, 13", "256, 1"})
  void aByteAPixelServesUpTo256Colours(int colors, int imageType) {
    String lines =
        IntStream.range(0, colors)
            .mapToObj(i -> "{from: [" + i + ", 0], to: [" + i + ", 0], color: [0, 0, " + i + "]}")
            .collect(Collectors.joining(","));
    BufferedImage image = Scenes.image("lines: [" + lines + "]");
    assertThat(image.getType()).isEqualTo(imageType);
    assertThat(Scenes.pixels(image))
        .isEqualTo(IntStream.range(0, colors).map(i -> Argb.BLACK | i).toArray());
  }

  @ParameterizedTest
  @CsvSource({"top-left, black", "bottom-left, black", "bottom-left, ff000080"})
  void scaleMakesBlocksInAnyBand(String origin, String color) {
    Scene scene =
        Scenes.read(
            "{canvas: {origin: "
                + origin
                + "}, color: "
                + color
                + ", lines: [[0, 0, 4, 9], [3, 0, 0, 2]]}");
    BufferedImage small = Scenes.image(scene);
    BufferedImage band = new ScenePicture(scene.withScale(3)).rows(4, 19);
    assertThat(Scenes.pixels(band))
        .isEqualTo(
            IntStream.range(0, 15 * 19)
                .map(i -> small.getRGB(i % 15 / 3, (4 + i / 15) / 3))
                .toArray());
  }

  @Test
  void coverageIsTheAreaInsideTheOutline() {
    Box window = new Box(0, 0, 11, 11);
    for (int i = 0; i < 30; i++) {
      Outline outline = new Outline();
      Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
      outline.moveTo(1, 1);
      path.moveTo(1, 1);
      for (int corner = 0; corner < 5; corner++) {
        double x = random.nextDouble(-3, 15);
        double y = random.nextDouble(-3, 15);
        outline.lineTo(x, y);
        path.lineTo(x, y);
      }
      int[] alphas = new int[144];
      AreaFiller.fill(
          outline,
          Sampling.COARSE,
          window,
          (y, left, right, coverage) ->
              Arrays.fill(alphas, 12 * y + left, 12 * y + right + 1, coverage));
      for (int pixel = 0; pixel < alphas.length; pixel++) {
        int x = pixel % 12;
        int y = pixel / 12;
        long inside =
            IntStream.range(0, 1_600)
                .filter(
                    s ->
                        path.contains(
                            x + (s % 40 + 0.5) / 40, y + (Math.floorDiv(s, 40) + 0.5) / 40))
                .count();
        assertThat(Math.abs(alphas[pixel] - 255 * inside / 1_600)).isLessThanOrEqualTo(12);
      }
    }
  }

  @Test
  void textIsUprightUnderEitherOriginAndStandsOnItsRow() {
    String text = "{canvas: {width: 20, height: 21, origin: %s}, shapes: [{text: L, at: [2, 10]}]}";
    String art = Scenes.art(text.replace("%s", "top-left"));
    assertThat(Scenes.art(text.replace("%s", "bottom-left"))).isEqualTo(art);
    assertThat(art.lines().toList().get(10)).contains("#####");
    assertThat(art.lines().skip(11)).containsOnly(".".repeat(20));
  }

  @Test
  void aMissingCharacterDrawsABoxAndWarns() {
    Drawing drawing = Drawing.parse("shapes: [{text: a漢, at: [0, 20]}]");
    assertThat(drawing.warnings())
        .containsExactly("<string>:1:17: warning: the font has no '漢'; a box is drawn instead");
    assertThat(drawing.toImage().getWidth())
        .isGreaterThan(Scenes.image("shapes: [{text: a, at: [0, 20]}]").getWidth() + 5);
  }

  @Test
  void threadsThatShareAHeavyStrokeGiveTheSamePixels() {
    Scene scene =
        Scenes.read(
            "{smooth: true, canvas: {window: fit, width: 300, height: 200, axes: true}, shapes:"
                + " [{color: '#ff000080', fill: gold, polygon: "
                + IntStream.range(0, 21_000)
                    .mapToObj(
                        i ->
                            "[%s, %s]"
                                .formatted(
                                    i / 70.0, 90 * Math.sin(i / 900.0) + random.nextDouble()))
                    .toList()
                + "}]}");
    List<Integer> slices = new ArrayList<>();
    Threads backward =
        (count, task) -> {
          slices.add(count);
          IntStream.range(0, count).parallel().forEach(i -> task.accept(count - 1 - i));
        };
    assertThat(Scenes.pixels(new ScenePicture(scene, backward).rows(0, 200)))
        .isEqualTo(Scenes.pixels(new ScenePicture(scene).rows(0, 200)));
    assertThat(slices).singleElement().matches(count -> count > 1);
  }

  /** A whole image tries a palette and gives it up if it overflows; a band of one never tries. */
  @Test
  void blendingInAPaletteGivesTheTrueColours() {
    Set<Integer> types = new HashSet<>();
    for (int i = 0; i < 60; i++) {
      StringBuilder yaml = new StringBuilder("canvas: {width: 40, height: 30, background: ");
      yaml.append(i % 2 == 0 ? "white" : "transparent").append("}\nshapes:\n");
      for (int shape = 0; shape <= i / 2; shape++) {
        yaml.append(
            "- {polygon: %s, color: '#%08x', fill: '#%08x'}\n"
                .formatted(corners(3), random.nextInt(), random.nextInt()));
      }
      yaml.append("lines: [{from: [0, 0], to: [39, 29], color: '#ff000080'}]");
      ScenePicture picture = new ScenePicture(Scenes.read(yaml.toString()));
      BufferedImage whole = picture.rows(0, 30);
      BufferedImage band = picture.rows(0, 29);
      assertThat(band.getType()).isNotEqualTo(BufferedImage.TYPE_BYTE_INDEXED);
      assertThat(Scenes.pixels(whole.getSubimage(0, 0, 40, 29))).isEqualTo(Scenes.pixels(band));
      types.add(whole.getType());
    }
    assertThat(types).as("some fit and some overflow").hasSize(3);
  }

  /** An opaque stroke lets a polygon do without masks, which must not show. */
  @Test
  void polygonsAreTheSameWithAndWithoutMasks() {
    for (int i = 0; i < 2_000; i++) {
      String yaml =
          "{canvas: {width: 40, height: 30}, tie: %s, thickness: %d, shapes: [{polygon: %s, color: red, fill: '%s'}]}"
              .formatted(
                  List.of("diagonal", "axial", "symmetric").get(i % 3),
                  i % 5 == 0 ? 3 : 1,
                  corners(random.nextInt(3, 7)),
                  i % 2 == 0 ? "blue" : "#0000ff80");
      Scene scene = Scenes.read(yaml);
      int[] masked = new int[40 * 30];
      Arrays.fill(masked, Argb.WHITE);
      PreparedItem.of(scene.items().get(0), scene.canvas().origin())
          .paint(
              new Box(0, 0, 39, 29),
              (y, left, right, color) -> {
                for (int at = 40 * y + left; at <= 40 * y + right; at++) {
                  masked[at] = Argb.over(color, masked[at]);
                }
              });
      assertThat(Arrays.mismatch(Scenes.pixels(Scenes.image(scene)), masked))
          .as(yaml)
          .isEqualTo(-1);
    }
  }

  private String corners(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> List.of(random.nextInt(-15, 55), random.nextInt(-15, 45)))
        .toList()
        .toString();
  }
}
