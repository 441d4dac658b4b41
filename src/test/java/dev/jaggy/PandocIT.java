package dev.jaggy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.testing.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds notes with Pandoc and the filter, through the launcher or the program in JAGGY. */
@EnabledIfSystemProperty(named = "tools", matches = "true")
class PandocIT {
  private static final String JAGGY =
      System.getenv().getOrDefault("JAGGY", Path.of("jaggy").toAbsolutePath().toString());
  private static final Path LECTURE = Path.of("docs/examples/lecture.md").toAbsolutePath();
  private static final String CAPTION = "<b>5% & $x$ *y* \\relax";

  @TempDir Path folder;

  @BeforeEach
  void printFilter() throws Exception {
    Files.writeString(folder.resolve("jaggy.lua"), output(Program.run(folder, JAGGY, "filter")));
  }

  @Test
  void theLectureMakesADeckWhoseSlidesHoldTheirFigures() throws Exception {
    output(pandoc(LECTURE, "-s", "-t", "beamer", "-o", "deck.tex"));
    String log = output(Program.run(folder, "pdflatex", "-interaction=nonstopmode", "deck.tex"));
    assertThat(log).doesNotContain("Overfull");
    assertThat(textOf("deck.pdf"))
        .contains("next pixel", "The line rises 2 in 5.")
        .doesNotContain("´");
    assertThat(textOf("deck.pdf").split("\f", -1))
        .filteredOn(page -> page.contains("step by step"))
        .as("the bare grid, five steps and the result")
        .hasSize(7)
        .doesNotHaveDuplicates()
        .as("the foot of the legend is on the slide")
        .allMatch(page -> page.strip().endsWith("midpoint"));
  }

  @Test
  void theLectureMakesAWorksheetAndItsKey() throws Exception {
    output(pandoc(LECTURE, "-o", "worksheet.pdf"));
    output(pandoc(LECTURE, "-M", "answers=true", "-o", "key.pdf"));
    assertThat(textOf("worksheet.pdf").split("Exercise 1", 2)[1])
        .contains("Exercise 2", "Line from (-1, 1) to (2, -1)")
        .doesNotContain("ideal line", "Step 0")
        .doesNotContainPattern("\\d +[NS]E +\\d");
    assertThat(textOf("key.pdf").split("Exercise 1", 2)[1])
        .contains("ideal line", "Step 0")
        .containsPattern("\\d +SE +\\d");
  }

  @Test
  void theLectureMakesAHandout() throws Exception {
    assertThat(output(pandoc(LECTURE, "-t", "html")))
        .contains("<svg", "class=\"pixel\"", "<table", "<figcaption>")
        .doesNotContain("<?xml", "<pre", "$");
  }

  @ParameterizedTest
  @ValueSource(strings = {"docx", "pptx"})
  void officeFilesHoldPngsAndCaptions(String format) throws Exception {
    output(pandoc(captioned(), "-o", "notes." + format));
    assertThat(output(Program.run(folder, "unzip", "-l", "notes." + format))).contains(".png");
    String xml = output(Program.run(folder, "unzip", "-p", "notes." + format, "*.xml"));
    assertThat(xml.replaceAll("<[^>]*>", ""))
        .contains("A &lt;b&gt;5% &amp; $x$", "B &lt;b&gt;5% &amp; $x$");
  }

  @Test
  void captionsAndTitlesStayText() throws Exception {
    output(pandoc(captioned(), "-o", "notes.pdf"));
    assertThat(textOf("notes.pdf")).contains("Figure 1: A " + CAPTION, "Table 1: B " + CAPTION);
    assertThat(output(pandoc(captioned(), "-t", "html", "--wrap=none")))
        .contains("A &lt;b&gt;5% &amp; $x$ *y*", "B &lt;b&gt;", "$HOME; &lt;i&gt;")
        .doesNotContain("<b>", "<i>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-o x.png",
        "-ox.png",
        "-o=x.png",
        "-qo x.png",
        "'-o' x.png",
        "--output x.png",
        "--output=x.png",
        "--out x.png",
        "-output x.png",
        "--force",
        "-f svg",
        "--standalone",
        "-- -o x.png"
      })
  void aBlockCannotChooseItsOutput(String option) throws Exception {
    refuses("figure 0,0 3,1 " + option, "a block cannot have");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("jaggy.lua", "notes.md");
  }

