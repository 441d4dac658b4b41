package dev.jaggy.axes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.read.SceneReader;
import dev.jaggy.render.Lettering;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.Scene;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import dev.jaggy.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LegendTest {
  private static final String CANVAS =
      "canvas: {width: %d, height: %d, window: fit, aspect: stretch, axes: true, origin: %s}\n";
  private static final String USUAL = CANVAS.formatted(480, 240, "bottom-left");

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Scene read(String yaml, int rows, String name) throws IOException {
    StringBuilder table = new StringBuilder("x,y,name,heat\n");
    for (int row = 0; row < rows; row++) {
      table.append("%d,%d,%s%d,%d.5\n".formatted(row, row % 7, name, row, 10 * row));
    }
    Files.writeString(folder.resolve("a.csv"), table);
    return new SceneReader(new Lettering(), warnings::add, file -> {})
        .read(Source.of("s.yaml", yaml), folder);
  }

  private static List<Label> legend(Scene scene) {
    return AxesTest.numbers(scene, Label.Anchor.W);
  }

  private static int colorBeside(Label name, Scene scene, int distance) {
    return AxesTest.colorAt(Scenes.image(scene), scene, name.x() - distance, name.y());
  }

  @Test
  void eachLabelIsNamedOnceBesideItsInheritedColour() throws IOException {
    Scene scene =
        read(
            USUAL
                + """
                layers:
                  - {color: red, lines: [{file: a.csv, label: A}, {file: a.csv, label: A, dots: true}]}
                  - {repeat: {count: 2, offset: [0, 1]}, lines: {file: a.csv, label: B, color: blue}}
                """,
            3,
            "n");
    assertThat(legend(scene)).extracting(Label::text).containsExactly("A", "B");
    assertThat(legend(scene).stream().map(name -> colorBeside(name, scene, 10)))
        .containsExactly(0xffff0000, 0xff0000ff);
  }

  @Test
  void namesThatDoNotFitAreShortenedAndCounted() throws IOException {
    List<Label> rows =
        legend(
            read(
                USUAL + "lines: {file: a.csv, dots: true, color-by: name}",
                300,
                "Long ".repeat(50)));
    assertThat(rows.get(1).text()).startsWith("Long").contains("…").endsWith("1");
    assertThat(rows.get(rows.size() - 1).text()).isEqualTo("and " + (301 - rows.size()) + " more");
  }

  @ParameterizedTest
  @ValueSource(strings = {"top-left", "bottom-left"})
  void aBarHasTheColourOfEachNumberBesideIt(String origin) throws IOException {
    Scene scene =
        read(CANVAS.formatted(480, 240, origin) + "lines: {file: a.csv, color-by: heat}", 12, "n");
    assertThat(legend(scene))
        .extracting(Label::text)
        .containsExactly("20", "40", "60", "80", "100");
    for (Label number : legend(scene)) {
      int drawn = new ColorKey.Ramp("", 0.5, 110.5).colorOf(Double.parseDouble(number.text()));
      int shown = colorBeside(number, scene, 15);
      for (int shift = 0; shift < 24; shift += 8) {
        assertThat(Math.abs(((shown >> shift) & 255) - ((drawn >> shift) & 255))).isLessThan(5);
      }
    }
  }

  @Test
  void aLegendThatCannotShowIsWarnedOf() throws IOException {
    read("lines: {file: a.csv, label: A}", 3, "n");
    read(CANVAS.formatted(140, 80, "top-left") + "lines: {file: a.csv, color-by: name}", 3, "n");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("add 'axes: true'");
    assertThat(warnings.get(1)).contains("the legend is left out");
  }

  @Test
  void aLabelWithNoFileIsTakenForAText() {
    assertThat(Scenes.error("shapes: [{label: Hello, at: [1, 2]}]")).contains("use 'text'");
  }

  @Test
  void textNeverCollidesOrIsCutOrEntersTheFrame() throws IOException {
    Random random = new Random(24);
    List<String> items = List.of("label: Ågy", "color-by: name", "color-by: heat");
    for (int trial = 0; trial < Trials.count(200); trial++) {
      String yaml =
          CANVAS.formatted(
                  random.nextInt(260, 900),
                  random.nextInt(260, 600),
                  random.nextBoolean() ? "top-left" : "bottom-left")
              + random
                  .ints(3, 0, 3)
                  .mapToObj(items::get)
                  .collect(Collectors.joining("}, {file: a.csv, ", "lines: [{file: a.csv, ", "}]"));
      Scene scene = read(yaml, random.nextInt(2, 60), "Ågy ".repeat(random.nextInt(20)));
      assertThat(legend(scene)).as(yaml).isNotEmpty();
      AxesTest.assertTextIsClear(scene, yaml);
    }
  }
}
