package dev.jaggy.read.yaml;

import dev.jaggy.read.text.Source;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Spares SnakeYAML the inside of each run of list items that differ only in their words and
 * numbers.
 *
 * <p>SnakeYAML still reads a run's first and last item. Only when it reports them as neighbours in
 * one block list, with a node for each word, are the items between them made as copies of the first
 * one's nodes. If it does not, say within a block of text, the whole file is read again with no
 * shortcut.
 */
final class RowShortcut {
  /**
   * Items left out: where the one before them starts, where they start and end, and their first
   * line.
   */
  private record Gap(int model, int start, int end, int line) {}

  private final String text;
  private final Queue<Gap> gaps = new ArrayDeque<>();
  private final ItemTokens model;
  private final ItemTokens item;
  private int linesRestored;

  private RowShortcut(Source source, byte[] bytes) {
    text = source.text();
    model = new ItemTokens(bytes);
    item = new ItemTokens(bytes);
  }

  static RowShortcut none(Source source) {
    return new RowShortcut(source, new byte[0]);
  }

  static RowShortcut find(Source source) {
    RowShortcut shortcut = new RowShortcut(source, ItemTokens.bytesOf(source.text()));
    int line = 1;
    for (int start = 0; start < source.text().length(); ) {
      int second = shortcut.model.read(start);
      int last = second;
      int skipped = -1;
      for (int at = second, next;
          at >= 0
              && (next = shortcut.item.read(at)) >= 0
              && shortcut.item.hasShapeOf(shortcut.model);
          at = next) {
        last = at;
        skipped++;
      }
      if (skipped > 0) {
        shortcut.gaps.add(new Gap(start, second, last, line + shortcut.model.lineCount));
        line += (1 + skipped) * shortcut.model.lineCount;
        start = last;
      }
      start = source.lineEnd(start) + 1;
      line++;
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
   * Called between two items of a block list: the node {@code previous}, and one that starts on
   * {@code line}.
   */
  void restoreRows(NodeTable nodes, int previous, int line) {
    Gap gap = gaps.peek();
    if (gap == null || line != gap.line) {
      return;
    }
    model.read(gap.model);
    int[] tokens = tokensOf(nodes, previous, line - model.lineCount);
    if (tokens.length == 0) {
      return;
    }
    gaps.remove();
    for (int start = gap.start, row = line;
        start < gap.end;
        row += model.lineCount, linesRestored += model.lineCount) {
      start = item.read(start);
      copy(nodes, previous, tokens, row);
    }
  }

  /**
   * The token at which each node of the model starts; none unless its words and its scalars match
   * one for one.
   */
  private int[] tokensOf(NodeTable nodes, int first, int firstLine) {
    int[] tokens = new int[nodes.size() - first];
    int token = 1;
    for (int i = 0; i < tokens.length; i++) {
      int node = first + i;
      while (token < model.count
          && !model.isScalar(token)
          && !startsAt(nodes, node, token, firstLine)) {
        token++;
      }
      boolean scalar = !nodes.kind(node).hasChildren();
      if (token == model.count
          || !startsAt(nodes, node, token, firstLine)
          || (scalar && !(model.isScalar(token) && nodes.text(node).equals(modelWord(token))))) {
        return new int[0];
      }
      tokens[i] = scalar ? token++ : token;
    }
    while (token < model.count && !model.isScalar(token)) {
      token++;
    }
    return token == model.count ? tokens : new int[0];
  }

  private boolean startsAt(NodeTable nodes, int node, int token, int firstLine) {
    return nodes.line(node) == firstLine + model.lines[token]
        && nodes.column(node) == model.columns[token];
  }

  private void copy(NodeTable nodes, int first, int[] tokens, int firstLine) {
    int shift = nodes.size() - first;
    for (int i = 0; i < tokens.length; i++) {
      int token = tokens[i];
      NodeTable.Kind kind = nodes.kind(first + i);
      int line = firstLine + item.lines[token];
      if (kind.hasChildren()) {
        nodes.add(kind, line, item.columns[token], nodes.payload(first + i) + shift);
      } else if (item.isQuoted(token)) {
        nodes.addText(
            NodeTable.Kind.QUOTED,
            line,
            item.columns[token],
            text,
            item.starts[token] + 1,
            item.ends[token] - 1);
      } else {
        nodes.addPlain(line, item.columns[token], text, item.starts[token], item.ends[token]);
      }
    }
  }

  private String modelWord(int token) {
    int quote = model.isQuoted(token) ? 1 : 0;
    return text.substring(model.starts[token] + quote, model.ends[token] - quote);
  }
}
