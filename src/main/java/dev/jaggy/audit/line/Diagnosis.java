package dev.jaggy.audit.line;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.audit.Answers;
import dev.jaggy.audit.Case;
import dev.jaggy.audit.Finding;
import dev.jaggy.audit.Judgement;
import dev.jaggy.json.Json;
import dev.jaggy.pixel.Point;
import dev.jaggy.pixel.Tie;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns symptoms into findings, one for each slip. A fault between the ends also knocks out ends,
 * ties and clipping, so in its octants those count only if they show everywhere. Every wrong answer
 * is under some finding.
 */
final class Diagnosis {
  /** A symptom in this share of all answers is a slip of its own. */
  private static final double EVERYWHERE = 0.95;

  private final Answers answers;
  private final LineAudit rules;
  private final Map<LineCase, Examined> byLine = new LinkedHashMap<>();
  private final List<Examined> onCanvas;
  private final TieHabit habit;
  private final Set<Integer> faultyOctants = new TreeSet<>();
  private final List<Finding> findings = new ArrayList<>();

  Diagnosis(Answers answers, LineAudit rules) {
    this.answers = answers;
    this.rules = rules;
    for (Case each : answers.cases()) {
      if (each instanceof LineCase line && answers.has(line)) {
        byLine.put(line, new Examined(line, answers.pixels(line), rules.openEnd()));
      }
    }
    onCanvas =
        byLine.values().stream()
            .filter(answer -> !answer.line.isClipped())
            .sorted(Comparator.comparingInt(answer -> answer.line.steps()))
            .toList();
    habit = new TieHabit(onCanvas);
  }

  Judgement judgement() {
    if (answers.pileUp()) {
      findings.add(
          finding(
              Symptom.DOUBLED,
              where(answer -> !answer.symptoms.isEmpty()),
              null,
              "Cause: each answer also holds the pixels of all those before it. Clear the bitmap or"
                  + " the list in the adapter before each case."));
      return judged(List.of());
    }
    List<Slip> slips = findInnerFault();
    // These put the ends out of place too.
    if (!slips.contains(Slip.SHIFTED) && !slips.contains(Slip.NOTHING_DRAWN)) {
      findEndFaults();
    }
    add(
        Symptom.TWICE,
        where(answer -> answer.symptoms.contains(Symptom.TWICE) && answer.innerFault() == null),
        "");
    Tie demanded = rules.tie();
    if (demanded != null) {
      add(
          Symptom.WRONG_TIE,
          where(answer -> !faultyOctants.contains(answer.octant) && !answer.follows(demanded)),
          "The rule asked for is " + demanded + ". ");
    }
    boolean soundOnCanvas = findings.isEmpty();
    List<Examined> misclipped =
        byLine.values().stream()
            .filter(answer -> answer.line.isClipped() && isClippedWrongly(answer, soundOnCanvas))
            .toList();
    add(
        Symptom.CLIPPED,
        slips.contains(Slip.SHIFTED) || slips.contains(Slip.NOTHING_DRAWN) ? List.of() : misclipped,
        "");
    return judged(misclipped);
  }

  private Judgement judged(List<Examined> misclipped) {
    Tie demanded = rules.tie();
    Set<LineCase> right =
        byLine.values().stream()
            .filter(
                answer ->
                    answer.symptoms.isEmpty() && (demanded == null || answer.follows(demanded)))
            .map(answer -> answer.line)
            .collect(Collectors.toSet());
    misclipped.forEach(answer -> right.remove(answer.line));
    String tie = habit.name();
    return new Judgement(
        List.copyOf(findings),
        right,
        unjudged(),
        "tie rule: " + requireNonNullElse(tie, "none seen"),
        Json.object("tie", tie));
  }

  /**
   * A kind passes only if no answer has its symptom, and lines were drawn in every direction to
   * look for it on.
   */
  private Set<String> unjudged() {
    Set<String> drawn =
        byLine.values().stream()
            .filter(answer -> answer.distinct.size() > 2)
            .map(answer -> answer.line.family())
            .collect(Collectors.toSet());
    boolean hasBlindSpot =
        answers.cases().stream()
            .anyMatch(
                each ->
                    each instanceof LineCase line
                        && line.isOblique()
                        && (!drawn.contains(line.family()) || !answers.isSettled(line)));
    Set<String> kinds = new HashSet<>(hasBlindSpot || answers.pileUp() ? rules.kinds() : List.of());
    where(answer -> !findings.isEmpty())
        .forEach(answer -> answer.symptoms.forEach(symptom -> kinds.add(symptom.kind)));
    if (!faultyOctants.isEmpty()) {
      kinds.addAll(List.of(Symptom.WRONG_TIE.kind, Symptom.CLIPPED.kind));
    }
    return kinds;
  }

  /**
   * Adds the finding for a fault between the ends. Returns the slips that explain it, the chief one
   * first.
   */
  private List<Slip> findInnerFault() {
    List<Examined> faulty = where(answer -> answer.innerFault() != null);
    if (faulty.isEmpty()) {
      return List.of();
    }
    faulty.forEach(answer -> faultyOctants.add(answer.octant));
    Symptom commonest =
        Collections.max(
            Examined.INNER,
            Comparator.comparingLong(
                symptom ->
                    faulty.stream().filter(answer -> answer.innerFault() == symptom).count()));
    List<Slip> slips = SlipFinder.explain(onCanvas);
    Comparator<Examined> commonestFirst =
        Comparator.comparing(
            answer -> answer.innerFault() != commonest || answer.line.steps() == 0);
    String advice =
        slips.isEmpty()
            ? "No known slip gives these pixels." + whereItFails(faulty)
            : slips.stream()
                .map(slip -> slip + ": " + slip.advice)
                .collect(Collectors.joining(" Also ", "Cause ", ""));
    findings.add(
        finding(
            commonest,
            faulty.stream().sorted(commonestFirst).toList(),
            slips.isEmpty() ? null : slips.get(0).toString(),
            advice));
    return slips;
  }

