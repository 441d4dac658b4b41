package dev.jaggy.audit.line;

import dev.jaggy.audit.Case;
import dev.jaggy.pixel.Point;
import dev.jaggy.pixel.Tie;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Names a routine's slips, but only if models of them reproduce its pixels. People write a branch
 * for each few octants, so each octant may follow another model. The fewest slips that account for
 * every faulty octant are the answer.
 *
 * <p>Level, upright and diagonal lines are left out: they lie on the borders between branches, and
 * suit too many models to tell any apart.
 */
final class SlipFinder {

  private SlipFinder() {}

  /**
   * The slips, the chief one first; none if some octant's pixels are those of no model. The answers
   * come shortest first.
   */
  static List<Slip> explain(List<Examined> answers) {
    if (answers.stream().allMatch(answer -> answer.pixels.isEmpty())) {
      return List.of(Slip.NOTHING_DRAWN);
    }
    if (isShifted(answers)) {
      return List.of(Slip.SHIFTED);
    }
    Map<Integer, List<Examined>> octants =
        answers.stream()
            .filter(answer -> answer.line.isOblique())
            .collect(Collectors.groupingBy(answer -> answer.octant));
    if (octants.size() > 2
        && readsChangedError(octants.values().stream().flatMap(List::stream).toList())) {
      return List.of(Slip.CHANGED_ERROR);
    }
    List<Set<Slip>> accounts = List.of(EnumSet.noneOf(Slip.class));
    int faulty = 0;
    for (List<Examined> octant : octants.values()) {
      if (octant.stream().anyMatch(answer -> answer.innerFault() != null)) {
        faulty++;
        accounts = combined(accounts, fitting(octant));
      }
    }
    // One wrong octant among right ones is a slip in its own branch, and no neglect of a whole
    // direction.
    boolean isLone = faulty == 1 && octants.size() > 2;
    boolean isRightInFirstAlone =
        faulty == Case.OCTANTS.size() - 1
            && octants.containsKey(1)
            && octants.get(1).stream().allMatch(answer -> answer.innerFault() == null);
    // A diagonal has no fraction to drop, so a routine that fails on all of them has another fault.
    List<Examined> diagonals =
        answers.stream().filter(answer -> answer.line.isRisingDiagonal()).toList();
    boolean failsDiagonals =
        !diagonals.isEmpty() && diagonals.stream().allMatch(answer -> answer.innerFault() != null);
    return accounts.stream()
        .filter(slips -> !isLone || !slips.contains(Slip.ONE_DIRECTION))
        .filter(slips -> !failsDiagonals || !slips.contains(Slip.TRUNCATES))
        .filter(slips -> !slips.contains(Slip.CHANGED_ERROR))
        .map(List::copyOf)
        .min(
            Comparator.<List<Slip>>comparingInt(List::size)
                .thenComparing(
                    (one, other) ->
                        Arrays.compare(one.toArray(new Slip[0]), other.toArray(new Slip[0]))))
        .orElse(isRightInFirstAlone ? List.of(Slip.ONE_DIRECTION) : List.of());
  }

  /**
   * A loop with two tests serves every octant, so one model must fit them all. In a few octants
   * alone, its pixels are those of a loop with one test and a wrong start.
   */
  private static boolean readsChangedError(List<Examined> answers) {
    return answers.stream().anyMatch(answer -> answer.innerFault() != null)
        && FreeModels.all().stream()
            .anyMatch(
                model ->
                    model.slips().contains(Slip.CHANGED_ERROR)
                        && answers.stream().allMatch(model.draws()));
  }

  /**
   * The slips of each model that draws all of an octant's answers. The longest are tried first,
   * since they rule out the most.
   */
  private static Set<Set<Slip>> fitting(List<Examined> octant) {
    List<Examined> longestFirst = new ArrayList<>(octant);
    Collections.reverse(longestFirst);
    boolean onlyLongFail =
        octant.stream().allMatch(answer -> answer.line.isLarge() || answer.innerFault() == null);
    Set<Set<Slip>> found = new HashSet<>();
    for (Model model :
        Stream.concat(
                AxisModels.forOctantOf(octant.get(0).line).stream(), FreeModels.all().stream())
            .toList()) {
      if (!model.slips().isEmpty()
          && model.slips().contains(Slip.OVERFLOW) == onlyLongFail
          && !found.contains(model.slips())
          && longestFirst.stream().allMatch(model.draws())) {
        found.add(model.slips());
      }
    }
    return found;
  }

  private static List<Set<Slip>> combined(List<Set<Slip>> accounts, Set<Set<Slip>> ofOctant) {
    Set<Set<Slip>> unions = new HashSet<>();
    for (Set<Slip> earlier : accounts) {
      for (Set<Slip> own : ofOctant) {
        Set<Slip> union = EnumSet.copyOf(own);
        union.addAll(earlier);
        unions.add(union);
      }
    }
    return List.copyOf(unions);
  }

  /**
   * The offset is read from a line in the middle of the canvas, by each corner of its box in case
   * an end is missing.
   */
  private static boolean isShifted(List<Examined> answers) {
    Examined sample =
        answers.stream()
            .filter(
                answer ->
                    answer.line.x0() == Case.USUAL_SIDE / 2
                        && answer.line.steps() > 2
                        && answer.line.isOblique()
                        && !answer.pixels.isEmpty())
            .findFirst()
            .orElse(null);
    if (sample == null) {
      return false;
    }
    List<Point> ends = List.of(sample.line.start(), sample.line.end());
    return sample.distinct.stream()
        .flatMap(pixel -> ends.stream().map(pixel::minus))
        .distinct()
        .filter(offset -> !offset.equals(new Point(0, 0)))
        .anyMatch(offset -> answers.stream().allMatch(answer -> isRightBut(answer, offset)));
  }

  private static boolean isRightBut(Examined answer, Point offset) {
    LineCase line = answer.line;
    Set<Long> steps = new HashSet<>();
    for (Point pixel : answer.distinct) {
      Point meant = pixel.minus(offset);
      long k = line.stepOf(meant);
      if (k < 0
          || k > line.steps()
          || !(meant.equals(line.pixel(k, Tie.DIAGONAL))
              || meant.equals(line.pixel(k, Tie.AXIAL)))) {
        return false;
      }
      steps.add(k);
    }
    return LongStream.range(1, line.steps())
        .allMatch(
            k ->
                steps.contains(k)
                    || Stream.of(Tie.DIAGONAL, Tie.AXIAL)
                        .anyMatch(tie -> !answer.line.isOnCanvas(line.pixel(k, tie).plus(offset))));
  }
}
