package dev.jaggy.image.encode;

import java.util.Arrays;

/**
 * Deflate (RFC 1951) with one kind of match: a repeat of the pixel before. Line drawings are nearly
 * all such runs, and finding them needs no hash table. Each block has a Huffman code fitted to it.
 */
final class RunLengthDeflater {
  private static final int MIN_MATCH = 3;
  private static final int MAX_MATCH = 258;
  private static final int END_OF_BLOCK = 256;
  private static final int SYMBOLS = 286;
  private static final int BLOCK_TOKENS = 1 << 15;
  private static final int[] LENGTH_CODE_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  /** A token is a literal byte, or this plus the length of a match less {@link #MIN_MATCH}. */
  private static final int MATCH = 256;

  private final int distance;
  private final BitWriter out = new BitWriter();
  private final char[] tokens = new char[BLOCK_TOKENS];
  private final int[] tokenCounts = new int[2 * MATCH];
  private int used;

  /** The distance is a pixel's bytes, from 1 to 4. */
  RunLengthDeflater(int distance) {
    this.distance = distance;
  }

  void write(byte[] row) {
    int at = 0;
    while (at < row.length) {
      int run = 0;
      if (at >= distance && at + 2 < row.length && startsRun(row, at)) {
        int end = Math.min(row.length, at + MAX_MATCH);
        run = Arrays.mismatch(row, at, end, row, at - distance, end - distance);
        run = run < 0 ? end - at : run;
      }
      int token = run == 0 ? row[at] & 0xff : MATCH + run - MIN_MATCH;
      at += Math.max(1, run);
      tokenCounts[token]++;
      tokens[used++] = (char) token;
      if (used == BLOCK_TOKENS) {
        writeBlock();
      }
    }
  }

  private boolean startsRun(byte[] row, int at) {
    int back = at - distance;
    return ((row[at] ^ row[back]) | (row[at + 1] ^ row[back + 1]) | (row[at + 2] ^ row[back + 2]))
        == 0;
  }

  /** The blocks so far, then an empty stored one: it ends on a whole byte, so more can follow. */
  byte[] finish() {
    if (used > 0) {
      writeBlock();
    }
    out.write(0, 3);
    out.alignToByte();
    out.write(0xffff0000L, 32);
    return out.toBytes();
  }

  private void writeBlock() {
    int[] counts = new int[SYMBOLS];
    for (int token = 0; token < tokenCounts.length; token++) {
      counts[symbolOf(token)] += tokenCounts[token];
    }
    counts[END_OF_BLOCK] = 1;
    HuffmanCode code = new HuffmanCode(counts, 15);
    writeHeader(code);

    // Each token's bits, above its bit count. The one distance has the one-bit code 0.
    int[] encoded = new int[tokenCounts.length];
    for (int token = 0; token < encoded.length; token++) {
      int length = code.length(symbolOf(token));
      int extraBits = extraBitsOf(token);
      int extra = token & ((1 << extraBits) - 1);
      encoded[token] =
          (code.bits(symbolOf(token)) | extra << length) << 5
              | (length + extraBits + token / MATCH);
    }
    writeTokens(encoded);
    code.write(END_OF_BLOCK, out);
    Arrays.fill(tokenCounts, 0);
    used = 0;
  }

  private void writeTokens(int[] encoded) {
    for (int i = 0; i < used; i++) {
      int bits = encoded[tokens[i]];
      out.write(bits >>> 5, bits & 31);
    }
  }

  private static int symbolOf(int token) {
    if (token < MATCH) {
      return token;
    }
    int extraBits = extraBitsOf(token);
    return token == MATCH + MAX_MATCH - MIN_MATCH
        ? SYMBOLS - 1
        : 257 + 4 * extraBits + ((token - MATCH) >> extraBits);
  }

  private static int extraBitsOf(int token) {
    int excess = token - MATCH;
    return excess < 8 || excess == MAX_MATCH - MIN_MATCH
        ? 0
        : 29 - Integer.numberOfLeadingZeros(excess);
  }

  /** Sends the code's lengths, themselves Huffman-coded, with runs of zeros shortened. */
  private void writeHeader(HuffmanCode code) {
    int[] lengths = new int[SYMBOLS + distance];
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      lengths[symbol] = code.length(symbol);
    }
    lengths[lengths.length - 1] = 1;
    int[] counts = new int[LENGTH_CODE_ORDER.length];
    for (int i = 0; i < lengths.length; i += span(lengths, i)) {
      counts[span(lengths, i) > 1 ? 18 : lengths[i]]++;
    }
    HuffmanCode lengthCode = new HuffmanCode(counts, 7);

    out.write(0b100, 3); // Not the last block; dynamic codes.
    out.write(SYMBOLS - 257, 5);
    out.write(distance - 1, 5);
    out.write(LENGTH_CODE_ORDER.length - 4, 4);
    for (int symbol : LENGTH_CODE_ORDER) {
      out.write(lengthCode.length(symbol), 3);
    }
    for (int i = 0; i < lengths.length; i += span(lengths, i)) {
      lengthCode.write(span(lengths, i) > 1 ? 18 : lengths[i], out);
      if (span(lengths, i) > 1) {
        out.write(span(lengths, i) - 11, 7);
      }
    }
  }

  /** How many lengths one symbol covers from {@code start}: 11 to 138 zeros, or a single length. */
  private static int span(int[] lengths, int start) {
    int zeros = 0;
    while (zeros < 138 && lengths[start + zeros] == 0) {
      zeros++;
    }
    return zeros >= 11 ? zeros : 1;
  }
}
