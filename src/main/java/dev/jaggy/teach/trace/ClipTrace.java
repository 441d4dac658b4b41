package dev.jaggy.teach.trace;

import static java.util.Objects.requireNonNull;

import dev.jaggy.json.Json;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Column;
import dev.jaggy.scene.TraceOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A trace that cuts a line down to its part inside a window, in exact fractions. */
public abstract sealed class ClipTrace implements Trace permits CohenSutherland, LiangBarsky {
  private final LineTrace line;
  final Box window;
  final Clipping.Span whole;

  ClipTrace(LineTrace line) {
    this.line = line;
    window = requireNonNull(line.options().window());
    Integer places = line.options().decimals();
    whole =
        new Clipping.Span(
            new ExactPoint(Fraction.whole(line.x0(), places), Fraction.whole(line.y0(), places)),
            new ExactPoint(Fraction.whole(line.x1(), places), Fraction.whole(line.y1(), places)));
  }

  /** How things stand after step k, or at {@link #FINISHED}. */
  abstract Clipping after(long k);

  /** What a worked solution says before its first step. */
  abstract List<String> method();

  String windowSentence() {
    return summary() + ", edges included.";
  }

  /** How many rows settle the result. A table that is worked by hand may stop there. */
  public int decisiveRows() {
    return stepCount();
  }

  @Override
  public TraceOptions options() {
    return line.options();
  }

  @Override
  public String subject() {
    return line.subject();
  }

  @Override
  public String title() {
    return subject() + ", clipped by " + options().algorithm().words();
  }

  @Override
  public Map<String, @Nullable Object> description() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(line.description());
    members.remove("tie");
    members.put("clip", List.of(window.minX(), window.minY(), window.maxX(), window.maxY()));
    return members;
  }

  /** An exercise has no result, since null would say that the line is rejected. */
  @Override
  public Map<String, @Nullable Object> results() {
    Clipping.Span kept = after(FINISHED).kept();
    return options().blank()
        ? Map.of()
        : Json.object(
            "result",
            kept == null
                ? null
                : Stream.of(kept.start().x(), kept.start().y(), kept.end().x(), kept.end().y())
                    .map(Fraction::toString)
                    .toList());
  }

  @Override
  public Table.Heading heading(Column column) {
    String name = column.toString();
    return switch (column) {
      case X0, Y0, X1, Y1, T0, T1 ->
          new Table.Heading(
              name, "$" + name.charAt(0) + Prose.subscript(name.charAt(1) - '0') + "$");
      case CODE0, CODE1 -> new Table.Heading(name, "code " + name.charAt(name.length() - 1));
      case P, Q -> Table.Heading.of("$" + name + "$");
      case RATIO -> Table.Heading.of("$q/p$");
      default -> Table.Heading.of(column);
    };
  }

  @Override
  public String summary() {
    return Prose.fill(
        "Window: $(%s, %s)$ to $(%s, %s)$",
        window.minX(), window.minY(), window.maxX(), window.maxY());
  }

  @Override
  public List<Streamed<String>> solution() {
    return List.of(
        method()::forEach,
        LongStream.range(0, stepCount()).mapToObj(this::working).toList()::forEach,
        List.of("So " + outcome() + ".")::forEach);
  }

  @Override
  public String outcome() {
    Clipping.Span kept = after(FINISHED).kept();
    return kept == null ? "no part of the line is inside" : "the part inside runs from " + kept;
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of(windowSentence()));
    notes.addAll(rules(FINISHED));
    if (!options().blank()) {
      Clipping.Span kept = after(FINISHED).kept();
      notes.add("Result: " + (kept == null ? "rejected" : kept) + ".");
    }
    return notes;
  }

  @Override
  public Overlay overlay(long k) {
    Overlay overlay = new Overlay();
    overlay.clipping = after(k);
    return overlay;
  }

  /** A number that follows an operator: in brackets unless it is a plain positive one. */
  static String operand(Fraction value) {
    String text = Prose.number(value);
    return value.signum() < 0 || text.contains("/") ? "(" + text + ")" : text;
  }
}
