package dev.jaggy.audit.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jaggy.Audit;
import dev.jaggy.Lines;
import dev.jaggy.TieRule;
import dev.jaggy.audit.Answers;
import dev.jaggy.audit.Finding;
import dev.jaggy.audit.Verdict;
import dev.jaggy.pixel.Tie;
import dev.jaggy.testing.Trials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Loops with one slip each, written with none of jaggy's code. Each must give one finding, of the
 * right kind.
 */
class SlipTest {
  private static final String ALL = "[1, 2, 3, 4, 5, 6, 7, 8]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          none | diagonal | |
          strict | axial | |
          strict swap | symmetric | |
          swap | by-octant | |
          even | mixed | |
          early | diagonal | last-pixel-missing | all
          early swap | by-octant | last-pixel-missing | all
          skip | diagonal | first-pixel-missing | all
          skip over | diagonal | first-pixel-missing | all
          over | diagonal | extra-pixel | all
          late | | not-nearest | all
          floor | | not-nearest | all
          sign | diagonal | not-nearest | [4]
          flat | diagonal | not-nearest | [2, 3, 6, 7]
          columns | diagonal | gap | [2, 3, 6, 7]
          rightward | diagonal | gap | [3, 4, 5, 6]
          stairs | | extra-pixel | all
          again | diagonal | drawn-twice | all
          point | diagonal | last-pixel-missing | [1]
          clip | diagonal | clipping | all
          """)
  void oneSlipGivesOneFinding(String slips, String tie, String kind, String octants) {
    Verdict verdict = audit(slips, new LineAudit(40, null, false));
    assertThat(verdict.findings())
        .map(finding -> finding.kind() + " " + finding.octants())
        .isEqualTo(kind == null ? List.of() : List.of(kind + " " + octants.replace("all", ALL)));
    assertThat(verdict.findings())
        .allSatisfy(finding -> assertThat(((LineCase) finding.example()).steps()).isLessThan(5));
    if (tie != null) {
      assertThat(verdict.summary()).contains("tie rule: " + tie);
    }
  }

  @Test
  void twoSlipsGiveTwoFindings() {
    assertThat(kinds("late early", new LineAudit(0, null, false)))
        .containsExactly("not-nearest", "last-pixel-missing");
    assertThat(kinds("sign clip", new LineAudit(9, null, false)))
        .containsExactly("not-nearest", "clipping");
  }

  @Test
  void aTieRuleAndAnOpenEndCanBeDemanded() {
    assertThat(kinds("strict", new LineAudit(9, Tie.AXIAL, false))).isEmpty();
    assertThat(kinds("strict", new LineAudit(9, Tie.SYMMETRIC, false))).containsExactly("tie-rule");
    assertThat(kinds("late", new LineAudit(0, Tie.DIAGONAL, false))).containsExactly("not-nearest");
    assertThat(kinds("early", new LineAudit(100_000, null, true))).isEmpty();
    assertThat(kinds("none", new LineAudit(9, null, true))).containsExactly("extra-pixel");
    assertThat(kinds("early swap", new LineAudit(0, null, true)))
        .containsExactly("first-pixel-missing");
  }

  @Test
  void oneWrongPixelInAnyAnswerFails() {
    LineAudit rules = new LineAudit(30, null, false);
    List<LineCase> cases = rules.cases();
    Random random = new Random(3);
    for (int trial = 0; trial < 3 + Trials.count(21); trial++) {
      int spoiled = trial < 3 ? 0 : random.nextInt(cases.size());
      Answers answers = new Answers(rules);
      boolean changed = false;
      for (int i = 0; i < cases.size(); i++) {
        List<int[]> pixels =
            new ArrayList<>(
                draw("none", cases.get(i)).stream()
                    .filter(at -> LineCase.CANVAS.contains(at[0], at[1]))
                    .toList());
        if (i == spoiled && !pixels.isEmpty()) {
          int at = random.nextInt(pixels.size());
          changed =
              trial % 3 == 0
                  ? pixels.remove(at) != null
                  : pixels.add(
                      trial % 3 == 1
                          ? pixels.get(at)
                          : new int[] {
                            (pixels.get(at)[0] + 5) % 64, (pixels.get(at)[1] + 41) % 64
                          });
        }
        LineCase asked = cases.get(i);
        pixels.forEach(pixel -> answers.addPixel(asked, pixel[0], pixel[1]));
        answers.endAnswer(asked);
      }
      assertThat(new Verdict(answers).passed())
          .as("trial %d, %s", trial, cases.get(spoiled))
          .isEqualTo(!changed);
    }
  }

  /** People keep answers in files, so the cases may never change. */
  @Test
  void theCasesAreAlwaysTheSameShortOnesFirstAndWithinReach() {
    List<LineCase> plain = new LineAudit(0, null, false).cases();
    List<LineCase> reaching = new LineAudit(7, null, false).cases();
    assertThat(plain)
        .noneMatch(LineCase::isClipped)
        .isSortedAccordingTo(Comparator.comparing(LineCase::steps))
        .allMatch(line -> plain.contains(new LineCase(line.x1(), line.y1(), line.x0(), line.y0())));
    assertThat(reaching.subList(0, plain.size())).isEqualTo(plain);
    assertThat(reaching.stream().flatMap(line -> line.coordinates().stream()))
        .contains(-7, 70)
        .allMatch(value -> value >= -7 && value <= 70);
    assertThat(
            List.of(
                plain.size(),
                reaching.stream().map(LineCase::input).toList().toString().hashCode()))
        .containsExactly(2_774, 553_060_964);
  }

  @Test
  void theLibraryHasTheSameAsAnAssertion() {
    Audit.of(Lines::walk).reach(50).tie(TieRule.DIAGONAL).assertPasses();
    assertThatThrownBy(() -> Audit.of(Lines::walk).openEnd().assertPasses())
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("extra-pixel")
        .hasMessageContaining("jaggy trace");
    assertThatThrownBy(
            () ->
                Audit.of(
                        (x0, y0, x1, y1, pixels) ->
                            IntStream.iterate(0, x -> x + 1).forEach(x -> pixels.visit(x, 0)))
                    .assertPasses())
        .hasMessageContaining("no-answer: case 1 of");
  }

  private static List<String> kinds(String slips, LineAudit rules) {
    return audit(slips, rules).findings().stream().map(Finding::kind).toList();
  }

  private static Verdict audit(String slips, LineAudit rules) {
    Answers answers = new Answers(rules);
    for (LineCase line : rules.cases()) {
      draw(slips, line).forEach(pixel -> answers.addPixel(line, pixel[0], pixel[1]));
      answers.endAnswer(line);
    }
    return new Verdict(answers);
  }

  private static List<int[]> draw(String slips, LineCase line) {
    Set<String> has = Set.of(slips.split(" "));
    if (has.contains("clip") && line.isClipped()) {
      List<int[]> inside =
          draw(slips.replace("clip", "none"), line).stream()
              .filter(at -> LineCase.CANVAS.contains(at[0], at[1]))
              .toList();
      return inside.isEmpty()
          ? inside
          : draw(
              slips,
              new LineCase(
                  inside.get(0)[0],
                  inside.get(0)[1],
                  inside.get(inside.size() - 1)[0],
                  inside.get(inside.size() - 1)[1]));
    }
    boolean swap = has.contains("swap") && line.x0() > line.x1();
    int[] at = swap ? new int[] {line.x1(), line.y1()} : new int[] {line.x0(), line.y0()};
    int[] delta = {
      (swap ? -1 : 1) * (line.x1() - line.x0()), (swap ? -1 : 1) * (line.y1() - line.y0())
    };
    int major =
        Math.abs(delta[1]) > Math.abs(delta[0]) && !has.contains("flat") && !has.contains("columns")
            ? 1
            : 0;
    int n = Math.abs(delta[major]);
    int m = Math.abs(delta[1 - major]);
    int side =
        Integer.signum(delta[1 - major])
            * (has.contains("sign") && major == 0 && delta[0] < 0 && delta[1] > 0 ? -1 : 1);
    List<int[]> pixels = new ArrayList<>();
    if ((has.contains("rightward") && delta[0] < 0) || (has.contains("point") && n == 0)) {
      return pixels;
    }
    int p = has.contains("late") ? m - n : has.contains("floor") ? 2 * m - 2 * n : 2 * m - n;
    for (int k = 0; k <= n + (has.contains("over") ? 1 : has.contains("early") ? -1 : 0); k++) {
      if (k > 0 || !has.contains("skip")) {
        pixels.add(at.clone());
      }
      at[major] += delta[major] < 0 ? -1 : 1;
      boolean strict = has.contains("strict") || (has.contains("even") && at[1 - major] % 2 == 0);
      while (n > 0 && (strict ? p > 0 : p >= 0) && k < n + 1) {
        if (has.contains("stairs") && k < n) {
          pixels.add(at.clone());
        }
        at[1 - major] += side;
        p -= 2 * n;
        if (!has.contains("columns")) {
          break;
        }
      }
      p += 2 * m;
    }
    if (has.contains("again")) {
      pixels.add(new int[] {line.x1(), line.y1()});
    }
    return pixels;
  }
}
