package dev.jaggy.data.common;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.scene.Scene;
import dev.jaggy.shape.Bounds;
import dev.jaggy.text.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of one data file, in its own units: a list of parts, each a run of points. An {@link
 * Importer} fills it, and the scene reader draws it.
 *
 * <p>Every point in it is one that its {@link Precision} allows. It keeps no object for a point,
 * and it refuses a file that is past the limit on elements.
 */
public final class Dataset {
  private static final Kind[] KINDS = Kind.values();

  // Each part is four numbers: the point after its last, its line and kind packed together,
  // its colour, and its first point.
  private static final int END = 0;
  private static final int LINE_AND_KIND = 1;
  private static final int COLOR = 2;
  private static final int START = 3;
  private static final int PART_STRIDE = 4;

  /** Marks a part that takes the style's colour. No int has this value. */
  private static final double NO_COLOR = Double.POSITIVE_INFINITY;

  /** The share of the heap past which the data could not also be drawn. */
  private static final double MAX_HEAP_SHARE = 0.6;

  private final Precision precision;
  private final Doubles coordinates = new Doubles();

  private final Doubles parts = new Doubles();

  private Bounds bounds = Bounds.EMPTY;
  private boolean whole = true;
  private long count;
  private boolean depth;
  private boolean dates;
  private @Nullable ColorKey colorKey;
  private long bytesLeft = (long) (MAX_HEAP_SHARE * (double) Runtime.getRuntime().maxMemory());

  /** What a part's points stand for. */
  public enum Kind {
    SEGMENT,
    POLYLINE,
    /** The outer ring of a polygon. */
    RING,
    /** A further ring of the polygon before it. */
    HOLE,
    /** Separate points. */
    DOTS,
    /** A polygon that is filled and not stroked, since its edges are given as segments. */
    FACE;

    /** Whether it starts a polygon, which holes may follow. */
    public boolean isOuterRing() {
      return this == RING || this == FACE;
    }
  }

  public Dataset(Precision precision) {
    this.precision = precision;
  }

  /**
   * Counts elements against the limit, and their bytes against the heap. Once the heap is spent
   * nothing more is kept, but counting goes on, so that a file past the limit is told so.
   *
   * @return whether there is room to keep them
   */
  public boolean reserve(long elements, long bytes) {
    count += elements;
    bytesLeft -= bytes;
    if (count > Scene.MAX_ELEMENTS) {
      throw new Refusal(
          "the file is past the limit of "
              + Counts.grouped(Scene.MAX_ELEMENTS)
              + " segments and points");
    }
    return bytesLeft >= 0;
  }

  /** Whether everything that was added has been kept, which it is until the heap is spent. */
  public boolean isComplete() {
    return bytesLeft >= 0;
  }

  public boolean hasRoomFor(long bytes) {
    return bytesLeft >= bytes;
  }

  /** Refuses a point that cannot be drawn, or is one too many. */
  public void addPoint(double x, double y) {
    if (reserve(1, 2 * Double.BYTES)) {
      store(x, y);
    }
  }

  public void addSegment(double[] ends, @Nullable Integer color, int line) {
    if (reserve(1, 4 * Double.BYTES)) {
      store(ends[0], ends[1]);
      store(ends[2], ends[3]);
      endPart(Kind.SEGMENT, color, line);
    }
  }

  /** Refuses a point whose coordinates the scene cannot take. */
  public void requireUsable(double x, double y) {
    if (!precision.allows(x) || !precision.allows(y)) {
      double bad = precision.allows(x) ? y : x;
      throw new Refusal(
          Double.isNaN(bad)
              ? "expected a number, found 'NaN'"
              : precision.objection(String.valueOf(bad), bad));
    }
  }

  private void store(double x, double y) {
    requireUsable(x, y);
    coordinates.add(x);
    coordinates.add(y);
    bounds = bounds.including(x, y);
    whole = whole && Numbers.isWhole(x) && Numbers.isWhole(y);
  }

