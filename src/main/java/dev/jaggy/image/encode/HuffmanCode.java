package dev.jaggy.image.encode;

import java.util.Arrays;

/** A canonical Huffman code fitted to counts, with no word longer than a limit. */
final class HuffmanCode {
  private final int[] lengths;
  private final int[] words;

  /** At least two counts must be above zero. */
  HuffmanCode(int[] counts, int maxLength) {
    lengths = new int[counts.length];
    // Flattening the counts makes the tree shallower, at a small cost in rare blocks.
    int flattening = 0;
    while (assignLengths(counts, flattening) > maxLength) {
      flattening++;
    }
    int[] nextWord = new int[maxLength + 2];
    for (int length : lengths) {
      nextWord[length + 1] += length == 0 ? 0 : 2;
    }
    for (int length = 2; length <= maxLength; length++) {
      nextWord[length] += 2 * nextWord[length - 1];
    }
    words = new int[counts.length];
    for (int symbol = 0; symbol < counts.length; symbol++) {
      int length = lengths[symbol];
      words[symbol] =
          length == 0 ? 0 : Integer.reverse(nextWord[length]++) >>> (Integer.SIZE - length);
    }
  }

  /** Builds the tree from two queues, of leaves and of joined nodes, and returns its depth. */
  private int assignLengths(int[] counts, int flattening) {
    long[] leaves = new long[counts.length];
    int size = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      if (counts[symbol] > 0) {
        leaves[size++] = Math.max(1L, counts[symbol] >> flattening) << 32 | symbol;
      }
    }
    Arrays.sort(leaves, 0, size);
    long[] weights = new long[2 * size - 1];
    int[] parents = new int[weights.length];
    for (int i = 0; i < size; i++) {
      weights[i] = leaves[i] >> 32;
    }
    for (int node = size, leaf = 0, joined = size; node < weights.length; node++) {
      for (int child = 0; child < 2; child++) {
        int lightest =
            leaf < size && (joined == node || weights[leaf] <= weights[joined]) ? leaf++ : joined++;
        weights[node] += weights[lightest];
        parents[lightest] = node;
      }
    }
    int[] depths = new int[weights.length];
    int deepest = 0;
    for (int node = weights.length - 2; node >= 0; node--) {
      depths[node] = depths[parents[node]] + 1;
      deepest = Math.max(deepest, depths[node]);
      if (node < size) {
        lengths[(int) leaves[node]] = depths[node];
      }
    }
    return deepest;
  }

  int length(int symbol) {
    return lengths[symbol];
  }

  /** The symbol's word, first bit lowest. */
  int bits(int symbol) {
    return words[symbol];
  }

  void write(int symbol, BitWriter out) {
    out.write(words[symbol], lengths[symbol]);
  }
}
