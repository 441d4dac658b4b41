package dev.jaggy.teach.trace;

import dev.jaggy.scene.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Clips by narrowing the range of t, which runs from 0 to 1 along the line. Each edge asks that p·t
 * ≤ q.
 */
final class LiangBarsky extends ClipTrace {
  private static final List<WindowEdge> ORDER =
      List.of(WindowEdge.LEFT, WindowEdge.RIGHT, WindowEdge.BOTTOM, WindowEdge.TOP);

  private final List<Limit> limits = new ArrayList<>();

  /** One edge's demand, and the range from t0 to t1 that is left after it. */
  private record Limit(
      WindowEdge edge, Fraction p, Fraction q, Fraction t0, Fraction t1, boolean isRejected) {
    @Nullable Fraction ratio() {
      return p.signum() == 0 ? null : q.over(p);
    }
  }

  LiangBarsky(LineTrace traced) {
    super(traced);
    Fraction t0 = Fraction.whole(0, traced.options().decimals());
    Fraction t1 = Fraction.whole(1, traced.options().decimals());
    boolean rejected = false;
    for (WindowEdge edge : ORDER) {
      Fraction q = edge.room(whole.start(), window);
      Fraction p = q.minus(edge.room(whole.end(), window));
      if (p.signum() < 0 && q.over(p).exceeds(t0)) {
        t0 = q.over(p);
      } else if (p.signum() > 0 && t1.exceeds(q.over(p))) {
        t1 = q.over(p);
      }
      rejected |= t0.exceeds(t1) || (p.signum() == 0 && q.signum() < 0);
      limits.add(new Limit(edge, p, q, t0, t1, rejected));
    }
  }

  @Override
  public List<Column> columns() {
    return List.of(Column.K, Column.EDGE, Column.P, Column.Q, Column.RATIO, Column.T0, Column.T1);
  }

  @Override
  public void rows(Consumer<Row> out) {
    for (int k = 0; k < limits.size(); k++) {
      Limit limit = limits.get(k);
      out.accept(new Row(k, false, column -> value(limit, column)));
    }
  }

  private static @Nullable Object value(Limit limit, Column column) {
    return switch (column) {
      case EDGE -> limit.edge.toString();
      case P -> limit.p.floor();
      case Q -> limit.q.floor();
      case RATIO -> limit.ratio();
      case T0 -> limit.t0;
      case T1 -> limit.t1;
      default -> null;
    };
  }

  @Override
  public boolean isGiven(long k, Column column) {
    return column == Column.K || column == Column.EDGE;
  }

  @Override
  public int decisiveRows() {
    return (int)
        Math.min(limits.size(), limits.stream().filter(limit -> !limit.isRejected).count() + 1);
  }

  @Override
  List<String> method() {
    return List.of(
        windowSentence(),
        Prose.fill(
            "The line is $x = %s + %st$, $y = %s + %st$, from $t₀ = 0$ to $t₁ = 1$.",
            whole.start().x(),
            operand(whole.end().x().minus(whole.start().x())),
            whole.start().y(),
            operand(whole.end().y().minus(whole.start().y()))),
        "At each edge, $q$ is how far inside the line starts, and $p$ how far outward it moves.");
  }

  @Override
  public List<String> rules(long k) {
    return List.of("Edges go left, right, bottom, top.");
  }

  @Override
  public String working(long k) {
    Limit limit = limits.get((int) k);
    WindowEdge edge = limit.edge;
    long start = edge.limited(whole.start()).floor();
    long position = edge.position(window);
    String terms =
        Prose.fill(
            "The %s edge, %s: $p = %sΔ%s = %s$ and $q = %s − %s = %s$. ",
            edge,
            edge.equation(window),
            edge.isMaximum() ? "" : "−",
            edge.isUpright() ? "x" : "y",
            limit.p.floor(),
            edge.isMaximum() ? position : start,
            Prose.operand(edge.isMaximum() ? start : position),
            limit.q.floor());
    boolean settles = limit.isRejected && k == decisiveRows() - 1;
    return terms + effect(limit) + (settles ? " Nothing is left, so the line is rejected." : "");
  }

  private static String effect(Limit limit) {
    Fraction ratio = limit.ratio();
    if (ratio == null) {
      return "The line keeps its distance, "
          + (limit.q.signum() < 0 ? "beyond the edge." : "and is not beyond the edge.");
    }
    return Prose.fill(
        "The line %s at $q/p = %s$, so $t₀ = %s$ and $t₁ = %s$.",
        limit.p.signum() < 0 ? "enters" : "leaves", ratio, limit.t0, limit.t1);
  }

  @Override
  public int stepCount() {
    return limits.size();
  }

  @Override
  Clipping after(long k) {
    int last = (int) Math.min(k, limits.size() - 1);
    List<Clipping.Crossing> crossings = new ArrayList<>();
    for (Limit limit : limits.subList(0, last + 1)) {
      Fraction t = limit.ratio();
      if (t != null && t.signum() >= 0 && !t.exceeds(Fraction.ONE)) {
        crossings.add(new Clipping.Crossing(whole.at(t), Prose.fill("t = %s: %s", t, whole.at(t))));
      }
    }
    Limit limit = limits.get(last);
    Clipping.Span kept =
        limit.isRejected ? null : new Clipping.Span(whole.at(limit.t0), whole.at(limit.t1));
    return new Clipping(window, whole, kept, crossings, k == FINISHED ? null : limit.edge);
  }
}
