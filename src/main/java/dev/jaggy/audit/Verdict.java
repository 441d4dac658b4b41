package dev.jaggy.audit;

import dev.jaggy.compare.Comparison;
import dev.jaggy.compare.Tolerance;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.image.Band;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.json.Json;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.Result;
import dev.jaggy.scene.Argb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What an audit found, for the command line and the library's assertion to tell. */
public final class Verdict {

  private final Answers answers;
  private final Judgement judgement;
  private final List<Finding> findings = new ArrayList<>();

  /**
   * The subject's findings, then one more if answers are missing. Lines that are out of step with
   * their cases say nothing of the routine.
   */
  public Verdict(Answers answers) {
    this.answers = answers;
    Judgement judged = answers.subject().judge(answers);
    boolean isOutOfStep =
        answers.surplus() != null && 2 * judged.right().size() < answers.cases().size();
    judgement = isOutOfStep ? answers.subject().judge(new Answers(answers.subject())) : judged;
    findings.addAll(judgement.findings());
    new MissingAnswers(answers).finding().ifPresent(findings::add);
  }

  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  public boolean passed() {
    return findings.isEmpty();
  }

  /** The last line of a report, with the totals. */
  public String summary() {
    String found = passed() ? "" : Counts.of(findings.size(), "finding") + " in ";
    String remark = judgement.remark().isEmpty() ? "" : "; " + judgement.remark();
    return "%s%s%s; %s right"
        .formatted(
            found,
            Counts.of(answers.cases().size(), "case"),
            remark,
            Counts.grouped(judgement.right().size()));
  }

  public String json() {
    Json.Streamed objects = item -> findings.stream().map(Finding::json).forEach(item);
    Map<String, @Nullable Object> document = Json.object("passed", passed());
    document.putAll(judgement.fields());
    document.putAll(tally(each -> true));
    Map<String, @Nullable Object> byOctant = Json.object();
    for (int octant : Case.OCTANTS) {
      byOctant.put(String.valueOf(octant), tally(each -> each.octants().contains(octant)));
    }
    document.put("by_octant", byOctant);
    document.put("findings", objects);
    return Json.text(document, 2);
  }

  private Map<String, @Nullable Object> tally(Predicate<Case> counts) {
    return Json.object(
        "cases",
        answers.cases().stream().filter(counts).count(),
        "right",
        judgement.right().stream().filter(counts).count());
  }

  /**
   * The form that the JUnit and HTML reports take: a result for each kind of finding that was
   * looked for. One that could not be judged is skipped.
   */
  public List<Result> results(FailureImages images) {
    List<Result> results = new ArrayList<>();
    for (Finding finding : findings) {
      Result result = Result.of(finding.kind(), Result.Status.CHANGED, finding.details());
      if (!finding.expected().isEmpty() || !finding.actual().isEmpty()) {
        Comparison pictures =
            new Comparison(
                picture(finding.expected(), finding.area()),
                picture(finding.actual(), finding.area()),
                Tolerance.EXACT);
        result = images.attach(result.with(pictures.difference(), null, List.of()), pictures);
      }
      results.add(result);
    }
    List<String> kinds = new ArrayList<>(answers.subject().kinds());
    kinds.add(Finding.NO_ANSWER);
    for (String kind : kinds) {
      if (findings.stream().noneMatch(finding -> finding.kind().equals(kind))) {
        results.add(
            judgement.unjudged().contains(kind)
                ? Result.of(kind, Result.Status.SKIPPED, "another finding may hide this one")
                : Result.of(kind, Result.Status.SAME, ""));
      }
    }
    return results;
  }

  /** The pixels in black on white, with y upward and a margin round the area. */
  private static Samples picture(List<Point> pixels, Box area) {
    Box framed = area.grown(2);
    int[] colors = new int[(int) (framed.width() * framed.height())];
    Arrays.fill(colors, Argb.WHITE);
    for (Point pixel : pixels) {
      if (framed.contains(pixel.x(), pixel.y())) {
        colors[framed.indexOf(pixel.x(), (long) framed.minY() + framed.maxY() - pixel.y())] =
            Argb.BLACK;
      }
    }
    return new Samples(
        new Band.TrueColor((int) framed.width(), (int) framed.height(), colors, false).image());
  }

  /** The JSON of an audit that stopped before it had a verdict: its one finding is the error. */
  public static String errorJson(String cause) {
    Object finding =
        Json.object(
            "kind", "error", "octants", List.of(), "count", 0, "message", cause, "cause", null);
    return Json.text(
        Json.object("passed", false, "cases", 0, "right", 0, "findings", List.of(finding)), 2);
  }
}