  private String whereItFails(List<Examined> faulty) {
    for (String trait : faulty.get(0).line.traits()) {
      Predicate<Examined> hasIt = answer -> answer.line.traits().contains(trait);
      if (faulty.stream().allMatch(hasIt)
          && onCanvas.stream().anyMatch(answer -> answer.line.isOblique() && !hasIt.test(answer))) {
        return " Only " + trait + " fail, so look at what the code does for those.";
      }
    }
    return " Follow the steps above beside the routine's own values.";
  }

  private void findEndFaults() {
    List<Examined> noFirst = ownSlip(Symptom.NO_FIRST, Symptom.NO_FIRST, Symptom.NO_LAST);
    List<Examined> noLast = ownSlip(Symptom.NO_LAST, Symptom.NO_FIRST, Symptom.NO_LAST);
    List<Examined> beyond = ownSlip(Symptom.BEYOND, Symptom.BEYOND);
    boolean swapsEnds =
        !noFirst.isEmpty()
            && (!noLast.isEmpty() || !beyond.isEmpty())
            && (rules.openEnd()
                ? noFirst.size() < onCanvas.size() * EVERYWHERE
                : Collections.disjoint(noFirst, noLast) && !noLast.isEmpty());
    String swapped = "The ends are swapped in some directions, so which one is left out changes. ";
    if (swapsEnds && !rules.openEnd()) {
      add(Symptom.NO_LAST, Stream.concat(noLast.stream(), noFirst.stream()).toList(), swapped);
    } else {
      add(Symptom.NO_FIRST, noFirst, swapsEnds ? swapped : "");
      add(Symptom.NO_LAST, noLast, "");
    }
    // A line that is drawn one step along loses one end and runs past the other.
    add(
        Symptom.BEYOND,
        beyond.stream()
            .filter(answer -> !noFirst.contains(answer) && !noLast.contains(answer))
            .toList(),
        "");
    for (Symptom symptom : List.of(Symptom.NO_LAST, Symptom.BEYOND)) {
      if (findings.isEmpty()) {
        add(
            symptom,
            where(answer -> answer.symptoms.contains(symptom)),
            "Only a line of one point fails; it takes no steps, so dividing by their number goes"
                + " wrong too. ");
      }
    }
  }

  /** The lines longer than a point that have a symptom for a reason of its own. */
  private List<Examined> ownSlip(Symptom symptom, Symptom... related) {
    List<Symptom> akin = List.of(related);
    List<Examined> showing =
        where(answer -> !Collections.disjoint(answer.symptoms, akin) && !answer.pixels.isEmpty());
    boolean everywhere = showing.size() >= EVERYWHERE * onCanvas.size();
    return where(
        answer ->
            answer.line.steps() > 0
                && answer.symptoms.contains(symptom)
                && (everywhere || !faultyOctants.contains(answer.octant)));
  }

  /**
   * A clipped line is right if it is the routine's own line moved, or else is right by the rule
   * that the routine follows.
   */
  private boolean isClippedWrongly(Examined answer, boolean soundOnCanvas) {
    LineCase twin = answer.line.twin();
    Examined unclipped = twin == null ? null : byLine.get(twin);
    if (unclipped != null
        && new HashSet<>(answer.pixels).equals(new HashSet<>(movedBack(unclipped, answer.line)))
        && (!soundOnCanvas || !answer.symptoms.contains(Symptom.TWICE))) {
      return false;
    }
    Tie rule = habit.in(answer.octant);
    boolean wrongBetweenEnds =
        answer.innerFault() != null || (rule != null && !answer.follows(rule));
    return soundOnCanvas
        ? wrongBetweenEnds || !answer.symptoms.isEmpty()
        : wrongBetweenEnds && (unclipped != null || !faultyOctants.contains(answer.octant));
  }

  private static List<Point> movedBack(Examined twin, LineCase line) {
    Point move = new Point((long) line.x0() - twin.line.x0(), (long) line.y0() - twin.line.y0());
    return twin.pixels.stream().map(move::plus).filter(twin.line::isOnCanvas).toList();
  }

  private List<Examined> where(Predicate<Examined> test) {
    return onCanvas.stream().filter(test).toList();
  }

  /** Adds a finding if any answers show the symptom. The first of them is its example. */
  private void add(Symptom symptom, List<Examined> showing, String hint) {
    if (!showing.isEmpty()) {
      findings.add(finding(symptom, showing, null, "Likely cause: " + hint + symptom.cause));
    }
  }

  private Finding finding(
      Symptom symptom, List<Examined> showing, @Nullable String cause, String advice) {
    Examined example = showing.get(0);
    List<Integer> octants =
        showing.stream().map(answer -> answer.octant).distinct().sorted().toList();

    Tie rule =
        rules.tie() != null && symptom != Symptom.CLIPPED ? rules.tie() : habit.in(example.octant);
    return new Finding(
        symptom.kind,
        octants,
        example.line,
        showing.size(),
        Finding.describe(symptom.description, showing.size(), octants),
        example.line.traceCommand(requireNonNullElse(rule, Tie.DIAGONAL)),
        cause,
        advice,
        example.expected(rule),
        example.pixels);
  }
}
