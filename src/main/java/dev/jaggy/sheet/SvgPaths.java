package dev.jaggy.sheet;

import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Argb;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.IdealStroke;
import dev.jaggy.shape.PathSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes a smooth shape as SVG paths. */
record SvgPaths(StringJoiner svg) implements PathPainter {
  /** XML parsers refuse an attribute of 10,000,000 bytes. */
  static final int MAX_DATA = 9_990_000;

  /** A stroke that is too long for one attribute is cut into paths of this many steps. */
  private static final int STEPS_PER_PART = 20_000;

  /** Rectangles are cut into paths too, which keeps each attribute short. */
  private static final int BLOCKS_PER_PATH = 1_000;

  /** No span of a contour near the page takes more characters. */
  private static final int MAX_SPAN_DATA = 800;

  /**
   * Whether the path can be written. A fill or a dashed stroke cannot be cut into parts, and must
   * fit one attribute.
   */
  static boolean holds(Mark.Path path) {
    if ((path.fill() == Argb.NONE && path.pen().dashes().length == 0)
        || path.contours().stream().mapToLong(Contour::spans).sum() < MAX_DATA / MAX_SPAN_DATA) {
      return true;
    }
    return fits(
        steps(
            sink ->
                path.contours()
                    .forEach(contour -> new IdealStroke(contour, path.pen()).trace(sink))));
  }

  @Override
  public void fill(Consumer<PathSink> path, int color) {
    add(steps(path), Svg.paint("fill", color, 4) + " fill-rule=\"evenodd\"");
  }

  @Override
  public void fillOutline(Consumer<PathSink> path, int color) {
    add(steps(path), Svg.paint("fill", color, 4));
  }

  @Override
  public boolean canStroke(IdealStroke stroke) {
    return PathPainter.super.canStroke(stroke) && !Folds.slantDashes(stroke);
  }

  @Override
  public void stroke(Consumer<PathSink> path, IdealStroke style, int color) {
    List<Step> steps = steps(path);
    if (fits(steps)) {
      add(steps, pen(style, color));
    } else {
      together(Argb.alpha(color), () -> addInParts(steps, pen(style, color | Argb.BLACK)));
    }
  }

  /** Each part starts with the last step of the one before, so that no join is lost. */
  private void addInParts(List<Step> steps, String attributes) {
    List<Step> open = new ArrayList<>();
    int start = 0;
    for (Step step : steps) {
      start = step.letter == 'M' ? open.size() : start;
      if (step.letter != 'Z') {
        open.add(step);
      } else if (start + 1 < open.size()) {
        open.add(open.get(start + 1));
      }
    }
    for (int first = 0; first + 1 < open.size(); first += STEPS_PER_PART) {
      List<Step> part =
          new ArrayList<>(open.subList(first, Math.min(open.size(), first + STEPS_PER_PART + 2)));
      part.set(0, part.get(0).asMove());
      add(part, attributes);
    }
  }

  private static String pen(IdealStroke style, int color) {
    double[] dashes = style.pen.dashes();
    String pattern =
        dashes.length == 0
            ? ""
            : Arrays.stream(dashes)
                .mapToObj(length -> Sheet.number(length, 4))
                .collect(
                    Collectors.joining(
                        " ",
                        " stroke-dasharray=\"",
                        "\" stroke-dashoffset=\"" + Sheet.number(style.dashPhase(), 4) + "\""));
    return " fill=\"none\""
        + Svg.paint("stroke", color, 4)
        + " stroke-width=\""
        + Sheet.number(style.pen.thickness, 4)
        + "\""
        + (style.contour.hasSquareJoins() ? "" : " stroke-linejoin=\"round\"")
        + (style.hasRoundEnds() ? " stroke-linecap=\"round\"" : "")
        + pattern;
  }

  @Override
  public void together(int alpha, Runnable parts) {
    if (alpha < 255) {
      svg.add("<g opacity=\"" + Sheet.number(alpha / 255.0, 4) + "\">");
    }
    parts.run();
    if (alpha < 255) {
      svg.add("</g>");
    }
  }

  /** One command of a path, and its numbers as they are written. */
  private record Step(char letter, String numbers) {
    static Step of(char letter, double... values) {
      StringJoiner numbers = new StringJoiner(" ");
      for (double value : values) {
        numbers.add(Sheet.number(value, 3));
      }
      return new Step(letter, numbers.toString());
    }

    /** A move to where it ends. */
    Step asMove() {
      return new Step(
          'M', numbers.substring(numbers.lastIndexOf(' ', numbers.lastIndexOf(' ') - 1) + 1));
    }
  }

  private static List<Step> steps(Consumer<PathSink> path) {
    List<Step> steps = new ArrayList<>();
    path.accept(
        new PathSink() {
          @Override
          public void moveTo(double x, double y) {
            steps.add(Step.of('M', x, y));
          }

          @Override
          public void lineTo(double x, double y) {
            steps.add(Step.of('L', x, y));
          }

          @Override
          public void curveTo(double... points) {
            steps.add(Step.of('C', points));
          }

          @Override
          public void close() {
            steps.add(Step.of('Z'));
          }
        });
    return steps;
  }

  private static boolean fits(List<Step> steps) {
    return steps.stream().mapToLong(step -> 1 + step.numbers.length()).sum() <= MAX_DATA;
  }

  private void add(List<Step> steps, String attributes) {
    if (!steps.isEmpty()) {
      svg.add(
          steps.stream()
              .map(step -> step.letter + step.numbers)
              .collect(Collectors.joining("", "<path d=\"", "\"" + attributes + "/>")));
    }
  }

  void blocks(Mark.Blocks blocks) {

    for (int first = 0; first < blocks.boxes().size(); first += BLOCKS_PER_PATH) {
      StringBuilder data = new StringBuilder();
      for (Box box :
          blocks.boxes().subList(first, Math.min(blocks.boxes().size(), first + BLOCKS_PER_PATH))) {
        data.append("M" + box.minX() + " " + box.minY());
        data.append("h" + box.width() + "v" + box.height() + "h-" + box.width() + "z");
      }
      svg.add(
          "<path d=\""
              + data
              + "\""
              + Svg.paint("fill", blocks.color(), 4)
              + " shape-rendering=\"crispEdges\"/>");
    }
  }
}
