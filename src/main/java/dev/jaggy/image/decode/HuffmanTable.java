package dev.jaggy.image.decode;

import java.util.zip.DataFormatException;

/** Decodes one of a deflate block's Huffman codes, as RFC 1951 defines them in section 3.2.2. */
final class HuffmanTable {
  private static final int MAX_LENGTH = 15;
  private static final int LENGTH_BITS = 4;
  private static final int DIRECT_BITS = 11;

  /** The entry for each value of the next bits, or 0 if the word is longer than those. */
  private final char[] direct = new char[1 << DIRECT_BITS];

  /** How many words there are of each length. */
  private final int[] counts = new int[MAX_LENGTH + 1];

  /** The symbols in the order of their words. */
  private final int[] symbols;

  /** Takes each symbol's length of word, which is 0 if it is unused. */
  HuffmanTable(byte[] lengths) throws DataFormatException {
    for (byte length : lengths) {
      counts[length]++;
    }
    int[] nextWord = new int[MAX_LENGTH + 2];
    int[] nextPlace = new int[MAX_LENGTH + 2];
    for (int length = 1; length <= MAX_LENGTH; length++) {
      nextWord[length + 1] = 2 * (nextWord[length] + counts[length]);
      nextPlace[length + 1] = nextPlace[length] + counts[length];
    }
    symbols = new int[nextPlace[MAX_LENGTH + 1]];
    // As in zlib, only a code of no words, or of one word of one bit, may leave words unused.
    boolean complete = nextWord[MAX_LENGTH + 1] == 2 << MAX_LENGTH;
    if (!complete && (symbols.length > 1 || symbols.length != counts[1])) {
      throw new DataFormatException("the lengths make no code");
    }
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      int length = lengths[symbol];
      if (length > 0) {
        symbols[nextPlace[length]++] = symbol;
        int word = Integer.reverse(nextWord[length]++) >>> (Integer.SIZE - length);
        for (int bits = word; length <= DIRECT_BITS && bits < direct.length; bits += 1 << length) {
          direct[bits] = (char) (symbol << LENGTH_BITS | length);
        }
      }
    }
  }

  static int symbol(int entry) {
    return entry >> LENGTH_BITS;
  }

  static int length(int entry) {
    return entry & MAX_LENGTH;
  }

  /** The {@link #symbol} and {@link #length} of the word that starts at the lowest bit. */
  int entry(long bits) throws DataFormatException {
    int entry = direct[(int) bits & ((1 << DIRECT_BITS) - 1)];
    return entry != 0 ? entry : longEntry(bits);
  }

  private int longEntry(long bits) throws DataFormatException {
    int rank = 0;
    int shorter = 0;
    for (int length = 1; length <= MAX_LENGTH; length++) {
      rank = 2 * rank + ((int) (bits >>> (length - 1)) & 1);
      if (rank < counts[length]) {
        return symbols[shorter + rank] << LENGTH_BITS | length;
      }
      rank -= counts[length];
      shorter += counts[length];
    }
    throw new DataFormatException("a word is not in the code");
  }
}
