package dev.jaggy.audit;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.json.Json;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One slip in a routine.
 *
 * @param example the smallest case that shows it, whose right and actual pixels follow
 * @param count how many cases show it
 * @param traceCommand the command that explains the right pixels of the example
 * @param cause the name of the slip whose model reproduces the routine's pixels; null if none does
 * @param advice what to change in the code, or what was seen
 */
public record Finding(
    String kind,
    List<Integer> octants,
    Case example,
    int count,
    String message,
    String traceCommand,
    @Nullable String cause,
    String advice,
    List<Point> expected,
    List<Point> actual) {
  /** The kind of finding for answers that stop early or cannot be read. */
  static final String NO_ANSWER = "no-answer";

  /** The stretches, up to 84 characters and broken at spaces, that a cause is printed in. */
  private static final String WRAPPED_LINE = "(.{1,84})(?: |$)";

  /** A larger example is not drawn in characters. */
  private static final int MAX_SKETCHED = 70;

  /** How far off the canvas a wrong pixel is still pictured. */
  private static final int STRAY_MARGIN = 2;

  /** A finding's message, as in "a step has no pixel in 12 cases, in octants 2, 3". */
  public static String describe(String symptom, int count, List<Integer> octants) {
    String listed =
        octants.stream()
            .map(String::valueOf)
            .collect(Collectors.joining(", ", octants.size() == 1 ? "octant " : "octants ", ""));
    return symptom
        + " in "
        + Counts.of(count, "case")
        + ", in "
        + (octants.equals(Case.OCTANTS) ? "every octant" : listed);
  }

  /** The message, the example's expected and actual pixels, and what to do. */
  public String details() {
    if (kind.equals(NO_ANSWER)) {
      return message;
    }
    String smallest = "The smallest failing " + example.noun() + " is " + example.place() + ":\n";
    String wrapped = advice.replaceAll(WRAPPED_LINE, "$1\n").stripTrailing();
    return String.join(
        "\n",
        message,
        smallest,
        area().width() > MAX_SKETCHED || area().height() > MAX_SKETCHED
            ? firstWrongPixel()
            : new PixelSketch(this).draw(),
        "Its steps: " + traceCommand,
        wrapped);
  }

  private String firstWrongPixel() {
    Set<Point> right = new HashSet<>(expected);
    Set<Point> drawn = new HashSet<>(actual);
    return actual.stream()
        .filter(pixel -> !right.contains(pixel))
        .findFirst()
        .map(pixel -> "     Its first wrong pixel is " + pixel + ".\n")
        .or(
            () ->
                expected.stream()
                    .filter(pixel -> !drawn.contains(pixel))
                    .findFirst()
                    .map(pixel -> "     It lacks " + pixel + ".\n"))
        .orElse("");
  }

  /** The pixels that a picture of it needs. Strays far off the canvas are left out. */
  Box area() {
    Box area = example.bounds().intersection(example.canvas());
    // An empty intersection has corners, which a union would take in.
    area = area.isEmpty() ? Box.EMPTY : area;
    for (Point pixel : actual) {
      if (example.canvas().grown(STRAY_MARGIN).contains(pixel.x(), pixel.y())) {
        area = area.union(Box.saturated(pixel.x(), pixel.y(), pixel.x(), pixel.y()));
      }
    }
    return area.isEmpty() ? new Box(0, 0, 0, 0) : area;
  }

  Map<String, @Nullable Object> json() {
    return Json.object(
        "kind",
        kind,
        "octants",
        octants,
        example.noun(),
        example.coordinates(),
        "count",
        count,
        "message",
        cause == null ? message : message + ". " + advice,
        "cause",
        cause);
  }
}
