package dev.jaggy.teach.trace;

import dev.jaggy.scene.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Clips by region codes. Each round accepts the line, rejects it, or moves one end to an edge. */
final class CohenSutherland extends ClipTrace {
  private final List<Round> rounds = new ArrayList<>();

  /** The line as a round finds it, and the edges that each end lies beyond. */
  private record Round(Clipping.Span line, Set<WindowEdge> first, Set<WindowEdge> second) {
    boolean rejects() {
      return !Collections.disjoint(first, second);
    }

    boolean movesStart() {
      return !first.isEmpty();
    }

    /** The edge to which an end moves, or null in the last round. */
    @Nullable WindowEdge edge() {
      Set<WindowEdge> passed = movesStart() ? first : second;
      return rejects() || passed.isEmpty() ? null : passed.iterator().next();
    }

    String action() {
      if (edge() != null) {
        return "clip";
      }
      return rejects() ? "reject" : "accept";
    }
  }

  CohenSutherland(LineTrace traced) {
    super(traced);
    Clipping.Span line = whole;
    // An end that has moved to an edge never lies beyond it again, so at most four rounds clip.
    while (true) {
      Round round =
          new Round(
              line,
              WindowEdge.passedBy(line.start(), window),
              WindowEdge.passedBy(line.end(), window));
      rounds.add(round);
      WindowEdge edge = round.edge();
      if (edge == null) {
        break;
      }
      ExactPoint crossing = crossing(line, edge);
      line =
          round.movesStart()
              ? new Clipping.Span(crossing, line.end())
              : new Clipping.Span(line.start(), crossing);
    }
  }

  /** The ends are on different sides of the edge, so the divisor is not 0. */
  private ExactPoint crossing(Clipping.Span line, WindowEdge edge) {
    Fraction room = edge.room(line.start(), window);
    return line.at(room.over(room.minus(edge.room(line.end(), window))));
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.K,
        Column.X0,
        Column.Y0,
        Column.CODE0,
        Column.X1,
        Column.Y1,
        Column.CODE1,
        Column.ACTION,
        Column.EDGE);
  }

  @Override
  public void rows(Consumer<Row> out) {
    for (int k = 0; k < rounds.size(); k++) {
      Round round = rounds.get(k);
      out.accept(new Row(k, false, column -> value(round, column)));
    }
  }

  private static @Nullable Object value(Round round, Column column) {
    WindowEdge edge = round.edge();
    return switch (column) {
      case X0 -> round.line.start().x();
      case Y0 -> round.line.start().y();
      case CODE0 -> WindowEdge.code(round.first);
      case X1 -> round.line.end().x();
      case Y1 -> round.line.end().y();
      case CODE1 -> WindowEdge.code(round.second);
      case ACTION -> round.action();
      case EDGE -> edge == null ? null : edge.toString();
      default -> null;
    };
  }

  @Override
  public boolean isGiven(long k, Column column) {
    return column == Column.K || (k == 0 && isCoordinate(column));
  }

  private static boolean isCoordinate(Column column) {
    return EnumSet.of(Column.X0, Column.Y0, Column.X1, Column.Y1).contains(column);
  }

  @Override
  List<String> method() {
    return List.of(
        windowSentence(),
        "A code has a 1 for each edge that a point is beyond: top, bottom, right, left.",
        "Each round moves the first end that is outside to the first edge in its code.");
  }

  @Override
  public List<String> rules(long k) {
    return List.of(
        "Codes and edges go top, bottom, right, left.", "The first end that is outside moves.");
  }

  @Override
  public String working(long k) {
    Round round = rounds.get((int) k);
    Clipping.Span line = round.line;
    String codes =
        Prose.fill(
            "Round %s: $%s$ has code %s and $%s$ has code %s. ",
            k,
            line.start(),
            WindowEdge.code(round.first),
            line.end(),
            WindowEdge.code(round.second));
    WindowEdge edge = round.edge();
    if (edge == null) {
      return codes
          + (round.rejects()
              ? "They share a 1, so the line is rejected."
              : "Both ends are inside, so the line is accepted.");
    }
    return codes
        + "The %s end moves to the %s edge, %s, where %s."
            .formatted(
                round.movesStart() ? "first" : "second",
                edge,
                edge.equation(window),
                crossingFormula(line, edge));
  }

  /** A round's ends come of the round before it. */
  @Override
  public String working(long k, Column column) {
    return working(k > 0 && isCoordinate(column) ? k - 1 : k);
  }

  private String crossingFormula(Clipping.Span line, WindowEdge edge) {
    Function<ExactPoint, Fraction> free = edge.isUpright() ? ExactPoint::y : ExactPoint::x;
    Fraction from = free.apply(line.start());
    Fraction limited = edge.limited(line.start());
    return Prose.fill(
        "$%s = %s + %s × (%s − %s)/%s = %s$",
        edge.isUpright() ? "y" : "x",
        from,
        operand(free.apply(line.end()).minus(from)),
        edge.position(window),
        operand(limited),
        operand(edge.limited(line.end()).minus(limited)),
        free.apply(crossing(line, edge)));
  }

  @Override
  public int stepCount() {
    return rounds.size();
  }

  @Override
  Clipping after(long k) {
    int last = (int) Math.min(k, rounds.size() - 1);
    List<Clipping.Crossing> crossings = new ArrayList<>();
    for (Round round : rounds.subList(0, last + 1)) {
      WindowEdge edge = round.edge();
      if (edge != null) {
        ExactPoint at = crossing(round.line, edge);
        crossings.add(new Clipping.Crossing(at, at.toString()));
      }
    }
    Round round = rounds.get(last);
    Clipping.Span kept =
        round.rejects() ? null : rounds.get(Math.min(last + 1, rounds.size() - 1)).line;
    return new Clipping(window, whole, kept, crossings, round.edge());
  }
}
