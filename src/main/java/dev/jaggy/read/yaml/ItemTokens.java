package dev.jaggy.read.yaml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/**
 * The tokens of one item of a block list, if it is simple: short words, numbers and quoted ASCII
 * between brackets, commas, colons and dashes. Two items with the same shapes parse alike.
 */
final class ItemTokens {
  private static final int MAX_TOKENS = 256;
  private static final int MAX_WORD = 64;
  private static final int PLACE_BITS = 12;
  private static final int MAX_PLACE = (1 << PLACE_BITS) - 1;
  private static final int WORD = 'w';
  private static final int KIND_MASK = 0xff;
  private static final int STARTS_LINE = 1 << 8;
  private static final int COLUMN_SHIFT = 9;

  /** By byte: {@link #WORD} for a part of one, itself for punctuation, and 0 for any other. */
  private static final byte[] KINDS = new byte[256];

  static {
    for (byte c :
        "0123456789-._abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ".getBytes(ISO_8859_1)) {
      KINDS[c] = WORD;
    }
    for (byte c : ",:[]{}".getBytes(ISO_8859_1)) {
      KINDS[c] = c;
    }
  }

  private final byte[] text;

  /** For each token: its length, its column from 1 and its offset in the item, in one int. */
  final int[] places = new int[MAX_TOKENS];

  /** Each token's line within the item. */
  final int[] lines = new int[MAX_TOKENS];

  /**
   * What YAML's structure can depend on: a token's kind, and its column or the space before it
   * where those matter.
   */
  private final int[] shapes = new int[MAX_TOKENS];

  int count;
  int lineCount;

  /** Reads from the result of {@link #bytesOf}. */
  ItemTokens(byte[] text) {
    this.text = text;
  }

  /**
   * A byte for each char, which is in no token unless it is ASCII; then a 0 that ends every loop.
   */
  static byte[] bytesOf(String text) {
    byte[] latin = text.getBytes(ISO_8859_1);
    byte[] bytes = Arrays.copyOf(latin, text.length() + 1);
    // A surrogate pair became one byte, which moved the rest.
    for (int i = 0; latin.length < text.length() && i < text.length(); i++) {
      bytes[i] = (byte) Math.min(text.charAt(i), 0xff);
    }
    return bytes;
  }

  static int offset(int place) {
    return place & MAX_PLACE;
  }

  static int column(int place) {
    return (place >> PLACE_BITS) & MAX_PLACE;
  }

  static int length(int place) {
    return place >> (2 * PLACE_BITS);
  }

  /** Reads the item whose line starts here, and returns where the line after it starts; or -1. */
  int read(int start) {
    count = 0;
    lineCount = 0;
    int lineStart = start;
    int before = '\n';
    for (int at = start; at < text.length - 1; ) {
      int spaces = at;
      while (text[at] == ' ') {
        at++;
      }
      int column = at - lineStart + 1;
      if (before == '\n' && count > 0 && column <= column(places[0])) {
        return lineStart;
      }
      if (text[at] == '\n' && before != '\n' && before != '-') {
        before = '\n';
        lineStart = ++at;
        lineCount++;
        continue;
      }
      int end = tokenEnd(at);
      boolean isDash = text[at] == '-' && end == at + 1;
      int kind = KINDS[text[at] & 0xff] == WORD && !isDash ? WORD : text[at];
      // Two words with only space between them would be one.
      if (end < 0
          || end - start > MAX_PLACE
          || count == MAX_TOKENS
          || (count == 0 && !isDash)
          || (kind == WORD && before == WORD)) {
        return -1;
      }
      shapes[count] = kind | placing(before, kind, column, at > spaces);
      places[count] = ((end - at) << PLACE_BITS | column) << PLACE_BITS | (at - start);
      lines[count++] = lineCount;
      before = kind;
      at = end;
    }
    return before == '\n' && count > 0 ? text.length - 1 : -1;
  }

  /**
   * A column is indentation at a line's start or after a dash. Space matters only beside a colon.
   */
  private static int placing(int before, int kind, int column, boolean followsSpace) {
    if (before == '\n' || before == '-') {
      return column << COLUMN_SHIFT | (before == '\n' ? STARTS_LINE : 0);
    }
    return (before == ':' || kind == ':') && followsSpace ? 1 << COLUMN_SHIFT : 0;
  }

  private int tokenEnd(int at) {
    byte first = text[at];
    int kind = KINDS[first & 0xff];
    if (kind != WORD) {
      return kind != 0 ? at + 1 : first == '\'' || first == '"' ? quoteEnd(at) : -1;
    }
    int end = at + 1;
    while (KINDS[text[end] & 0xff] == WORD) {
      end++;
    }
    boolean usable = (first == '-' && end == at + 1) ? text[end] == ' ' : first != '.';
    return usable && end - at < MAX_WORD ? end : -1;
  }

  /** A question mark may stand for a character outside Latin-1. */
  private int quoteEnd(int at) {
    for (int end = at + 1; end < at + MAX_WORD && text[end] >= ' ' && text[end] <= '~'; end++) {
      if (text[end] == '\\' || text[end] == '?') {
        break;
      }
      if (text[end] == text[at]) {
        return end + 1;
      }
    }
    return -1;
  }

  boolean hasShapeOf(ItemTokens other) {
    return Arrays.equals(shapes, 0, count, other.shapes, 0, other.count);
  }

  boolean isQuoted(int token) {
    return (shapes[token] & KIND_MASK) == '\'' || (shapes[token] & KIND_MASK) == '"';
  }

  boolean isScalar(int token) {
    return (shapes[token] & KIND_MASK) == WORD || isQuoted(token);
  }
}
