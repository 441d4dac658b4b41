package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.jaggy.testing.Program;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class ReportsTest extends InFolder {
  @BeforeEach
  void record() throws IOException {
    write("s/a.yaml", LINE);
    Files.createDirectory(at("empty"));
    Run.jaggy("check", at("s"), at("g"), "--update").exits(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check @s @g --only nope",
        "check @empty @g",
        "check @none @g",
        "check @s @g --tolerence 3",
        "check @s @g --tolerance 999",
        "compare @g",
        "comapre @g @g",
        "compare @g @none",
        "compare @empty @empty",
        "audit --answers @none",
        "audit --reach -1 --answers @none",
        "audit"
      })
  void anEarlyStopIsInEveryReport(String line) throws Exception {
    reporting("check @s @g").exits(0);
    String cause =
        reporting(line)
            .exits(2)
            .err()
            .lines()
            .findFirst()
            .orElseThrow()
            .substring("jaggy: error: ".length());
    assertThat(new ObjectMapper().readTree(at("j.json").toFile()).findValuesAsText("message"))
        .containsExactly(cause);
    assertThat(at("j.json")).content().contains("\"passed\": false");
    assertThat(junit().getDocumentElement().getAttribute("errors")).isEqualTo("1");
    assertThat(junit().getElementsByTagName("error").item(0).getTextContent()).isEqualTo(cause);
    assertThat(at("r/index.html")).content().contains(">Failed<");
    assertThat(at("m.md"))
        .content()
        .startsWith("### jaggy check passed: 1 same\n")
        .containsOnlyOnce("failed: 1 error");
    reporting("check @s @g --only a").exits(0);
    assertThat(at("r/index.html")).content().contains(">Passed<");
  }

  @Test
  void aRunThatIsKilledHasLeftNoGreenReport() throws Exception {
    reporting("check @s @g").exits(0);
    Arguments arguments =
        new Arguments(
            Reports.FLAGS,
            List.of("--json=" + at("j.json"), "--junit=" + at("j.xml"), "--report=" + at("r")));
    Reports.begin(
        CommandName.CHECK,
        arguments,
        new Console(System.in, System.out, System.err, Terminal.NONE),
        null);
    for (String report : List.of("j.json", "j.xml", "r/index.html")) {
      assertThat(at(report)).content().contains("has not finished");
    }
  }

  @Test
  void aMistakenCommandOverwritesNoOtherFile() throws IOException {
    for (String name : List.of("line.py", "a.tga")) {
      for (String flag : List.of("--json", "--junit", "--markdown")) {
        Run.jaggy("audit", flag, write(name, "#!/bin/python")).exits(2);
        assertThat(at(name)).hasContent("#!/bin/python");
      }
    }
  }

  @Test
  void aReportThatCannotBeWrittenIsAnErrorInTheOthers() throws Exception {
    Files.createDirectory(at("j.json"));
    reporting("check @s @g").exits(2);
    assertThat(at("j.xml")).content().contains("tests=\"2\"", "cannot write");
    assertThat(at("m.md")).content().containsOnlyOnce("###").contains("failed: 1 error, 1 same");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFailureNamesItsImagesAndKeepsATab() throws Exception {
    write("s/a.yaml", LINE.replace("0, 0, 8, 3", "0, 3, 8, 0"));
    write("s/t\tb.yaml", LINE);
    reporting("check @s @g").exits(1);
    assertThat(
            junit()
                .getElementsByTagName("testcase")
                .item(1)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo("t\tb.png");
    assertThat(attachments())
        .allMatch(Files::isRegularFile)
        .map(file -> file.toString().replaceAll(".*jaggy-", ""))
        .containsExactly("diff.png", "actual.png", "expected.png");
    Run.jaggy("compare", at("g/a.png"), write("a.pbm", "P1 1 1 0"), "--junit", at("j.xml"))
        .exits(1);
    assertThat(attachments()).containsExactly(at("a.pbm").toRealPath(), at("g/a.png").toRealPath());
  }

  @Test
  void aSummaryStaysUnderGitHubsLimits() throws IOException {
    for (int i = 0; i < 400; i++) {
      write("many/" + "n".repeat(100) + i + ".pbm", "P1 1 1 0");
    }
    Run.jaggy("compare", at("empty"), at("many"), "--markdown", at("m.md")).exits(1);
    assertThat(Files.size(at("m.md"))).isBetween(50_000L, 65_536L);
    long rows =
        Files.readAllLines(at("m.md")).stream().filter(row -> row.startsWith("| missing")).count();
    assertThat(at("m.md")).content().contains((400 - rows) + " more failures", "--update");
    write("m.md", "x".repeat((1 << 20) - 2_000));
    Run.jaggy("compare", at("empty"), at("many"), "--markdown", at("m.md")).exits(1);
    assertThat(Files.size(at("m.md"))).isLessThan(1 << 20);
    assertThat(at("m.md")).content().contains("x\n\n### jaggy compare failed: 400 missing");
  }

  @Test
  @EnabledIfSystemProperty(named = "tools", matches = "true")
  void namesStayTextInASummary() throws Exception {
    List<String> names =
        List.of(
            "a|b",
            "a\\|b",
            "`c``",
            " *d* _e_ ",
            "<img src=x>",
            "[l](u)",
            "@team #1 :+1: www.x.org",
            "$x$ &amp;");
    for (String name : names) {
      write("s/" + name + ".yaml", LINE);
    }
    reporting("check @s @g").exits(1);
    String html =
        Program.run(folder, "pandoc", "-f", "gfm", "-t", "html", "--wrap=none", at("m.md")).out();
    NodeList cells =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    html.substring(html.indexOf("<tbody>"), html.indexOf("</table>"))
                        .replace("<br>", " ")
                        .getBytes(UTF_8)))
            .getElementsByTagName("td");
    assertThat(
            IntStream.range(0, names.size())
                .mapToObj(row -> cells.item(3 * row + 1).getTextContent()))
        .containsExactlyInAnyOrderElementsOf(names.stream().map(name -> name + ".png").toList());
    assertThat(html.substring(0, html.indexOf("</table>")))
        .doesNotContain("<a ", "<em>", "<img", "<span");
  }

  @Test
  void textGoldensThatPlainScenesLackAreCountedAndRecorded() throws IOException {
    write("s/b.yaml", LINE);
    Run.jaggy("check", at("s"), at("g"), "--update").exits(0);
    assertThat(reporting("check @s @g -f svg,tex").exits(0).err())
        .contains("no svg was checked for 2 scenes", "no tex was checked for 2 scenes");
    reporting("check @s @g -f svg,tex --update").exits(0);
    assertThat(files("g")).containsExactly("a.png", "a.svg", "a.tex", "b.png", "b.svg", "b.tex");
    Run again = reporting("check @s @g -f svg,tex").exits(0);
    assertThat(again.out()).isEqualTo("passed: 6 same\n");
    assertThat(again.err()).doesNotContain("warning");
  }

  private Document junit() throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(at("j.xml").toFile());
  }

  private List<Path> attachments() throws Exception {
    return junit()
        .getElementsByTagName("system-out")
        .item(0)
        .getTextContent()
        .strip()
        .lines()
        .map(
            line ->
                Path.of(line.replaceFirst("^\\[\\[ATTACHMENT\\|(.*)]]$", "$1")).toAbsolutePath())
        .toList();
  }

  /**
   * Runs a line with all four reports. A word that starts with @ is a path in the test's folder.
   */
  private Run reporting(String line) {
    return Run.jaggy(
        Arrays.stream(
                (line + " --junit @j.xml --json @j.json --report @r --markdown @m.md")
                    .split(" ", -1))
            .map(word -> word.startsWith("@") ? at(word.substring(1)).toString() : word)
            .toArray());
  }
}
