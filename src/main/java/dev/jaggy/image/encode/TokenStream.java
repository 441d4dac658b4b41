package dev.jaggy.image.encode;

/**
 * Deflate (RFC 1951) with one kind of match: a repeat of the pixel before. Line drawings are nearly
 * all such runs, and finding them needs no hash table.
 */
final class TokenStream {
  private static final int BLOCK_TOKENS = 1 << 15;

  /** Writers append here directly. There is always room for one more row. */
  final char[] tokens;

  int used;

  private final int distance;
  private final BitWriter out = new BitWriter();

  /** For rows of {@code length} bytes, whose pixels have {@code distance} bytes, from 1 to 4. */
  TokenStream(int length, int distance) {
    this.distance = distance;
    tokens = new char[BLOCK_TOKENS + length + Long.SIZE];
  }

  void endRow() {
    if (used >= BLOCK_TOKENS) {
      writeBlock();
    }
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
    new DeflateBlock(tokenCounts(), distance).write(tokens, used, out);
    used = 0;
  }

  private int[] tokenCounts() {
    int[] counts = new int[2 * DeflateBlock.MATCH];
    for (int i = 0; i < used; i++) {
      counts[tokens[i]]++;
    }
    return counts;
  }
}
