package dev.jaggy.sheet;

import static dev.jaggy.sheet.Sheet.number;

import dev.jaggy.pixel.Point;
import dev.jaggy.render.Shaping;
import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.Bounds;
import dev.jaggy.text.Xml;
import java.text.Bidi;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A sheet as SVG with real text. Styles are attributes, so any style sheet overrides them. */
public final class Svg implements Mark.Painter {
  /**
   * A scene's letters may be kerned by less than this many pixels, and still show the same picture.
   */
  private static final double SCENE_DRIFT = 1;

  /**
   * A figure's words have this many ems of room around them, and no letter of theirs marks a place.
   */
  private static final double FIGURE_DRIFT = 0.45;

  /** Between elements of fewer characters, libxml2 finds its own chances to empty its buffer. */
  private static final int LONG_ELEMENT = 50_000;

  /** More spaces than libxml2 reads at a time. */
  private static final int PAUSE = 9_000;

  private final StringJoiner svg = new StringJoiner("\n", "", "\n");

  private final Sheet sheet;

  private Svg(Sheet sheet) {
    this.sheet = sheet;
  }

  /** The whole file, with a comment at its top. */
  public static String of(Sheet sheet, int scale, String comment) {
    return new Svg(sheet).write(scale, comment);
  }

  private String write(int scale, String comment) {
    Bounds page = sheet.page();
    String size = attributes("width height", page.width() * scale, page.height() * scale);
    String viewBox = numbers(page.minX(), page.minY(), page.width(), page.height());
    svg.add(
"""
<?xml version="1.0" encoding="UTF-8"?>
<!-- %s -->
<svg xmlns="http://www.w3.org/2000/svg"%s viewBox="%s" role="img" \
font-family="'DejaVu Sans', Verdana, sans-serif" xml:space="preserve">
<title>%s</title>\
"""
            .formatted(comment, size, viewBox, title(sheet)));
    if (sheet.background() != Argb.NONE) {
      patch(new Mark.Patch(Mark.Form.BOX, page, PatchStyle.filled(sheet.background())));
    }
    sheet.marks().forEach(mark -> mark.paintWith(this));
    return withPauses(svg.add("</svg>").toString());
  }

  /**
   * libxml2 gives up after ten million bytes of long elements, unless some white space lets it
   * empty its buffer.
   */
  private static String withPauses(String document) {
    if (document.length() <= SvgPaths.MAX_DATA) {
      return document;
    }
    StringBuilder paused = new StringBuilder();
    long unbroken = 0;
    for (String element : document.split("(?<=\n)", -1)) {
      int length = element.length() < LONG_ELEMENT ? 0 : element.length();
      if (unbroken > 0 && unbroken + length > SvgPaths.MAX_DATA) {
        paused.append(" ".repeat(PAUSE)).append('\n');
        unbroken = 0;
      }
      unbroken += length;
      paused.append(element);
    }
    return paused.toString();
  }

  @Override
  public void path(Mark.Path path) {
    new SvgPaths(svg).paint(path);
  }

  @Override
  public void blocks(Mark.Blocks blocks) {
    new SvgPaths(svg).blocks(blocks);
  }

  /** The id tells the box, so that pictures that are pasted into one page keep their own clips. */
  @Override
  public void clipped(Mark.Clipped group) {
    Bounds box = group.bounds();
    String id = "clip-" + numbers(box.minX(), box.minY(), box.maxX(), box.maxY()).replace(' ', '-');
    svg.add(
        "<clipPath id=\""
            + id
            + "\"><rect"
            + attributes("x y width height", box.minX(), box.minY(), box.width(), box.height())
            + "/></clipPath>");
    svg.add("<g clip-path=\"url(#" + id + ")\">");
    group.marks().forEach(mark -> mark.paintWith(this));
    svg.add("</g>");
  }

  @Override
  public void stroke(Mark.Stroke line) {
    svg.add(
        "<line"
            + attributes("x1 y1 x2 y2", line.x0(), line.y0(), line.x1(), line.y1())
            + paint("stroke", line.color())
            + attributes("stroke-width", line.width())
            + "/>");
  }

