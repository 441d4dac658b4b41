package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.Lines;
import dev.jaggy.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuditCommandTest extends InFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "%d %d ",
        "(%d, %d), ",
        "[%d,%d];",
        "{\"x\": %d, \"y\": %d},",
        "(np.int64(%d), np.int64(%d)), ",
        "java.awt.Point[x=%d,y=%d] -> ",
        "%d.0\t%d.0\t"
      })
  void answersMayHaveAnyPunctuation(String pair) throws IOException {
    write(
        "a.txt",
        ("\ufeff" + answers(pair, "--reach", 5).replace("\n", "\r\n") + "\r\n").getBytes(UTF_16LE));
    assertThat(Run.jaggy("audit", "--reach", 5, "--answers", at("a.txt")).exits(0).out())
        .matches("passed: ([\\d,]+) cases; tie rule: diagonal; \\1 right\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `\\A` | `hello\n` | 'hello' is no whole number
          `\\A1 2` | 1 2 3 | its last x has no y
          `\\A1 2` | 1.5 2 | '1.5' is no whole number
          `[^\\n]*\\n\\z` | `` | the answers end
          `\\z` | 1 2 | more answers than
          """)
  void tooFewTooManyOrUnreadableAnswersNeverPass(String pattern, String replacement, String message)
      throws IOException {
    write("a.txt", answers("%d %d ").replaceFirst(pattern, replacement));
    assertThat(Run.jaggy("audit", "--answers", at("a.txt")).exits(1).out())
        .startsWith("no-answer: ")
        .contains(message);
  }

  @Test
  void aFindingIsDrawnAndGoesIntoEveryReport() throws IOException {
    write("a.txt", answers("%d %d "));
    assertThat(
            Run.jaggy(
                    "audit",
                    "--tie",
                    "axial",
                    "--answers",
                    at("a.txt"),
                    "--json",
                    at("r.json"),
                    "--junit",
                    at("r.xml"),
                    "--report",
                    at("r"))
                .exits(1)
                .out())
        .contains(
            "3 # .            3 o X",
            "jaggy trace 1,2 2,4 --tie axial",
            "Likely cause:",
            "failed: 1 finding in");
    assertThat(at("r.json"))
        .content()
        .contains(
            "\"passed\": false",
            "\"tie\": \"diagonal\"",
            "{\"kind\": \"tie-rule\", \"octants\": [1, 2, 3, 4, 5, 6, 7, 8], \"line\": [1, 2, 2,"
                + " 4], \"count\": ");
    assertThat(at("r.xml")).content().contains("tests=\"8\" failures=\"1\"");
    assertThat(files("r")).hasSize(4);
  }

  @Test
  void aReportPassesOnlyWhatWasLookedFor() throws IOException {
    write("a.txt", answers("%d %d "));
    Run.jaggy("audit", "--answers", at("a.txt"), "--junit", at("r.xml")).exits(0);
    assertThat(at("r.xml"))
        .content()
        .contains("tests=\"7\" failures=\"0\"", "last-pixel-missing")
        .doesNotContain("clipping", "tie-rule");

    Run.jaggy("audit", "--open-end", "--answers", at("a.txt"), "--junit", at("r.xml")).exits(1);
    assertThat(at("r.xml")).content().contains("extra-pixel").doesNotContain("last-pixel-missing");

    write("a.txt", answers("%d %d ", "--reach", 5));
    Run.jaggy(
            "audit",
            "--reach",
            5,
            "--tie",
            "diagonal",
            "--answers",
            at("a.txt"),
            "--junit",
            at("r.xml"))
        .exits(0);
    assertThat(at("r.xml"))
        .content()
        .contains("tests=\"9\" failures=\"0\"", "clipping", "tie-rule");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(60)
  void aProgramThatCrashesFloodsOrHangsIsStoppedWithItsChildren() throws Exception {
    assertThat(Run.jaggy("audit", "--", "sh", "-c", "echo oops >&2; exit 3").exits(1).out())
        .contains("case 1 of", "exit code 3", "oops");
    assertThat(Run.jaggy("audit", "--", "sh", "-c", "yes 1 2 | tr '\\n' ' '").exits(1).out())
        .contains("cut off");
    assertThat(
            Run.jaggy(
                    "audit",
                    "--timeout",
                    1,
                    "--",
                    "sh",
                    "-c",
                    "sleep 300 & echo $! > \"$0\"; wait",
                    at("pid"))
                .exits(1)
                .out())
        .contains("no answer came in 1 s");
    Path status = Path.of("/proc", Files.readString(at("pid")).strip(), "status");
    while (Files.exists(status)
        && Program.run(folder, "grep", "-q", "sleeping", status).exit() == 0) {
      Thread.sleep(10);
    }
    assertThat(Run.jaggy("audit", "--", at("nothing")).exits(2).err()).contains("cannot start");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProgramMayAnswerBeforeItReadsOrOnlyAtItsEnd() throws IOException {
    write("a.txt", answers("%d %d "));
    Run.jaggy("audit", "--", "cat", at("a.txt")).exits(0);
    Run.jaggy("audit", "--", "sh", "-c", "cat >/dev/null; cat \"$0\"", at("a.txt")).exits(0);
  }

  private static String answers(String pair, Object... options) {
    // Formatting each of so many pixels would take longer than the audit.
    String[] around = pair.split("%d", -1);
    StringBuilder text = new StringBuilder();
    for (String line :
        Run.jaggy(Stream.concat(Stream.of("audit", "--cases"), Stream.of(options)).toArray())
            .exits(0)
            .out()
            .lines()
            .toList()) {
      int[] ends = Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray();
      Lines.walk(
          ends[0],
          ends[1],
          ends[2],
          ends[3],
          (x, y) -> text.append(around[0]).append(x).append(around[1]).append(y).append(around[2]));
      text.append('\n');
    }
    return text.toString();
  }
}
