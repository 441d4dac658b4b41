package dev.jaggy.image.encode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Packs bits into bytes, lowest first. */
final class BitWriter {
  private static final int COUNT_BITS = 5;

  /** The bits so far, 32 an entry. The entry after the last full one is scratch. */
  private int[] full = new int[1 << 10];

  private int size;
  private long pending;
  private int pendingCount;

  /** Up to 26 bits and their count, as {@link #writeAll} takes them. */
  static int word(int bits, int count) {
    return bits << COUNT_BITS | count;
  }

  /** Appends up to 32 bits. */
  void write(long bits, int count) {
    reserve(1);
    pending |= bits << pendingCount;
    pendingCount += count;
    if (pendingCount >= Integer.SIZE) {
      full[size++] = (int) pending;
      pending >>>= Integer.SIZE;
      pendingCount -= Integer.SIZE;
    }
  }

  /**
   * Appends each token's word. It always stores and then may advance, so nothing is mispredicted.
   */
  void writeAll(char[] tokens, int count, int[] words) {
    reserve(count + 1);
    int[] out = full;
    int at = size;
    long bits = pending;
    int held = pendingCount;
    for (int i = 0; i < count; i++) {
      int word = words[tokens[i]];
      bits |= (long) (word >>> COUNT_BITS) << held;
      held += word & ((1 << COUNT_BITS) - 1);
      out[at] = (int) bits;
      at += held >> 5;
      bits >>>= held & Integer.SIZE;
      held &= Integer.SIZE - 1;
    }
    size = at;
    pending = bits;
    pendingCount = held;
  }

  private void reserve(int entries) {
    if (size + entries >= full.length) {
      full = Arrays.copyOf(full, Math.max(2 * size, size + entries + 1));
    }
  }

  void alignToByte() {
    write(0, -pendingCount & 7);
  }

  /** The bytes written, which must be whole. */
  byte[] toBytes() {
    full[size] = (int) pending;
    ByteBuffer bytes =
        ByteBuffer.allocate(Integer.BYTES * (size + 1)).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(full, 0, size + 1);
    return Arrays.copyOf(bytes.array(), Integer.BYTES * size + pendingCount / 8);
  }
}
