package dev.jaggy.axes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.output.Format;
import dev.jaggy.pixel.Box;
import dev.jaggy.read.SceneReader;
import dev.jaggy.render.Lettering;
import dev.jaggy.render.ScenePicture;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.Segments;
import dev.jaggy.sheet.SceneSheet;
import dev.jaggy.sheet.SheetPicture;
import dev.jaggy.testing.Exports;
import dev.jaggy.testing.Program;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import dev.jaggy.text.Source;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AxesTest {
  private static final int RED = 0xffff0000;

  static List<Label> labels(Scene scene) {
    return scene.axesItems().stream()
        .filter(Label.class::isInstance)
        .map(Label.class::cast)
        .toList();
  }

  static List<Label> numbers(Scene scene, Label.Anchor anchor) {
    return labels(scene).stream()
        .filter(label -> label.anchor() == anchor && label.size() == 12)
        .toList();
  }

  private static String value(Label number) {
    return number.text().replace('−', '-');
  }

  static int colorAt(BufferedImage image, Scene scene, int x, int y) {
    Box area = scene.canvas().area();
    return image.getRGB(
        x - area.minX(),
        scene.canvas().origin() == Canvas.Origin.TOP_LEFT ? y - area.minY() : area.maxY() - y);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 0.0 0.2 0.4 0.6 0.8 1.0",
    "0.1, 0.4, 0.10 0.15 0.20 0.25 0.30 0.35 0.40",
    "2019, 2021, 2019 2020 2021",
    "-30, -10, -30 -25 -20 -15 -10",
    "0, 1e12, 0 2e11 4e11 6e11 8e11 1e12",
    "1e-9, 4e-9, 1e-9 1.5e-9 2e-9 2.5e-9 3e-9 3.5e-9 4e-9",
    "1e9, 1000000000.001, 1000000000.0000 1000000000.0005 1000000000.0010"
  })
  void numbersAreRound(String min, String max, String expected) {
    Scene scene =
        Scenes.read(
            "canvas: {width: 480, height: 200, axes: true, window: [%s, 0, %s, 1]}"
                .formatted(min, max));
    assertThat(
            numbers(scene, Label.Anchor.N).stream()
                .map(AxesTest::value)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  /** Two values from 1e-9 to 1e12: from zero, near it, or far from it. */
  private static double[] range(Random random) {
    double span = Math.pow(10, random.nextDouble(-9, 12));
    double start =
        switch (random.nextInt(3)) {
          case 0 -> 0;
          case 1 -> -span * random.nextDouble(2);
          default ->
              Math.min(1e12, span * Math.pow(10, random.nextDouble(12)))
                  * (random.nextBoolean() ? 1 : -1);
        };
    return new double[] {start, start + span};
  }

  @Test
  void textNeverCollidesOrIsCutAndTicksLieWhereTheirValuesAreDrawn() {
    Random random = new Random(23);
    for (int trial = 0; trial < Trials.count(600); trial++) {
      double[] x = range(random);
      double[] y = range(random);
      String width = "width: " + random.nextInt(560, 1200) + ", ";
      String height = "height: " + random.nextInt(240, 900) + ", ";
      String window =
          random.nextInt(3) == 0
              ? width + height + "window: [%s, %s, %s, %s]".formatted(x[0], y[0], x[1], y[1])
              : (random.nextBoolean() ? width : "")
                  + (random.nextBoolean() ? height : "")
                  + "window: fit, aspect: stretch";
      if (random.nextInt(4) == 0) {
        y[1] = y[0] + (x[1] - x[0]) * random.nextInt(3) / 2;
        window =
            (random.nextBoolean() ? width : "")
                + (random.nextBoolean() ? height : "")
                + "window: fit";
      }
      String yaml =
          "canvas: {%s, origin: %s, axes: {x: '%s', y: '%s'}}\nlines: [[%s, %s, %s, %s]]"
              .formatted(
                  window,
                  random.nextBoolean() ? "top-left" : "bottom-left",
                  "Jolly quay ".repeat(random.nextInt(9)),
                  "Åg".repeat(random.nextInt(30)),
                  x[0],
                  y[0],
                  x[1],
                  y[1]);
      Scene scene = Scenes.read(yaml);
      assertTextIsClear(scene, yaml);
      assertTicksAreTrue(scene, x, y, yaml);
    }
  }

  static void assertTextIsClear(Scene scene, String yaml) {
    List<Box> taken = new ArrayList<>(List.of(scene.clip()));
    for (Label label : labels(scene)) {
      Box ink = new Lettering().ink(label, scene.canvas().origin());
      assertThat(scene.canvas().area().contains(ink)).as(yaml).isTrue();
      assertThat(taken).as(yaml).allMatch(other -> other.intersection(ink.grown(2)).isEmpty());
      taken.add(ink);
    }
  }

  /** Interpolates between the line's two ends, which were each rounded by up to half a pixel. */
  private static void assertTicksAreTrue(Scene scene, double[] x, double[] y, String yaml) {
    Segments line = (Segments) scene.items().get(0);
    assertThat(numbers(scene, Label.Anchor.N))
        .as(yaml)
        .hasSizeGreaterThan(1)
        .allMatch(tick -> isNear(tick, tick.x(), x, line.x0(0), line.x1(0)));
    assertThat(numbers(scene, Label.Anchor.E))
        .as(yaml)
        .hasSizeGreaterThan(1)
        .allMatch(tick -> isNear(tick, tick.y(), y, line.y0(0), line.y1(0)));
  }

  private static boolean isNear(Label tick, int pixel, double[] range, int first, int last) {
    double share = (Double.parseDouble(value(tick)) - range[0]) / (range[1] - range[0]);
    return first == last
        || Math.abs(first + share * (last - first) - pixel)
            <= 0.501 + (Math.abs(share) + Math.abs(1 - share)) / 2;
  }

  @Test
  void aSmallCanvasIsRefusedOrStillClear() {
    Random random = new Random(24);
    int drawn = 0;
    for (int trial = 0; trial < Trials.count(500); trial++) {
      double[] x = range(random);
      double[] y = range(random);
      String yaml =
          "canvas: {width: %s, height: %s, axes: {x: Time}, window: [%s, %s, %s, %s]}"
              .formatted(random.nextInt(1, 400), random.nextInt(1, 240), x[0], y[0], x[1], y[1]);
      try {
        assertTextIsClear(Scenes.read(yaml), yaml);
        drawn++;
      } catch (BadSceneException refused) {
        assertThat(refused).hasMessageContaining("no room for the axes");
      }
    }
    assertThat(drawn).isBetween(Trials.count(100), Trials.count(400));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "window: [-0.3, 0.1, 7.7, 0.73]",
        "window: fit, aspect: stretch, origin: top-left"
      })
  void aDotAtATicksValueIsOnItsSharpLineAndOverTheGrid(String window) {
    String yaml =
        "canvas: {width: 333, height: 217, axes: {grid: true}, "
            + window
            + "}\nshapes:\n- {dot: [[-0.3, 0.1], [7.7, 0.73]], color: none}\n";
    Scene scene = Scenes.read(yaml);
    Label across = numbers(scene, Label.Anchor.N).get(1);
    Label up = numbers(scene, Label.Anchor.E).get(1);
    BufferedImage image =
        Scenes.image(yaml + "- {color: red, dot: [%s, %s]}".formatted(value(across), value(up)));
    assertThat(image.getWidth() + " x " + image.getHeight()).isEqualTo("333 x 217");
    assertThat(colorAt(image, scene, across.x(), up.y())).isEqualTo(RED);
    int frame = colorAt(image, scene, 0, up.y() + 3);
    for (int side = -1; side <= 1; side++) {
      assertThat(colorAt(image, scene, -3, up.y() + side))
          .isEqualTo(side == 0 ? frame : Argb.WHITE);
      assertThat(colorAt(image, scene, across.x() + side, up.y() + 3) == Argb.WHITE)
          .isEqualTo(side != 0);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void contentIsThatOfACanvasTheSizeOfTheFrameAndNothingOutsideItChanges(boolean smooth) {
    String canvas = "canvas: {width: %s, height: %s, window: [0, 0, 10, 10], %s}\n";
    String content =
        "smooth: "
            + smooth
            + """

            color: red
            shapes:
              - {rect: [-5, -5, 15, 15], fill: gold}
              - {circle: [0, 0], radius: 3, thickness: 9}
              - {text: Over the edge, at: [8, 5]}
            lines: [[-4, 2, 14, 9], [0, 10, 10, 10], [3, -9, 3, -1]]
            """;
    String empty = canvas.formatted(200, 150, "axes: true");
    Scene scene = Scenes.read(empty + content);
    Box frame = scene.clip();
    BufferedImage inside =
        Scenes.image(
            canvas.formatted(frame.width(), frame.height(), "origin: bottom-left") + content);
    BufferedImage expected = Scenes.image(empty);
    Box area = scene.canvas().area();
    expected.setRGB(
        -area.minX(),
        area.maxY() - frame.maxY(),
        inside.getWidth(),
        inside.getHeight(),
        Scenes.pixels(inside),
        0,
        inside.getWidth());
    for (int row = 0; row < 150; row += 3) {
      assertThat(Scenes.pixels(new ScenePicture(scene).rows(row, 3)))
          .isEqualTo(Scenes.pixels(expected.getSubimage(0, row, 200, 3)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[0, 0], [9, 5]]", "[3, 4]", "[[0, 0.3], [9, 0.30000000000000004]]"})
  void dotsAtTheExtremesOfAFitAreWhole(String points) {
    Scene scene =
        Scenes.read(
            "canvas: {width: 300, window: fit, axes: true}\nshapes: {thickness: 41, dot: "
                + points
                + "}");
    assertThat(scene.clip().contains(((Segments) scene.items().get(0)).bounds().grown(21)))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"white", "black", "gray", "dimgray", "red", "blue", "green", "gold"})
  void numbersHaveTheContrastThatWcagAsks(String background) {
    Scene scene =
        Scenes.read(
            "canvas: {width: 200, height: 200, window: [0, 0, 1, 1], axes: true, background: "
                + background
                + "}");
    double ratio =
        (luminance(labels(scene).get(0).color()) + 0.05)
            / (luminance(scene.canvas().background()) + 0.05);
    assertThat(Math.max(ratio, 1 / ratio)).isGreaterThan(4.5);
  }

  private static double luminance(int color) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      double channel = ((color >> (8 * i)) & 255) / 255.0;
      sum +=
          weights[i]
              * (channel <= 0.04045 ? channel / 12.92 : Math.pow((channel + 0.055) / 1.055, 2.4));
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "canvas: {axes: true} | 1:16: error: axes need a window",
        "{figure: true, canvas: {axes: true}} | a figure numbers its own grid",
        "canvas: {width: 300, height: 40, window: [0, 0, 1, 1], axes: true} | a larger 'height'",
        "canvas: {window: fit, axes: true} | nothing to fit the window to"
      })
  void errorsNameTheCure(String yaml, String message) {
    assertThat(Scenes.error(yaml)).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lines: [[2019, 0, 2021, 900]] | 'aspect: stretch'",
        "shapes: [{line: [0, 0, 3, 3]}, {text: Hello there, at: [3, 2]}] | would hold all the text"
      })
  void warningsNameTheCure(String content, String message) {
    List<String> warnings = new ArrayList<>();
    new SceneReader(new Lettering(), warnings::add, table -> {})
        .read(
            Source.of("s.yaml", "canvas: {width: 400, window: fit, axes: true}\n" + content),
            Path.of(""));
    assertThat(warnings).singleElement().asString().contains(message);
  }

  private static final String OVERFLOWING =
      """
      canvas: {width: 160, height: 120, window: [-4, 0, 6, 10], axes: {x: a<b & 5%, grid: true}}
      shapes:
        - {circle: [-4, 0], radius: 4, fill: gold, color: red, thickness: 5, smooth: true}
        - {line: [-9, 3, 12, 14], color: blue, thickness: 3}
      """;

  @Test
  void vectorFormatsKeepLinesAndTextAndClipTheContent() throws IOException {
    Scene scene = Scenes.read(OVERFLOWING);
    assertThat(new String(Scenes.bytes(scene, Format.SVG, 1), StandardCharsets.UTF_8))
        .containsSubsequence(
            "stroke-width=\"1\"",
            ">5</text>",
            ">a&lt;b &amp; 5%</text>",
            "<g clip-path",
            "#ffd700",
            "</g>");
    assertThat(new String(Scenes.bytes(scene, Format.TEX, 1), StandardCharsets.UTF_8))
        .containsSubsequence(
            "line width=0.5pt", "{5};", "\\begin{scope}\\clip", "green,215", "\\end{scope}");
    assertLooksLike(scene, new SheetPicture(SceneSheet.of(scene), 1).rows(0, 120));
  }

  @Test
  @EnabledIfSystemProperty(named = "tools", matches = "true")
  void otherProgramsClipAlike(@TempDir Path folder) throws Exception {
    Scene scene = Scenes.read(OVERFLOWING);
    assertLooksLike(scene, Exports.byPdflatex(scene, folder));
    Files.write(folder.resolve("b.svg"), Scenes.bytes(scene, Format.SVG, 1));
    assertThat(Program.run(folder, "rsvg-convert", "b.svg", "-o", "b.png").exit()).isZero();
    assertLooksLike(scene, ImageIO.read(folder.resolve("b.png").toFile()));
  }

  /** Compares the frame and its ticks, as other programs set the text in their own fonts. */
  private static void assertLooksLike(Scene scene, BufferedImage other) {
    BufferedImage ours = Scenes.image(scene);
    Box box = scene.clip().grown(5);
    for (int y = box.minY(); y <= box.maxY(); y++) {
      for (int x = box.minX(); x <= box.maxX(); x++) {
        int difference =
            Argb.lightness(colorAt(ours, scene, x, y))
                - Argb.lightness(colorAt(other, scene, x, y));
        assertThat(Math.abs(difference)).as("(%s, %s)", x, y).isLessThan(Exports.TOLERANCE);
      }
    }
  }
}
