package dev.jaggy.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.read.yaml.YamlParser;
import dev.jaggy.testing.Trials;
import dev.jaggy.text.Source;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The shortcut for plain rows changes no scene and no message. */
class RowShortcutTest {
  private static final List<String> OPENINGS =
      List.of(
          "lines:",
          "lines:",
          "layers:\n- lines:",
          "x-a: &a",
          "shapes:\n- at: [1, 9]\n  text: |",
          "shapes:\n- polyline:",
          "x-b: \"",
          "lines: [",
          "x-c: word",
          "offset: [2147483600, 0]\nlines:",
          "");
  private static final List<String> INTRUDERS =
      List.of(
          "",
          "# note",
          "- [1, 2, 3]",
          "- [1, 2, 3, 4] # note",
          "- [01, 2, 3, 4]",
          "- [1.5, 2, 3, 4]",
          "- [-0, 2, 3, 4]",
          "-[1, 2, 3, 4]",
          "- [1, 2, 3, 4,]",
          "- [1, 2, 3, 9999999999]",
          "- &r [1, 2, 3, 4]",
          "- *r",
          "- {from: [1, 2], to: [3, 4]}",
          "- [1, 2,",
          ": x",
          "\"",
          "]",
          "\t- [1, 2, 3, 4]",
          "---",
          "color: red",
          "- - [1, 2, 3, 4]",
          "-");

  private final Random random = new Random(11);

  @Test
  void sameOutcomeWithAndWithout() {
    int scenes = 0;
    for (int i = 0; i < Trials.count(4_000); i++) {
      Source source =
          Source.of(
              "s.yaml",
              block()
                  + (i % 3 == 0 ? block() : "")
                  + (i % 7 == 0 ? "layers: [{lines: *a}]\ncolr: red" : ""));
      String outcome = SceneFuzzer.outcome(source, YamlParser::parseEveryRow);
      assertThat(SceneFuzzer.outcome(source, YamlParser::parse))
          .as(source.text())
          .isEqualTo(outcome);
      scenes += outcome.startsWith("Canvas") ? 1 : 0;
    }
    assertThat(scenes)
        .as("both scenes and messages are tried")
        .isBetween(Trials.count(400), Trials.count(3_600));
  }

  private String block() {
    StringBuilder text = new StringBuilder(OPENINGS.get(random.nextInt(OPENINGS.size())) + "\n");
    int indent = 2 * random.nextInt(3);
    for (int row = random.nextInt(12); row > 0; row--) {
      text.append(" ".repeat(random.nextInt(40) == 0 ? random.nextInt(6) : indent));
      text.append(
          random.nextInt(14) == 0
              ? INTRUDERS.get(random.nextInt(INTRUDERS.size()))
              : "- " + space() + "[" + number() + "," + number() + "," + number() + "," + number()
                  + "]" + space());
      text.append('\n');
    }
    return text.toString();
  }

  private String number() {
    return space() + random.nextInt(-20, 60) + space();
  }

  private String space() {
    return random.nextInt(4) == 0 ? " " : "";
  }
}
