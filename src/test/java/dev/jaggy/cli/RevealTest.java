package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.testing.Chromium;
import dev.jaggy.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;

class RevealTest extends InFolder {
  private Run reveal(String args, String out) {
    List<Object> all =
        new ArrayList<>(List.of((Object[]) ("figure --step all " + args).split(" ")));
    all.addAll(List.of("-o", at(out)));
    return Run.jaggy(all.toArray());
  }

  @Test
  void framesAreNumberedAndShareTheirPageAxesAndEndLabels() throws IOException {
    for (String layout : List.of("--table", "--slide")) {
      reveal("0,0 3,1 -f svg " + layout, layout).exits(0);
      assertThat(files(layout))
          .containsExactly(
              "figure-00.svg", "figure-01.svg", "figure-02.svg", "figure-03.svg", "figure-04.svg");
      List<String> frames = new ArrayList<>();
      for (String name : files(layout)) {
        frames.add(Files.readString(at(layout).resolve(name)));
      }
      assertThat(frames).doesNotHaveDuplicates();
      List<String> fixed =
          frames
              .get(0)
              .lines()
              .filter(
                  line -> line.startsWith("<svg") || line.matches(".*>([xy]|\\(0, 0\\))</text>"))
              .toList();
      assertThat(fixed).hasSize(4);
      assertThat(frames).allSatisfy(frame -> assertThat(frame).contains(fixed));
      assertThat(frames.get(0)).doesNotContain(">NE<", ">E<");
      assertThat(frames.get(2)).contains("so NE is");
    }
  }

  @Test
  void framesLeftFromALongerRevealAreNamed() {
    reveal("0,0 3,1", "out").exits(0);
    assertThat(reveal("0,0 2,1", "out").exits(0).err()).contains("figure-04.png and any after");
  }

  @Test
  void whatCannotHoldARevealIsRefused() throws IOException {
    assertThat(reveal("0,0 3,1", "a.png").exits(2).err()).contains("give a folder");
    assertThat(reveal("0,0 3,1 --standalone", "a.tex").exits(2).err()).contains("--standalone");
    assertThat(reveal("0,0 3,1 --blank", "a.tex").exits(2).err()).contains("blank");
    assertThat(reveal("0,0 99,1", "a.tex").exits(2).err()).contains("at most 98 steps");
    assertThat(Run.jaggy("figure", "0,0", "3,1", "-o", at("a.html")).exits(2).err())
        .contains("--step all");
    assertThat(files("")).isEmpty();
    Path own = write("own.html", "mine");
    assertThat(reveal("0,0 3,1", "own.html").err()).contains("not written by jaggy");
    assertThat(own).hasContent("mine");
  }

  @Test
  @EnabledIfSystemProperty(named = "tools", matches = "true")
  void beamerShowsEachFrameInLargeTextAndOtherClassesTheResult() throws Exception {
    reveal("0,0 3,1 --table --slide", "line.tex").exits(0);
    for (String kind : List.of("{beamer}", "[aspectratio=169]{beamer}")) {
      List<String> pages = compile(kind, "\\begin{frame}{Title}\\input{line}\\end{frame}");
      assertThat(pages).hasSize(5);
      assertThat(pages.get(2)).contains("passes");
      Matcher scale =
          Pattern.compile("small text: ([\\d.]+)pt")
              .matcher(Files.readString(at("deck.log"), ISO_8859_1));
      assertThat(scale.find()).isTrue();
      assertThat(Double.parseDouble(scale.group(1))).isGreaterThanOrEqualTo(8);
    }
    // Under T1, the slot of Δ in the text font holds an accent.
    assertThat(
            compile(
                    "{beamer}\\usepackage[T1]{fontenc}\\usepackage{lmodern}",
                    "\\begin{frame}\\input{line}\\end{frame}")
                .get(1))
        .containsPattern("[∆Δ]x");
    for (List<String> pages :
        List.of(
            compile("[handout]{beamer}", "\\begin{frame}{Title}\\input{line}\\end{frame}"),
            compile(
                "{article}\\makeatletter\\@ifclassloaded{beamer}{}{}\\makeatother",
                "\\input{line}"),
            compile("{article}", "\\input{line}"))) {
      assertThat(pages).singleElement().asString().contains("NE").doesNotContain("passes");
    }
  }

  /** Returns each page's text. The log tells what resizing makes of the small text's 6.5 points. */
  private List<String> compile(String kind, String body) throws Exception {
    write(
        "deck.tex",
        "\\documentclass"
            + kind
            + "\\usepackage{tikz}\\let\\r"
            + "esize\\r"
            + "esizebox\\def\\r"
            + "esizebox#1{\\typeout{small text: \\the\\dimexpr 6.5pt*#1/\\wd2\\r"
            + "elax}\\r"
            + "esize{#1}}\\begin{document}"
            + body
            + "\\end{document}");
    Program tex = Program.run(folder, "pdflatex", "-interaction=nonstopmode", "deck");
    assertThat(tex.exit()).as(tex.out()).isZero();
    assertThat(tex.out()).doesNotContain("Overfull");
    return List.of(Program.run(folder, "pdftotext", "deck.pdf", "-").out().split("\f"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1200, 360})
  @EnabledIfSystemProperty(named = "tools", matches = "true")
  void thePageStepsByButtonAndKeyOnADeskAndAPhone(int width) {
    reveal("0,0 3,1 --title <b>&%s</title>", "a.html").exits(0);
    new Chromium(at("profile"))
        .visit(
            at("a.html"),
            width,
            800,
            browser -> {
              assertThat(browser.findElement(By.tagName("h1")).getText())
                  .isEqualTo("<b>&%s</title>");
              By picture = By.cssSelector("section:not([hidden]) svg");
              Rectangle first = browser.findElement(picture).getRect();
              browser.findElement(By.id("previous")).click();
              browser.findElement(By.id("next")).click();
              new Actions(browser)
                  .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT)
                  .perform();
              assertThat(browser.findElement(By.id("place")).getText()).isEqualTo("Step k = 1");
              assertThat(
                      browser.findElement(By.cssSelector("section:not([hidden]) table")).getText())
                  .endsWith("1 1 NE (2, 1)");
              assertThat(browser.findElement(picture).getRect()).isEqualTo(first);
              assertThat(
                      (Long) browser.executeScript("return document.documentElement.scrollWidth"))
                  .isLessThanOrEqualTo(width);
            });
  }
}
