package dev.jaggy.audit.line;

import dev.jaggy.pixel.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A small imitation of a routine with some slips, which can say whether an answer is what it would
 * draw.
 */
record Model(Set<Slip> slips, Predicate<Examined> draws) {
  /**
   * Whether the answer is these pixels, of which the last lies a step past the end. That one and
   * either end may be missing, and so may any off the canvas.
   */
  static boolean isPath(Examined answer, List<Point> path) {
    for (int i = 1; i < path.size() - 2; i++) {
      if (!answer.distinct.contains(path.get(i)) && answer.line.isOnCanvas(path.get(i))) {
        return false;
      }
    }
    return new HashSet<>(path).containsAll(answer.distinct);
  }
}
