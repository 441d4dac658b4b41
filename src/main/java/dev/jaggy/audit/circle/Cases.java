package dev.jaggy.audit.circle;

import dev.jaggy.audit.Case;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The circles that are asked for. People keep files of answers, so they and their order never
 * change.
 */
final class Cases {
  private static final int LAST = Case.USUAL_SIDE - 1;

  /**
   * They lie either side of where r, 2r, 4r and r² outgrow 8 or 16 bits. The last keeps an answer
   * well within the limit on its pixels.
   */
  private static final int[] LARGE_RADII = {
    32, 33, 47, 63, 64, 65, 100, 127, 128, 129, 181, 182, 255, 256, 257, 400, 511, 724, 1_000
  };

  private static final int[] CLIPPED_RADII = {3, 10, 25, 40, 100, 300, 1_000};

  /** Steps of 45°, in tenths. */
  private static final int[][] DIRECTIONS = {
    {10, 0}, {7, 7}, {0, 10}, {-7, 7}, {-10, 0}, {-7, -7}, {0, -10}, {7, -7}
  };

  private Cases() {}

  /**
   * Every radius that fits: in the open, and in two corners. No centre has cx = cy, which would
   * hide an exchange of the two.
   */
  static Stream<CircleCase> usual() {
    return IntStream.rangeClosed(0, LAST / 2)
        .boxed()
        .flatMap(
            r -> {
              int slack = LAST - 2 * r;
              return Stream.of(
                  new CircleCase(r + slack / 3, LAST - r - slack / 3, r),
                  new CircleCase(LAST - r, r, r),
                  new CircleCase(r, LAST - r, r));
            })
        .distinct();
  }

  /**
   * Circles that cross each edge by one pixel, then those that show one arc, then one that only
   * cuts the corners.
   */
  static Stream<CircleCase> clipped(int reach) {
    List<CircleCase> cases =
        new ArrayList<>(
            List.of(
                new CircleCase(6, 20, 7),
                new CircleCase(20, 6, 7),
                new CircleCase(57, 40, 7),
                new CircleCase(40, 57, 7),
                new CircleCase(31, 32, 32)));
    for (int r : CLIPPED_RADII) {
      // The arc passes this far from the middle, so that a small circle too is cut by the edge.
      int inset = Math.max(0, LAST / 2 - r);
      for (int[] direction : DIRECTIONS) {
        int shiftX = Integer.signum(direction[0]) * inset + direction[0] * r / 10;
        int shiftY = Integer.signum(direction[1]) * inset + direction[1] * r / 10;
        cases.add(new CircleCase(30 + shiftX, 33 + shiftY, r));
      }
    }
    cases.add(new CircleCase(32, 31, 40));
    return cases.stream()
        .filter(each -> each.isClipped() && Case.CANVAS.grown(reach).contains(each.bounds()));
  }

  /** Each large radius that fits, in the corner with the greatest x and the least y. */
  static Stream<CircleCase> large(int side) {
    return Arrays.stream(LARGE_RADII)
        .filter(r -> 2 * r + 1 < side)
        .mapToObj(r -> new CircleCase(side - 1 - r, r, r, side));
  }
}
