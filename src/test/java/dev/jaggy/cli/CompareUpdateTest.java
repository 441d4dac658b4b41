package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareUpdateTest extends InFolder {
  private static final String WHITE = "P1 2 1 0 0\n";
  private static final String HALF = "P1 2 1 0 1\n";

  @Test
  void onlyWhatDiffersIsWritten() throws IOException {
    for (String name : List.of("e/same", "e/changed", "e/orphan", "a/sub/new")) {
      write(name + ".pbm", WHITE);
    }
    write("e/broken.pbm", "P1 2");
    write("a/same.pgm", "P2 2 1 9 9 9\n");
    write("a/changed.pbm", HALF);
    write("a/broken.pbm", HALF);
    Files.setLastModifiedTime(at("e/same.pbm"), FileTime.fromMillis(0));
    assertThat(update().exits(0).out()).endsWith("passed: 3 written, 1 kept, 1 same\n");
    assertThat(Files.getLastModifiedTime(at("e/same.pbm")).toMillis()).isZero();
    assertThat(at("e/changed.pbm")).hasContent(HALF);
    assertThat(update("--prune").exits(0).out())
        .isEqualTo("pruned orphan.pbm\npassed: 1 pruned, 4 same\n");
    assertThat(files("e")).containsExactly("broken.pbm", "changed.pbm", "same.pbm", "sub/new.pbm");
  }

  @Test
  void aFirstUpdateMakesTheFolderAndOnlyLimitsIt() throws IOException {
    write("a/x.pbm", WHITE);
    write("a/y.pbm", WHITE);
    update("--only", at("a/y.pbm")).exits(0);
    assertThat(files("e")).containsExactly("y.pbm");
  }

  @Test
  void anUnreadableImageWritesAndPrunesNothing() throws IOException {
    write("e/x.pbm", WHITE);
    write("e/later.pbm", WHITE);
    write("a/x.pbm", "P1 2 1 0");
    write("a/new.png", "");
    assertThat(update("--prune").exits(2).out()).contains("it is not pruned");
    assertThat(files("e")).containsExactly("later.pbm", "x.pbm");
    assertThat(at("e/x.pbm")).hasContent(WHITE);
  }

  @Test
  void anEmptyFolderPrunesNothing() throws IOException {
    write("e/x.pbm", WHITE);
    Files.createDirectory(at("a"));
    assertThat(Run.jaggy("compare", at("e"), at("a")).exits(1).err()).isEmpty();
    assertThat(update("--prune").exits(2).err()).contains("has no images");
    assertThat(at("e/x.pbm")).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"png:.PNG.*", "ppm:P6.*", "tiff:(II|MM).*", "bmp:BM.*"})
  void anExpectedImageKeepsItsFormat(String sample) throws IOException {
    Path expected = at("e/x." + sample.substring(0, sample.indexOf(':')));
    Run.jaggy("render", write("s.yaml", LINE), "-o", expected).exits(0);
    write("a/x.pbm", HALF);
    update().exits(0);
    Run.jaggy("compare", at("e"), at("a")).exits(0);
    assertThat(Files.readString(expected, ISO_8859_1))
        .matches("(?s)" + sample.substring(sample.indexOf(':') + 1));
  }

  @Test
  void aFormatThatWouldLosePixelsIsNotWritten() throws IOException {
    write("e/x.ppm", WHITE);
    Run.jaggy(
            "render",
            write("s.yaml", "canvas: {background: transparent}\n" + LINE),
            "-o",
            at("a/x.png"))
        .exits(0);
    assertThat(Run.jaggy("compare", at("e"), at("a")).exits(1).err()).isEmpty();
    assertThat(update().exits(2).err()).contains("cannot hold its transparency");
    assertThat(at("e/x.ppm")).hasContent(WHITE);
  }

  @Test
  void scenesOtherFilesAndTheActualSideAreNeverWritten() throws IOException {
    write("a/x.pbm", HALF);
    write("a/in/x.pbm", WHITE);
    for (Path expected : List.of(write("s.yaml", LINE), write("notes.txt", LINE))) {
      assertThat(Run.jaggy("compare", expected, at("a/x.pbm"), "--update").exits(2).err())
          .contains("never replace");
      assertThat(expected).hasContent(LINE);
    }
    Run.jaggy("compare", at("a/in"), at("a"), "--update").exits(2);
    Run.jaggy("compare", at("a"), at("a/in"), "--update", "--prune").exits(2);
    assertThat(files("a")).containsExactly("in/x.pbm", "x.pbm");
    assertThat(at("a/in/x.pbm")).hasContent(WHITE);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAreNoWayRoundThat() throws IOException {
    write("e/kept.pbm", WHITE);
    write("elsewhere/far.pbm", WHITE);
    write("a/x.pbm", HALF);
    write("a/y.pbm", WHITE);
    write("a/z.pbm", WHITE);
    Files.createSymbolicLink(at("a/link.pbm"), at("e/kept.pbm"));
    Files.createSymbolicLink(at("e/out"), at("elsewhere"));
    update("--prune").exits(1);
    assertThat(at("e/kept.pbm")).exists();
    assertThat(at("elsewhere/far.pbm")).exists();
    Files.delete(at("e/x.pbm"));
    Files.delete(at("e/z.pbm"));
    Files.createSymbolicLink(at("e/x.pbm"), at("a/y.pbm"));
    Files.createSymbolicLink(at("e/z.pbm"), write("s.yaml", LINE));
    assertThat(update().exits(2).out()).contains("2 error");
    assertThat(at("a/y.pbm")).hasContent(WHITE);
    assertThat(at("s.yaml")).hasContent(LINE);
  }

  @Test
  void aShareOfThePixelsIsRoundedDown() throws IOException {
    write("e/x.pbm", "P1 100 10 " + "0".repeat(1000));
    write("a/x.pbm", "P1 100 10 " + "1".repeat(7) + "0".repeat(993));
    for (String[] sample :
        new String[][] {
          {"0.7%", "0"},
          {"0.699%", "1"},
          {"100%", "0"},
          {"0%", "1"},
          {"101%", "2"},
          {"%", "2"},
          {"0.007", "2"}
        }) {
      Run.jaggy("compare", at("e"), at("a"), "--max-pixels", sample[0])
          .exits(Integer.parseInt(sample[1]));
    }
  }

  private Run update(Object... options) {
    return Run.jaggy(
        Stream.concat(Stream.of("compare", at("e"), at("a"), "--update"), Arrays.stream(options))
            .toArray());
  }
}
