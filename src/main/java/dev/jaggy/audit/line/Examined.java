package dev.jaggy.audit.line;

import dev.jaggy.pixel.Point;
import dev.jaggy.pixel.Tie;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One answer, held against the definition of a line. */
final class Examined {
  /** What can be wrong between the ends, from the most telling. */
  static final List<Symptom> INNER = List.of(Symptom.DOUBLED, Symptom.NOT_NEAREST, Symptom.GAP);

  final LineCase line;
  final List<Point> pixels;
  final int octant;
  final Set<Symptom> symptoms = EnumSet.noneOf(Symptom.class);

  /** Which way its ties went: {@link Tie#DIAGONAL}, {@link Tie#AXIAL}, both or neither. */
  final Set<Tie> ties = EnumSet.noneOf(Tie.class);

  private final long lastStep;
  final Set<Point> distinct;

  Examined(LineCase line, List<Point> pixels, boolean openEnd) {
    this.line = line;
    this.pixels = pixels;
    octant = line.octant();
    lastStep = line.steps() - (openEnd ? 1L : 0L);
    distinct = new HashSet<>(pixels);
    Map<Long, List<Point>> byStep = distinct.stream().collect(Collectors.groupingBy(line::stepOf));
    if (byStep.keySet().stream().anyMatch(step -> step < 0 || step > lastStep)) {
      symptoms.add(Symptom.BEYOND);
    }
    if (distinct.size() < pixels.size()) {
      symptoms.add(Symptom.TWICE);
    }
    steps().forEach(step -> examine(step, byStep.getOrDefault(step, List.of())));
  }

  /** The steps that are level with the canvas. */
  private LongStream steps() {
    long one = line.stepOf(new Point(0, 0));
    long other = line.stepOf(new Point(line.side() - 1L, line.side() - 1L));
    return LongStream.rangeClosed(
        Math.max(0, Math.min(one, other)), Math.min(lastStep, Math.max(one, other)));
  }

  private void examine(long step, List<Point> found) {
    Point diagonal = line.pixel(step, Tie.DIAGONAL);
    Point axial = line.pixel(step, Tie.AXIAL);
    if (found.isEmpty()) {
      if (line.isOnCanvas(diagonal) && line.isOnCanvas(axial)) {
        symptoms.add(
            step == line.steps() ? Symptom.NO_LAST : step == 0 ? Symptom.NO_FIRST : Symptom.GAP);
      } else if (line.isOnCanvas(diagonal) || line.isOnCanvas(axial)) {
        ties.add(line.isOnCanvas(axial) ? Tie.DIAGONAL : Tie.AXIAL);
      }
    } else if (!found.contains(diagonal) && !found.contains(axial)) {
      symptoms.add(Symptom.NOT_NEAREST);
    } else if (found.size() > 1) {
      symptoms.add(Symptom.DOUBLED);
    } else if (!diagonal.equals(axial)) {
      ties.add(found.contains(diagonal) ? Tie.DIAGONAL : Tie.AXIAL);
    }
  }

  /** The most telling fault between the ends, or null. */
  @Nullable Symptom innerFault() {
    return INNER.stream().filter(symptoms::contains).findFirst().orElse(null);
  }

  boolean follows(Tie rule) {
    return !ties.contains(rule.bias(line.x0(), line.x1()) == 0 ? Tie.AXIAL : Tie.DIAGONAL);
  }

  /** The right pixels on the canvas. With no rule, a tie goes the routine's way. */
  List<Point> expected(@Nullable Tie rule) {
    return steps()
        .mapToObj(step -> line.pixel(step, rule != null ? rule : tieTaken(step)))
        .filter(line::isOnCanvas)
        .toList();
  }

  private Tie tieTaken(long step) {
    return distinct.contains(line.pixel(step, Tie.AXIAL)) ? Tie.AXIAL : Tie.DIAGONAL;
  }
}
