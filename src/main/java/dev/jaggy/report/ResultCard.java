package dev.jaggy.report;

import static java.util.Objects.requireNonNull;

import dev.jaggy.compare.Comparison;
import dev.jaggy.compare.DiffImage;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.text.Words;
import dev.jaggy.text.Xml;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One result as it stands in the HTML report: its name, status, and the markup of its card. */
record ResultCard(String escapedName, boolean failed, String html) {
  /** The width in screen pixels that a changed region is zoomed to fill. */
  private static final int ZOOMED_SPAN = 170;

  private static final int MAX_ZOOM = 16;
  private static final int SCATTERED_ZOOM = 4;

  private static final int PANE_SIDE = 320;

  /** A card in a page. Users' text is escaped, so none of it can pass for one. */
  private static final Pattern CARD =
      Pattern.compile("(?s)<article data-name=\"([^\"]*)\">.*?</article>\n");

  private static final Pattern IMAGE = Pattern.compile(" src=\"([\\w.-]+)\"");

  /** The cards of a page that was written earlier. */
  static List<ResultCard> allIn(String page) {
    return CARD.matcher(page)
        .results()
        .map(
            card ->
                new ResultCard(
                    card.group(1), !card.group().contains("class=\"badge passed\""), card.group()))
        .toList();
  }

  Stream<String> imageFiles() {
    return IMAGE.matcher(html).results().map(image -> image.group(1));
  }

  static ResultCard of(Result result, Function<Result, String> acceptance) {
    String name = Xml.escape(result.name());
    List<FailureImages.Image> images = result.images().files();
    String action =
        result.action() == Result.Action.NONE
            ? ""
            : " <span class=\"badge passed\">" + result.action() + "</span>";
    String pictures =
        images.isEmpty() ? "" : images.size() == 1 ? alone(images.get(0)) : viewer(result);
    String accept = result.isAcceptable() ? command("To accept:", acceptance.apply(result)) : "";
    String html =
"""
        <article data-name="%1$s"><h2><span class="badge %2$s">%2$s</span> %1$s%3$s</h2>
<pre>%4$s</pre>
%5$s</article>
"""
            .formatted(
                name, result.status(), action, Xml.escape(result.details()), pictures + accept);
    return new ResultCard(name, result.isFailure(), html);
  }

  /** A command line, which one click selects. */
  static String command(String label, String line) {
    return "<p class=\"accept\">" + label + " <code>" + Xml.escape(line) + "</code></p>\n";
  }

  private static String alone(FailureImages.Image image) {
    return
"""
<div %s"><figure><figcaption>%s</figcaption><div class="whole">%s</div></figure></div>
"""
        .formatted(sized("panes", image), image.role(), img(image));
  }

  /** Each image whole, with the changes framed, above a crisp zoom on them. */
  private static String viewer(Result result) {
    List<FailureImages.Image> images = result.images().files();
    Box box = requireNonNull(result.difference()).box();
    long span = box.isEmpty() ? 1 : Math.max(box.width(), box.height());
    long zoom =
        span > Comparison.CLOSE_SPAN ? SCATTERED_ZOOM : Math.min(MAX_ZOOM, ZOOMED_SPAN / span);
    String frame =
        box.isEmpty()
            ? ""
            : "<i style=\"--l:%s;--t:%s;--bw:%s;--bh:%s\"></i>"
                .formatted(box.minX(), box.minY(), box.width(), box.height());
    StringBuilder html = new StringBuilder();
    Point focus = result.images().focus();
    html.append(
        "<div %s;--x:%s;--y:%s;--zoom:%s;--split:50\"><div class=\"panes\">\n"
            .formatted(sized("viewer", images.get(2)), focus.x(), focus.y(), zoom));
    for (FailureImages.Image image : images) {
      html.append(
          pane("<a href=\"" + image.fileName() + "\">" + image.role() + "</a>", img(image), frame));
    }
    String slider =
        "<b>%s</b><b class=\"over\">%s</b>".formatted(img(images.get(0)), img(images.get(1)));
    html.append(pane("expected | actual", slider, ""));
    return
"""
%s</div><div class="controls"><span>%sClick an image to move the zoom.</span>\
<label>Zoom <input type="range" name="zoom" min="1" max="32" value="%s"></label>\
<label>Slider <input type="range" name="split" min="0" max="100" value="50"></label></div></div>
"""
        .formatted(html, key(), zoom);
  }

  private static String key() {
    StringBuilder key = new StringBuilder();
    for (DiffImage.Change change : DiffImage.Change.values()) {
      String color = HexFormat.of().toHexDigits(change.color, 6);
      key.append("<em style=\"--key:#%s\">%s</em> ".formatted(color, Words.spelling(change)));
    }
    return key.toString();
  }

  /** A class attribute, and the start of a style attribute with the image's size. */
  private static String sized(String cssClass, FailureImages.Image image) {
    boolean large = Math.max(image.width(), image.height()) > PANE_SIDE;
    return "class=\"%s%s\" style=\"--w:%s;--h:%s"
        .formatted(cssClass, large ? " large" : "", image.width(), image.height());
  }

  private static String pane(String caption, String content, String frame) {
    return
"""
<figure><figcaption>%1$s</figcaption><div class="whole">%2$s%3$s</div><div class="zoomed">%2$s</div></figure>
"""
        .formatted(caption, content, frame);
  }

  private static String img(FailureImages.Image image) {
    return "<img loading=\"lazy\" alt=\"%s\" src=\"%s\" style=\"--iw:%s;--ih:%s\">"
        .formatted(image.role(), image.fileName(), image.width(), image.height());
  }
}
