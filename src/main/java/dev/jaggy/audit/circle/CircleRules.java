package dev.jaggy.audit.circle;

import dev.jaggy.audit.Answers;
import dev.jaggy.audit.Case;
import dev.jaggy.audit.Judgement;
import dev.jaggy.audit.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The audit of a circle routine.
 *
 * @param reach how far off the canvas a circle may lie; with 0, none does
 * @param canvas the side of the canvas for large circles; with 64, there are none
 */
public record CircleRules(int reach, int canvas) implements Subject {
  public static final CircleRules USUAL = new CircleRules(0, Case.USUAL_SIDE);

  public CircleRules {
    Subject.requireWithinLimits(reach, canvas);
  }

  @Override
  public List<? extends Case> cases() {
    return Stream.of(Cases.usual(), Cases.clipped(reach), Cases.large(canvas))
        .flatMap(part -> part)
        .toList();
  }

  @Override
  public boolean judges(Case each) {
    return true;
  }

  @Override
  public List<String> kinds() {
    return Arrays.stream(Symptom.values())
        .filter(symptom -> symptom != Symptom.CLIPPING || reach > 0)
        .map(symptom -> symptom.kind)
        .toList();
  }

  @Override
  public Judgement judge(Answers answers) {
    return new Diagnosis(answers).judgement();
  }
}
