package dev.jaggy.audit.circle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jaggy.CircleAudit;
import dev.jaggy.audit.Answers;
import dev.jaggy.audit.Case;
import dev.jaggy.audit.Finding;
import dev.jaggy.audit.Verdict;
import dev.jaggy.cli.Run;
import dev.jaggy.pixel.Point;
import dev.jaggy.testing.Trials;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The routines here are written as people write them, and share nothing with the models. */
class CircleAuditTest {
  private interface Pen {
    void at(int x, int y);
  }

  /** Draws about the origin. */
  private interface Routine {
    void draw(int r, Pen pen);
  }

  private static Pen eight(Pen pen) {
    return (x, y) -> {
      four(pen).at(x, y);
      four(pen).at(y, x);
    };
  }

  private static Pen four(Pen pen) {
    return (x, y) -> {
      pen.at(x, y);
      pen.at(-x, y);
      pen.at(x, -y);
      pen.at(-x, -y);
    };
  }

  private static void octant(int r, int start, Pen pen) {
    for (int x = 0, y = r, p = start; x <= y; x++) {
      pen.at(x, y);
      p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
    }
  }

  private static void midpoint(int r, Pen pen) {
    octant(r, 1 - r, eight(pen));
  }

  private static void stepThenPlot(int r, BiPredicate<Integer, Integer> goesOn, Pen pen) {
    double p = 1.25 - r;
    for (int x = 0, y = r; goesOn.test(x, y); ) {
      x++;
      p += p < 0 ? 2 * x + 1 : 2 * (x - --y) + 1;
      eight(pen).at(x, y);
    }
  }

  private static void bresenham(int r, int start, IntUnaryOperator stored, Pen pen) {
    for (int x = 0, y = r, d = stored.applyAsInt(start); x <= y; x++) {
      eight(pen).at(x, y);
      d = stored.applyAsInt(d + (d <= 0 ? 4 * x + 6 : 4 * (x - y--) + 10));
    }
  }

  private static void quadrant(int r, Pen pen) {
    int x = -r;
    int y = 0;
    int error = 2 - 2 * r;
    do {
      pen.at(-x, y);
      pen.at(-y, -x);
      pen.at(x, -y);
      pen.at(y, x);
      int before = error;
      if (before <= y) {
        error += 2 * ++y + 1;
      }
      if (before > x || error > y) {
        error += 2 * ++x + 1;
      }
    } while (x < 0);
  }

  private static void roots(int r, DoubleUnaryOperator whole, Pen pen) {
    for (int x = 0; x <= r && x <= whole.applyAsDouble(Math.sqrt(r * r - x * x)); x++) {
      eight(pen).at(x, (int) whole.applyAsDouble(Math.sqrt(r * r - x * x)));
    }
  }

  private static CircleAudit.Routine centred(Routine routine) {
    return (cx, cy, r, pixels) -> routine.draw(r, (x, y) -> pixels.visit(cx + x, cy + y));
  }

  private static List<Finding> findings(CircleRules rules, CircleAudit.Routine routine) {
    Answers answers = new Answers(rules);
    for (Case each : answers.cases()) {
      List<Integer> at = each.coordinates();
      routine.draw(at.get(0), at.get(1), at.get(2), (x, y) -> answers.addPixel(each, x, y));
      answers.endAnswer(each);
    }
    return new Verdict(answers).findings();
  }

  @Test
  void rightLoopsOfEveryFormPass() {
    List<Routine> routines =
        List.of(
            CircleAuditTest::midpoint,
            CircleAuditTest::quadrant,
            (r, pen) -> {
              eight(pen).at(0, r);
              stepThenPlot(r, (x, y) -> x < y, pen);
            },
            (r, pen) -> bresenham(r, 3 - 2 * r, d -> d, pen),
            (r, pen) -> roots(r, Math::rint, pen),
            (r, pen) ->
                midpoint(
                    r,
                    (x, y) -> {
                      if (r > 0) {
                        pen.at(x, y);
                      }
                    }));
    routines.forEach(
        routine -> CircleAudit.of(centred(routine)).reach(100_000).canvas(4_096).assertPasses());
  }

  private static Arguments slip(String causes, Routine routine) {
    return Arguments.of(causes, centred(routine));
  }

  private static Arguments placed(String causes, CircleAudit.Routine routine) {
    return Arguments.of(causes, routine);
  }

  static List<Arguments> sampledSlips() {
    return Trials.sample(slips().toList());
  }

