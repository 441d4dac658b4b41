package dev.jaggy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jaggy.Drawing;
import dev.jaggy.Golden;
import dev.jaggy.testing.Trials;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One thing in a scene is changed, and {@code check}, {@code compare} and the library name its
 * line.
 */
class BlameTest extends InFolder {
  private static final String NOBODY = "no line of the scene draws there";

  private static final String SINGLE =
      """
      canvas: {%s}
      figure:
        cell: 20
        slide: %s
        title: Fig 1
        guides:
          - {line: [0, 7, 9, 7], color: red}
          - {text: far, at: [3, 9], anchor: w, color: green}
          - {circle: [8, 5], radius: 0.7, color: teal}
      shapes:
        - {line: [0, 0, 9, 2], color: blue}
        - {text: near, at: [1, 5], color: purple}
        - {file: t.csv, color: orange}
      """;

  private static final String PANELS =
      """
      canvas: {%s}
      figure:
        cell: 20
        slide: %s
        title: Fig 1
        panels:
          - lines: [{from: [0, 0], to: [4, 2], color: blue}]
          - lines: [[0, 0, 4, 1]]
          - lines: [[0, 0, 3, 1]]
          - lines: [[0, 0, 2, 1]]
          - figure:
              pixels: dot
              title: Part 1
              guides:
                - {line: [0, 4, 4, 4], color: red}
            shapes:
              - {line: [0, 0, 4, 1], color: green}
      """;

  /** A slide is a large image, so the sample leaves slides to the shorter tests below. */
  static List<String> figureVariants() {
    return Trials.either(
        List.of("|false"),
        List.of("|false", "scale: 2, origin: top-left|false", "|true", "scale: 2|true"));
  }

  static List<String> panelVariants() {
    return Trials.either(List.of("|false"), List.of("|false", "scale: 2|false", "|true"));
  }

  @ParameterizedTest
  @MethodSource("figureVariants")
  void eachPartOfAFigure(String variant) throws IOException {
    write("s/t.csv", "x0,y0,x1,y1\n12,4,12,6\n");
    String scene = SINGLE.formatted((Object[]) variant.split("\\|", -1));
    assertThat(blamed(scene, "Fig 1", "Fig 2")).containsExactly("a.yaml:5");
    assertThat(blamed(scene, "red", "gray")).containsExactly("a.yaml:7");
    assertThat(blamed(scene, "green", "gray")).containsExactly("a.yaml:8");
    assertThat(blamed(scene, "teal", "gray")).containsExactly("a.yaml:9");
    assertThat(blamed(scene, "blue", "navy")).containsExactly("a.yaml:11");
    assertThat(blamed(scene, "purple", "gray")).containsExactly("a.yaml:12");
    assertThat(blamed(scene, "orange", "gold")).containsExactly("a.yaml:13", "t.csv:2");
  }

  @ParameterizedTest
  @MethodSource("panelVariants")
  void eachPartOfAPanel(String variant) throws IOException {
    String scene = PANELS.formatted((Object[]) variant.split("\\|", -1));
    assertThat(blamed(scene, "Fig 1", "Fig 2")).containsExactly("a.yaml:5");
    assertThat(blamed(scene, "blue", "navy")).containsExactly("a.yaml:7");
    assertThat(blamed(scene, "Part 1", "Part 2")).containsExactly("a.yaml:13");
    assertThat(blamed(scene, "red", "gray")).containsExactly("a.yaml:15");
    assertThat(blamed(scene, "green", "teal")).containsExactly("a.yaml:17");
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aTableAndItsCaptionBelongToTheFigure(String slide) throws IOException {
    String scene =
        """
        lines: [[0, 0, 7, 3]]
        figure:
          slide: %s
          table: true
          step: 1
          notation: distance
        """
            .formatted(slide);
    assertThat(blamed(scene, "distance", "midpoint")).containsExactly("a.yaml:2");
  }

  @Test
  void theLegendBelongsToTheFigure() throws IOException {
    Path scene = write("a.yaml", "lines: [[0, 0, 7, 3]]\nfigure:\n  cell: 20\n");
    BufferedImage image = Drawing.read(scene).toImage();
    Graphics2D pen = image.createGraphics();
    pen.clearRect(0, image.getHeight() - 30, image.getWidth(), 30);
    pen.dispose();
    ImageIO.write(image, "png", at("a.png").toFile());
    assertThat(places(Run.jaggy("compare", scene, at("a.png")).exits(1).out()))
        .containsExactly("a.yaml:2");
  }

  @Test
  void aShapeIsNotBlamedForCellsThatItHasNotReached() throws IOException {
    String scene =
        """
        figure:
          step: 0
          hide: [ideal, endpoints]
          guides: [{circle: [6, 0], radius: 0.3, color: red}]
        lines: [[0, 0, 7, 0]]
        """;
    assertThat(blamed(scene, "red", "gray")).containsExactly("a.yaml:4");
    assertThat(blamed(scene.replace("step: 0", "blank: true"), "red", "gray"))
        .containsExactly("a.yaml:4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aRemovedGuideLeavesOnlyTheGrid(String slide) throws IOException {
    String scene =
        "figure: {slide: %s, guides: [{circle: [1, 4], radius: 0.8}]}\nlines: [[0, 0, 7, 0], [7, 0, 7, 6]]"
            .formatted(slide);
    assertThat(blamed(scene, "{circle: [1, 4], radius: 0.8}", "")).containsExactly(NOBODY);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void axesAndWhatIsPlottedOnThem(int scale) throws IOException {
    String scene =
        """
        canvas:
          width: 200
          height: 150
          scale: %s
          window: [0, 0, 10, 10]
          axes:
            x: Time
            y: Mass
        shapes:
          - {line: [2, 2, 8, 4], color: blue}
          - {text: peak, at: [3, 7], color: red}
        """
            .formatted(scale);
    assertThat(blamed(scene, "Mass", "Moss")).containsExactly("a.yaml:6");
    assertThat(blamed(scene, "blue", "navy")).containsExactly("a.yaml:10");
    assertThat(blamed(scene, "red", "gray")).containsExactly("a.yaml:11");
  }

  /** The places that are named when a scene is changed, which all three ways must agree on. */
  private List<String> blamed(String scene, String before, String after) throws IOException {
    Path golden = at("g/a.png");
    Drawing.read(write("s/a.yaml", scene)).write(golden);
    Path changed = write("s/a.yaml", scene.replace(before, after));
    List<String> places = places(Run.jaggy("compare", changed, golden).exits(1).out());
    assertThat(places(Run.jaggy("check", at("s"), at("g"), "--report", at("r")).exits(1).out()))
        .isEqualTo(places);
    Drawing drawing = Drawing.read(changed);
    assertThat(
            places(
                catchThrowableOfType(
                        AssertionError.class, () -> Golden.assertMatches(golden, drawing))
                    .toString()))
        .isEqualTo(places);
    return places;
  }

  private static List<String> places(String message) {
    assertThat(message).doesNotContain("the size is");
    return Pattern.compile("\\w+\\.(yaml|csv):\\d+|" + NOBODY)
        .matcher(message)
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
