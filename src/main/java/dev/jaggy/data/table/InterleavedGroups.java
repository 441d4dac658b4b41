package dev.jaggy.data.table;

import dev.jaggy.data.common.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells whether a table's groups take turns, as the bodies of a simulation do, and if so gathers
 * each one's points. Groups that come in stretches are left as they are, even if a value comes
 * back, since that is how a flag such as "pen down" parts strokes.
 */
final class InterleavedGroups {
  /** Two groups in a random order stand alone in half of their stretches. */
  private static final double LEAST_LONE_SHARE = 0.4;

  private final Map<String, Integer> values = new HashMap<>();
  private final Doubles groups = new Doubles();

  /** The groups whose last row had no coordinates, and the points that follow such a gap. */
  private final BitSet broken = new BitSet();

  private final BitSet afterGap = new BitSet();

  void addPoint(String value) {
    int group = groupOf(value);
    afterGap.set(groups.size(), broken.get(group));
    broken.clear(group);
    groups.add(group);
  }

  void addGap(String value) {
    broken.set(groupOf(value));
  }

  private int groupOf(String value) {
    return values.computeIfAbsent(value, unused -> values.size());
  }

  private int group(int point) {
    return point < 0 || point >= groups.size() ? -1 : (int) groups.get(point);
  }

  /** Whether the groups come back again and again, and many of their stretches are a single row. */
  boolean takeTurns() {
    int stretches = 0;
    int lone = 0;
    for (int point = 0; point < groups.size(); point++) {
      if (group(point) != group(point - 1)) {
        stretches++;
        lone += group(point) != group(point + 1) ? 1 : 0;
      }
    }
    return lone == stretches
        ? stretches > values.size()
        : stretches >= 2 * values.size() && lone >= LEAST_LONE_SHARE * stretches;
  }

  /** The points by group, and within a group by row. */
  int[] order() {
    int[] next = new int[values.size() + 1];
    IntStream.range(0, groups.size()).forEach(point -> next[group(point) + 1]++);
    Arrays.parallelPrefix(next, Integer::sum);
    int[] order = new int[groups.size()];
    IntStream.range(0, groups.size()).forEach(point -> order[next[group(point)]++] = point);
    return order;
  }

  /** Whether a polyline starts at a point, given the one before it in {@link #order}. */
  boolean startsAt(int point, int before) {
    return group(point) != group(before) || afterGap.get(point);
  }
}
