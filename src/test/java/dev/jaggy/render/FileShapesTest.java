package dev.jaggy.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.compare.Comparison;
import dev.jaggy.compare.Tolerance;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.scene.Argb;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A data file's polygons fill as one region, and its polylines stay whole through changes of
 * colour.
 */
class FileShapesTest {
  @TempDir Path folder;

  private BufferedImage drawn(String name, String content, String style) throws IOException {
    Files.writeString(folder.resolve(name), content);
    return Scenes.image(
        Scenes.read(
            "{canvas: {width: 60, height: 60}, shapes: [{file: " + name + ", " + style + "}]}",
            folder));
  }

  private static int largestDifference(BufferedImage one, BufferedImage other) {
    return new Comparison(new Samples(one), new Samples(other), Tolerance.EXACT)
        .difference()
        .largest();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.wkt | POLYGON((5 5, 55 7, 53 55, 5 5)) POLYGON((5 5, 4 51, 53 55, 5 5))",
        "a.obj | v 5 5 0/v 55 7 0/v 53 55 0/v 4 51 0/v 21 33 0/f 1 2 5/f 2 3 5/f 4 3 5/f 4 1 5/f 1"
            + " 2 3 4/f 3 2 1",
        "a.wkt | POLYGON((5 5, 55 7, 53 55, 4 51, 5 5), (20 20, 40 23, 30 41, 20 20)) POLYGON((20"
            + " 20, 40 23, 30 41, 20 20))"
      })
  void polygonsThatMeetOrOverlapFillAsTheirUnion(String name, String content) throws IOException {
    String style = "fill: black, color: none, smooth: true";
    BufferedImage whole = drawn("b.wkt", "POLYGON((5 5, 55 7, 53 55, 4 51, 5 5))", style);
    BufferedImage parts = drawn(name, content.replace('/', '\n'), style);
    assertThat(parts.getRGB(29, 30)).isEqualTo(Argb.BLACK);
    assertThat(largestDifference(parts, whole)).isLessThan(8);
  }

  @Test
  void polygonsThatStandApartHaveThePixelsOfSeparateShapes() throws IOException {
    BufferedImage file =
        drawn(
            "a.wkt",
            "POLYGON((5 5, 25 7, 13 55, 5 5)) POLYGON((35 2, 57 31, 20 50, 35 2))",
            "fill: teal, color: none, smooth: true");
    BufferedImage shapes =
        Scenes.image(
            "{canvas: {width: 60, height: 60}, fill: teal, color: none, smooth: true, shapes:"
                + " [{polygon: [[5, 5], [25, 7], [13, 55]]}, {polygon: [[35, 2], [57, 31], [20,"
                + " 50]]}]}");
    assertThat(largestDifference(file, shapes)).isZero();
  }

  @Test
  void nearlyEqualColoursGiveThePictureOfOne() throws IOException {
    Random random = new Random(22);
    for (int i = 0; i < Trials.count(120); i++) {
      boolean smooth = i % 4 != 0;
      double stride = smooth && i % 2 == 0 ? 0.2 : 12;
      StringBuilder plain = new StringBuilder("x,y\n");
      StringBuilder colored = new StringBuilder("x,y,color\n");
      double x = 15;
      double y = 30;
      for (int point = 0; point < 80 / stride; point++) {
        x += stride * random.nextDouble(-0.3, 1);
        y += stride * random.nextDouble(-1, 1);
        String row = smooth ? x + "," + y : Math.round(x) + "," + Math.round(y);
        plain.append(row).append('\n');
        colored.append(row).append(point % 2 == 0 ? ",#00000080\n" : ",#00000180\n");
      }
      String style =
          "color: '#00000080', smooth: %s, thickness: %s, dash: %s, arrow: %s"
              .formatted(
                  smooth,
                  smooth && i % 3 == 0 ? "0.3" : 2 + i % 7,
                  i % 5 == 0 ? "[4, 3]" : "none",
                  i % 7 < 2 ? "both" : "none");
      assertThat(
              largestDifference(
                  drawn("a.csv", colored.toString(), style),
                  drawn("b.csv", plain.toString(), style)))
          .as(style)
          .isLessThanOrEqualTo(1);
    }
  }

  @Test
  void aRoundEndHasItsRunsColour() throws IOException {
    BufferedImage image =
        drawn("a.csv", "x,y,color\n9,9,red\n30,9,blue\n50,9,red\n", "thickness: 9, cap: round");
    assertThat(List.of(image.getRGB(6, 9), image.getRGB(53, 9)))
        .containsExactly(0xffff0000, 0xff0000ff);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachRunAndTheHeadHaveTheirOwnColourAndNoneIsAGap(boolean smooth) throws IOException {
    BufferedImage image =
        drawn(
            "a.csv",
            "x,y,color\n5,5,lime\n20,5,none\n30,5,red\n50,5,blue\n50,55,red\n",
            "thickness: 5, arrow: end, smooth: " + smooth);
    assertThat(
            List.of(
                image.getRGB(8, 5),
                image.getRGB(25, 5),
                image.getRGB(40, 5),
                image.getRGB(50, 12),
                image.getRGB(44, 37)))
        .containsExactly(0xff00ff00, Argb.WHITE, 0xffff0000, 0xff0000ff, 0xff0000ff);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aJoinBetweenTwoColoursHasNoSliverOfEither(boolean smooth) throws IOException {
    BufferedImage image =
        drawn(
            "a.csv",
            "x,y,color\n5,10,red\n30,10,blue\n5,18,blue\n",
            "thickness: 9, smooth: " + smooth);
    assertThat(image.getRGB(30, 7)).isEqualTo(image.getRGB(31, 7));
  }
}
