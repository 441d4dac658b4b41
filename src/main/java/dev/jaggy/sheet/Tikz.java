package dev.jaggy.sheet;

import static dev.jaggy.sheet.Sheet.number;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.Scene;
import dev.jaggy.shape.Bounds;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A sheet as a TikZ picture that needs no library. */
public final class Tikz implements Mark.Painter {
  static final double POINTS_PER_PIXEL = 0.5;

  /** TeX's arithmetic ends at 16,384. */
  static final int MAX_SIDE = 16_000;

  /** Text is set at 10 pt and scaled, as Computer Modern comes only in certain sizes. */
  private static final double FONT_POINTS = 10;

  /** A space that TeX would drop: at either end, or after another. */
  private static final Pattern LOOSE_SPACE = Pattern.compile("^ | $|(?<= ) ");

  private final Sheet sheet;
  private final Set<Integer> unset = new TreeSet<>();
  private final StringJoiner tex = new StringJoiner("\n", "", "\n");
  private final TexBudget budget;
  private final TikzPaths paths;
  private final String picture;

  public Tikz(Sheet sheet) {
    this.sheet = sheet;
    budget = new TexBudget(sheet.kind());
    paths = new TikzPaths(tex, budget);
    requireSides(sheet.page().width(), sheet.page().height());
    Mark.Patch page =
        new Mark.Patch(Mark.Form.BOX, sheet.page(), PatchStyle.filled(sheet.background()));
    tex.add(
        String.format(
            "\\begin{tikzpicture}[x=%s, y=%s, every node/.style={inner sep=0pt, outer sep=0pt,"
                + " font=\\fontsize{10}{12}\\sffamily\\selectfont}]",
            points(1), points(-1)));
    tex.add("\\useasboundingbox " + outline(page) + ";");
    if (sheet.background() != Argb.NONE && sheet.background() != Argb.WHITE) {
      patch(page);
    }
    if (!sheet.marks().stream().allMatch(mark -> sheet.page().contains(mark.bounds()))) {
      tex.add("\\clip " + outline(page) + ";");
    }
    sheet.marks().forEach(mark -> mark.paintWith(this));
    picture = tex.add("\\end{tikzpicture}%").toString();
  }

  /** The sheet of a plain scene. One that TeX cannot hold is refused as soon as that is known. */
  public static Sheet sheetOf(Scene scene) {
    requireSides(scene.canvas().imageWidth(), scene.canvas().imageHeight());
    return SceneSheet.of(scene, TexBudget::requireRectangles);
  }

  private static void requireSides(double width, double height) {
    if (Math.max(width, height) > MAX_SIDE) {
      throw new Refusal(
          "the picture is past TeX's limit of "
              + Counts.grouped(MAX_SIDE)
              + " pixels a side; use a smaller cell, canvas or scale");
    }
  }

  Sheet sheet() {
    return sheet;
  }

  /** Whether TeX can also hold it beside beamer, which leaves less memory than an article does. */
  public boolean fitsSlide() {
    return budget.fitsSlide();
  }

  TexBudget budget() {
    return budget;
  }

  /** The picture alone, to {@code \input}. */
  public String picture() {
    return picture;
  }

  /** A whole document whose one page is just the picture. */
  public String document() {
    return
"""
\\documentclass{article}
\\usepackage{tikz}
\\usepackage[margin=0pt, paperwidth=%s, paperheight=%s]{geometry}
\\pagestyle{empty}
\\begin{document}
\\noindent
%s\\end{document}
"""
        .formatted(points(sheet.page().width()), points(sheet.page().height() + 1), picture);
  }

  /** The characters that became question marks. */
  public String unsetCharacters() {
    return unset.stream().map(Character::toString).collect(Collectors.joining());
  }

  @Override
  public void path(Mark.Path path) {
    paths.paint(path);
  }

  @Override
  public void blocks(Mark.Blocks blocks) {
    paths.blocks(blocks);
  }

  @Override
  public void maths(Mark.Maths maths) {
    addNode(
        node(maths.x(), maths.y(), maths.align(), maths.size(), maths.color()),
        "$" + maths.formula().tex() + "$");
  }