  /** Makes a part of the points that were added since the last one, if there are any. */
  public void endPart(Kind kind, @Nullable Integer color, int line) {
    addPart(size() == 0 ? 0 : end(size() - 1), pointCount(), kind, color, line);
  }

  /** Makes a part of the points from {@code start} to just before {@code end}. */
  public void addPart(int start, int end, Kind kind, @Nullable Integer color, int line) {
    if (end > start && reserve(0, PART_STRIDE * Double.BYTES)) {
      parts.add(end);
      parts.add(packed(kind, line));
      parts.add(color == null ? NO_COLOR : (double) color);
      parts.add(start);
    }
  }

  /** Puts the points in another order, before any part is made of them. */
  public void reorder(int[] order) {
    double[] moved = new double[2 * order.length];
    Arrays.setAll(moved, i -> coordinates.get(2 * order[i / 2] + i % 2));
    for (int i = 0; i < moved.length; i++) {
      coordinates.set(i, moved[i]);
    }
  }

  public void recolor(int part, int color) {
    parts.set(PART_STRIDE * part + COLOR, color);
  }

  /** Records that the file has a z for its points, whether or not a {@link View} used it. */
  public void noteDepth() {
    depth = true;
  }

  public boolean hasDepth() {
    return depth;
  }

  /** Records that each x is a moment, in seconds from the start of 1970 in UTC. */
  public void noteDates() {
    dates = true;
  }

  public boolean hasDates() {
    return dates;
  }

  public void explainColors(ColorKey key) {
    colorKey = key;
  }

  /** What the parts' colours stand for, if a column's values chose them. */
  public @Nullable ColorKey colorKey() {
    return colorKey;
  }

  /** Changes the kind of every part from {@code first} on. */
  public void relabel(int first, Kind kind) {
    for (int part = first; part < size(); part++) {
      parts.set(PART_STRIDE * part + LINE_AND_KIND, packed(kind, line(part)));
    }
  }

  @SuppressWarnings("EnumOrdinal") // The ordinal never leaves this class.
  private static double packed(Kind kind, int line) {
    return (double) line * KINDS.length + kind.ordinal();
  }

  /** How many elements it counts as, towards a scene's limit. */
  public long count() {
    return count;
  }

  /** The number of parts. */
  public int size() {
    return parts.size() / PART_STRIDE;
  }

  public int pointCount() {
    return coordinates.size() / 2;
  }

  public int start(int part) {
    return (int) parts.get(PART_STRIDE * part + START);
  }

  /** The point after a part's last. */
  public int end(int part) {
    return (int) parts.get(PART_STRIDE * part + END);
  }

  /**
   * Whether a part starts at the last point of the one before, as each run of a polyline in several
   * colours does.
   */
  public boolean continuesPrevious(int part) {
    return part > 0 && start(part) == end(part - 1) - 1;
  }

  /** The part after the last hole of the polygon whose outer ring this is. */
  public int afterHoles(int outer) {
    int part = outer + 1;
    while (part < size() && kind(part) == Kind.HOLE) {
      part++;
    }
    return part;
  }

  public Kind kind(int part) {
    return KINDS[(int) ((long) parts.get(PART_STRIDE * part + LINE_AND_KIND) % KINDS.length)];
  }

  public int line(int part) {
    return (int) ((long) parts.get(PART_STRIDE * part + LINE_AND_KIND) / KINDS.length);
  }

  /** The part's own colour, or else the one that it inherits. */
  public int color(int part, int inherited) {
    double color = parts.get(PART_STRIDE * part + COLOR);
    return color == NO_COLOR ? inherited : (int) color;
  }

  /** Null for a part that takes the style's colour. */
  public @Nullable Integer ownColor(int part) {
    return parts.get(PART_STRIDE * part + COLOR) == NO_COLOR ? null : color(part, 0);
  }

  public double x(int point) {
    return coordinates.get(2 * point);
  }

  public double y(int point) {
    return coordinates.get(2 * point + 1);
  }

  public Bounds bounds() {
    return bounds;
  }

  /** Whether every coordinate is a whole number. */
  public boolean isWhole() {
    return whole;
  }
}
