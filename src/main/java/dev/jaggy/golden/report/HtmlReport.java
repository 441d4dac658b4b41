package dev.jaggy.golden.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jaggy.image.Marker;
import dev.jaggy.image.SafeFile;
import dev.jaggy.shape.Box;
import dev.jaggy.teach.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** A folder with an {@code index.html} that needs nothing but the images beside it. */
public record HtmlReport(Path folder) {
  /** The width in screen pixels that a changed region is zoomed to fill. */
  private static final int ZOOMED_SPAN = 170;

  private static final int PANE_SIDE = 320;

  public Path index() {
    return folder.resolve("index.html");
  }

  public void write(List<Result> results) throws IOException {
    StringBuilder cards = new StringBuilder();
    StringBuilder same = new StringBuilder();
    Comparator<Result> failuresFirst =
        Comparator.comparing((Result result) -> !result.isFailure()).thenComparing(Result::status);
    for (Result result : results.stream().sorted(failuresFirst).toList()) {
      if (result.status() == Result.Status.SAME) {
        same.append(
            "<li data-name=\""
                + Xml.escape(result.name())
                + "\">"
                + Xml.escape(result.name())
                + "</li>\n");
      } else {
        cards.append(card(result));
      }
    }
    String verdict = results.stream().anyMatch(Result::isFailure) ? "Failed" : "Passed";
    SafeFile.write(
        index(),
        "<!DOCTYPE html>\n<!-- "
            + Marker.TEXT
            + " -->\n"
            + "<html lang=\"en\">\n"
            + "<meta charset=\"utf-8\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<link rel=\"icon\" href=\"data:,\">\n"
            + "<title>jaggy: "
            + Result.tally(results)
            + "</title>\n<style>\n"
            + resource("report.css")
            + "</style>\n"
            + "<header><h1><span class=\"badge "
            + verdict.toLowerCase(Locale.ROOT)
            + "\">"
            + verdict
            + "</span> "
            + Result.tally(results)
            + "</h1>\n"
            + "<input id=\"filter\" type=\"search\" placeholder=\"Filter by name\""
            + " aria-label=\"Filter by name\"></header>\n"
            + "<main>\n"
            + cards
            + (same.isEmpty()
                ? ""
                : "<section id=\"same\"><h2>Same</h2><ul>\n" + same + "</ul></section>\n")
            + "<p id=\"nothing\" hidden>No name matches the filter.</p>\n</main>\n<script>\n"
            + resource("report.js")
            + "</script>\n</html>\n");
    removeImagesExcept(
        results.stream()
            .flatMap(result -> result.images().files().stream())
            .map(Evidence.Image::fileName)
            .collect(Collectors.toSet()));
  }

  /**
   * Removes an earlier run's report. Files that jaggy did not write stay, and so then does the
   * folder.
   */
  public void removeStale() throws IOException {
    if (Marker.isOn(index())) {
      removeImagesExcept(Set.of());
      Files.deleteIfExists(index());
      boolean unusedIfNotEmpty = folder.toFile().delete();
    }
  }

  private void removeImagesExcept(Set<String> kept) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, Evidence::isEvidence)) {
      for (Path file : files) {
        if (!kept.contains(String.valueOf(file.getFileName()))) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private static String card(Result result) {
    List<Evidence.Image> images = result.images().files();
    String action =
        result.action() == Result.Action.NONE
            ? ""
            : " <span class=\"badge passed\">" + result.action() + "</span>";
    return "<article data-name=\""
        + Xml.escape(result.name())
        + "\"><h2><span class=\"badge "
        + result.status()
        + "\">"
        + result.status()
        + "</span> "
        + Xml.escape(result.name())
        + action
        + "</h2>\n<pre>"
        + Xml.escape(result.details())
        + "</pre>\n"
        + (images.isEmpty() ? "" : images.size() == 1 ? alone(images.get(0)) : viewer(result))
        + "</article>\n";
  }

  private static String alone(Evidence.Image image) {
    return "<div "
        + sized("panes", image)
        + "\"><figure><figcaption>"
        + image.role()
        + "</figcaption><div class=\"whole\">"
        + img(image)
        + "</div></figure></div>\n";
  }

  /** Each image whole, with the changes framed, above a crisp zoom on them. */
  private static String viewer(Result result) {
    List<Evidence.Image> images = result.images().files();
    Box box = requireNonNull(result.difference()).box();
    long span = box.isEmpty() ? 1 : Math.max(box.width(), box.height());
    long zoom = span > 48 ? 4 : Math.min(16, ZOOMED_SPAN / span);
    String frame =
        box.isEmpty()
            ? ""
            : "<i style=\"--l:"
                + box.minX()
                + ";--t:"
                + box.minY()
                + ";--bw:"
                + box.width()
                + ";--bh:"
                + box.height()
                + "\"></i>";
    StringBuilder html = new StringBuilder();
    html.append(
        "<div "
            + sized("viewer", images.get(2))
            + ";--x:"
            + result.images().focus().x()
            + ";--y:"
            + result.images().focus().y()
            + ";--zoom:"
            + zoom
            + ";--split:50\"><div class=\"panes\">\n");
    for (Evidence.Image image : images) {
      html.append(
          pane("<a href=\"" + image.fileName() + "\">" + image.role() + "</a>", img(image), frame));
    }
    html.append(
        pane(
            "expected | actual",
            "<b>" + img(images.get(0)) + "</b><b class=\"over\">" + img(images.get(1)) + "</b>",
            ""));
    return html
        + "</div><div class=\"controls\"><span>Click an image to move the zoom.</span>"
        + "<label>Zoom <input type=\"range\" name=\"zoom\" min=\"1\" max=\"32\" value=\""
        + zoom
        + "\"></label><label>Slider <input type=\"range\" name=\"split\" min=\"0\" max=\"100\""
        + " value=\"50\"></label></div></div>\n";
  }

  /** A class attribute, and the start of a style attribute with the image's size. */
  private static String sized(String cssClass, Evidence.Image image) {
    boolean large = Math.max(image.width(), image.height()) > PANE_SIDE;
    return "class=\""
        + cssClass
        + (large ? " large" : "")
        + "\" style=\"--w:"
        + image.width()
        + ";--h:"
        + image.height();
  }

  private static String pane(String caption, String content, String frame) {
    return "<figure><figcaption>"
        + caption
        + "</figcaption><div class=\"whole\">"
        + content
        + frame
        + "</div><div class=\"zoomed\">"
        + content
        + "</div></figure>\n";
  }

  private static String img(Evidence.Image image) {
    return "<img loading=\"lazy\" alt=\""
        + image.role()
        + "\" src=\""
        + image.fileName()
        + "\" style=\"--iw:"
        + image.width()
        + ";--ih:"
        + image.height()
        + "\">";
  }

  private static String resource(String name) throws IOException {
    try (InputStream stream = requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
