package dev.jaggy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.files.SafeFile;
import dev.jaggy.testing.Installation;
import dev.jaggy.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zip on Windows, through jaggy.cmd. */
@EnabledOnOs(OS.WINDOWS)
class WindowsLauncherIT {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void install() throws IOException {
    home = Installation.unpackInto(folder);
  }

  @Test
  void itDrawsTheGoldensBytes() throws Exception {
    assertThat(jaggy(Map.of(), "render scenes\\hello.yaml -o \"a b.png\"").exit()).isZero();
    assertThat(home.resolve("a b.png")).hasSameBinaryContentAs(Path.of("golden-images/hello.png"));
  }

  @Test
  void checkGivesItsThreeExitCodesAndNamesTheLauncher() throws Exception {
    SafeFile.write(home.resolve("mine/a.yaml"), "lines: [[0, 0, 8, 3]]");
    Program missing = jaggy(Map.of(), "check mine goldens");
    assertThat(missing.exit()).isEqualTo(1);
    assertThat(missing.out() + missing.err()).contains("bin\\jaggy.cmd check");
    assertThat(jaggy(Map.of(), "check mine goldens --update").exit()).isZero();
    assertThat(jaggy(Map.of(), "check nowhere goldens").exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_HOME, C:\\no & such (jdk), which is \"C:\\no & such (jdk)\"; it must be the JDK's folder",
    "JAVA_OPTS, -Xmx2gigs, Java could not start",
    "JAVA_OPTS, -XX:+NoSuchThing, Java could not start"
  })
  void aJavaThatCannotStartIsAnError(String variable, String value, String message)
      throws Exception {
    Program run = jaggy(Map.of(variable, value), "--version");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({"-Xmx1g, Serial", "-XX:+UseParallelGC, Parallel"})
  void theTuningIsInForceBesideTheUsersOptions(String option, String collector) throws Exception {
    Program run = jaggy(Map.of("JAVA_OPTS", option + " -XX:+PrintCommandLineFlags"), "--version");
    assertThat(run.out() + run.err()).contains("-XX:+Use" + collector + "GC", "FreqInlineSize=50");
  }

  @Test
  void aJavaThatLacksATuningFlagRuns() throws Exception {
    Files.writeString(home.resolve("lib/jaggy.flags"), "-XX:+Unknown\n", StandardOpenOption.APPEND);
    Program run = jaggy(Map.of(), "--version");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).startsWith("jaggy ");
  }

  /** From a script, so that the words are read as cmd reads what a user types. */
  private Program jaggy(Map<String, String> environment, String words) throws Exception {
    SafeFile.write(home.resolve("try.cmd"), "@bin\\jaggy.cmd " + words + "\r\n");
    // Through pipes, since Windows deletes no file that a console's host still has open.
    Process cmd = Program.builder(home, environment, "cmd", "/c", ".\\try.cmd").start();
    String err = cmd.errorReader(UTF_8).lines().collect(joining("\n"));
    String out = cmd.inputReader(UTF_8).lines().collect(joining("\n"));
    return new Program(cmd.waitFor(), out, err);
  }
}
