package dev.jaggy.sheet;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.PathSink;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** Writes a smooth shape as TikZ paths, a piece to a line, since TeX limits a line's length. */
final class TikzPaths implements PathPainter {

  private static final int BLOCKS_PER_PATH = 20;

  private final StringJoiner tex;
  private final TexBudget budget;

  TikzPaths(StringJoiner tex, TexBudget budget) {
    this.budget = budget;
    this.tex = tex;
  }

  @Override
  public void fill(Consumer<PathSink> path, int color) {
    add(path, Tikz.paint("fill", color) + ", even odd rule");
  }

  @Override
  public void fillOutline(Consumer<PathSink> path, int color) {
    write(Tikz.paint("fill", color), steps(path));
  }

  /**
   * TeX's lengths are short, and some PDF viewers do not join a closed path's last dash to its
   * first.
   */
  @Override
  public boolean canStroke(IdealStroke stroke) {
    return stroke.pen.thickness <= Tikz.MAX_SIDE
        && !Corners.dashSpansStart(stroke)
        && PathPainter.super.canStroke(stroke);
  }

  @Override
  public void stroke(Consumer<PathSink> path, IdealStroke style, int color) {
    double[] dashes = style.pen.dashes();
    StringJoiner pattern = new StringJoiner(" ", ", dash pattern=", "").setEmptyValue("");
    for (int i = 0; i < dashes.length; i++) {
      pattern.add(i % 2 == 0 ? "on" : "off").add(length(dashes[i]));
    }
    add(
        path,
        Tikz.paint("draw", color)
            + ", line width="
            + length(style.pen.thickness)
            + (style.contour.hasSquareJoins() ? "" : ", line join=round")
            + (style.hasRoundEnds() ? ", line cap=round" : "")
            + pattern
            + (dashes.length == 0 ? "" : ", dash phase=" + length(style.dashPhase())));
  }

  private static String length(double pixels) {
    return Sheet.number(Math.min(pixels, Tikz.MAX_SIDE) * Tikz.POINTS_PER_PIXEL, 4) + "pt";
  }

  @Override
  public void together(int alpha, Runnable parts) {
    if (alpha < 255) {
      budget.group();
      tex.add("\\begin{scope}[opacity=" + Sheet.number(alpha / 255.0) + ", transparency group]");
    }
    parts.run();
    if (alpha < 255) {
      tex.add("\\end{scope}");
    }
  }

  private void add(Consumer<PathSink> path, String options) {
    List<String> steps = steps(path);
    budget.pathPieces(steps.size());
    write(options, steps);
  }

  private List<String> steps(Consumer<PathSink> path) {
    List<String> steps = new ArrayList<>();
    path.accept(
        new PathSink() {
          @Override
          public void moveTo(double x, double y) {
            budget.operator(x, y);
            steps.add(Tikz.at(x, y));
          }

          @Override
          public void lineTo(double x, double y) {
            budget.operator(x, y);
            steps.add("-- " + Tikz.at(x, y));
          }

          @Override
          public void curveTo(double... to) {
            budget.operator(to);
            steps.add(
                ".. controls "
                    + Tikz.at(to[0], to[1])
                    + " and "
                    + Tikz.at(to[2], to[3])
                    + " .. "
                    + Tikz.at(to[4], to[5]));
          }

          @Override
          public void close() {
            budget.operator();
            steps.add("-- cycle");
          }
        });
    return steps;
  }

  void blocks(Mark.Blocks blocks) {
    List<Box> boxes = blocks.boxes();
    budget.rectangles(boxes.size());
    for (int first = 0; first < boxes.size(); first += BLOCKS_PER_PATH) {
      List<String> steps = new ArrayList<>();
      for (Box box : boxes.subList(first, Math.min(boxes.size(), first + BLOCKS_PER_PATH))) {
        Bounds edges = Mark.Blocks.edges(box);
        budget.rectangle(edges);
        steps.add(Tikz.rectangle(edges));
      }
      write(Tikz.paint("fill", blocks.color()), steps);
    }
  }

  private void write(String options, List<String> steps) {
    if (!steps.isEmpty()) {
      budget.path(options, (int) steps.stream().filter(step -> !step.startsWith("..")).count());
      tex.add("\\path[" + options + "] " + String.join("\n  ", steps) + ";");
    }
  }
}
