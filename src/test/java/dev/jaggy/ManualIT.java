package dev.jaggy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.testing.Manual;
import dev.jaggy.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's commands and Java examples on the packaged program. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final Path ROOT = Path.of("").toAbsolutePath();

  /** Each example ends before the optimizing JIT compiler could repay its work. */
  private static final String SHORT_RUN = "-XX:TieredStopAtLevel=1";

  @TempDir Path folder;

  @Test
  void everyCommandRuns() throws Exception {
    Manual.copyExamplesTo(folder);
    Files.createSymbolicLink(folder.resolve("jaggy"), ROOT.resolve("jaggy"));
    for (Path page : Manual.pages()) {
      for (String block : Manual.blocks(page, "sh")) {
        for (String command :
            block.lines().filter(line -> line.matches("(\\./)?jaggy .*")).toList()) {
          Program run =
              Program.run(
                  folder,
                  Map.of("PATH", folder + ":" + System.getenv("PATH"), "JAVA_OPTS", SHORT_RUN),
                  "sh",
                  "-c",
                  command);
          assertThat(run.exit()).as("%s: %s", command, run).isZero();
        }
      }
    }
    assertThat(folder.resolve("out/hello.png"))
        .hasSameBinaryContentAs(Path.of("golden-images/hello.png"));
    assertThat(folder.resolve("out/boat.png"))
        .hasSameBinaryContentAs(Path.of("golden-images/data/boat.png"));
    assertThat(folder.resolve("steps.gif")).isNotEmptyFile();
    Files.delete(folder.resolve("jaggy"));
  }

  @Test
  void theLibrarysExamplesCompileAndRun() throws Exception {
    Manual.copyExamplesTo(folder);
    String examples =
        Manual.blocks(Path.of("docs/library.md"), "java").stream()
            .collect(Collectors.joining("}\n{", "{", "}"));
    Files.writeString(
        folder.resolve("Examples.java"),
        "import dev.jaggy.*; import java.awt.image.BufferedImage; import java.nio.file.Path;\n"
            + "class Examples { public static void main(String[] args) throws Exception {"
            + examples
            + "} }");
    Program run =
        Program.run(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            SHORT_RUN,
            "-cp",
            ROOT.resolve("target/jaggy.jar"),
            "Examples.java");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("9, 18\n10, 19\n", "64 x 48\n", "3 NE\n1 NE\n-1 E\n", "**Circle of radius 10");
    assertThat(folder.resolve("out/step.svg")).isNotEmptyFile();
    assertThat(Path.of("docs/library.md"))
        .content(UTF_8)
        .contains("<version>" + System.getProperty("jaggy.version") + "</version>");
  }

  @Test
  void theLibraryExportsItsFrontDoorAlone() {
    Path jar = Path.of("target", "jaggy-" + System.getProperty("jaggy.version") + ".jar");
    assertThat(
            java.lang.module.ModuleFinder.of(jar)
                .find("dev.jaggy")
                .orElseThrow()
                .descriptor()
                .exports())
        .map(Object::toString)
        .containsExactly("dev.jaggy");
  }
}
