package dev.jaggy.data.globe;

import dev.jaggy.shape.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Closes the pieces of a polygon that was cut at the edges of a map. Going up an edge, each end of
 * a piece changes between outside and inside, so the first is joined to the second, the third to
 * the fourth, and so on.
 */
final class CutRings {
  private CutRings() {}

  /** Rings to be filled even-odd, from pieces that each start and end at the west or east edge. */
  static List<List<Vector>> closed(List<List<Vector>> cut, double west, double east) {
    List<List<Vector>> pieces = new ArrayList<>(cut);
    if (pieces.size() % 2 == 1) {
      // Only an outline round a pole passes a meridian an odd number of times.
      double pole = Math.copySign(GlobePath.POLE, meanLatitude(cut));
      pieces.add(List.of(new Vector(west, pole), new Vector(east, pole)));
    }
    int[] partners = partners(pieces, (west + east) / 2);
    boolean[] used = new boolean[pieces.size()];
    List<List<Vector>> rings = new ArrayList<>();
    for (int first = 0; first < pieces.size(); first++) {
      List<Vector> ring = new ArrayList<>();
      for (int end = 2 * first; !used[end / 2]; end = partners[end ^ 1]) {
        used[end / 2] = true;
        int joint = ring.size();
        ring.addAll(pieces.get(end / 2));
        if (end % 2 == 1) {
          Collections.reverse(ring.subList(joint, ring.size()));
        }
      }
      if (!ring.isEmpty()) {
        rings.add(ring);
      }
    }
    return rings;
  }

  /** The end that each end is joined to. Piece i starts at end 2i, and stops at end 2i + 1. */
  private static int[] partners(List<List<Vector>> pieces, double centre) {
    List<Vector> ends = new ArrayList<>();
    for (List<Vector> piece : pieces) {
      ends.add(piece.get(0));
      ends.add(piece.get(piece.size() - 1));
    }
    List<Integer> order =
        IntStream.range(0, ends.size())
            .boxed()
            .sorted(
                Comparator.comparing((Integer end) -> ends.get(end).x() > centre)
                    .thenComparingDouble(end -> ends.get(end).y()))
            .toList();
    int[] partners = new int[ends.size()];
    for (int i = 0; i < partners.length; i++) {
      partners[order.get(i)] = order.get(i ^ 1);
    }
    return partners;
  }

  private static double meanLatitude(List<List<Vector>> pieces) {
    return pieces.stream().flatMap(List::stream).mapToDouble(Vector::y).average().orElse(0);
  }
}
