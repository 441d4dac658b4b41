package dev.jaggy.audit.circle;

import dev.jaggy.audit.Answers;
import dev.jaggy.audit.Finding;
import dev.jaggy.audit.Judgement;
import dev.jaggy.audit.circle.Slip.Cause;
import dev.jaggy.pixel.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a routine's answers into findings: one if a model explains them all, and otherwise one for
 * each symptom.
 */
final class Diagnosis {
  private final List<Answer> answers;
  private final List<Answer> wrong;

  Diagnosis(Answers given) {
    answers =
        given.cases().stream()
            .filter(given::has)
            .map(each -> new Answer((CircleCase) each, given.pixels(each)))
            .toList();
    wrong = answers.stream().filter(answer -> !answer.isRight()).toList();
  }

  Judgement judgement() {
    Set<CircleCase> right =
        answers.stream()
            .filter(Answer::isRight)
            .map(answer -> answer.asked)
            .collect(Collectors.toSet());
    Set<String> unjudged =
        Arrays.stream(Symptom.values())
            .filter(symptom -> !isRuledOut(symptom))
            .map(symptom -> symptom.kind)
            .collect(Collectors.toSet());
    return new Judgement(findings(), right, unjudged, "", Map.of());
  }

  private boolean isRuledOut(Symptom symptom) {
    if (symptom == Symptom.CLIPPING) {
      return wrong.isEmpty() && answers.stream().anyMatch(answer -> answer.asked.isClipped());
    }
    return showing(symptom).isEmpty()
        && answers.stream().anyMatch(answer -> answer.asked.r() > 0 && answer.size() > 0);
  }

  private List<Answer> showing(Symptom symptom) {
    return wrong.stream()
        .filter(answer -> !answer.asked.isClipped() && answer.shows(symptom))
        .toList();
  }

  private List<Finding> findings() {
    if (wrong.isEmpty()) {
      return List.of();
    }
    List<Symptom> seen =
        Arrays.stream(Symptom.values()).filter(symptom -> !showing(symptom).isEmpty()).toList();
    List<List<Slip>> fits =
        pileUp()
            ? List.of(
                List.of(
                    Cause.NOT_CLEARED.with(
                        "each answer holds all the pixels of the one before. Clear the adapter's"
                            + " bitmap or list before each case.")))
            : new SlipFinder(answers).fits();
    if (seen.isEmpty()) {
      return List.of(
          fits.isEmpty()
              ? finding(
                  Symptom.CLIPPING,
                  wrong,
                  null,
                  "Circles that lie on the canvas are right. Test each pixel against the canvas as"
                      + " it is plotted, in signed coordinates, and leave the loop as it is.")
              : finding(Symptom.CLIPPING, wrong, fits.get(0).get(0).cause(), advice(fits)));
    }
    if (!fits.isEmpty()) {
      Cause cause = fits.get(0).get(0).cause();
      return List.of(finding(seen.get(0), showing(seen.get(0)), cause, advice(fits)));
    }
    // A pixel in the wrong place leaves the right place empty, which is no second fault.
    return seen.stream()
        .filter(symptom -> symptom != Symptom.GAP || !seen.contains(Symptom.NOT_NEAREST))
        .map(symptom -> finding(symptom, showing(symptom), null, description(symptom)))
        .toList();
  }

  /** Whether every answer holds the one before, and most of them add to it. */
  private boolean pileUp() {
    List<Answer> usual =
        answers.stream()
            .filter(answer -> !answer.asked.isClipped() && !answer.asked.isLarge())
            .toList();
    return IntStream.range(1, usual.size())
            .allMatch(
                i -> usual.get(i - 1).pixels().allMatch(pixel -> usual.get(i).indexOf(pixel) >= 0))
        && usual.stream().map(Answer::size).distinct().count()
            > usual.stream().map(answer -> answer.asked.r()).distinct().count();
  }

  /** Tells every slip of the simplest model, and owns up to another that is nearly as simple. */
  private static String advice(List<List<Slip>> fits) {
    List<Slip> best = fits.get(0);
    StringJoiner words = new StringJoiner(" ");
    for (Slip slip : best) {
      words.add(
          (words.length() == 0 ? "Cause (" : "Also (") + slip.cause() + "): " + slip.advice());
    }
    fits.stream()
        .filter(
            other -> other.size() <= best.size() + 1 && !causes(other).containsAll(causes(best)))
        .findFirst()
        .ifPresent(
            other ->
                words.add(
                    "The same pixels would come of " + String.join(" with ", causes(other)) + "."));
    return words.toString();
  }

  private static List<String> causes(List<Slip> slips) {
    return slips.stream().map(slip -> slip.cause().toString()).toList();
  }

  private String description(Symptom symptom) {
    List<Answer> shown = showing(symptom);
    IntSummaryStatistics radii =
        shown.stream().mapToInt(answer -> answer.asked.r()).summaryStatistics();
    String where =
        radii.getMin() == radii.getMax()
            ? "only at radius " + radii.getMin()
            : "at radii from " + radii.getMin() + " to " + radii.getMax();
    String opening = "No known slip gives these pixels. The fault shows " + where + ".";
    if (symptom != Symptom.NOT_NEAREST) {
      return opening;
    }
    DoubleSummaryStatistics out =
        shown.stream()
            .flatMapToDouble(
                answer ->
                    answer
                        .strays()
                        .mapToDouble(
                            offset ->
                                Math.hypot((double) offset.x(), (double) offset.y())
                                    - answer.asked.r()))
            .summaryStatistics();
    List<String> sides = new ArrayList<>();
    if (out.getMin() < 0) {
      sides.add(String.format(Locale.ROOT, "%.1f inside", -out.getMin()));
    }
    if (out.getMax() > 0) {
      sides.add(String.format(Locale.ROOT, "%.1f outside", out.getMax()));
    }
    return opening
        + " Wrong pixels lie up to "
        + String.join(" and ", sides)
        + " the curve"
        + (showing(Symptom.GAP).isEmpty() ? ", and the right ones are there too." : ".");
  }

  private static Finding finding(
      Symptom symptom, List<Answer> shown, @Nullable Cause cause, String advice) {
    Answer example = Collections.min(shown, Comparator.comparingInt(answer -> answer.asked.r()));
    List<Integer> octants =
        shown.stream()
            .flatMap(
                answer ->
                    symptom == Symptom.NOT_NEAREST
                        ? answer.strays()
                        : Stream.concat(answer.strays(), answer.missing()))
            .map(Diagnosis::octant)
            .distinct()
            .sorted()
            .toList();

    return new Finding(
        symptom.kind,
        octants,
        example.asked,
        shown.size(),
        Finding.describe(symptom.words, shown.size(), octants),
        example.asked.traceCommand(),
        cause == null ? null : cause.toString(),
        advice,
        example.expected(),
        example.pixels().toList());
  }

  /** A pixel where octants meet counts for the first of them. */
  private static int octant(Point offset) {
    long x = Math.abs(offset.x());
    long y = Math.abs(offset.y());
    Point folded = new Point(Math.min(x, y), Math.max(x, y));
    return Arrays.stream(Mirror.values())
        .filter(mirror -> mirror.of(folded).equals(offset))
        .findFirst()
        .orElseThrow()
        .octant;
  }
}
