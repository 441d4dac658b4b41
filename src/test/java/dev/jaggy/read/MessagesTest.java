package dev.jaggy.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.Drawing;
import dev.jaggy.testing.Scenes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake gets its place, its cause and its cure. */
class MessagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              color: #ff0000\\nlines: [[0,0,1,1]] | 1:8: error: YAML reads #ff0000 as a comment; put it in quotes: '#ff0000'
              lines:\\n- {from: [0,0], to: [1,1], color: #f00}\\n- [0,0,1,1] | 2:35: error: YAML reads #f00 as a comment; put it in quotes
              canvas: {background: #ffffff} | 1:22: error: YAML reads #ffffff as a comment
              figure:\\n  title: #1 | 2:10: error: YAML reads #1 as a comment; put it in quotes
          colr: red | 1:1: error: unknown key 'colr'; did you mean 'color'?
              color: rde | 1:8: error: unknown colour 'rde'; did you mean 'red'?
              color: [1, 2, 256] | 1:15: error: a colour channel must be from 0 to the limit of 255, not '256'
              width: 64\\nlines: [[0,0,1,1]] | 1:1: error: 'width' belongs under 'canvas'; strokes use 'thickness'
              canvas: {color: red} | 1:10: error: 'color' belongs at the top of the scene, not under 'canvas'
              name: mine | 1:1: error: unknown key 'name'; start your own keys with 'x-', as in 'x-name'
              color: red\\n\\nColour: blue | 3:1: error: duplicate key 'color'; it is first given on line 1
              lines: [[1.5, 2, 3, 4]] | 1:10: error: pixels are whole numbers, not '1.5'; use canvas.window for real units
              lines: [[1.00000000000000000001, 2, 3, 4]] | 1:10: error: pixels are whole numbers
              lines: [[0x10, 2, 3, 4]] | 1:10: error: expected a number, found '0x10'
              lines: [[1f, 2, 3, 4]] | 1:10: error: expected a number, found '1f'
              lines: [[1, 2, 3]] | 1:9: error: expected four numbers, as in [x0, y0, x1, y1], or two points, found a list of 3 items
              lines: [[1 2 3 4]] | 1:10: error: expected four numbers, as in [x0, y0, x1, y1], or two points, found the text '1 2 3 4'; put commas between the numbers and square brackets round them: '[1, 2, 3, 4]'
              lines: [1, 2, 3, 4] | 1:8: error: expected a list of segments, found a list of numbers; put each segment in its own brackets
              lines: coast.csv | 1:8: error: expected a list of segments, or a table as {file: NAME}, found 'coast.csv'
              offset: (1, 2) | 1:9: error: expected a point, as in [x, y], found round brackets; use square ones, as in [1, 2]
              lines: [{from: (1, 2), to: (3, 4)}] | 1:16: error: expected a point, found round brackets; use square ones, as in [1, 2]
              shapes: [{text: (9, 18), at: [0, 0]}] | 1:17: error: within braces, a comma ends the text; put the text in quotes
          lines: [[(1, 2), (3, 4)]] | 1:10: error: expected four numbers, as in [x0, y0, x1, y1], or two points, found round brackets
              offset: {x:1, y:2} | 1:10: error: expected a key and a value, found the one word 'x:1'; put a space after the colon: 'x: 1'
              lines: [{from: [0, 0]}] | 1:9: error: 'to' is missing; write {from: [0, 0], to: [8, 3]}
              lines: [{x0: 0, y0: 0, x1: 1, y1: 1, x2: 2, y2: 2}] | 1:14: error: 'x0' does not go with the other keys here
              shapes: [{rect: {from: [0, 0], to: [4, 4], fill: red}}] | 1:44: error: 'fill' belongs
              shapes: [{circle: [1, 1]}] | 1:10: error: 'radius' is missing; write {circle: [x, y], radius: r}
              shapes: [{circle: [1, 1], rect: [0, 0, 1, 1]}] | 1:10: error: this item is both a rect and a circle
              shapes: [{rect: [0, 0, 1, 1], radius: 2}] | 1:39: error: 'radius' goes with 'circle', not with 'rect'
              lines:\\n\\t- [0, 0, 1, 1] | 2:1: error: this line is indented with a tab; YAML wants spaces
              lines:\\n  - [0, 0, 1, 1\\n  - [0, 0, 1, 1] | 2:5: error: this bracket is not closed, or a comma is missing
              color: 'red\\nlines: [] | 1:8: error: this quote is never closed
              lines: [[0,0,1,1]]\\n---\\nlines: [] | 2:1: error: a second document starts here; keep one scene a file
              `# nothing` | 1:1: error: the file is empty; it should hold one scene
              lines: !!java.util.ArrayList [] | 1:8: error: scenes use no tags; remove '!!java.util.ArrayList'
              lines: *gone | 1:8: error: the alias '*gone' has no anchor
              - [0, 0, 1, 1] | 1:1: error: expected a scene, with keys such as 'lines:' and 'canvas:', found a list of 1 item
              version: 2 | 1:10: error: expected version 1, the newest that this jaggy reads, found '2'
              thickness: 0 | 1:12: error: thickness must be from 1 to the limit of 1,000, not '0'
              dash: [2, 0] | 1:11: error: a dash length must be from 1
              tie: diagnal | 1:6: error: unknown tie rule 'diagnal'; did you mean 'diagonal'?
              lines: [] | 1:1: error: there is nothing to fit the canvas to
              canvas: {window: [0, 0, 1, 1]} | 1:18: error: a window needs the canvas width and height
              canvas: {width: 5, height: 5, min: [0, 0], window: [0, 0, 1, 1]} | 1:52: error: a window sets the smallest x and y itself; remove 'min'
              canvas: {width: 5, height: 5, window: [0, 1, 1, 0]} | 1:49: error: the window is empty or reversed
              lines: {file: gone.csv} | 1:15: error: there is no table gone.csv
              lines: {file: secrets.key} | 1:15: error: there is no table secrets.key
          """)
  void mistakes(String yaml, String message) {
    String report = Scenes.error(yaml.replace("\\n", "\n").replace("\\t", "\t"));
    assertThat(report).startsWith("s.yaml:" + message);
    assertThat(
            report
                .lines()
                .filter(line -> line.contains(": error: "))
                .map(line -> line.substring(line.indexOf("error")).replaceAll("[xy]: ?\\d", ""))
                .distinct())
        .as("one mistake, one message")
        .hasSize(1);
  }

  @Test
  void severalMistakesComeInOrderWithTheirSourceLines() {
    assertThat(Scenes.error("lines:\n  - [0, 0, x, 1]\ncolr: red\n"))
        .isEqualTo(
            """
            s.yaml:2:12: error: expected a number, found 'x'
                - [0, 0, x, 1]
                         ^
            s.yaml:3:1: error: unknown key 'colr'; did you mean 'color'?
              colr: red
              ^\
            """);
  }

  @Test
  void textThatACommentCutsShortGetsAWarning() {
    String scene = "shapes:\n  - at: [0, 20]\n    text: ";
    assertThat(Drawing.parse(scene + "Step #1").warnings())
        .singleElement()
        .asString()
        .contains("3:11: warning: YAML ends this text at the #");
    assertThat(Drawing.parse(scene + "Step # a remark").warnings()).isEmpty();
    assertThat(Drawing.parse(scene + "'Step #1'").warnings()).isEmpty();
  }

  @Test
  void atMostTwentyAreListed() {
    String report = Scenes.error("lines:\n" + "  - [1, 2]\n".repeat(50));
    assertThat(report.lines().filter(line -> line.contains(": error: "))).hasSize(20);
    assertThat(report).endsWith("s.yaml: stopped after 20 errors");
  }

  @Test
  void aLongLineIsCutRoundTheCaret() {
    List<String> lines =
        Scenes.error("lines: [" + "[0, 0, 1, 1], ".repeat(500) + "[0, 0, 1, q]]").lines().toList();
    assertThat(lines.get(1)).hasSizeLessThan(140);
    assertThat(lines.get(1).charAt(lines.get(2).indexOf('^'))).isEqualTo('q');
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    assertThat(Scenes.error("color: \"\\e[2J\"")).contains("'\\x1b[2J'").doesNotContain("\u001b");
    assertThat(Scenes.error("color: red\nfill: \u001b[2J"))
        .startsWith("s.yaml:2:7: error: YAML allows no character U+001B")
        .doesNotContain("\u001b");
  }
}
