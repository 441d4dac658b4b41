package dev.jaggy.audit.line;

import dev.jaggy.audit.Answers;
import dev.jaggy.audit.Case;
import dev.jaggy.audit.Judgement;
import dev.jaggy.audit.Subject;
import dev.jaggy.pixel.Tie;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The audit of a line routine, and what it demands.
 *
 * @param reach how far off the canvas ends may lie; with 0, none do
 * @param tie null if either pixel at a tie is right
 * @param openEnd whether the last pixel is meant to be left out
 * @param octants those that are judged
 * @param canvas the side of the canvas for long lines; with 64, there are none
 */
public record LineAudit(
    int reach, @Nullable Tie tie, boolean openEnd, Set<Integer> octants, int canvas)
    implements Subject {
  public static final Set<Integer> ALL_OCTANTS = Set.copyOf(Case.OCTANTS);

  public LineAudit {
    Subject.requireWithinLimits(reach, canvas);
    if (octants.isEmpty() || !ALL_OCTANTS.containsAll(octants)) {
      throw new IllegalArgumentException(
          "expected one or more octants from 1 to 8, not " + octants);
    }
  }

  public LineAudit(int reach, @Nullable Tie tie, boolean openEnd) {
    this(reach, tie, openEnd, ALL_OCTANTS, Case.USUAL_SIDE);
  }

  @Override
  public List<LineCase> cases() {
    return Stream.concat(Cases.within(reach).stream(), Cases.longOnes(canvas).stream()).toList();
  }

  @Override
  public boolean judges(Case each) {
    return octants.containsAll(each.octants());
  }

  @Override
  public Judgement judge(Answers answers) {
    return new Diagnosis(answers, this).judgement();
  }

  @Override
  public List<String> kinds() {
    return Arrays.stream(Symptom.values())
        .filter(this::looksFor)
        .map(symptom -> symptom.kind)
        .distinct()
        .toList();
  }

  private boolean looksFor(Symptom symptom) {
    return switch (symptom) {
      case CLIPPED -> reach > 0;
      case WRONG_TIE -> tie != null;
      case NO_LAST -> !openEnd;
      default -> true;
    };
  }
}
