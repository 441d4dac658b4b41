package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.read.SceneSchema;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UsageTest extends InFolder {
  @ParameterizedTest
  @EnumSource
  void everyCommandHasHelpWithExamplesAndTakesQuiet(CommandName name) {
    String help = Run.jaggy(name, "--help").exits(0).out();
    assertThat(help).contains("Examples:\n  jaggy " + name, "--quiet");
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
    assertThat(help.substring(0, help.indexOf("\n\n", help.indexOf("Examples:"))).lines())
        .noneMatch(line -> line.startsWith("   "));
    assertThat(Run.jaggy("--help").exits(0).out()).contains(name.summary);
  }

  @ParameterizedTest
  @EnumSource
  void helpListsEachOptionOnceInShortGroups(CommandName name) {
    String help = Run.jaggy(name, "--help").out();
    for (Flag flag : name.command().allFlags()) {
      assertThat(help.lines())
          .filteredOn(line -> line.matches("  (-., |    )" + flag + " .*"))
          .hasSize(1);
    }
    for (String group : help.split("\n\n", -1)) {
      assertThat(group.lines().filter(line -> line.matches("  (-., |    )--.*")))
          .hasSizeLessThan(10);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rendr x | unknown command 'rendr'; did you mean 'render'?
          --verison | did you mean '--version'?
          render x --fromat png | unknown option '--fromat'; did you mean '--format'?
          render x --sc 2 | unknown option '--sc'; did you mean '--scale'?
          render x -format png | did you mean '--format'?
          render x -o a -o b | --output is given more than once
          render x -o --bogus | --output needs a value
          render x -f jpg | unknown --format value 'jpg'
          render x -o a.jpg | jaggy does not write .jpg files
          render x -o a.png -f ppm | one file cannot be [ppm, png] at once
          render x --jobs 0 | --jobs needs a whole number from 1
          render x --shard 6/5 | needs an I from 1 to N
          render x --plain=no | --plain takes no value
          render | name a scene file
          compare a | expected two paths
          compare a b --tolerance 256 | from 0 to the limit of 255
          compare a b --ignore 1,2,3 | expected X0,Y0,X1,Y1 after --ignore
          compare a.png b.png --diff a.png | is also an input
          check --prune | only with --update
          trace 1,2 3 | expected two points, as in 9,18 14,22, found '1,2 3'
          trace 1,2 3,4.5 | '4.5' is not a whole number
          trace 1,2 3,4 --bogus | unknown option '--bogus'
          trace 0,0 0,2147483648 | past the coordinate limit
          trace 1,2 3,4 --circle 5 | give one shape
          trace --circle 5 --tie axial | --tie does not apply to a circle
          trace --circle 100001 | the limit of 100,000
          trace 0,0 4,1 --algorithm dda --columns p | this algorithm has no column 'p'
          trace 0,0 4,1 --explain -f csv | written as text, markdown or latex
          figure 0,0 4,1 --step 4 | there is no step 4: the steps run from 0 to 3
          figure 0,0 600,1 | past the limit of 500 a side; use plain 'jaggy render'
          """)
  void badUsageExitsWithTwoAndSaysWhy(String args, String message) {
    Run run = Run.line(args).exits(2);
    assertThat(run.err()).contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void colourAppearsOnlyOnATerminalThatWantsIt() {
    assertThat(Run.with("", new Terminal(true, true, true), "rendr").err())
        .contains("\u001b[31merror:");
    assertThat(Run.with("", new Terminal(true, true, false), "rendr").err())
        .doesNotContain("\u001b");
    assertThat(Run.with("", new Terminal(true, false, true), "rendr").err())
        .doesNotContain("\u001b");
    assertThat(Run.jaggy("\u001b[2J").err()).contains("\\x1b[2J").doesNotContain("\u001b");
  }

  @Test
  void theProgressBarAppearsOnlyOnATerminalAndIsRemoved() throws InterruptedException {
    for (boolean watched : new boolean[] {true, false}) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Console console =
          new Console(
              InputStream.nullInputStream(),
              OutputStream.nullOutputStream(),
              err,
              new Terminal(false, watched, false));
      Thread.sleep(150);
      console.progress(1, 2);
      console.progress(2, 2);
      assertThat(err.toString(UTF_8)).matches(watched ? "\r\\[#{15} {15}] 1/2\r +\r" : "");
    }
  }

  @Test
  void validateReadsEverythingAndDrawsNothing() throws IOException {
    write("s/a.yaml", LINE);
    assertThat(Run.jaggy("validate", at("s")).exits(0).out()).isEqualTo("valid: 1 scene\n");
    write("s/b.yaml", "colr: red");
    write("s/c.yaml", "\nfigure: {step: 99}\n" + LINE);
    assertThat(Run.jaggy("validate", at("s")).exits(2).err())
        .contains(
            "b.yaml:1:1: error: unknown key",
            "c.yaml:2:1: error: there is no step 99",
            "2 of 3 scenes");
    assertThat(files("")).hasSize(3);
  }

  @Test
  void schemaPrintsTheSchema() throws IOException {
    assertThat(Run.jaggy("schema", "-q").exits(0).out()).isEqualTo(SceneSchema.json());
  }
}
