package dev.jaggy.image.encode;

import java.util.Arrays;

/** Packs bits into bytes, lowest first. */
final class BitWriter {
  private byte[] bytes = new byte[1 << 14];
  private int size;
  private long pending;
  private int pendingCount;

  /** Appends up to 32 bits. */
  void write(long bits, int count) {
    pending |= bits << pendingCount;
    pendingCount += count;
    if (pendingCount >= 32) {
      if (size + 8 > bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * bytes.length);
      }
      bytes[size] = (byte) pending;
      bytes[size + 1] = (byte) (pending >> 8);
      bytes[size + 2] = (byte) (pending >> 16);
      bytes[size + 3] = (byte) (pending >> 24);
      size += 4;
      pending >>>= 32;
      pendingCount -= 32;
    }
  }

  void alignToByte() {
    write(0, -pendingCount & 7);
  }

  /** The bytes written, which must be whole. */
  byte[] toBytes() {
    byte[] all = Arrays.copyOf(bytes, size + pendingCount / 8);
    for (int i = size; i < all.length; i++) {
      all[i] = (byte) (pending >> (8 * (i - size)));
    }
    return all;
  }
}