  @Override
  public void patch(Mark.Patch patch) {
    Bounds box = patch.box();
    Point pixel = patch.pixel();
    String data =
        pixel == null
            ? ""
            : " class=\"pixel\" data-x=\"" + pixel.x() + "\" data-y=\"" + pixel.y() + "\"";
    String element =
        switch (patch.form()) {
          case BOX ->
              "<rect"
                  + data
                  + attributes(
                      "x y width height", box.minX(), box.minY(), box.width(), box.height());
          case OVAL ->
              "<ellipse"
                  + data
                  + attributes("cx cy", box.centerX(), box.centerY())
                  + attributes("rx ry", box.width() / 2, box.height() / 2);
          case DIAMOND -> "<polygon points=\"" + numbers(patch.corners()) + "\"";
        };
    PatchStyle style = patch.style();
    String edge =
        style.edge() == Argb.NONE
            ? ""
            : paint("stroke", style.edge()) + attributes("stroke-width", style.width());
    svg.add(
        element
            + paint("fill", style.fill())
            + edge
            + (style.dashed() ? attributes("stroke-dasharray", PatchStyle.DASH) : "")
            + "/>");
  }

  @Override
  public void text(Mark.Text text) {
    TextLine line = text.line();
    boolean pinned = needsPinning(text);
    String anchor =
        switch (pinned ? Label.Align.LEFT : text.align()) {
          case LEFT -> "";
          case CENTER -> " text-anchor=\"middle\"";
          case RIGHT -> " text-anchor=\"end\"";
        };
    svg.add(
        "<text"
            + attributes(
                "x y font-size", pinned ? text.bounds().minX() : text.x(), text.y(), line.size())
            + anchor
            + (line.slant() == 0 ? "" : " font-style=\"italic\"")
            + paint("fill", text.color())
            // Browsers do not inherit this from the root.
            + (text.hasLooseSpaces() ? " xml:space=\"preserve\"" : "")
            + ">"
            + (pinned ? pinnedParts(text) : Xml.escape(line.text()))
            + "</text>");
  }

  /** Text that runs from right to left is left whole, for the viewer to order. */
  private boolean needsPinning(Mark.Text text) {
    TextLine line = text.line();
    double allowed = sheet.kind() == Sheet.Kind.SCENE ? SCENE_DRIFT : FIGURE_DRIFT * line.size();
    return Shaping.drift(line, text.align().share) >= allowed
        && !Bidi.requiresBidi(line.text().toCharArray(), 0, line.text().length());
  }

  /** Not every viewer can be told not to kern, so each part is given its place. */
  private static String pinnedParts(Mark.Text text) {
    StringBuilder spans = new StringBuilder();
    double x = text.bounds().minX();
    for (TextLine part : Shaping.plainParts(text.line())) {
      spans.append("<tspan" + attributes("x", x) + ">" + Xml.escape(part.text()) + "</tspan>");
      x += part.width();
    }
    return spans.toString();
  }

  private static String paint(String name, int color) {
    return paint(name, color, 2);
  }

  static String paint(String name, int color, int decimals) {
    if (color == Argb.NONE) {
      return " " + name + "=\"none\"";
    }
    String opacity =
        Argb.isOpaque(color)
            ? ""
            : " " + name + "-opacity=\"" + number(Argb.alpha(color) / 255.0, decimals) + "\"";
    return " " + name + "=\"#" + HexFormat.of().toHexDigits(color, 6) + "\"" + opacity;
  }

  /** An attribute for each of the names, which are parted by spaces. */
  private static String attributes(String names, double... values) {
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (String name : names.split(" ", -1)) {
      text.append(" " + name + "=\"" + number(values[next++]) + "\"");
    }
    return text.toString();
  }

  private static String numbers(double... values) {
    return Arrays.stream(values).mapToObj(Sheet::number).collect(Collectors.joining(" "));
  }

  /**
   * Released goldens have U+FFFD for a tab or a carriage return in a title, and they still pass.
   */
  private static String title(Sheet sheet) {
    return Xml.escape(sheet.description().replace('\t', '\ufffd').replace('\r', '\ufffd'));
  }
}
