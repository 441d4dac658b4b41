package dev.jaggy.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.cli.Run;
import dev.jaggy.files.SafeFile;
import dev.jaggy.testing.Chromium;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

class HtmlReportTest {
  private static final Path PICTURE = Path.of("docs/report.png");
  private static final Path PICTURED_PAGE = Path.of("src/test/resources/pictured-report.crc32");
  private static final Path WORK = Path.of("target", "report-test");

  @TempDir Path folder;

  /** Run with -Dtools=true -Djaggy.update=true to take the picture again. */
  @Test
  void thePictureInTheDocsIsOfTodaysReport() throws IOException {
    Path page = sampleReport();
    CRC32 checksum = new CRC32();
    checksum.update(Files.readAllBytes(page));
    if (Boolean.getBoolean("jaggy.update") && Boolean.getBoolean("tools")) {
      browse(page, 1200, 800, browser -> screenshot(browser, PICTURE));
      Files.writeString(PICTURED_PAGE, checksum.getValue() + "\n");
    }
    assertThat(PICTURED_PAGE).hasContent(Long.toString(checksum.getValue()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1200, 380})
  @EnabledIfSystemProperty(named = "tools", matches = "true")
  void itWorksInABrowser(int width) throws IOException {
    browse(
        sampleReport(),
        width,
        900,
        browser -> {
          assertThat(
                  browser.findElements(By.cssSelector("article .badge")).stream()
                      .map(badge -> badge.getDomProperty("textContent")))
              .containsExactly("changed", "missing");
          assertThat(
                  browser.executeScript(
                      "return document.documentElement.scrollWidth <= innerWidth"))
              .isEqualTo(true);
          assertThat(
                  browser.executeScript(
                      "return [...document.querySelectorAll('.viewer img')].every(img =>"
                          + " img.naturalWidth == 320)"))
              .isEqualTo(true);
          screenshot(browser, WORK.resolve(width + ".png"));

          WebElement zoomed = browser.findElement(By.cssSelector(".zoomed img"));
          assertThat(zoomed.getCssValue("image-rendering")).isEqualTo("pixelated");
          browser.findElement(By.name("zoom")).sendKeys(Keys.END);
          assertThat(zoomed.getCssValue("width")).isEqualTo(320 * 32 + "px");
          String left = zoomed.getCssValue("left");
          browser.executeScript("scrollTo(0, 0)");
          browser.findElement(By.cssSelector(".viewer .whole")).click();
          assertThat(zoomed.getCssValue("left")).isNotEqualTo(left);
          browser.findElement(By.name("split")).sendKeys(Keys.END);
          assertThat(browser.findElement(By.cssSelector(".over")).getCssValue("clip-path"))
              .contains("100%");

          browser.findElement(By.id("filter")).sendKeys("ARROW");
          assertThat(shownNames(browser)).containsExactly("arrow.png");
        });
  }

  @Test
  @EnabledIfSystemProperty(named = "tools", matches = "true")
  void aThousandFailuresLoadOnlyTheImagesInViewAndNamesStayText() throws IOException {
    for (int i = 0; i < 1_000; i++) {
      String name = i == 0 ? "<img src=x onerror=document.title='run'>" : "n" + i;
      SafeFile.write(folder.resolve("e/" + name + ".pbm"), "P1 2 1 0 0");
      SafeFile.write(folder.resolve("a/" + name + ".pbm"), "P1 2 1 0 1");
    }
    Run.jaggy("compare", folder.resolve("e"), folder.resolve("a"), "--report", folder.resolve("r"))
        .exits(1);
    browse(
        folder.resolve("r/index.html"),
        1200,
        900,
        browser -> {
          assertThat(browser.getTitle()).isEqualTo("jaggy: 1000 changed");
          assertThat(
                  (Long)
                      browser.executeScript(
                          "return [...document.images].filter(img => img.naturalWidth).length"))
              .isBetween(1L, 300L);
          browser.findElement(By.id("filter")).sendKeys("n777");
          assertThat(shownNames(browser)).containsExactly("n777.pbm");
        });
  }

  /** A changed scene, a new one and three that pass, at paths that are the same on any machine. */
  private static Path sampleReport() throws IOException {
    Path scenes = WORK.resolve("scenes");
    for (String name :
        List.of("hello", "shapes/arrow", "shapes/circle", "shapes/dash", "shapes/fill")) {
      String file = Path.of(name).getFileName().toString();
      SafeFile.write(
          scenes.resolve(file + ".yaml"),
          Files.readString(Path.of("scenes", name + ".yaml"))
              .replace("[13, 4, 26, 19]", "[13, 4, 27, 19]"));
      if (!file.equals("arrow")) {
        SafeFile.write(
            WORK.resolve("golden-images/" + file + ".png"),
            out -> Files.copy(Path.of("golden-images", name + ".png"), out));
      }
    }
    Run.jaggy("check", scenes, WORK.resolve("golden-images"), "--report", WORK).exits(1);
    Path page = WORK.resolve("index.html");
    return Files.writeString(
        page,
        Files.readString(page)
            .replace(WORK + File.separator, "")
            .replace("scenes\\", "scenes/")
            .replace("images\\", "images/"));
  }

  private void browse(Path page, int width, int height, Consumer<ChromeDriver> visit) {
    Consumer<ChromeDriver> awaitImages =
        browser ->
            browser.executeAsyncScript(
                "Promise.all([...document.querySelectorAll('article:first-child img')].map(img =>"
                    + " img.decode())).then(arguments[0])");
    new Chromium(folder.resolve("profile")).visit(page, width, height, awaitImages.andThen(visit));
  }

  private static List<String> shownNames(ChromeDriver browser) {
    return browser.findElements(By.cssSelector("[data-name]:not([hidden])")).stream()
        .map(entry -> entry.getDomAttribute("data-name"))
        .toList();
  }

  private static void screenshot(ChromeDriver browser, Path file) {
    try {
      SafeFile.write(file, out -> out.write(browser.getScreenshotAs(OutputType.BYTES)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
