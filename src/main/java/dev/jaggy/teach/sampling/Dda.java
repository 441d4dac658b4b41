package dev.jaggy.teach.sampling;

import dev.jaggy.teach.trace.LineTrace;
import dev.jaggy.teach.trace.Point;
import dev.jaggy.teach.trace.Prose;
import java.util.List;

/** The digital differential analyser, in exact fractions as one works it by hand. */
public record Dda(LineTrace line) {

  public Fraction x(long k) {
    return Fraction.of(line.x0(), k, (long) line.x1() - line.x0(), line.length());
  }

  public Fraction y(long k) {
    return Fraction.of(line.y0(), k, (long) line.y1() - line.y0(), line.length());
  }

  public Point pixel(long k) {
    return new Point(x(k).rounded(), y(k).rounded());
  }

  public String summary() {
    Fraction stepX = Fraction.of(0, 1, (long) line.x1() - line.x0(), line.length());
    Fraction stepY = Fraction.of(0, 1, (long) line.y1() - line.y0(), line.length());
    return "Each step adds $(" + Prose.number(stepX) + ", " + Prose.number(stepY) + ")$";
  }

  public List<String> setup() {
    return List.of(
        line.deltas(),
        "DDA takes as many steps as the larger of the two: $" + line.length() + "$.",
        summary() + ", and each point is rounded to the nearest pixel, halves up.");
  }

  public String working(long k) {
    return "Point "
        + k
        + ": $("
        + Prose.number(x(k))
        + ", "
        + Prose.number(y(k))
        + ")$ rounds to $"
        + pixel(k)
        + "$.";
  }
}