  @Test
  void aMistakeStopsTheBuildAndShowsTheBlock() throws Exception {
    refuses("render notes.md", "not 'render'");
    refuses("trace 0,0 3,1 --mark notes.md", "a block cannot have '--mark'");
    refuses("figure 0,0 3,1 --title 'open", "never closed");
    refuses("figure 0,0 3,1 --theme pink", "unknown --theme value");
    refuses("lnes: []", "did you mean 'lines'");
  }

  @Test
  void aWarningShowsItsBlockAndNothingElseIsSaid() throws Exception {
    String quiet = "```jaggy\nfigure 0,0 3,1\n```\n\n```jaggy\nlines: [[0, 0, 3, 1]]\n```\n\n";
    assertThat(pandoc(notes(quiet), "-t", "html").err()).isEmpty();
    String crowded = "figure 0,0 9,4 --explain --cell 8";
    Program run = pandoc(notes(quiet + "```jaggy\n" + crowded + "\n```\n"), "-t", "html");
    assertThat(output(run)).contains("<svg");
    assertThat(run.err())
        .startsWith("jaggy: warning: some decision values")
        .endsWith("cell\nin this jaggy block:\n    " + crowded + "\n");
  }

  @Test
  void aHandoutIsNotWarnedOfSlides() throws Exception {
    String block = "figure -2,3 12,9 --clip 0,0,10,8 --algorithm liang-barsky --table";
    assertThat(Program.run(folder, "sh", "-c", "\"$0\" " + block + " -o a.tex", JAGGY).err())
        .contains("on a beamer slide");
    assertThat(pandoc(notes("```jaggy\n" + block + "\n```\n"), "-t", "latex").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"latex, an article's page", "beamer, a beamer slide"})
  void smallTextIsMeasuredOnlyWhereItWillBeSet(String format, String paper) throws Exception {
    String scene =
        "smooth: true\ncanvas: {width: 2000, height: 100}\nshapes: [{text: a, at: [9, 50]}]";
    assertThat(pandoc(notes("```jaggy\n" + scene + "\n```\n"), "-t", format).err())
        .containsPattern("text would be [\\d.]+ pt on " + paper + ", and below");
  }

  private void refuses(String block, String message) throws Exception {
    Program run = pandoc(notes("```jaggy\n" + block + "\n```\n"), "-t", "html");
    assertThat(run.exit()).isNotZero();
    assertThat(run.err()).contains(message, block);
  }

  private Path captioned() throws Exception {
    return notes(
        """
        ```{.jaggy caption="A %1$s"}
        figure 0,0 3,1 --title '$HOME; <i>'
        ```

        ```{.jaggy caption="B %1$s"}
        trace 0,0 3,1
        ```
        """
            .formatted(CAPTION));
  }

  private Path notes(String markdown) throws Exception {
    return Files.writeString(folder.resolve("notes.md"), markdown, UTF_8);
  }

  private Program pandoc(Path source, String... options) throws Exception {
    List<Object> command = new ArrayList<>(List.of("pandoc", "-L", "jaggy.lua", source.toString()));
    command.addAll(List.of(options));
    return Program.run(folder, Map.of("JAGGY", JAGGY), command.toArray());
  }

  private String textOf(String pdf) throws Exception {
    return output(Program.run(folder, "pdftotext", "-layout", pdf, "-"));
  }

  private static String output(Program run) {
    assertThat(run.exit()).as("%s", run).isZero();
    return run.out();
  }
}
