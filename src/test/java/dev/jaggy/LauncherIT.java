package dev.jaggy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.testing.Installation;
import dev.jaggy.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sh launchers on other systems, whose programs are played by scripts on the PATH. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final Program VERSION =
      new Program(0, Installation.NAME.replace('-', ' ') + "\n", "");

  /** The tests' own Java, except that it makes no class archive, which would take seconds. */
  private static final String SOUND_JAVA =
      "case $* in *WarmUp*) exit 1 ;; esac; exec '" + JAVA + "' \"$@\"";

  /** Like the Zero VM, which has no JIT compiler and so none of its flags. */
  private static final String JAVA_WITH_NO_JIT =
      """
      for word; do
        case $word in @*) word=$(cat "${word#@}") ;; esac
        case $word in *-XX:C1MaxInlineSize*) echo "Unrecognized VM option" >&2; exit 1 ;; esac
      done
      """
          + SOUND_JAVA;

  @TempDir Path folder;
  private Path home;
  private Path jaggy;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void install() throws IOException {
    home = Installation.unpackInto(folder);
    jaggy = home.resolve("bin/jaggy");
    environment.put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    environment.put("JAVA_HOME", "");
    standIn("java", SOUND_JAVA);
  }

  @Test
  void bsdsProgramsAreEnoughToFollowLinksAndKeepACache() throws Exception {
    refuse("cksum", "-");
    refuse("readlink", "-f");
    Files.createSymbolicLink(folder.resolve("bin/first"), Path.of("..", "second"));
    Files.createSymbolicLink(folder.resolve("second"), jaggy);
    assertThat(run(folder.resolve("bin/first"), "--version")).isEqualTo(VERSION);
    assertThat(cached("jsa")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "dash", "bash"})
  @EnabledIfSystemProperty(named = "tools", matches = "true")
  void busyboxsProgramsAreEnoughInEachShell(String shell) throws Exception {
    Path busybox = Files.copy(Path.of(find("busybox")), folder.resolve("busybox"));
    assertThat(run(busybox, "--install", "-s", "bin").exit()).isZero();
    Path program = shell.equals("sh") ? folder.resolve("bin/sh") : Path.of(find(shell));
    environment.put("PATH", folder.resolve("bin").toString());
    Files.createSymbolicLink(folder.resolve("link"), jaggy);
    String script = "n=$(printf '\\303\\251.png'); \"$0\" link render \"$1\" -o $n && rm $n";
    for (int start = 0; start < 2; start++) {
      assertThat(run("sh", "-c", script, program, home.resolve("scenes/hello.yaml")))
          .isEqualTo(new Program(0, "", "wrote é.png\n"));
    }
    assertThat(cached("jsa")).hasSize(1);
  }

  @Test
  void aLaterStartRunsNothingButTheChecksumAndJava() throws Exception {
    environment.put("JAVA_HOME", folder.toString());
    SafeFile.write(folder.resolve("lib/modules"), "");
    run(jaggy, "--version");
    Files.createSymbolicLink(folder.resolve("bin/cksum"), Path.of(find("cksum")));
    environment.put("PATH", folder.resolve("bin").toString());
    for (String program : List.of("locale", "rm", "mkdir", "mktemp", "readlink", "dirname")) {
      standIn(program, "echo $0 >> log");
    }
    assertThat(run(jaggy, "--version")).isEqualTo(VERSION);
    assertThat(folder.resolve("log")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"UnsupportedClassVersionError, 1", "No version is set for command java, 126"})
  void aShimThatTurnsToAJavaThatCannotStartIsAnError(String complaint, int exit) throws Exception {
    standIn("java", "exec target \"$@\"");
    standIn("target", SOUND_JAVA);
    assertThat(run(jaggy, "--version")).isEqualTo(VERSION);
    standIn("target", "echo " + complaint + " >&2; exit " + exit);
    Program run = run(jaggy, "--version");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(complaint, "17 or later");
  }

  @Test
  void behindAShimInputAndVerdictsPassThrough() throws Exception {
    run(jaggy, "--version");
    String script = "echo 'lines: [[0, 0, 8, 3]]' | \"$0\" render - -q -o a.png";
    assertThat(run("sh", "-c", script, jaggy)).isEqualTo(new Program(0, "", ""));
    Program run = run(jaggy, "compare", "a.png", home.resolve("golden-images/hello.png"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).containsOnlyOnce("failed");
    assertThat(run(jaggy, "compare", "a.png", "none.png").exit()).isEqualTo(2);
  }

  @Test
  void behindAShimJavaEndsWithItsLauncher() throws Exception {
    run(jaggy, "--version");
    Process launcher =
        Program.builder(
                folder, environment, jaggy, "render", home.resolve("scenes/hello.yaml"), "--watch")
            .redirectErrorStream(true)
            .start();
    assertThat(launcher.inputReader().readLine()).contains("watching");
    ProcessHandle java = launcher.children().findFirst().orElseThrow();
    try {
      launcher.toHandle().destroyForcibly();
      assertThat(java.onExit()).succeedsWithin(1, TimeUnit.MINUTES);
    } finally {
      java.destroyForcibly();
    }
  }

  @Test
  void aMistakeInTheOptionsIsNotRecordedAsAFailureToArchive() throws Exception {
    environment.put("JAVA_TOOL_OPTIONS", "-XX:+NoSuchThing");
    assertThat(run(jaggy, "--version").exit()).isEqualTo(2);
    assertThat(cached("jsa")).isEmpty();
  }

  @Test
  void aJavaThatLacksATuningFlagRunsButStillRefusesTheUsersMistake() throws Exception {
    standIn("java", JAVA_WITH_NO_JIT);
    for (int start = 0; start < 2; start++) {
      assertThat(run(jaggy, "--version")).isEqualTo(VERSION);
    }
    environment.put("JAVA_OPTS", "-XX:+NoSuchThing");
    Program run = run(jaggy, "--version");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("NoSuchThing", "check JAVA_OPTS");
  }

  @Test
  void aShimThatTurnsToAJavaThatLacksATuningFlagStillRuns() throws Exception {
    standIn("java", "exec target \"$@\"");
    standIn("target", SOUND_JAVA);
    run(jaggy, "--version");
    standIn("target", JAVA_WITH_NO_JIT);
    assertThat(run(jaggy, "--version").out()).isEqualTo(VERSION.out());
    assertThat(run(jaggy, "--version")).isEqualTo(VERSION);
  }

  /** The launcher would drop a flags file that Java refuses, and say nothing. */
  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS, -Xmx1g, Serial",
    "JAVA_OPTS, -XX:+UseParallelGC, Parallel",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1",
    "JAVA_TOOL_OPTIONS, -XX:+UseGCOverheadLimit, Serial"
  })
  void theTuningIsInForceBesideTheUsersOptions(String variable, String value, String collector)
      throws Exception {
    environment.put(variable, value + " -XX:+PrintCommandLineFlags");
    Program run = run(jaggy, "--version");
    assertThat(run.exit()).isZero();
    assertThat(run.out() + run.err()).contains("-XX:+Use" + collector + "GC", "FreqInlineSize=50");
  }

  @Test
  void anEditedFlagsFileIsTriedAgain() throws Exception {
    environment.put("JAVA_HOME", folder.toString());
    SafeFile.write(folder.resolve("lib/modules"), "");
    run(jaggy, "--version");
    Files.writeString(home.resolve("lib/jaggy.flags"), "-XX:+Typo\n", StandardOpenOption.APPEND);
    assertThat(run(jaggy, "--version")).isEqualTo(VERSION);
  }

  @ParameterizedTest
  @CsvSource({
    "en_US.UTF-8, en_US.UTF-8, en_US.UTF-8",
    "en_GB.UTF-8, en_US.UTF-8 en_GB.UTF-8, en_GB.UTF-8",
    "de_DE.UTF-8, C.UTF-8 de_DE.UTF-8, C.UTF-8",
    "xx_XX.UTF-8, C.UTF-8, C.UTF-8",
    "C, en_US.UTF-8, en_US.UTF-8",
    "C, fr_FR.utf8, fr_FR.utf8",
    "de_DE.ISO-8859-1, C.UTF-8 de_DE.ISO-8859-1, de_DE.ISO-8859-1",
    "xx_XX.ISO-8859-1, C.UTF-8, C.UTF-8"
  })
  void javaGetsALocaleThatIsInstalled(String users, String installed, String chosen)
      throws Exception {
    // As on BSD, a locale that is not installed is ASCII with no complaint.
    standIn(
        "locale",
        """
        [ "$1" = -a ] && exec printf '%s\\n' C $INSTALLED
        case " $INSTALLED " in *" $LC_ALL "*) echo "${LC_ALL#*.}" ;; *) echo US-ASCII ;; esac
        """);
    standIn("java", "echo \"$LC_ALL\"");
    environment.putAll(Map.of("LC_ALL", "", "LC_CTYPE", "", "LANG", users, "INSTALLED", installed));
    for (int start = 0; start < 2; start++) {
      assertThat(run(jaggy).out()).isEqualTo(chosen + "\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"unset LC_ALL", "export LC_ALL=C"})
  void aProgramThatIsAuditedGetsTheUsersEnvironment(String locale) throws Exception {
    // The user has exported every everyday name that the scripts use, with or without its _.
    for (String script : List.of("bin/jaggy", "lib/setup.sh")) {
      Pattern.compile("[a-z][a-z_]*(?==)")
          .matcher(Files.readString(home.resolve(script)))
          .results()
          .map(MatchResult::group)
          .forEach(name -> environment.put(name, "mine"));
    }
    String script = "; env > before; \"$0\" audit -- sh -c 'env > after'";
    run("sh", "-c", locale + script, jaggy);
    assertThat(variables("after")).contains("cache=mine").isEqualTo(variables("before"));
  }

  @Test
  void firstRunsThatShareAProcessIdEachMakeAWholeArchive() throws Exception {
    // Neither goes on until both have started, and each notes whether its folder was free.
    standIn(
        "java",
        """
        case $* in *WarmUp*)
          for work; do :; done
          mkdir "$work" && echo made >> log || echo collided >> log
          until [ $(wc -l < log) -ge 2 ]; do sleep 1; done
        ;; *-Xshare:dump*)
          for word; do case $word in *ArchiveFile=*) echo whole > "${word#*=}" ;; esac; done
        esac
        """);
    run("sh", "-c", "(. \"$0\") & (. \"$0\"); wait", jaggy);
    assertThat(folder.resolve("log")).hasContent("made\nmade\n");
    assertThat(cached("jsa")).singleElement().satisfies(jsa -> assertThat(jsa).hasContent("whole"));
    assertThat(home.resolve("lib").toFile().list()).noneMatch(name -> name.startsWith("."));
  }

  @Test
  void aCheckoutSaysWhatItsBuildIsDoingAndWhyItFailed() throws Exception {
    SafeFile.write(folder.resolve("jaggy"), Files.readString(Path.of("jaggy")));
    standIn(
        "mvn",
        """
        echo '[INFO] Downloaded from central: a.jar'
        echo '[INFO] --- compiler:3.16.0:compile (default-compile) @ jaggy ---'
        echo '[INFO] Compiling 400 source files'
        echo '[ERROR] Line.java: a mistake'
        exit 1
        """);
    assertThat(run("sh", "jaggy"))
        .isEqualTo(
            new Program(
                2,
                "",
                """
                jaggy: building target/jaggy.jar with Maven; the first time, this can take two minutes
                jaggy: downloading plugins and libraries (1 so far)
                jaggy: compiling
                [ERROR] Line.java: a mistake
                jaggy: error: the build failed; it needs a JDK (17 or later) and Maven
                """));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bin/java", "bin", "no such %s jdk"})
  void aJavaHomeThatIsNotAJdksFolderIsShown(String name) throws Exception {
    String value = folder.resolve(name).toString();
    environment.put("JAVA_HOME", value);
    Program run = run(jaggy, "--version");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("'" + value + "'", "must be the JDK's folder", "correct it or unset it")
        .doesNotContain("install version");
  }

  @Test
  void aLauncherThatWasCopiedAwayFromItsJarIsAnError() throws Exception {
    Program run = run("sh", Files.copy(jaggy, folder.resolve("bin/jaggy")));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("lib/jaggy.jar", "link to bin/jaggy");
  }

  /** Without those that shells and macOS keep for themselves. */
  private List<String> variables(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .filter(line -> !line.matches("(_|SHLVL|OLDPWD|__CF\\w+|JAVA_MAIN_CLASS\\w+)=.*"))
        .sorted()
        .toList();
  }

  private Stream<Path> cached(String extension) throws IOException {
    return FileTree.find(home.resolve("lib"), Set.of(extension)).stream().map(FileTree.Entry::file);
  }

  /** The system's own program, except that it does not know one word. */
  private void refuse(String program, String word) throws Exception {
    standIn(
        program,
        """
        for word; do [ "$word" = %s ] && echo "$0: $word is unknown" >&2 && exit 1; done
        exec '%s' "$@"
        """
            .formatted(word, find(program)));
  }

  private String find(String program) throws Exception {
    return Program.run(folder, "sh", "-c", "command -v " + program).out().strip();
  }

  private void standIn(String program, String script) throws IOException {
    Path file = folder.resolve("bin").resolve(program);
    SafeFile.write(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Program run(Object... command) throws Exception {
    return Program.run(folder, environment, command);
  }
}
