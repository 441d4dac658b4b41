package dev.jaggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.testing.Program;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Programs that die, hang or answer out of step. They are awk scripts, which hold their output in a
 * buffer when it goes to a pipe.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class AuditRecoveryTest extends InFolder {
  /**
   * A right routine, with room for a statement before it and for the text that follows each pixel.
   */
  private static final String SCRIPT =
      """
      function abs(v) { return v < 0 ? -v : v }
      { dx = $3 - $1; dy = $4 - $2; n = abs(dx) > abs(dy) ? abs(dx) : abs(dy); d = n ? n : 1; half = 0.5
        BEFORE
        for (k = 0; k <= n; k++) printf "%d %dAFTER", $1 + k * dx / d + half, $2 + k * dy / d + half
        print "" }
      """;

  @Test
  void aCrashOnSinglePointsHidesNoOtherSlip() throws IOException {
    assertThat(audit("half = 0; if (n == 0) system(\"kill -FPE $PPID\")", " ").exits(1).out())
        .contains(
            "Cause truncates",
            "case 1 of",
            "SIGFPE, probably a division by zero",
            "They are single points");
  }

  @Test
  void aHangIsBlamedOnItsOwnCaseThoughEarlierAnswersWereNotFlushed() throws Exception {
    // Opening a pipe that nobody writes to waits for ever, and unlike system() flushes nothing.
    assertThat(Program.run(folder, "mkfifo", "silent").exit()).isZero();
    String hang = "getline < \"" + at("silent") + "\"";
    String hanging = Run.jaggy("audit", "--cases").out().lines().toList().get(28);
    assertThat(audit("if ($0 == \"" + hanging + "\") " + hang, " ").exits(1).out())
        .contains("case 29 of 2,774, '" + hanging + "': no answer came", "2,773 right");
  }

  @Test
  void aClassOfCasesThatAlwaysFailsIsNamedAndGivenUp() throws IOException {
    assertThat(audit("if (abs(dy) > abs(dx)) system(\"kill -SEGV $PPID\")", " ").exits(1).out())
        .startsWith("no-answer:")
        .contains("They are steep lines", "more were not tried");
  }

  @Test
  void onePixelALineIsReportedAsThatAlone() throws IOException {
    assertThat(audit("", "\\n").exits(1).out())
        .startsWith("no-answer:")
        .contains("failed: 1 finding");
  }

  @Test
  void aRoutineThatDrawsNothingPassesNoTestOfItsPixels() throws IOException {
    audit("n = -1", " ").exits(1);
    assertThat(at("r.xml")).content().contains("tests=\"7\" failures=\"1\"", "skipped=\"5\"");
    assertThat(at("r.json"))
        .content()
        .contains(
            "\"cause\": \"nothing-drawn\"", "\"cases\": 2774", "\"right\": 0", "\"by_octant\"");
  }

  private Run audit(String before, String after) throws IOException {
    write("line.awk", SCRIPT.replace("BEFORE", before).replace("AFTER", after));
    return Run.jaggy(
        "audit",
        "--timeout",
        2,
        "--junit",
        at("r.xml"),
        "--json",
        at("r.json"),
        "--",
        "awk",
        "-f",
        at("line.awk"));
  }
}