  @Override
  public void clipped(Mark.Clipped group) {
    Bounds box = group.bounds();
    budget.group();
    budget.rectangle(box);
    budget.path("", 1);
    tex.add("\\begin{scope}\\clip " + rectangle(box) + ";");
    group.marks().forEach(mark -> mark.paintWith(this));
    tex.add("\\end{scope}");
  }

  @Override
  public void stroke(Mark.Stroke line) {
    String options = paint("draw", line.color()) + ", line width=" + points(line.width());
    budget.polyline(line.x0(), line.y0(), line.x1(), line.y1());
    budget.path(options, 1);
    tex.add(
        "\\path[%s] %s -- %s;"
            .formatted(options, at(line.x0(), line.y0()), at(line.x1(), line.y1())));
  }

  @Override
  public void patch(Mark.Patch patch) {
    PatchStyle style = patch.style();
    StringJoiner options = new StringJoiner(", ", "\\path[", "] ");
    if (style.fill() != Argb.NONE) {
      options.add(paint("fill", style.fill()));
    }
    if (style.edge() != Argb.NONE) {
      options.add(paint("draw", style.edge())).add("line width=" + points(style.width()));
    }
    if (style.dashed()) {
      options.add("dash pattern=on " + points(PatchStyle.DASH) + " off " + points(PatchStyle.DASH));
    }
    switch (patch.form()) {
      case BOX -> budget.rectangle(patch.box());
      case OVAL -> budget.oval(patch.box());
      case DIAMOND -> budget.polyline(patch.corners());
    }
    budget.path(options.toString(), 1);
    tex.add(options + outline(patch) + ";");
  }

  private static String outline(Mark.Patch patch) {
    Bounds box = patch.box();
    return switch (patch.form()) {
      case BOX -> rectangle(box);
      case OVAL ->
          "%s ellipse (%s and %s)"
              .formatted(
                  at(box.centerX(), box.centerY()),
                  points(box.width() / 2),
                  points(box.height() / 2));
      case DIAMOND ->
          String.join(
              " -- ",
              at(box.minX(), box.centerY()),
              at(box.centerX(), box.minY()),
              at(box.maxX(), box.centerY()),
              at(box.centerX(), box.maxY()),
              "cycle");
    };
  }

  @Override
  public void text(Mark.Text text) {
    TextLine line = text.line();
    // TeX measures the text before it is scaled, and again afterwards.
    if (Math.max(FONT_POINTS / line.size(), POINTS_PER_PIXEL) * line.width() > MAX_SIDE) {
      throw new Refusal(
          "a line of "
              + Counts.grouped(line.text().length())
              + " characters is wider than TeX can measure; break it into shorter lines");
    }
    String words = Tex.text(line.text(), unset::add);
    addNode(
        node(text.x(), text.y(), text.align(), line.size(), text.color()),
        (line.slant() == 0 ? "" : "\\slshape ")
            + (text.hasLooseSpaces()
                ? LOOSE_SPACE.matcher(words).replaceAll("\\\\mbox{ }")
                : words));
  }

  private void addNode(String node, String text) {
    budget.node(node, text);
    tex.add(node + " {" + text + "};");
  }

  private static String node(double x, double y, Label.Align align, double size, int color) {
    String anchor =
        switch (align) {
          case LEFT -> "base west";
          case CENTER -> "base";
          case RIGHT -> "base east";
        };
    return "\\node[anchor=%s, scale=%s, %s] at %s"
        .formatted(
            anchor, number(size * POINTS_PER_PIXEL / FONT_POINTS), paint("text", color), at(x, y));
  }

  static String paint(String use, int color) {
    String opacity =
        Argb.isOpaque(color) ? "" : ", " + use + " opacity=" + number(Argb.alpha(color) / 255.0);
    return "%s={rgb,255:red,%s;green,%s;blue,%s}%s"
        .formatted(use, (color >> 16) & 255, (color >> 8) & 255, color & 255, opacity);
  }

  static String rectangle(Bounds box) {
    return at(box.minX(), box.minY()) + " rectangle " + at(box.maxX(), box.maxY());
  }

  static String at(double x, double y) {
    return "(" + number(x) + "," + number(y) + ")";
  }

  static String points(double pixels) {
    return number(pixels * POINTS_PER_PIXEL) + "pt";
  }
}
