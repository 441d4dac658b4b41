package dev.jaggy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.testing.Installation;
import dev.jaggy.testing.Program;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip and the jar, away from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path link;

  @BeforeAll
  static void unpack() throws IOException {
    home = Installation.unpackInto(folder);
    link =
        Files.createSymbolicLink(
            folder.resolve("jaggy"), folder.relativize(home.resolve("bin/jaggy")));
  }

  @Test
  void theLauncherAndTheJarAloneRenderCompareAndDraw() throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    for (List<?> jaggy :
        List.of(List.of(link), List.of(java, "-jar", home.resolve("lib/jaggy.jar")))) {
      assertThat(run(jaggy, "--version").out())
          .isEqualTo(Installation.NAME.replace('-', ' ') + "\n");
      run(jaggy, "render", "scenes/hello.yaml", "-o", "made", "-f", "ppm,tiff");
      assertThat(run(jaggy, "compare", "golden-images/hello.png", "made/hello.ppm").out())
          .isEqualTo("passed: 1 same\n");
      run(jaggy, "compare", "golden-images/hello.png", "made/hello.tiff");
      run(jaggy, "figure", "9,18", "14,22", "--step", "2", "--table", "-o", "made/step.png");
      assertThat(home.resolve("made/step.png"))
          .hasSameBinaryContentAs(Path.of("golden-images/notes/step.png"));
    }
  }

  @Test
  void aClassArchiveThatDoesNotFitIsIgnoredInSilence() throws Exception {
    run(List.of(link), "--version");
    List<FileTree.Entry> archives = FileTree.find(home.resolve("lib"), Set.of("jsa"));
    assertThat(archives).isNotEmpty();
    Path jar = home.resolve("lib/jaggy.jar");
    Files.setLastModifiedTime(
        jar, FileTime.fromMillis(Files.getLastModifiedTime(jar).toMillis() - 60_000));
    assertThat(run(List.of(link), "trace", "0,0", "1,0", "-f", "csv", "--columns", "p"))
        .isEqualTo(new Program(0, "p\n-1\n", ""));
    SafeFile.write(archives.get(0).file(), "no archive at all");
    assertThat(run(List.of(link), "trace", "0,0", "1,0", "-f", "csv", "--columns", "p"))
        .isEqualTo(new Program(0, "p\n-1\n", ""));
  }

  @Test
  void anUpgradeInPlaceGetsANewClassArchiveThoughTheJarKeepsItsDate() throws Exception {
    Path jar = home.resolve("lib/jaggy.jar");
    run(List.of(link), "--version");
    FileTime date = Files.getLastModifiedTime(jar);
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Files.writeString(zip.getPath("news.txt"), "a later release");
    }
    for (FileTime time : List.of(date, FileTime.fromMillis(date.toMillis() - 60_000))) {
      Files.setLastModifiedTime(jar, time);
      assertThat(
              Program.run(home, Map.of("JAVA_OPTS", "-Xlog:class+load"), link, "--version").out())
          .contains("dev.jaggy.cli.Main source: shared objects file");
      assertThat(FileTree.find(home.resolve("lib"), Set.of("jsa"))).hasSize(1);
    }
  }

  @Test
  void aJavaThatIsTooOldIsAnError() throws Exception {
    Path java = folder.resolve("old/bin/java");
    SafeFile.write(java, "#!/bin/sh\necho 'Unrecognized option: -Xlog:disable'\nexit 1\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Program run =
        Program.run(home, Map.of("JAVA_HOME", folder.resolve("old").toString()), link, "check");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Unrecognized option", "17 or later");
  }

  @Test
  void whatIsBundledComesWithItsLicence() {
    assertThat(home.resolve("licenses").toFile().list())
        .contains(
            "commons-cli",
            "commons-logging",
            "dejavu-sans",
            "fastcsv",
            "fontbox",
            "jackson-core",
            "jts-core",
            "pdfbox-io",
            "snakeyaml",
            "twelvemonkeys");
    assertThat(home.resolve("bin/jaggy.cmd")).content().contains("\\jaggy.jar\" %*\r\n");
  }

  @Test
  @EnabledIfSystemProperty(named = "tools", matches = "true")
  void completionOffersCommandsFlagsAndTheirValues() throws Exception {
    String complete =
        ". completion/jaggy.bash; COMP_WORDS=(jaggy \"$@\"); COMP_CWORD=$#; _jaggy; echo"
            + " \"${COMPREPLY[*]}\"";
    assertThat(Program.run(home, "bash", "-c", complete, "-", "c").out())
        .isEqualTo("check compare\n");
    assertThat(Program.run(home, "bash", "-c", complete, "-", "render", "--wa").out())
        .isEqualTo("--watch\n");
    assertThat(Program.run(home, "bash", "-c", complete, "-", "trace", "--tie", "").out())
        .isEqualTo("diagonal axial symmetric\n");
    assertThat(
            Program.run(home, "bash", "-c", complete, "-", "render", "--format", "=", "png,s")
                .out())
        .isEqualTo("png,svg\n");
    String listed =
        "_arguments() { print -l -- \"$@\" }; words=(jaggy figure --theme ''); CURRENT=4; ."
            + " completion/_jaggy";
    assertThat(Program.run(home, "zsh", "-f", "-c", listed).out())
        .contains("--theme=[the colours]:NAME:(light dark print)\n");
  }

  private static Program run(List<?> jaggy, String... args) throws Exception {
    Program run = Program.run(home, Stream.concat(jaggy.stream(), Arrays.stream(args)).toArray());
    assertThat(run.exit()).as("%s", run).isZero();
    return run;
  }
}
