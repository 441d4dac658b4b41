package dev.jaggy.audit.line;

import dev.jaggy.audit.Case;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** The lines that an audit asks for. People store answers to them, so they never change. */
final class Cases {
  private Cases() {}

  /** The short lines come first, and those that the reach adds last. */
  static List<LineCase> within(int reach) {
    Set<LineCase> cases = new LinkedHashSet<>(sorted(onCanvas()));
    List<LineCase> clipped = sorted(clipped(reach));
    cases.addAll(clipped);
    clipped.stream().map(LineCase::twin).filter(Objects::nonNull).forEach(cases::add);
    return List.copyOf(cases);
  }

  /**
   * Lines in every direction, with lengths on both sides of each power of two, on a canvas of this
   * side.
   */
  static List<LineCase> longOnes(int side) {
    Set<LineCase> cases = new LinkedHashSet<>();
    Random random = new Random(1977);
    Set<Integer> lengths = new TreeSet<>(List.of(side - 1));
    for (int power = Case.USUAL_SIDE; power < side; power *= 2) {
      lengths.addAll(List.of(power - 1, power, power + 1, power * 3 / 2));
    }
    lengths.removeIf(n -> n < Case.USUAL_SIDE || n >= side);
    for (int n : lengths) {
      for (int m : new int[] {1, n - 1, random.nextInt(2, n / 2), random.nextInt(n / 2, n - 1)}) {
        for (int octant = 0; octant < 8; octant++) {
          int dx = octant % 2 == 0 ? n : m;
          int dy = n + m - dx;
          int x = random.nextInt(side - dx);
          int y = random.nextInt(side - dy);
          int back = octant / 2 % 2;
          int down = octant / 4;
          cases.add(
              new LineCase(
                  x + back * dx, y + down * dy, x + (1 - back) * dx, y + (1 - down) * dy, side));
        }
      }
    }
    return List.copyOf(cases);
  }

  private static List<LineCase> onCanvas() {
    List<LineCase> cases = new ArrayList<>();
    // Short lines avoid the origin and the diagonal, where a mix-up of x and y would not show.
    for (int dx = 0; dx <= 16; dx++) {
      for (int dy = 0; dy <= 16; dy++) {
        addBothWays(cases, 1, 2, 1 + dx, 2 + dy);
        addBothWays(cases, 1, 2 + dy, 1 + dx, 2);
      }
    }
    for (int dx = -8; dx <= 8; dx++) {
      for (int dy = -8; dy <= 8; dy++) {
        addBothWays(cases, 32, 29, 32 + dx, 29 + dy);
      }
    }
    // Long lines cross the whole canvas from each corner.
    for (int along = 0; along < 64; along++) {
      for (int side = 0; side < 64; side += 63) {
        addBothWays(cases, 0, side, 63, along);
        addBothWays(cases, side, 0, along, 63);
      }
    }
    Random random = new Random(1962);
    for (int i = 0; i < 300; i++) {
      addBothWays(
          cases, random.nextInt(64), random.nextInt(64), random.nextInt(64), random.nextInt(64));
    }
    return cases;
  }

  /** Lines from off the canvas that by turns cross it, graze its edge, and end on it. */
  private static List<LineCase> clipped(int reach) {
    List<LineCase> cases = new ArrayList<>();
    Random random = new Random(1965);
    for (int i = 0; i < 480 && reach > 0; i++) {
      int far = Math.min(reach, 1 << (i % 3 == 0 ? i / 3 % 18 : i % 5));
      int[] ends = {
        -1 - random.nextInt(far),
        random.nextInt(64 + 2 * far) - far,
        random.nextInt(64),
        random.nextInt(64)
      };
      if (i % 3 == 0) {
        ends[2] = 64 + random.nextInt(far);
        ends[3] = 63 - ends[1] + (ends[3] - 32) / 2;
      } else if (i % 3 == 1) {
        ends[2] = ends[2] / 8 - 1;
        ends[3] = ends[1] + ends[3] / 4 - 8;
      }
      ends[3] = Math.max(-far, Math.min(63 + far, ends[3]));
      // Each of the four edges takes its turn as the left one.
      int edge = random.nextInt(4);
      for (int x = 0; x < 4 && edge % 2 == 1; x += 2) {
        ends[x] = 63 - ends[x];
      }
      int swap = edge / 2;
      addBothWays(cases, ends[swap], ends[1 - swap], ends[2 + swap], ends[3 - swap]);
    }
    return cases;
  }

  private static void addBothWays(List<LineCase> cases, int x0, int y0, int x1, int y1) {
    cases.add(new LineCase(x0, y0, x1, y1));
    cases.add(new LineCase(x1, y1, x0, y0));
  }

  private static List<LineCase> sorted(List<LineCase> cases) {
    return cases.stream().sorted(Comparator.comparingInt(LineCase::steps)).toList();
  }
}
