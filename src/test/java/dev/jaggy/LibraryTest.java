package dev.jaggy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jaggy.cli.Run;
import dev.jaggy.testing.Scenes;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryTest {
  @TempDir Path folder;

  private String updating;

  @BeforeEach
  void checkRatherThanUpdate() {
    updating = System.setProperty("jaggy.update", "false");
  }

  @AfterEach
  void restore() {
    System.setProperty("jaggy.update", String.valueOf(updating));
  }

  @Test
  void aLineIsWalkedInOrder() {
    StringBuilder pixels = new StringBuilder();
    Lines.walk(2, 1, 0, 0, (x, y) -> pixels.append(List.of(x, y)));
    Lines.walk(2, 1, 0, 0, TieRule.AXIAL, (x, y) -> pixels.append(List.of(x, y)));
    assertThat(pixels).hasToString("[2, 1][1, 0][0, 0][2, 1][1, 1][0, 0]");
  }

  @Test
  void aSceneInCodeIsTheSceneInYaml() {
    Drawing built =
        Drawing.builder(40, 30)
            .background("ivory")
            .scale(2)
            .tie(TieRule.AXIAL)
            .line(0, 0, 38, 19)
            .color("#ff000080")
            .fill("gold")
            .thickness(3)
            .rect(2, 2, 9, 9)
            .circle(20, 9, 5)
            .ellipse(30, 20, 8, 3)
            .dash(3, 1)
            .polygon(1, 20, 9, 28, 15, 20)
            .dash()
            .polyline(0, 15, 20, 29, 39, 0)
            .text("Hi", 20, 28, 9)
            .build();
    Drawing parsed =
        Drawing.parse(
            """
            canvas: {width: 40, height: 30, background: ivory, scale: 2}
            lines: [{from: [0, 0], to: [38, 19], tie: axial}]
            layers:
              - color: '#ff000080'
                fill: gold
                thickness: 3
                tie: axial
                shapes:
                  - rect: [2, 2, 9, 9]
                  - {circle: [20, 9], radius: 5}
                  - {ellipse: [30, 20], radii: [8, 3]}
                  - {polygon: [[1, 20], [9, 28], [15, 20]], dash: [3, 1]}
                  - polyline: [[0, 15], [20, 29], [39, 0]]
                  - {text: Hi, at: [20, 28], size: 9}
            """);
    assertThat(Scenes.fingerprint(built.toImage())).isEqualTo(Scenes.fingerprint(parsed.toImage()));
    assertThat(built.toImage().getType()).isEqualTo(BufferedImage.TYPE_INT_ARGB);
  }

  @Test
  void mistakesAreExplained() {
    assertThatThrownBy(() -> Drawing.parse("colr: red"))
        .isInstanceOf(SceneException.class)
        .hasMessageStartingWith("<string>:1:1: error: unknown key");
    assertThatThrownBy(() -> Drawing.builder(9, 9).color("rde"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("did you mean 'red'?");
    assertThatThrownBy(() -> Drawing.builder(0, 9))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("at least 1");
    assertThatThrownBy(() -> Drawing.builder(9, 9).build().write(folder.resolve("a.jpg")))
        .hasMessageContaining("does not end in one of [png");
  }

  @Test
  void aStepTableIsWhatTracePrints() {
    StepTable table = StepTable.ofLine(9, 18, 14, 22);
    assertThat(table.rows()).hasSize(5).contains(new StepTable.Row(2, 11, 20, -1, "E", 12, 20, 7));
    for (StepTable.Style style : StepTable.Style.values()) {
      assertThat(table.format(style)).isEqualTo(Run.line("trace 9,18 14,22 -f " + style).out());
    }
    assertThat(StepTable.ofCircle(10).rows().stream().map(StepTable.Row::p))
        .containsExactly(-9L, -6L, -1L, 6L, -3L, 8L, 5L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.ppm"})
  void aGoldenFailsIsRecordedPassesAndCatchesOnePixel(String name) throws IOException {
    Path golden = folder.resolve(name);
    BufferedImage image =
        Drawing.builder(9, 9).background("none").line(0, 0, 8, 3).build().toImage();
    assertThatThrownBy(() -> Golden.assertMatches(golden, image))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("there is no file");
    assertThat(golden).doesNotExist();
    System.setProperty("jaggy.update", "true");
    Golden.assertMatches(golden, image);
    System.setProperty("jaggy.update", "false");
    Golden.assertMatches(golden, image);

    Drawing changed =
        Drawing.builder(9, 9).background("none").line(0, 0, 8, 3).line(2, 7, 2, 7).build();
    String message =
        catchThrowableOfType(AssertionError.class, () -> Golden.assertMatches(golden, changed))
            .getMessage();
    assertThat(message)
        .contains("1 pixel differs (1.2%) in (2, 7) to (2, 7)", "drawn there by shape:2");
    Path diff =
        Path.of(
            message
                .lines()
                .filter(line -> line.startsWith("diff: "))
                .findFirst()
                .orElseThrow()
                .substring(6));
    assertThat(diff).startsWithRaw(Path.of("target"));
    assertThat(ImageIO.read(diff.toFile()).getRGB(2, 7)).isEqualTo(0xff1a66e0);
  }
}