  private static Stream<Arguments> slips() {
    return Stream.of(
        slip("nothing-drawn", (r, pen) -> {}),
        slip("shifted", (r, pen) -> midpoint(r, (x, y) -> pen.at(x + 320, y + 240))),
        slip("wrong-radius", (r, pen) -> midpoint(r + 1, pen)),
        slip("wrong-start", (r, pen) -> octant(r, (5 - 4 * r) / 4, eight(pen))),
        slip("wrong-start", (r, pen) -> octant(r, 3 - 2 * r, eight(pen))),
        slip("wrong-start", (r, pen) -> bresenham(r, 1 - r, d -> d, pen)),
        slip("axis-points-missing", (r, pen) -> stepThenPlot(r, (x, y) -> x < y, pen)),
        slip(
            "past-diagonal",
            (r, pen) -> {
              eight(pen).at(0, r);
              stepThenPlot(r, (x, y) -> x <= y, pen);
            }),
        slip(
            "zero-radius",
            (r, pen) -> {
              eight(pen).at(0, r);
              stepThenPlot(r, (x, y) -> x == 0 || x < y, pen);
            }),
        slip(
            "axis-points-missing past-diagonal", (r, pen) -> stepThenPlot(r, (x, y) -> y > 0, pen)),
        slip(
            "stops-short",
            (r, pen) ->
                octant(
                    r,
                    1 - r,
                    (x, y) -> {
                      if (x < y) {
                        eight(pen).at(x, y);
                      }
                    })),
        slip(
            "mirror-missing",
            (r, pen) ->
                octant(
                    r,
                    1 - r,
                    (x, y) -> {
                      four(pen).at(x, y);
                      pen.at(y, x);
                      pen.at(y, -x);
                      pen.at(-y, x);
                    })),
        slip("truncates", (r, pen) -> roots(r, Math::floor, pen)),
        slip(
            "x-only",
            (r, pen) -> {
              for (int x = 0; x <= r; x++) {
                four(pen).at(x, (int) Math.round(Math.sqrt(r * r - x * x)));
              }
            }),
        slip(
            "wrong-update past-diagonal",
            (r, pen) -> {
              eight(pen).at(0, r);
              for (int x = 0, y = r, d = 3 - 2 * r; y >= x; ) {
                x++;
                d += d > 0 ? 4 * (x - --y) + 10 : 4 * x + 6;
                eight(pen).at(x, y);
              }
            }),
        slip(
            "wrong-update",
            (r, pen) -> {
              for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
                eight(pen).at(x, y);
                p += p < 0 ? 2 * x + 1 : 2 * (x - y--) + 1;
              }
            }),
        slip(
            "wrong-test axis-points-missing",
            (r, pen) -> {
              pen.at(r, 0);
              pen.at(0, r);
              for (int x = r, y = 0, p = 1 - r; x > y; ) {
                y++;
                p += p <= 0 ? 2 * y + 1 : 2 * (y - --x) + 1;
                if (x >= y) {
                  eight(pen).at(x, y);
                }
              }
            }),
        slip(
            "wrong-update wrong-test",
            (r, pen) -> {
              for (int x = 0, y = r, p = 1 - r; x <= y; x++) {
                eight(pen).at(x, y);
                p += p <= 0 ? 2 * x + 1 : 2 * (x - y--) + 5;
              }
            }),
        slip(
            "plots-mid-step",
            (r, pen) -> {
              eight(pen).at(0, r);
              for (int x = 0, y = r, p = 1 - r; y > x; x++) {
                p += p < 0 ? 2 * x + 3 : 2 * (x - y--) + 5;
                eight(pen).at(x, y);
              }
            }),
        slip(
            "no-midpoint",
            (r, pen) -> {
              for (int x = r, y = 0, error = 0; x >= y; ) {
                eight(pen).at(x, y);
                if (error <= 0) {
                  error += 2 * ++y + 1;
                }
                if (error > 0) {
                  error -= 2 * --x + 1;
                }
              }
            }),
        slip(
            "four-connected no-midpoint",
            (r, pen) -> {
              for (int x = r, y = 0, error = 0; x >= y; ) {
                eight(pen).at(x, y);
                error += error <= 0 ? 2 * ++y + 1 : -2 * --x - 1;
              }
            }),
        placed(
            "wrong-centre",
            (cx, cy, r, pixels) -> midpoint(r, (x, y) -> pixels.visit(cy + x, cx + y))),
        placed(
            "wrong-centre",
            (cx, cy, r, pixels) ->
                midpoint(
                    r,
                    (x, y) -> {
                      if (x >= 0 && y >= 0) {
                        pixels.visit(x, y);
                      }
                    })),
        placed(
            "angle-steps truncates",
            (cx, cy, r, pixels) -> {
              for (int degrees = 0; degrees < 360; degrees++) {
                float angle = degrees * 3.14f / 180;
                pixels.visit((int) (cx + r * Math.cos(angle)), (int) (cy + r * Math.sin(angle)));
              }
            }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sampledSlips")
  void namesEverySlipAndNoOther(String causes, CircleAudit.Routine routine) {
    List<Finding> findings = findings(new CircleRules(30, 64), routine);
    assertThat(findings).hasSize(1);
    assertThat(findings.get(0).cause()).isEqualTo(causes.split(" ", -1)[0]);
    assertThat(
            Pattern.compile("\\(([a-z-]+)\\):")
                .matcher(findings.get(0).advice())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.joining(" ")))
        .isEqualTo(causes);
  }

  @Test
  void aMissingImageIsPlacedAndSpelledOut() {
    Finding finding =
        findings(
                CircleRules.USUAL,
                centred(
                    (r, pen) ->
                        midpoint(
                            r,
                            (x, y) -> {
                              if (!(0 < -x && -x < y)) {
                                pen.at(x, y);
                              }
                            })))
            .get(0);
    assertThat(finding.kind()).isEqualTo("gap");
    assertThat(finding.octants()).containsExactly(3);
    assertThat(finding.advice()).contains("add (cx - x, cy + y), and");
  }

  @Test
  void largeCirclesShowANarrowDecisionValue() {
    CircleAudit.Routine narrow = centred((r, pen) -> bresenham(r, 3 - 2 * r, d -> (byte) d, pen));
    CircleAudit.of(narrow).assertPasses();
    assertThatThrownBy(CircleAudit.of(narrow).canvas(512)::assertPasses)
        .hasMessageContaining("Cause (overflow)");
  }

  @Test
  void aBitmapThatIsNeverClearedIsNamed() {
    Set<Point> bitmap = new HashSet<>();
    assertThat(
            findings(
                CircleRules.USUAL,
                (cx, cy, r, pixels) -> {
                  midpoint(r, (x, y) -> bitmap.add(new Point(cx + x, cy + y)));
                  bitmap.forEach(pixel -> pixels.visit((int) pixel.x(), (int) pixel.y()));
                }))
        .extracting(Finding::cause)
        .containsExactly("not-cleared");
  }

  @Test
  void clampingToTheCanvasIsClipping() {
    assertThat(
            findings(
                new CircleRules(1, 64),
                (cx, cy, r, pixels) ->
                    midpoint(r, (x, y) -> pixels.visit(Math.max(0, cx + x), cy + y))))
        .extracting(Finding::kind)
        .containsExactly("clipping");
  }

  @Test
  void oneOddPixelLeavesTheCauseUnnamed() {
    assertThat(
            findings(
                CircleRules.USUAL,
                centred(
                    (r, pen) -> {
                      roots(r, Math::floor, pen);
                      if (r == 9) {
                        pen.at(2, 1);
                      }
                    })))
        .isNotEmpty()
        .allMatch(finding -> finding.cause() == null);
  }

  /** The rule as the manual words it, in floating point and with a flood that must not get out. */
  private static boolean isRight(int r, Set<Point> ring) {
    BiPredicate<Long, Long> isNearest =
        (along, across) ->
            Math.abs(along) <= r
                && Math.round(Math.sqrt((double) r * r - along * along)) == Math.abs(across);
    Set<Point> flooded = new HashSet<>(ring);
    Deque<Point> edge = new ArrayDeque<>(List.of(new Point(0, 0)));
    while (!edge.isEmpty()) {
      Point at = edge.pop();
      if (Math.abs(at.x()) > r || Math.abs(at.y()) > r) {
        return false;
      }
      if (flooded.add(at)) {
        eight((x, y) -> edge.push(at.plus(new Point(x, y)))).at(0, 1);
      }
    }
    return ring.stream()
            .allMatch(at -> isNearest.test(at.x(), at.y()) || isNearest.test(at.y(), at.x()))
        && ring.containsAll(
            List.of(new Point(r, 0), new Point(-r, 0), new Point(0, r), new Point(0, -r)));
  }

  @Test
  void anyOnePixelAddedOrDroppedFailsButForASpareCorner() {
    Set<Integer> withSpareCorners = new TreeSet<>();
    for (int r = 1; r <= 31; r++) {
      Set<Point> right = new HashSet<>();
      midpoint(r, (x, y) -> right.add(new Point(x, y)));
      for (int x = 0; x <= r + 1; x++) {
        for (int y = Math.max(0, r - x - 1); y <= r + 1 && Math.hypot(x, y) < r + 2; y++) {
          Set<Point> changed = new HashSet<>(right);
          if (!changed.remove(new Point(-x, y))) {
            changed.add(new Point(-x, y));
          }
          CircleCase asked = new CircleCase(31, 32, r);
          boolean passes =
              new Answer(asked, changed.stream().map(asked.centre()::plus).toList()).isRight();
          if (passes || changed.size() < right.size()) {
            assertThat(passes).isEqualTo(isRight(r, changed));
          }
          if (passes) {
            assertThat(x).isEqualTo(y);
            withSpareCorners.add(r);
          }
        }
      }
    }
    assertThat(withSpareCorners).containsExactly(4, 11);
  }

  @Test
  void theCasesNeverChange() {
    String usual = Run.line("audit --shape circle --cases").exits(0).out();
    String all =
        Run.line("audit --shape circle --cases --reach 100000 --canvas 4096").exits(0).out();
    assertThat(usual).startsWith("21 42 0\n63 0 0\n0 63 0\n").hasLineCount(95);
    assertThat(all).startsWith(usual);
    assertThat(all.lines()).doesNotHaveDuplicates();
    assertThat(all.hashCode()).isEqualTo(1_244_119_566);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--tie axial", "--open-end", "--octants 1"})
  void optionsForLinesAreRefused(String option) {
    assertThat(Run.line("audit --shape circle --cases " + option).exits(2).err())
        .contains("is only for lines: ");
  }
}
