package dev.jaggy.read.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.testing.Trials;
import dev.jaggy.text.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Runs of list items in any spelling give the nodes that SnakeYAML gives, at the same places. */
class ItemRunsTest {
  /** Each @ stands for a scalar. */
  private static final List<String> USUAL =
      List.of(
          "- [@, @, @, @]",
          "- {from: [@, @], to: [@, @], color: @}",
          "- - @\n  - @\n  - @\n  - @",
          "- color: @\n  from:\n  - @\n  - @\n  to:\n  - @\n  - @",
          "- polygon: [[@, @], [@, @], [@, @]]\n  fill: @",
          "- {\"from\":[@,@],\"to\":[@,@]}",
          "- [@, @,\n  @, @]");

  private static final List<String> ODD =
      List.of(
          "- @",
          "- @: @",
          "- @:@",
          "- @ : @",
          "- @:",
          "- {@, @:@}",
          "- [@: @, @]",
          "- @, @",
          "- @\n  @",
          "- @ - @",
          "- @[@]",
          "- @:\n  @: @",
          "- [[], {}, @]",
          "- [@,@,]",
          "- @ @",
          "- @@",
          "- [@\n]",
          "- {@: , @: @}",
          "- @:\n    - @\n  @: @",
          "- - - @");
  private static final List<String> SCALARS =
      List.of(
          "0",
          "7",
          "-12",
          "345",
          "1.5",
          "010",
          "-0",
          "1e3",
          "9999999999",
          "red",
          "a-b",
          "null",
          "'#ff0000'",
          "\"teal\"",
          "''",
          "'it''s'",
          "\"a\\tb\"",
          "'a: b'",
          "'\"'",
          "-",
          "--",
          "---",
          "-.5",
          ".5",
          "...",
          "é",
          "'é'",
          "'😀'",
          "😀",
          "'?'",
          "#c",
          "&a x",
          "*a",
          "!t",
          "~",
          "<<",
          "",
          "x".repeat(70));
  private static final List<String> OPENINGS =
      List.of(
          "", "k:\n", "k:\n", "# 😀 é\nk:\n", "k: &a\n", "k: |\n", "k: '\n", "k: [\n", "k: w\n");

  private final Random random = new Random(17);

  @Test
  void usualSpellingsTakeTheShortcut() {
    for (String item : USUAL) {
      String items = (item.replace("@", "12") + "\n").repeat(5);
      Source source = Source.of("s.yaml", "# 😀\nlines:\n" + items + "shapes:\n" + items.indent(2));
      assertThat(YamlParser.withShortcut(source)).as(item).isNotNull();
      assertThat(RowShortcut.find(source).remainingText().lines())
          .hasSizeLessThanOrEqualTo(3 + 4 * (int) item.lines().count());
    }
  }

  @Test
  void theShortcutGivesTheSameNodes() {
    int shortened = 0;
    for (int i = 0; i < Trials.count(20_000); i++) {
      Source source =
          Source.of("s.yaml", pick(OPENINGS) + run() + (i % 3 == 0 ? "z:\n" + run() : ""));
      Node root = YamlParser.withShortcut(source);
      if (root != null) {
        assertThat(spelled(root))
            .as(source.text())
            .isEqualTo(spelled(YamlParser.parseEveryRow(source)));
        shortened++;
      }
    }
    assertThat(shortened).isGreaterThan(Trials.count(2_000));
  }

  @Test
  void aRunThatIsCutInSeveralGivesTheSameNodes() {
    StringBuilder text = new StringBuilder("lines:\n");
    for (int i = 0; i < 15_000; i++) {
      text.append("- - ").append(i).append("\n  - [a, '").append(-i).append("', 1, 2, 3]\n");
    }
    Source source = Source.of("s.yaml", text.toString());
    assertThat(RowShortcut.find(source).remainingText().lines()).hasSizeBetween(6, 20);
    assertThat(spelled(YamlParser.withShortcut(source)))
        .isEqualTo(spelled(YamlParser.parseEveryRow(source)));
  }

  @Test
  void itemsNearTheLongestThatAreSkippedKeepTheirPlaces() {
    int shortened = 0;
    for (int spaces = 4_080; spaces < 4_100; spaces++) {
      Source source = Source.of("s.yaml", ("- [1," + " ".repeat(spaces) + "23]\n").repeat(4));
      shortened += YamlParser.withShortcut(source) == null ? 0 : 1;
      assertThat(spelled(YamlParser.parse(source)))
          .isEqualTo(spelled(YamlParser.parseEveryRow(source)));
    }
    assertThat(shortened).isBetween(1, 19);
  }

  /** The items mostly keep the kinds of scalar that the first has, so that they form a run. */
  private String run() {
    String[] parts = pick(random.nextBoolean() ? USUAL : ODD).split("@", -1);
    String[] scalars = new String[parts.length];
    Arrays.setAll(
        scalars, i -> SCALARS.get(random.nextInt(random.nextInt(6) == 0 ? SCALARS.size() : 12)));
    StringBuilder items = new StringBuilder();
    for (int count = random.nextInt(3, 7); count > 0; count--) {
      items.append(parts[0]);
      for (int i = 1; i < parts.length; i++) {
        int change = random.nextInt(40);
        items.append(change == 0 ? pick(SCALARS) : change < 12 ? SCALARS.get(change) : scalars[i]);
        items.append(random.nextInt(50) == 0 ? " " : "").append(parts[i]);
      }
      items.append('\n');
    }
    return items.toString().indent(2 * random.nextInt(2));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String spelled(Node node) {
    StringBuilder text = new StringBuilder(node.expected("it").describe());
    text.append(List.of(node.id(), node.text(), node.isNull()));
    for (Node child : node) {
      text.append('\n').append(spelled(child));
    }
    return text.toString();
  }
}
