package dev.jaggy.read.yaml;

import dev.jaggy.read.text.Source;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Spares SnakeYAML the inside of each run of plain {@code - [x0, y0, x1, y1]} lines.
 *
 * <p>SnakeYAML still reads a run's first and last line. Only when it reports them as neighbouring
 * items of one block list are the lines between them put in the node table, as it would have put
 * them. If it does not, say within a block of text, the whole file is read again with no shortcut.
 */
final class RowShortcut {
  private static final int MAX_DIGITS = 9;

  /** Lines left out: where they start and end in the text, and the number of the first. */
  private record Gap(int start, int end, int line) {}

  private final String text;
  private final Queue<Gap> gaps = new ArrayDeque<>();
  private int linesRestored;

  /** Where the last row matched has its dash and its bracket, then each number's start and end. */
  private final int[] places = new int[10];

  private RowShortcut(Source source) {

    text = source.text();
  }

  static RowShortcut none(Source source) {
    return new RowShortcut(source);
  }

  static RowShortcut find(Source source) {
    RowShortcut shortcut = new RowShortcut(source);
    int line = 1;
    for (int start = 0; start < source.text().length(); line++) {
      int second = shortcut.matchRow(start);
      if (second < 0) {
        start = source.lineEnd(start) + 1;
        continue;
      }
      int indent = shortcut.places[0] - start;
      int secondLine = line + 1;
      int last = start;
      start = second;
      for (int next;
          (next = shortcut.matchRow(start)) >= 0 && shortcut.places[0] - start == indent;
          line++) {
        last = start;
        start = next;
      }
      if (last > second) {
        shortcut.gaps.add(new Gap(second, last, secondLine));
      }
    }
    return shortcut;
  }

  /** Whether every line that was left out is in the node table. */
  boolean isDone() {
    return gaps.isEmpty();
  }

  int linesRestored() {
    return linesRestored;
  }

  String remainingText() {
    StringBuilder remaining = new StringBuilder();
    int from = 0;
    for (Gap gap : gaps) {
      remaining.append(text, from, gap.start);
      from = gap.end;
    }
    return from == 0 ? text : remaining.append(text, from, text.length()).toString();
  }

  /**
   * Called between two items of a block list: the node {@code previous}, and a list on {@code
   * line}.
   */
  void restoreRows(NodeTable nodes, int previous, int line) {
    Gap gap = gaps.peek();
    if (gap == null
        || line != gap.line
        || nodes.line(previous) != line - 1
        || nodes.size() != previous + 5) {
      return;
    }
    gaps.remove();
    for (int start = gap.start, row = line; start < gap.end; row++, linesRestored++) {
      int next = matchRow(start);
      nodes.add(NodeTable.Kind.LIST, row, places[1] - start + 1, nodes.size() + 5);
      for (int i = 2; i < places.length; i += 2) {
        nodes.add(
            NodeTable.Kind.INTEGER, row, places[i] - start + 1, value(places[i], places[i + 1]));
      }
      start = next;
    }
  }

  private int value(int start, int end) {
    boolean negative = text.charAt(start) == '-';
    int magnitude = 0;
    for (int at = negative ? start + 1 : start; at < end; at++) {
      magnitude = 10 * magnitude + (text.charAt(at) - '0');
    }
    return negative ? -magnitude : magnitude;
  }

  /** The start of the next line if the line at {@code start} is a plain row, or else -1. */
  private int matchRow(int start) {
    places[0] = afterSpaces(start);
    int at = afterSpaces(places[0] + 1);
    if (!is(places[0], '-') || at == places[0] + 1 || !is(at, '[')) {
      return -1;
    }
    places[1] = at;
    for (int i = 2; i < places.length; i += 2) {
      places[i] = afterSpaces(at + 1);
      places[i + 1] = integerEnd(text, places[i]);
      at = afterSpaces(places[i + 1]);
      if (places[i + 1] == places[i] || !is(at, i + 2 < places.length ? ',' : ']')) {
        return -1;
      }
    }
    at = afterSpaces(at + 1);
    return is(at, '\n') ? at + 1 : -1;
  }

  /**
   * The end of a small integer in its shortest spelling at {@code start}; {@code start} if none.
   */
  static int integerEnd(String text, int start) {
    int first = start < text.length() && text.charAt(start) == '-' ? start + 1 : start;
    int end = first;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    boolean shortest = end > first && (text.charAt(first) != '0' || end == start + 1);
    return shortest && end - first <= MAX_DIGITS ? end : start;
  }

  private int afterSpaces(int from) {
    int at = from;
    while (is(at, ' ')) {
      at++;
    }
    return at;
  }

  private boolean is(int at, char expected) {
    return at < text.length() && text.charAt(at) == expected;
  }
}
