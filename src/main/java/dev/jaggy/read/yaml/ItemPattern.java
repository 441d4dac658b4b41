package dev.jaggy.read.yaml;

import org.jspecify.annotations.Nullable;

/** The nodes that SnakeYAML made of one list item, as a pattern for items of the same shape. */
final class ItemPattern {
  private final NodeTable nodes;
  private final String text;
  private final ItemTokens model;

  /** For each node: the token at which it starts, its kind, and how many nodes lie within it. */
  private final int[] tokens;

  private final NodeTable.Kind[] kinds;
  private final int[] descendants;

  private ItemPattern(NodeTable nodes, ItemTokens model, int size) {
    this.nodes = nodes;
    this.model = model;
    text = nodes.source.text();
    tokens = new int[size];
    kinds = new NodeTable.Kind[size];
    descendants = new int[size];
  }

  /**
   * The pattern of the last nodes, from {@code first}; null unless their scalars match one for one
   * the words of the model, which was read at index {@code start} and line {@code firstLine}.
   */
  static @Nullable ItemPattern of(
      NodeTable nodes, int first, ItemTokens model, int start, int firstLine) {
    ItemPattern pattern = new ItemPattern(nodes, model, nodes.size() - first);
    return pattern.match(first, start, firstLine) ? pattern : null;
  }

  private boolean match(int first, int start, int firstLine) {
    int token = 1;
    for (int i = 0; i < tokens.length; i++) {
      int node = first + i;
      while (token < model.count && !model.isScalar(token) && !startsAt(node, token, firstLine)) {
        token++;
      }
      kinds[i] = nodes.kind(node);
      boolean scalar = !kinds[i].hasChildren();
      if (token == model.count
          || !startsAt(node, token, firstLine)
          || (scalar && !(model.isScalar(token) && nodes.text(node).equals(word(start, token))))) {
        return false;
      }
      descendants[i] = nodes.after(node) - node - 1;
      tokens[i] = scalar ? token++ : token;
    }
    while (token < model.count && !model.isScalar(token)) {
      token++;
    }
    return token == model.count;
  }

  private boolean startsAt(int node, int token, int firstLine) {
    return nodes.line(node) == firstLine + model.lines[token]
        && nodes.column(node) == ItemTokens.column(model.places[token]);
  }

  private String word(int start, int token) {
    int quote = model.isQuoted(token) ? 1 : 0;
    int from = start + ItemTokens.offset(model.places[token]);
    return text.substring(from + quote, from + ItemTokens.length(model.places[token]) - quote);
  }

  /** Adds the nodes of an item, given its tokens' places from {@code places[at]} on. */
  void add(int start, int firstLine, int[] places, int at) {
    for (int i = 0; i < tokens.length; i++) {
      int place = places[at + tokens[i]];
      int line = firstLine + model.lines[tokens[i]];
      int column = ItemTokens.column(place);
      int from = start + ItemTokens.offset(place);
      int to = from + ItemTokens.length(place);
      NodeTable.Kind kind = kinds[i];
      if (kind.hasChildren()) {
        nodes.add(kind, line, column, nodes.size() + 1 + descendants[i]);
      } else if (kind == NodeTable.Kind.QUOTED) {
        nodes.addText(kind, line, column, text, from + 1, to - 1);
      } else {
        nodes.addPlain(line, column, text, from, to);
      }
    }
  }
}
