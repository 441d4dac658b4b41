package dev.jaggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The printed commands are read by a real shell, and then run. */
@DisabledOnOs(OS.WINDOWS)
class AcceptanceTest extends InFolder {
  private static final String OTHER = LINE.replace("[0, 0, 8, 3]", "[0, 3, 8, 0]");

  @Test
  void theLastLineAcceptsChangedMissingAndOrphanedGoldens() throws Exception {
    record("a", "gone", "near");
    write("s/a.yaml", OTHER);
    write("s/new.yaml", LINE);
    write("s/near.yaml", "color: '#000001'\n" + LINE);
    Files.delete(at("s/gone.yaml"));
    byte[] tolerated = Files.readAllBytes(at("g/near.png"));
    accept(check("--tolerance", 1, "--junit", at("j.xml")).exits(1)).exits(0);
    assertThat(check("--tolerance", 1).exits(0).err()).doesNotContain("to accept");
    assertThat(files("g")).containsExactly("a.png", "near.png", "new.png");
    assertThat(at("g/near.png")).hasBinaryContent(tolerated);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sub/b",
        "it's a $HOME `x`",
        "x[1]",
        "x*",
        "-x",
        "x{1",
        "x\ty",
        "x1.yaml",
        "x<&>\"",
        "x\\y"
      })
  void aCardAcceptsItsOwnImageAndNoOther(String stem) throws Exception {
    record(stem, "x1");
    write("s/" + stem + ".yaml", OTHER);
    write("s/x1.yaml", OTHER);
    check().exits(1);
    List<String> cards = cardCommands();
    assertThat(cards).hasSize(2);
    run(cards.get(cards.get(0).endsWith(" x1.png") ? 1 : 0)).exits(0);
    assertThat(check().exits(1).out()).startsWith("changed x1.png").endsWith("1 changed, 1 same\n");
  }

  @Test
  void anOrphansCardDeletesOnlyThatOrphan() throws Exception {
    record("a", "b", "c");
    Files.delete(at("s/b.yaml"));
    Files.delete(at("s/c.yaml"));
    write("s/a.yaml", OTHER);
    check().exits(1);
    assertThat(run(cardCommands().get(1)).exits(0).out())
        .isEqualTo("pruned b.png\npassed: 1 pruned\n");
    assertThat(files("g")).containsExactly("a.png", "c.png");
  }

  @Test
  void aGoldenThatAnotherLinksToIsNoOrphan() throws Exception {
    record("a");
    Files.move(at("g/a.png"), at("g/shared.png"));
    Files.createSymbolicLink(at("g/a.png"), at("g/shared.png"));
    check("--update", "--prune", "--only", "shared.png").exits(2);
    assertThat(at("g/shared.png")).exists();
  }

  @Test
  void whatCannotBeAcceptedIsLeftAlone() throws Exception {
    record("a", "bad", "lfs");
    write("s/bad.yaml", "lines: 3\n");
    write("g/lfs.png", "version https://git-lfs.github.com/spec/v1\n");
    assertThat(check().exits(2).err()).doesNotContain("to accept");
    write("s/a.yaml", OTHER);
    assertThat(accept(check().exits(2)).exits(0).out()).endsWith("passed: 1 written\n");
    assertThat(at("g/lfs.png")).content().startsWith("version");
  }

  @Test
  void manyChangesBesideAnErrorAreNotListed() throws Exception {
    for (int i = 0; i < 30; i++) {
      write("s/" + i + ".yaml", LINE);
    }
    write("s/bad.yaml", "lines: 3\n");
    Run failed = check().exits(2);
    assertThat(failed.err()).endsWith(" --update\n");
    assertThat(accept(failed).out()).endsWith("failed: 30 written, 1 error\n");
  }

  @Test
  void aComparisonIsAcceptedTheSameWay() throws Exception {
    write("e x/a.pbm", "P1 2 1 0 0");
    write("e x/old.pbm", "P1 2 1 0 0");
    write("n/a.pbm", "P1 2 1 0 1");
    write("n/sub/new.pbm", "P1 2 1 0 1");
    accept(Run.jaggy("compare", at("e x"), at("n")).exits(1)).exits(0);
    assertThat(files("e x")).containsExactly("a.pbm", "sub/new.pbm");
    write("n/a.pbm", "P1 2 1 1 1");
    accept(Run.jaggy("compare", at("e x/a.pbm"), at("n/a.pbm")).exits(1)).exits(0);
    Run.jaggy("compare", at("e x"), at("n")).exits(0);
  }

  @Test
  void onlyTakesEveryNameThatIsPrinted() throws Exception {
    record("icons/a", "icons/b", "c");
    for (Object name :
        List.of(
            "icons/a",
            "icons/a.png",
            "icons/a.yaml",
            "./icons/a.png",
            "*/a.png",
            at("s/icons/a.yaml"),
            at("s/icons/a.yaml") + ":2",
            at("g/icons/a.png"))) {
      check("--only", name).exits(0);
      assertThat(at("report/index.html"))
          .content()
          .as("%s", name)
          .contains(">icons/a.png<", "1 same");
    }
    assertThat(check("--only", "icons/*", "--only", "c.png", "--only", "icons/b").out())
        .isEqualTo("passed: 3 same\n");
    assertThat(check("--only", "c", "--only", "d").exits(2).err())
        .contains("no scene matches --only 'd'");
  }

  private void record(String... stems) throws IOException {
    for (String stem : stems) {
      write("s/" + stem + ".yaml", LINE);
    }
    check("--update").exits(0);
  }

  private List<String> cardCommands() throws IOException {
    return Pattern.compile("To accept: <code>(.*?)</code>")
        .matcher(Files.readString(at("report/index.html")))
        .results()
        .map(
            found ->
                found
                    .group(1)
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&quot;", "\"")
                    .replace("&amp;", "&"))
        .toList();
  }

  private Run accept(Run failed) throws Exception {
    List<String> lines = failed.err().lines().toList();
    assertThat(lines).last().asString().startsWith("to accept: jaggy ");
    return run(lines.get(lines.size() - 1).substring("to accept: ".length()));
  }

  private Run run(String commandLine) throws Exception {
    String words =
        Program.run(folder, "bash", "-c", "jaggy() { printf '%s\\0' \"$@\"; }; " + commandLine)
            .out();
    return Run.jaggy(Pattern.compile("\0").splitAsStream(words).toArray());
  }
}
