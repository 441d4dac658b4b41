package dev.jaggy.data.globe;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Ranges;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.shape.Bounds;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The longitude at the centre of a map, whose x and y are in degrees. */
public final class Meridian {
  public static final int MAX_DEGREES = 360;

  /** A track that goes on past 180 without a change of sign may reach well beyond 360. */
  private static final Bounds DEGREES = new Bounds(-720, -90, 720, 90).grown(GlobePath.NOISE);

  private static final int WHOLE_DEGREES = 360;

  /** A map of the world has no stretch of this many degrees with nothing in it. */
  private static final int OCEAN = 60;

  /** Content at both edges with this many empty degrees between is one place, split in two. */
  private static final int SPLIT = 150;

  private Meridian() {}

  /**
   * The meridian to draw a map round: the middle of content that straddles its edges, or the usual
   * one for a world whose lines cross them. It is null if the map is right as it is.
   */
  public static @Nullable Double suggested(Dataset map) {
    Bounds extent = map.bounds();
    if (extent.width() <= GlobePath.HALF_TURN || !DEGREES.contains(extent)) {
      return null;
    }
    boolean jumps = jumps(map);
    if (!jumps && extent.width() < GlobePath.TURN - OCEAN) {
      return null;
    }
    int leastGap = jumps ? OCEAN : SPLIT;
    BitSet covered = coveredDegrees(map, WHOLE_DEGREES - leastGap);
    int gap = 0;
    int afterGap = 0;
    for (int from = covered.nextClearBit(0); from < WHOLE_DEGREES; ) {
      int next = covered.nextSetBit(from);
      int to = next >= 0 ? next : WHOLE_DEGREES + covered.nextSetBit(0);
      if (to - from > gap) {
        gap = to - from;
        afterGap = to;
      }
      from = covered.nextClearBit(to);
    }
    if (gap >= leastGap) {
      int middle = (afterGap + (WHOLE_DEGREES - gap) / 2) % WHOLE_DEGREES;
      return middle > GlobePath.HALF_TURN ? middle - GlobePath.TURN : middle;
    }
    if (!jumps) {
      return null;
    }
    return extent.minX() >= -GlobePath.NOISE ? GlobePath.HALF_TURN : 0;
  }

  /**
   * The map with every longitude within 180 degrees of a meridian, and cut where it passes the
   * opposite one. Data that is not in degrees is a {@link Refusal}.
   */
  public static Dataset centred(Dataset map, double meridian) {
    Bounds extent = map.bounds();
    if (!DEGREES.contains(extent)) {
      throw new Refusal(
          "'meridian' needs longitude as x and latitude as y, in degrees, and this file has "
              + Ranges.of(extent));
    }
    if (extent.minX() >= meridian - GlobePath.HALF_TURN
        && extent.maxX() <= meridian + GlobePath.HALF_TURN
        && !jumps(map)) {
      return map;
    }
    Dataset moved = new MapCutter(map, meridian).cut();
    ColorKey colors = map.colorKey();
    if (colors != null) {
      moved.explainColors(colors);
    }
    return moved;
  }

  /** Whether any edge would be a streak across the map, if it were drawn as it is written. */
  private static boolean jumps(Dataset map) {
    for (int part = 0; part < map.size(); part++) {
      if (map.kind(part) != Dataset.Kind.DOTS
          && hasLongStep(map, part)
          && new GlobePath(map, part).jumps()) {
        return true;
      }
    }
    return false;
  }

  /** A quick look that rules out nearly every part. It takes each for a ring. */
  private static boolean hasLongStep(Dataset map, int part) {
    int end = map.end(part);
    double before = map.x(end - 1);
    for (int point = map.start(part); point < end; point++) {
      double x = map.x(point);
      if (Math.abs(x - before) > GlobePath.HALF_TURN) {
        return true;
      }
      before = x;
    }
    return false;
  }

  /**
   * Which of the whole degrees east of 0 hold a point or some of an edge. It stops at over {@code
   * enough} of them.
   */
  private static BitSet coveredDegrees(Dataset map, int enough) {
    BitSet covered = new BitSet(WHOLE_DEGREES);
    for (int part = 0; part < map.size() && covered.cardinality() <= enough; part++) {
      GlobePath path = new GlobePath(map, part);
      int edges = map.kind(part) == Dataset.Kind.DOTS ? 0 : path.edges();
      for (int point = 0; point < path.size(); point++) {
        double from = path.x(point);
        double to = point < edges ? path.x(point + 1) + GlobePath.TURN * path.turns(point) : from;
        for (int degree = (int) Math.floor(Math.min(from, to));
            degree <= Math.max(from, to);
            degree++) {
          covered.set(Math.floorMod(degree, WHOLE_DEGREES));
        }
      }
    }
    return covered;
  }
}
