package dev.jaggy.data.table;

import dev.jaggy.data.common.Doubles;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Gathers one column's values, a row at a time, and then gives each row a colour: a distinct one
 * for text or a few whole numbers, and otherwise one of a ramp.
 */
final class ColorScale {
  /** The colour of a row with no value. */
  private static final int MISSING = 0xffbbbbbb;

  /** More names than this share colours with no record of which. */
  private static final int MAX_NAMES = 10_000;

  private final String title;
  private final DecimalMarks marks = new DecimalMarks();

  /** For each row: its number or NaN, and the place of its text among the names or -1. */
  private final Doubles rows = new Doubles();

  private final Map<String, Integer> names = new LinkedHashMap<>();
  private final NavigableSet<Double> fewNumbers = new TreeSet<>();
  private boolean isNumeric = true;
  private boolean isWhole = true;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  ColorScale(String title) {
    this.title = title;
  }

  void add(String cell) {
    if (Cells.hasNoValue(cell)) {
      rows.add(Double.NaN);
      rows.add(-1);
      return;
    }
    double number = marks.parse(cell) + 0.0;
    if (names.size() < MAX_NAMES) {
      names.putIfAbsent(cell, names.size());
    }
    rows.add(number);
    rows.add(names.getOrDefault(cell, Math.floorMod(cell.hashCode(), MAX_NAMES)));
    isNumeric &= Double.isFinite(number);
    isWhole &= Numbers.isWhole(number);
    min = Math.min(min, number);
    max = Math.max(max, number);
    if (fewNumbers.size() <= ColorKey.DISTINCT.size()) {
      fewNumbers.add(number);
    }
  }

  private boolean isRamp() {
    return isNumeric && (!isWhole || fewNumbers.size() > ColorKey.DISTINCT.size());
  }

  /** Whether there are more names than colours. */
  boolean repeatsColors() {
    return !isNumeric && names.size() > ColorKey.DISTINCT.size();
  }

  int colorOf(int row) {
    double number = rows.get(2 * row);
    int name = (int) rows.get(2 * row + 1);
    if (name < 0) {
      return MISSING;
    }
    return isRamp()
        ? new ColorKey.Ramp(title, min, max).colorOf(number)
        : distinct(isNumeric ? fewNumbers.headSet(number).size() : name);
  }

  /** Names come in the order of the rows, and numbers in their own. */
  ColorKey key() {
    if (isRamp()) {
      return new ColorKey.Ramp(title, min, max);
    }
    List<String> all =
        isNumeric ? fewNumbers.stream().map(Numbers::brief).toList() : List.copyOf(names.keySet());
    return new ColorKey.Named(
        title,
        IntStream.range(0, all.size())
            .mapToObj(i -> new ColorKey.Entry(all.get(i), distinct(i)))
            .toList());
  }

  private static int distinct(int index) {
    return ColorKey.DISTINCT.get(index % ColorKey.DISTINCT.size());
  }
}
