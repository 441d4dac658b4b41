package dev.jaggy.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Tie;
import dev.jaggy.scene.Column;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.scene.TraceOptions.Algorithm;
import dev.jaggy.shape.crisp.Ellipse;
import dev.jaggy.shape.crisp.Polyline;
import dev.jaggy.shape.crisp.Shape;
import dev.jaggy.teach.trace.Trace;
import dev.jaggy.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The shape and the options that {@code trace} and {@code figure} both take. */
record TracedShape(Shape shape, Tie tie, TraceOptions options) {
  private static final Flag CIRCLE =
      Flag.valued("circle", "R", "a circle of radius R, in place of a line");
  private static final Flag ELLIPSE =
      Flag.valued("ellipse", "RX,RY", "an ellipse with these radii, in place of a line");
  private static final Flag CENTER =
      Flag.valued("center", "X,Y", "the centre of the circle or ellipse (default: 0,0)");
  private static final Flag FORM =
      Flag.choice(
          "form", "FORM", "the circle's first decision value", TraceOptions.CircleForm.values());
  private static final Flag TIE =
      Flag.choice("tie", "RULE", "which way a line steps when p = 0", Tie.values());
  private static final Flag NOTATION =
      Flag.choice(
          "notation",
          "NAME",
          "explain each step by distances and p, or by the midpoint and d",
          TraceOptions.Notation.values());
  private static final Flag ALGORITHM =
      Flag.choice(
          "algorithm",
          "NAME",
          "how a line is drawn, where 'both' is bresenham beside dda, and the last two need --clip",
          Algorithm.values());
  private static final Flag CLIP =
      Flag.valued(
          "clip",
          "WINDOW",
          "clip the line to XMIN,YMIN,XMAX,YMAX, by cohen-sutherland unless --algorithm says"
              + " otherwise");
  private static final Flag COLUMNS =
      Flag.choice(
          "columns", "LIST", "pick and order the table's columns, with commas", Column.values());
  private static final Flag BLANK = Flag.toggle("blank", "leave the answers out, for an exercise");
  private static final Flag DECIMALS =
      Flag.valued("decimals", "N", "show fractions as decimals to N places");
  static final String TABLE_HEADING = "The table and exercises";

  static final List<Flag> FLAGS =
      Flag.join(
          Flag.under("The shape", CIRCLE, ELLIPSE, CENTER),
          Flag.under("The algorithm", ALGORITHM, CLIP, TIE, FORM, NOTATION),
          Flag.under(TABLE_HEADING, COLUMNS, DECIMALS, BLANK));

  Trace trace() {
    return traceUnder(tie);
  }

  private Trace traceUnder(Tie rule) {
    return requireNonNull(Trace.find(shape, rule, options));
  }

  static TracedShape of(Arguments arguments) {
    return of(
        arguments,
        requireNonNullElse(
            arguments.givenKeyword(ALGORITHM, Algorithm.values()), usualAlgorithm(arguments)),
        arguments.keyword(TIE, Tie.values()));
  }

  /**
   * The shape under each algorithm and tie rule that is listed, by a caption that tells it from the
   * others.
   */
  static Map<String, TracedShape> panels(Arguments arguments) {
    List<Algorithm> algorithms =
        arguments.has(ALGORITHM)
            ? arguments.keywords(ALGORITHM, Algorithm.values())
            : List.of(usualAlgorithm(arguments));
    List<Tie> ties =
        arguments.has(TIE) ? arguments.keywords(TIE, Tie.values()) : List.of(Tie.DIAGONAL);
    Map<String, TracedShape> panels = new LinkedHashMap<>();
    for (Algorithm algorithm : algorithms) {
      for (Tie tie : ties) {
        String rule = ties.size() > 1 && algorithm.hasTieRule() ? Words.spelling(tie) : "";
        String named = algorithm.words() + (rule.isEmpty() ? "" : ", " + rule);
        panels.put(
            algorithms.size() == 1 ? "Tie rule: " + rule : named, of(arguments, algorithm, tie));
      }
    }
    return panels;
  }

