package dev.jaggy.sheet;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.shape.Bounds;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Counts what a picture will take of pdflatex's main memory, and refuses one that would not fit.
 *
 * <p>TeX holds a page's PDF operators until the page is done, at a word for each character. The
 * costs here were measured on TeX Live 2022 with its usual 5,000,000 words, and {@code
 * TexBudgetTest} holds them to pdflatex.
 */
final class TexBudget {
  /** TeX takes minutes over more rectangles and path pieces than this. */
  private static final int MAX_PIECES = 20_000;

  /**
   * The words that are free in an article that loads TikZ, and on a beamer slide, less a little for
   * the rest of the page.
   */
  static final int ARTICLE_WORDS = 4_400_000;

  static final int SLIDE_WORDS = 4_150_000;

  /** Only this many of them can hold the nodes of boxes. */
  private static final int NODE_WORDS = 3_100_000;

  /** Words of tokens and of nodes. Beamer keeps twice as many copies of the nodes. */
  private record Cost(int tokens, int nodes) {}

  /** A PDF operator, apart from its numbers. */
  private static final Cost OPERATOR = new Cost(3, 4);

  /** A number's point, five decimals and space. */
  private static final int DECIMALS = 7;

  /** Saving the state, painting, and restoring the state. */
  private static final Cost PATH = new Cost(12, 20);

  /** The end of a line of the file can leave a space in the picture. */
  private static final Cost LINE_END = new Cost(0, 8);

  private static final Cost TEXT = new Cost(30, 284);
  private static final Cost GROUP = new Cost(150, 130);

  /** TikZ sets a text's colour four times over. */
  private static final int COLORS_PER_TEXT = 4;

  /** While TikZ works on a path, it holds this many tokens for each point. */
  private static final int WORKING_POINT = 82;

  /**
   * What each match in a path's options costs: a colour, a channel that needs decimals, and any
   * other setting.
   */
  private static final Map<Pattern, Cost> OPTIONS =
      Map.of(
          Pattern.compile("rgb"), new Cost(10, 4),
          Pattern.compile("(red|green|blue),(?!(0|255)\\b)"), new Cost(6, 0),
          Pattern.compile("width|join|opacity|on \\d|off \\d"), new Cost(14, 4));

  /**
   * Likewise in text: a letter; a space, a switch to or from maths, or a pair that may be kerned;
   * an accent or a box; a script; a fraction.
   */
  private static final Map<Pattern, Cost> LETTERS =
      Map.of(
          Pattern.compile("\\\\mathsf|\\\\[a-z]+|[^{}$ ]"), new Cost(2, 0),
          Pattern.compile("[ $+=<>]|[A-Z](?=[A-Za-z.,])|[bkoptwy](?=[acdeorwxy.,])|f(?=[fil])"),
              new Cost(0, 8),
          Pattern.compile("\\\\([^a-z]|mbox|[cuvr]\\{)"), new Cost(0, 24),
          Pattern.compile("[_^]"), new Cost(0, 40),
          Pattern.compile("frac|rotatebox"), new Cost(0, 180));

  private final Sheet.Kind kind;
  private long tokens;
  private long nodes;
  private int pieces;
  private int pathPoints;
  private int mostPathPoints;

  TexBudget(Sheet.Kind kind) {
    this.kind = kind;
  }

  /** Refuses a scene of this many rectangles, if they are too many. */
  static void requireRectangles(int count) {
    if (count > MAX_PIECES) {
      throw tooManyPieces("try 'smooth: true', or include it as a PNG");
    }
  }

  /** One operator, and the x and y of each of its points. */
  void operator(double... points) {
    add(OPERATOR, 1);
    for (int i = 0; i < points.length; i += 2) {
      tokens += number(points[i]) + number(-points[i + 1]);
    }
    pathPoints += points.length / 2;
  }

  void polyline(double... points) {
    for (int i = 0; i < points.length; i += 2) {
      operator(points[i], points[i + 1]);
    }
  }

  void rectangle(Bounds box) {
    // TikZ moves three times, draws three sides and closes.
    for (int i = 0; i < 3; i++) {
      operator(box.minX(), box.minY());
      operator(box.maxX(), box.maxY());
    }
    operator();
  }

  void oval(Bounds box) {
    double x = box.centerX();
    double y = box.centerY();
    for (int i = 0; i < 4; i++) {
      operator(x, y, x, y, x, y);
    }
    for (int i = 0; i < 3; i++) {
      operator(x, y);
    }
    operator();
  }

  /** Ends a path, given its options as they are written and how many of its lines leave a space. */
  void path(String options, int lines) {
    add(PATH, 1);
    add(LINE_END, lines);
    add(OPTIONS, options, 1);
    mostPathPoints = Math.max(mostPathPoints, pathPoints);
    pathPoints = 0;
    check();
  }

  void node(String options, String text) {
    add(TEXT, 1);
    add(OPTIONS, options, COLORS_PER_TEXT);
    add(LETTERS, text, 1);
    check();
  }

  void group() {
    add(GROUP, 1);
  }

  void rectangles(int count) {
    pieces += count;
    requireRectangles(pieces);
  }

  void pathPieces(int count) {
    pieces += count;
    if (pieces > MAX_PIECES) {
      throw tooManyPieces(advice());
    }
  }

  boolean fitsSlide() {
    return peakOnSlide() <= SLIDE_WORDS && 2 * nodes <= NODE_WORDS;
  }

  long peak() {
    return tokens + nodes + (long) WORKING_POINT * mostPathPoints;
  }

  long peakOnSlide() {
    return peak() + nodes;
  }

  private void check() {
    if (peak() > ARTICLE_WORDS || nodes > NODE_WORDS) {
      throw new Refusal(
          "as TikZ, the picture has more marks than TeX's memory can hold; " + advice());
    }
  }

  private String advice() {
    return (kind == Sheet.Kind.FIGURE ? "show fewer cells" : "draw less")
        + ", or include it as a PNG";
  }

  private static Refusal tooManyPieces(String advice) {
    return new Refusal(
        "as TikZ, the scene is past the limit of "
            + Counts.grouped(MAX_PIECES)
            + " runs of pixels and pieces of paths, which is about what TeX can hold; "
            + advice);
  }

  private void add(Cost cost, long times) {
    tokens += cost.tokens * times;
    nodes += cost.nodes * times;
  }

  private void add(Map<Pattern, Cost> prices, String text, int times) {
    prices.forEach((pattern, cost) -> add(cost, times * pattern.matcher(text).results().count()));
  }

  private static int number(double pixels) {
    return Long.toString((long) (pixels * Tikz.POINTS_PER_PIXEL)).length() + DECIMALS;
  }
}
