package dev.jaggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.files.Signature;
import dev.jaggy.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class CheckCommandTest extends InFolder {
  private static final String THREE =
      """
      canvas: {width: 20, height: 20, scale: 2, origin: bottom-left}
      lines:
        - [0, 0, 19, 0]
        - [0, 9, 9, 9]
        - [0, 19, 19, 19]
      """;

  @BeforeEach
  void record() throws IOException {
    write("s/a.yaml", THREE);
    write("s/sub/b.yaml", LINE);
    check("--update").exits(0);
  }

  @Test
  void unchangedScenesPassAndAnUpdateTouchesNothing() throws IOException {
    ImageIO.write(ImageIO.read(at("g/a.png").toFile()), "png", at("g/a.png").toFile());
    byte[] reencoded = Files.readAllBytes(at("g/a.png"));
    Files.setLastModifiedTime(at("g/sub/b.png"), FileTime.fromMillis(0));
    assertThat(check().exits(0).out()).isEqualTo("passed: 2 same\n");
    assertThat(check("--update", "-q").exits(0).out()).isEmpty();
    assertThat(at("g/a.png")).hasBinaryContent(reencoded);
    assertThat(Files.getLastModifiedTime(at("g/sub/b.png")).toMillis()).isZero();
  }

  @Test
  void aChangeNamesTheLineThatDrawsThere() throws IOException {
    write("s/a.yaml", THREE.replace("[0, 9, 9, 9]", "[0, 9, 10, 9]"));
    assertThat(check().exits(1).out())
        .isEqualTo(
            "changed a.png: 4 pixels differ (0.25%) in (20, 20) to (21, 21); largest channel"
                + " difference 255 of 255\n"
                + "  drawn there by "
                + at("s/a.yaml")
                + ":4\nfailed: 1 changed, 1 same\n");
    check("--max-pixels", 3).exits(1);
    check("--max-pixels", 4).exits(0);
    check("--ignore", "20,20,20,21").exits(1);
    check("--ignore", "20,20,20,21", "--ignore", "21,21,21,20").exits(0);
    check("--update").exits(0);
    check().exits(0);
  }

  @Test
  void tableRowsShapesAndFiguresAreNamedToo() throws IOException {
    String scene =
        """
        canvas: {width: 30, height: 9}
        shapes:
          - {circle: [4, 4], radius: 3}
        lines: {file: t.csv}
        """;
    write("s/a.yaml", scene);
    write("s/t.csv", "20,0,20,8\n25,0,25,8\n");
    write("s/sub/b.yaml", FIGURE + "  - {from: [0, 9], to: [8, 9], color: red}\n");
    check("--update").exits(0);
    write("s/a.yaml", scene.replace("3}", "3, fill: red}"));
    write("s/t.csv", "20,0,20,8\n26,0,26,8\n");
    write("s/sub/b.yaml", FIGURE + "  - {from: [0, 9], to: [8, 9], color: pink}\n");
    assertThat(check().exits(1).out())
        .contains("a.yaml:3, ", "a.yaml:4, ", "t.csv:2\n", "b.yaml:4\n")
        .doesNotContain("t.csv:1", "b.yaml:3");
  }

  @Test
  void aRemovalAndAnotherSizeAreExplained() throws IOException {
    write("s/a.yaml", THREE.replace("  - [0, 9, 9, 9]\n", ""));
    write("s/sub/b.yaml", LINE.replace('3', '4'));
    assertThat(check("--tolerance", 254).exits(1).out())
        .contains(
            "no line of the scene draws there now", "the size is 9 x 5, but 9 x 4 was expected");
  }

  @Test
  void aMissingGoldenFailsAndItsImageIsInTheReport() throws IOException {
    Files.delete(at("g/sub/b.png"));
    assertThat(check().exits(1).out()).contains("missing sub/b.png");
    String image = files("report").get(1);
    assertThat(at("report/index.html")).content().contains(image);
    assertThat(Scenes.fingerprint(ImageIO.read(at("report/" + image).toFile())))
        .isEqualTo(Scenes.fingerprint(Scenes.image(LINE)));
    check("--update", "-f", "ppm").exits(0);
    assertThat(files("g")).containsExactly("a.png", "a.ppm", "sub/b.ppm");
  }

  @Test
  void eachFormatOfAGoldenIsChecked() throws IOException {
    write("s/f.yaml", FIGURE);
    write("s/a.yaml", "canvas: {background: transparent}\n" + LINE);
    check("--update", "-f", "png,ppm,svg,tex").exits(0);
    write(
        "g/a.ppm",
        Run.jaggy("render", at("s/a.yaml"), "-o", "-", "-f", "ppm", "--plain").out() + "\n");
    write("g/f.svg", Files.readString(at("g/f.svg")).replace("\n", "\r\n"));
    Run.jaggy("render", at("s/f.yaml"), "-o", at("g/f.tex"), "--standalone").exits(0);
    assertThat(check().exits(0).out()).isEqualTo("passed: 12 same\n");
    write("g/f.svg", Files.readString(at("g/f.svg")).replace("data-x=\"8\"", "data-x=\"9\""));
    assertThat(check().exits(1).out()).contains("changed f.svg: the text first differs on line");
    write("g/f.tex", "my own notes");
    check("--update").exits(2);
    assertThat(at("g/f.tex")).hasContent("my own notes");
  }

  @Test
  void aPlainScenesSvgIsCheckedIfItIsThereAndIsJaggys() throws IOException {
    write("g/sub/b.svg", "<svg>mine</svg>");
    assertThat(check("-f", "svg").exits(0).out()).isEqualTo("passed: 2 same\n");
    assertThat(check("-f", "svg", "--update").exits(0).err()).contains("checked for 1 scene ");
    assertThat(at("g/sub/b.svg")).hasContent("<svg>mine</svg>");
    Run.jaggy("render", at("s/sub/b.yaml"), "-o", at("g/a.svg")).exits(0);
    assertThat(check().exits(1).out()).startsWith("changed a.svg");
  }

  @Test
  void orphansFailAreKeptAndArePrunedOnlyWhenAsked() throws IOException {
    Files.copy(at("g/a.png"), at("g/old.png"));
    write("g/old.svg", "<!-- " + Signature.TEXT + " -->");
    write("g/mine.svg", "<svg/>");
    write("g/photo.tiff", "mine");
    assertThat(check().exits(1).out())
        .contains("orphan old.png", "orphan old.svg")
        .doesNotContain("mine");
    check("--only", "a").exits(0);
    check("--shard", "1/2").exits(0);
    assertThat(check("--update").exits(0).err()).contains("old.png has no scene", "--prune");
    check("--update", "--prune", "--only", "a*").exits(0);
    check("--update", "--prune", "--shard", "1/1").exits(0);
    assertThat(files("g")).hasSize(6);
    assertThat(check("--update", "--prune", "-q").exits(0).out())
        .isEqualTo("pruned old.png\npruned old.svg\n");
    assertThat(files("g")).containsExactly("a.png", "mine.svg", "photo.tiff", "sub/b.png");
  }

  @Test
  void aBadSceneKeepsItsGoldenAndStopsPruning() throws IOException {
    Files.copy(at("g/a.png"), at("g/old.png"));
    write("s/a.yaml", "colr: red");
    write("s/sub/b.yaml", THREE);
    assertThat(check().exits(2).err()).contains("a.yaml:1:1: error:");
    check("--update", "--prune").exits(2);
    assertThat(files("g")).containsExactly("a.png", "old.png", "sub/b.png");
    assertThat(at("g/sub/b.png")).hasSameBinaryContentAs(at("g/a.png"));
  }

  @Test
  void pruningRefusesLayoutsThatWouldLoseImages() throws IOException {
    assertThat(Run.jaggy("check", at("s/sub"), "--update", "--prune").exits(2).err())
        .contains("needs GOLDENS");
    assertThat(Run.jaggy("check", at("s"), folder, "--update", "--prune").exits(2).err())
        .contains("contains SCENES");
    assertThat(Run.jaggy("check", at("s"), at("g/../s"), "--update", "--prune").exits(2).err())
        .contains("contains SCENES");
    Run.jaggy("check", at("s/a.yaml"), at("g"), "--update", "--prune", "--report", at("report"))
        .exits(0);
    assertThat(files("g")).containsExactly("a.png", "sub/b.png");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void pruningDoesNotReachThroughALink() throws IOException {
    Path photo = write("photos/holiday.png", "mine");
    Files.createSymbolicLink(at("g/photos"), photo.getParent());
    check("--update", "--prune").exits(0);
    assertThat(photo).exists();
  }

  @Test
  void anUnreadableGoldenIsAnErrorThatAnUpdateMends() throws IOException {
    write("g/a.png", "version https://git-lfs.github.com/spec/v1\noid sha256:00\n");
    write("g/sub/b.png", Arrays.copyOf(Files.readAllBytes(at("g/sub/b.png")), 60));
    assertThat(check().exits(2).err())
        .contains("a.png: it is a Git LFS pointer", "b.png: the file is cut short");
    check("--update").exits(0);
    check().exits(0);
  }

  @Test
  void checkingNothingIsAnErrorExceptInAShard() throws IOException {
    assertThat(check("--only", "b").exits(2).err()).contains("no scene matches");
    assertThat(check("--only", "sub/*").exits(0).out()).contains("1 same");
    check("--shard", "3/3").exits(0);
    assertThat(Run.jaggy("check", at("g"), at("g")).exits(2).err()).contains("no scenes");
  }

  @Test
  void aReportThatCannotBeWrittenHidesNoVerdict() throws IOException {
    write("s/a.yaml", THREE.replace("[0, 9, 9, 9]", "[0, 9, 10, 9]"));
    Run run = Run.jaggy("check", at("s"), at("g"), "--report", write("blocker", "a file")).exits(2);
    assertThat(run.out())
        .contains("changed a.png: 4 pixels differ", "no image was saved", "a.yaml:4");
    assertThat(run.err()).contains("blocker is not a folder");
  }

  @Test
  void aPartialRunKeepsTheFailuresOfOtherParts() throws IOException {
    write("s/a.yaml", THREE.replace("[0, 9, 9, 9]", "[0, 9, 10, 9]"));
    write("s/sub/b.yaml", THREE);
    check("--shard", "1/2").exits(1);
    check("--shard", "2/2").exits(1);
    assertThat(files("report")).hasSize(7);
    write("s/sub/b.yaml", LINE);
    check("--only", "sub/*").exits(0);
    assertThat(files("report")).hasSize(4);
    assertThat(at("report/index.html"))
        .content()
        .contains("1 same; 1 failed in other parts", "4 pixels differ")
        .doesNotContain("was expected");
    write("s/a.yaml", THREE);
    check("--only", "a").exits(0);
    assertThat(files("report")).containsExactly("index.html");
  }

  @Test
  void aUsersIndexPageIsKept() throws IOException {
    write("report/index.html", "<h1>My course</h1>");
    assertThat(check().exits(2).err()).contains("was not written by jaggy");
    assertThat(at("report/index.html")).hasContent("<h1>My course</h1>");
    check("--force").exits(0);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void junitAndJsonHoldTheSameResultsWithNamesIntact() throws Exception {
    String awkward = "<b> & \"c\"\\";
    write("s/" + awkward + ".yaml", LINE);
    write("s/a.yaml", THREE.replace("[0, 9, 9, 9]", "[0, 9, 10, 9]"));
    write("s/bad.yaml", "color: \"<\\e>\"");
    check("--junit", at("r.xml"), "--json", at("r.json")).exits(2);

    org.w3c.dom.Document xml =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(at("r.xml").toFile());
    assertThat(Stream.of("tests", "failures", "errors").map(xml.getDocumentElement()::getAttribute))
        .containsExactly("4", "2", "1");
    assertThat(
            xml.getElementsByTagName("testcase")
                .item(0)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo(awkward + ".png");

    com.fasterxml.jackson.databind.JsonNode json =
        new com.fasterxml.jackson.databind.ObjectMapper().readTree(at("r.json").toFile());
    assertThat(json.get("passed").asBoolean()).isFalse();
    assertThat(json.findValuesAsText("status"))
        .containsExactly("missing", "changed", "error", "same");
    assertThat(json.at("/results/0/name").asText()).isEqualTo(awkward + ".png");
    assertThat(json.at("/results/1/difference"))
        .hasToString(
            "{\"expected_size\":[40,40],\"actual_size\":[40,40],\"pixels\":4,\"box\":[20,20,21,21],\"max_channel_difference\":255,\"full_scale\":255}");
    assertThat(json.at("/results/1/sources/0").asText()).isEqualTo(at("s/a.yaml") + ":4");
    assertThat(at("report/index.html"))
        .content()
        .contains("&lt;b&gt; &amp; &quot;c&quot;")
        .doesNotContain("<b> &");
  }
}
