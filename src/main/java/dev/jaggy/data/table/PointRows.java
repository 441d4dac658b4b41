package dev.jaggy.data.table;

import static java.util.Objects.requireNonNull;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers a table's points, and at its end cuts them into polylines. */
final class PointRows {
  private final Columns columns;

  /** GTFS orders a shape's points by this cell, and not by their rows; or -1. */
  private final int sequence;

  private final Dataset into;

  /** The line of each point that is not on the line after the point before it. */
  private final NavigableMap<Integer, Integer> lines = new TreeMap<>();

  private int nextLine;

  private final BitSet breaks = new BitSet();
  private final List<Group> groups = new ArrayList<>();
  private final List<@Nullable Integer> colors = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final Map<String, Integer> shapes = new HashMap<>();
  private final InterleavedGroups interleaved = new InterleavedGroups();

  /** The row of each point, once they are put in another order. */
  private int @Nullable [] order;

  private @Nullable ColorScale scale;
  private int size;

  /** Where a GTFS point belongs. */
  private record Place(int shape, double sequence, int point) {}

  /** A column that may tell one polyline from the next. */
  private static final class Group {
    final int cell;
    final BitSet changes = new BitSet();
    @Nullable String last;
    boolean repeats;

    Group(int cell) {
      this.cell = cell;
    }
  }

  PointRows(Columns columns, Dataset into) {
    this.into = into;
    this.columns = columns;
    columns.groups().forEach(cell -> groups.add(new Group(cell)));
    boolean isGtfs = columns.groups().equals(List.of(columns.cellNamed("shapeid")));
    sequence = isGtfs ? columns.cellNamed("shapeptsequence") : -1;
  }

  void add(double[] point, @Nullable Integer color, List<String> cells, int line) {
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      String value = Cells.at(cells, group.cell);
      group.repeats |= value.equals(group.last) && !value.isEmpty();
      group.changes.set(size, !value.equals(group.last));
      group.last = value;
      if (!columns.guessesGroup()) {
        interleaved.addPoint(value);
      }
    }
    if (sequence >= 0) {
      String order = Cells.at(cells, sequence);
      if (Double.isNaN(Numbers.parse(order))) {
        throw new Refusal(
            "row "
                + line
                + ": expected a number as shape_pt_sequence, found "
                + Printable.quoted(order));
      }
      int shape = shapes.computeIfAbsent(groups.get(0).last, id -> shapes.size());
      places.add(new Place(shape, Numbers.parse(order), size));
    }
    if (color != null) {
      colors.addAll(Collections.nCopies(size - colors.size(), null));
      colors.add(color);
    }
    if (line != nextLine) {
      lines.put(size, line);
    }
    nextLine = line + 1;
    into.addPoint(point[0], point[1]);
    size++;
  }

  void endPolyline() {
    breaks.set(size);
  }

  /** Ends the polyline of a row that has no coordinates. */
  void addGap(List<String> cells) {
    endPolyline();
    if (!columns.guessesGroup() && !groups.isEmpty() && groups.get(0).cell < cells.size()) {
      interleaved.addGap(cells.get(groups.get(0).cell));
    }
  }

  /**
   * Adds the polylines, and returns the name of the column that parted them, if one did. A scale
   * gives the colours.
   */
  @Nullable String finish(@Nullable ColorScale colorScale) {
    scale = colorScale;
    Group group =
        groups.stream()
            .filter(one -> one.repeats || !columns.guessesGroup() || sequence >= 0)
            .findFirst()
            .orElse(null);
    if (sequence >= 0 && into.pointCount() == size) {
      places.sort(Comparator.comparingInt(Place::shape).thenComparingDouble(Place::sequence));
      order = places.stream().mapToInt(Place::point).toArray();
      into.reorder(order);
      breaks.clear();
      IntStream.range(1, size)
          .filter(i -> places.get(i).shape != places.get(i - 1).shape)
          .forEach(breaks::set);
    } else if (into.pointCount() == size && interleaved.takeTurns()) {
      int[] gathered = interleaved.order();
      order = gathered;
      into.reorder(gathered);
      breaks.clear();
      IntStream.range(1, size)
          .filter(i -> interleaved.startsAt(gathered[i], gathered[i - 1]))
          .forEach(breaks::set);
    } else if (group != null) {
      breaks.or(group.changes);
    }
    for (int start = 0, end; start < size; start = end) {
      end = breaks.nextSetBit(start + 1) < 0 ? size : breaks.nextSetBit(start + 1);
      addPolyline(start, end);
    }
    return group == null ? null : columns.names().get(group.cell);
  }

  /** Adds dots, a part for each run of one colour. */
  void finishAsDots(@Nullable ColorScale colorScale) {
    scale = colorScale;
    for (int start = 0, end = 1; start < size; start = end++) {
      while (end < size && Objects.equals(colorOf(end), colorOf(start))) {
        end++;
      }
      addPart(start, end);
    }
  }

  /** A point's colour is that of the segment which leaves it. */
  private void addPolyline(int start, int end) {
    int first = start;
    for (int i = start; i + 1 < end && (scale != null || !colors.isEmpty()); i++) {
      if (!Objects.equals(colorOf(pointAt(i)), colorOf(pointAt(first)))) {
        addPart(first, i + 1);
        first = i;
      }
    }
    addPart(first, end);
  }

  private void addPart(int start, int end) {
    int point = pointAt(start);
    Map.Entry<Integer, Integer> known = requireNonNull(lines.floorEntry(point));
    int line = known.getValue() + point - known.getKey();
    into.addPart(start, end, Dataset.Kind.POLYLINE, colorOf(point), line);
  }

  private int pointAt(int position) {
    return order == null ? position : order[position];
  }

  private @Nullable Integer colorOf(int point) {
    if (scale != null) {
      return scale.colorOf(point);
    }
    return point < colors.size() ? colors.get(point) : null;
  }
}
