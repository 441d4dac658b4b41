package dev.jaggy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.testing.Manual;
import dev.jaggy.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the manual's pages on audits and marking, with real compilers and libraries. */
@EnabledIfSystemProperty(named = "tools", matches = "true")
class AdaptersIT {
  private static final Path PAGE = Path.of("docs/audit.md");
  private static final Path MARKING = Path.of("docs/marking.md");
  private static final Path JAGGY = Path.of("jaggy").toAbsolutePath();
  private static final String PYTHON = "/usr/bin/python3";
  @TempDir Path folder;

  @Test
  void theLoopWithASlipGivesTheOutputShownAndPassesOnceMended() throws Exception {
    String loop = Manual.blocks(PAGE, "python").get(0);
    String shown = Manual.blocks(PAGE, "text").get(0);
    assertThat(python(loop, 0).out()).isEqualTo(shown.substring(shown.indexOf('\n') + 1));
    assertThat(Path.of("README.md")).content(UTF_8).contains(shown);
    assertThat(python(loop.replace("\nfor case", "    yield x1, y1\n\nfor case"), 100).exit())
        .isZero();
  }

  @Test
  void pillowAndJava2dAreDiagonalAndClipExactly() throws Exception {
    assertThat(python(Manual.blocks(PAGE, "python").get(1), 100).out())
        .startsWith("passed:")
        .contains("tie rule: diagonal;");
    Files.writeString(folder.resolve("Adapter.java"), Manual.blocks(PAGE, "java").get(0));
    assertThat(
            Program.run(
                    folder,
                    JAGGY,
                    "audit",
                    "--reach",
                    100,
                    "--",
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "Adapter.java")
                .out())
        .startsWith("passed:")
        .contains("tie rule: diagonal;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cv2 | cv2.line(numpy.zeros((64, 64), numpy.uint8), ends[:2], ends[2:], 255).T | symmetric",
        "pygame | [pygame.draw.line(s := pygame.Surface((64, 64)), 255, ends[:2], ends[2:]),"
            + " pygame.surfarray.array2d(s)][1] | axial"
      })
  void openCvAndPygameMovePixelsWhenTheyClip(String module, String bitmap, String tie)
      throws Exception {
    String script =
        "import os, sys, numpy\nos.environ['PYGAME_HIDE_SUPPORT_PROMPT'] = ''\nimport "
            + module
            + "\n"
            + "for case in sys.stdin:\n"
            + "  ends = tuple(map(int, case.split()))\n"
            + "  print(numpy.argwhere("
            + bitmap
            + ").tolist())\n";
    assertThat(python(script, 100).out())
        .startsWith("clipping:")
        .contains("failed: 1 finding in")
        .contains("tie rule: " + tie + ";");
  }

  @Test
  void theAdapterForC() throws Exception {
    Files.writeString(folder.resolve("main.c"), Manual.blocks(PAGE, "c").get(0));
    Files.writeString(
        folder.resolve("line.c"),
        """
        #include <math.h>
        static void line(int x0, int y0, int x1, int y1) {
          double n = fmax(fabs(x1 - x0), fabs(y1 - y0)), d = fmax(n, 1);
          for (int k = 0; k <= n; k++) plot(floor(x0 + k * (x1 - x0) / d + 0.5), floor(y0 + k * (y1 - y0) / d + 0.5));
        }
        """);
    assertThat(Program.run(folder, "gcc", "main.c", "-lm").exit()).isZero();
    assertThat(Program.run(folder, JAGGY, "audit", "--reach", 100, "--", "./a.out").out())
        .startsWith("passed:")
        .contains("tie rule: by-octant;");
  }

  @Test
  void theMarkedTableGivesTheOutputShown() throws Exception {
    Files.writeString(folder.resolve("answer.csv"), Manual.blocks(MARKING, "csv").get(0));
    String shown = Manual.blocks(MARKING, "text").get(0);
    assertThat(Program.run(folder, JAGGY, "trace", "9,18", "14,22", "--mark", "answer.csv").out())
        .isEqualTo(shown.substring(shown.indexOf('\n') + 1));
  }

  private Program python(String script, int reach) throws Exception {
    Files.writeString(folder.resolve("mine.py"), script);
    return Program.run(folder, JAGGY, "audit", "--reach", reach, "--", PYTHON, "mine.py");
  }
}