  private static TracedShape of(Arguments arguments, Algorithm algorithm, Tie tie) {
    TraceOptions options =
        new TraceOptions(
                algorithm,
                arguments.keyword(NOTATION, TraceOptions.Notation.values()),
                arguments.keyword(FORM, TraceOptions.CircleForm.values()),
                arguments.keywords(COLUMNS, Column.values()),
                arguments.has(BLANK),
                arguments.whole(DECIMALS, 0, TraceOptions.MAX_DECIMALS))
            .withWindow(window(arguments, algorithm));
    boolean line = !arguments.operands().isEmpty();
    if (Stream.of(CIRCLE, ELLIPSE).filter(arguments::has).count() != (line ? 0 : 1)) {
      throw new UsageException(
          "give one shape: two points as in 9,18 14,22, or --circle R, or --ellipse RX,RY");
    }
    if (line) {
      refuse(arguments, "a line", CENTER, FORM);
      int[] ends =
          Arguments.numbers(
              String.join(" ", arguments.operands()), 4, "two points, as in 9,18 14,22");
      return new TracedShape(Polyline.open(ends), tie, options);
    }
    if (arguments.has(CIRCLE)) {
      refuse(arguments, "a circle", TIE);
    } else {
      refuse(arguments, "an ellipse", TIE, FORM);
    }
    if (options.algorithm() != Algorithm.BRESENHAM) {
      throw new UsageException(algorithm.onlyLines());
    }
    return new TracedShape(ellipse(arguments), tie, options);
  }

  private static Algorithm usualAlgorithm(Arguments arguments) {
    return arguments.has(CLIP) ? Algorithm.COHEN_SUTHERLAND : Algorithm.BRESENHAM;
  }

  private static @Nullable Box window(Arguments arguments, Algorithm algorithm) {
    String text = arguments.text(CLIP);
    if (text == null) {
      if (algorithm.clips()) {
        throw new UsageException(
            algorithm.words() + " needs a window: give " + CLIP + " XMIN,YMIN,XMAX,YMAX");
      }
      return null;
    }
    if (!algorithm.clips()) {
      throw new UsageException(
          CLIP + " goes with cohen-sutherland or liang-barsky, not " + Words.spelling(algorithm));
    }
    refuse(arguments, "clipping", TIE, NOTATION);
    int[] edges = Arguments.numbers(text, 4, "XMIN,YMIN,XMAX,YMAX after " + CLIP);
    if (edges[0] > edges[2] || edges[1] > edges[3]) {
      throw new UsageException(
          CLIP
              + " takes XMIN,YMIN,XMAX,YMAX, but "
              + (edges[0] > edges[2] ? "XMIN is above XMAX" : "YMIN is above YMAX"));
    }
    return new Box(edges[0], edges[1], edges[2], edges[3]);
  }

  private static void refuse(Arguments arguments, String shape, Flag... misplaced) {
    for (Flag flag : misplaced) {
      if (arguments.has(flag)) {
        throw new UsageException(flag + " does not apply to " + shape);
      }
    }
  }

  /** The traces that would be right: with no tie rule given, a line has one for each. */
  List<Trace> allowed(Arguments arguments) {
    return Stream.of(tie, arguments.has(TIE) ? tie : Tie.AXIAL)
        .map(this::traceUnder)
        .distinct()
        .toList();
  }

  private static Ellipse ellipse(Arguments arguments) {
    int[] center =
        Arguments.numbers(
            requireNonNullElse(arguments.text(CENTER), "0,0"), 2, "X,Y after " + CENTER);
    Integer radius = arguments.whole(CIRCLE, 0, Ellipse.MAX_RADIUS);
    int[] radii =
        radius != null
            ? new int[] {radius, radius}
            : Arguments.numbers(
                requireNonNull(arguments.text(ELLIPSE)), 2, "RX,RY after " + ELLIPSE);
    if (Math.min(radii[0], radii[1]) < 0 || Math.max(radii[0], radii[1]) > Ellipse.MAX_RADIUS) {
      throw new UsageException(
          "a radius must be from 0 to the limit of " + Counts.grouped(Ellipse.MAX_RADIUS));
    }
    return new Ellipse(center[0], center[1], radii[0], radii[1]);
  }
}
