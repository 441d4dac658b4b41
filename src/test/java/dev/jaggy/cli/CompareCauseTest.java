package dev.jaggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.Drawing;
import dev.jaggy.DrawingBuilder;
import dev.jaggy.Lines;
import dev.jaggy.TieRule;
import dev.jaggy.scene.Argb;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code compare} says why two images differ, but only if that explains all of it. */
class CompareCauseTest extends InFolder {
  private static final String SCENE =
      "{canvas: {width: 30, height: 30}, color: crimson, lines: [[2, 3, 22, 8], [4, 9, 8, 25], [9,"
          + " 20, 25, 12]]}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          30} | 30, origin: bottom-left} | "flipped-y", "offset": null
          [[2, 3, 22, 8], [4, 9, 8, 25], [9, 20, 25, 12]] | [[27, 3, 7, 8], [25, 9, 21, 25], [20, 20, 4, 12]] | "flipped-x"
          [[2, 3, 22, 8], [4, 9, 8, 25], [9, 20, 25, 12]] | [[3, 2, 8, 22], [9, 4, 25, 8], [20, 9, 12, 25]] | "transposed"
          color: | offset: [1, -1], color: | "shifted", "offset": [1, -1]
          color: | offset: [7, 0], color: | "shifted", "offset": [7, 0]
          crimson | 3c14dc | "red-blue"
          color: | tie: axial, color: | "tie-rule"
          ]]} | ]], layers: [{color: white, lines: [[22, 8, 22, 8], [4, 9, 4, 9]]}]} | "end-points"
          ]]} | ], [0, 0, 0, 0]], tie: axial} | null
          ]]} | ], [0, 0, 0, 0]], offset: [1, 0]} | null
          crimson | white | null
          crimson | navy | "colors", "offset": null, "second_cause": null
          30}, color: crimson | 30, background: black}, color: white | "colors"
          30}, color: crimson | 30, background: black, origin: bottom-left}, color: white | "flipped-y", "offset": null, "second_cause": "colors"
          30}, color: crimson | 30, background: black}, offset: [7, 0], color: white | "shifted", "offset": [7, 0], "second_cause": "colors"
          crimson, lines: [ | navy, lines: [[0, 0, 0, 0], | null
          [4, 9, 8, 25] | {from: [4, 9], to: [8, 25], color: navy} | null
          30} | 30, origin: bottom-left}, tie: axial | null
          """)
  void aCauseIsNamedOnlyIfItExplainsEveryPixel(String from, String to, String cause)
      throws IOException {
    Drawing.parse(SCENE.replace(from, to)).write(at("mine.ppm"));
    Run run =
        Run.jaggy("compare", write("a.yaml", SCENE), at("mine.ppm"), "--json", at("r.json"))
            .exits(1);
    assertThat(at("r.json")).content().contains("\"cause\": " + cause);
    assertThat(run.out().contains("\n  cause ")).isEqualTo(!cause.equals("null"));
  }

  @ParameterizedTest
  @CsvSource({"'1,0', 0", "'1,1', 0", "'1,0 1,1', 1", "'', 1"})
  void anyTieTakesExactlyOnePixelOfATie(String inked, int exit) throws IOException {
    DrawingBuilder mine = Drawing.builder(3, 2).line(0, 0, 0, 0).line(2, 1, 2, 1);
    for (String pixel : inked.isEmpty() ? new String[0] : inked.split(" ", -1)) {
      mine.polyline(pixel.charAt(0) - '0', pixel.charAt(2) - '0');
    }
    mine.build().write(at("mine.png"));
    Run.jaggy("compare", write("a.yaml", "lines: [[0, 0, 2, 1]]"), at("mine.png"), "--any-tie")
        .exits(exit);
  }

  @Test
  void anyTieSolvesCrowdedLinesWhoseTiesGoAnyWay() throws IOException {
    Random random = new Random(9);
    for (int trial = 0; trial < 40; trial++) {
      StringBuilder scene =
          new StringBuilder("canvas: {width: 40, height: 40, scale: 2}\nlines:\n");
      DrawingBuilder mine = Drawing.builder(40, 40).scale(2);
      for (int line = 0; line < 10 + 4 * trial; line++) {
        int[] ends = random.ints(4, -2, 22).map(value -> 2 * value).toArray();
        String color = List.of("black", "red", "#0000ff80").get(random.nextInt(1 + trial % 3));
        scene.append(
            "  - {from: "
                + List.of(ends[0], ends[1])
                + ", to: "
                + List.of(ends[2], ends[3])
                + ", color: '"
                + color
                + "'}\n");
        List<int[]> axial = new ArrayList<>();
        Lines.walk(
            ends[0],
            ends[1],
            ends[2],
            ends[3],
            TieRule.AXIAL,
            (x, y) -> axial.add(new int[] {x, y}));
        Iterator<int[]> other = axial.iterator();
        Lines.walk(
            ends[0],
            ends[1],
            ends[2],
            ends[3],
            (x, y) ->
                mine.color(color)
                    .polyline(List.of(other.next(), new int[] {x, y}).get(random.nextInt(2))));
      }
      mine.build().write(at("mine.png"));
      Run.jaggy("compare", write("a.yaml", scene.toString()), at("mine.png"), "--any-tie").exits(0);
    }
  }

  @Test
  void anyTieCoversPolygonsAndTheirFillsAndNeedsAScene() throws IOException {
    String scene =
        "{shapes: [{polygon: [[0, 0], [8, 4], [2, 12]], fill: gold}, {polyline: [[9, 0], [13, 2],"
            + " [9, 0]], dash: [3, 1]}]}";
    Drawing.parse(scene.replace("{shapes", "{tie: symmetric, shapes")).write(at("mine.png"));
    Run.jaggy("compare", write("a.yaml", scene), at("mine.png")).exits(1);
    Run.jaggy("compare", at("a.yaml"), at("mine.png"), "--any-tie").exits(0);
    assertThat(Run.jaggy("compare", at("mine.png"), at("mine.png"), "--any-tie").exits(2).err())
        .contains("needs a scene");
    assertThat(Run.jaggy("compare", write("bad.yaml", "colr: red"), at("mine.png")).exits(2).err())
        .contains("bad.yaml:1:1");
  }

  @Test
  void theDiffTellsAddedMissingAndRecolouredApartByLightnessToo() throws IOException {
    Run.jaggy(
            "compare",
            write("a.pgm", "P2 6 1 9  9 9 9 9 0 0"),
            write("b.pgm", "P2 6 1 9  9 9 9 0 9 4"),
            "--diff",
            at("d.png"))
        .exits(1);
    int[] diff = Scenes.pixels(ImageIO.read(at("d.png").toFile()));
    assertThat(diff).endsWith(Argb.WHITE, 0xff1a66e0, 0xfff28c00, Argb.BLACK);
    assertThat(Argb.lightness(diff[4]) - Argb.lightness(diff[3])).isGreaterThan(50);
  }

  @ParameterizedTest
  @CsvSource({
    "02, 18, 00, 0000ffff0000, 0",
    "02, 18, 20, ff00000000ff, 0",
    "0a, 18, 00, 000000ff80ff0000, 0",
    "02, 20, 00, 0000ff00ff000000, 0",
    "02, 20, 08, 0000ffffff0000ff, 0",
    "02, 20, 08, 0000ff80ff0000ff, 1",
    "02, 18, 00, 0000ffff000000, 2",
    "02, 18, 00, 0000ffff00, 2",
    "02, 18, 10, 0000ffff0000, 2",
    "0a, 18, 00, 820000ff, 2"
  })
  void tgaIsReadFromEitherEndAndWhole(
      String type, String bits, String descriptor, String pixels, int exit) throws IOException {
    write(
        "mine.tga",
        HexFormat.of()
            .parseHex("0000" + type + "00".repeat(9) + "01000200" + bits + descriptor + pixels));
    Run.jaggy("compare", write("a.ppm", "P3 1 2 1  0 0 1  1 0 0"), at("mine.tga")).exits(exit);
  }

  /** A text of the scene, what replaces it, and the cause that is then reported. */
  static List<Arguments> mistakes() {
    return Trials.sample(
        List.of(
            Arguments.of(
                "30}",
                "30, origin: bottom-left}",
                "\"flipped-y\", \"offset\": null, \"second_cause\": null"),
            Arguments.of(
                "[[2, 3, 22, 8], [4, 9, 8, 25], [9, 20, 25, 12]]",
                "[[27, 3, 7, 8], [25, 9, 21, 25], [20, 20, 4, 12]]",
                "\"flipped-x\""),
            Arguments.of(
                "[[2, 3, 22, 8], [4, 9, 8, 25], [9, 20, 25, 12]]",
                "[[3, 2, 8, 22], [9, 4, 25, 8], [20, 9, 12, 25]]",
                "\"transposed\""),
            Arguments.of("color:", "offset: [1, -1], color:", "\"shifted\", \"offset\": [1, -1]"),
            Arguments.of("color:", "offset: [0, -4], color:", "\"shifted\", \"offset\": [0, -4]"),
            Arguments.of("crimson", "3c14dc", "\"red-blue\""),
            Arguments.of("crimson", "navy", "\"colors\""),
            Arguments.of(
                "30}, color: crimson",
                "30, background: black, origin: bottom-left}, color: white",
                "\"flipped-y\", \"offset\": null, \"second_cause\": \"colors\"")));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aCauseCombinesWithAnyTieButNotWithBothPixelsOfOne(String from, String to, String cause)
      throws IOException {
    String mine = SCENE.replace(from, to).replace("lines:", "tie: axial, lines:");
    Drawing.parse(mine).write(at("mine.png"));
    Run.jaggy(
            "compare", write("a.yaml", SCENE), at("mine.png"), "--any-tie", "--json", at("r.json"))
        .exits(1);
    assertThat(at("r.json")).content().contains("\"cause\": " + cause);

    Drawing.parse(
            mine.replaceFirst("lines: (.*)}", "lines: $1, layers: [{tie: diagonal, lines: $1}]}"))
        .write(at("both.png"));
    Run.jaggy("compare", at("a.yaml"), at("both.png"), "--any-tie", "--json", at("r.json"))
        .exits(1);
    assertThat(at("r.json")).content().contains("\"cause\": null");
  }

  @Test
  void imagesWhoseColoursNeverRepeatHaveNoShapeToShare() throws IOException {
    Run run =
        Run.jaggy(
            "compare", write("a.pgm", "P2 4 1 9  1 2 3 4"), write("b.pgm", "P2 4 1 9  7 0 9 5"));
    assertThat(run.exits(1).out()).doesNotContain("cause");
  }
}
