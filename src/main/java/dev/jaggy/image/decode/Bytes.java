package dev.jaggy.image.decode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Several bytes of an array at a time. */
final class Bytes {
  /** How far {@link #repeat} may write past its end. */
  static final int SLACK = 2 * Long.BYTES;

  /** Eight bytes at any index, with the first as the lowest. */
  static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long EVERY_BYTE = 0x0101010101010101L;

  /** Copying these is quicker than filling, for the commonest repeat of all. */
  private static final byte[] ZEROS = new byte[512];

  private Bytes() {}

  /** Makes each of {@code count} bytes from {@code at} equal the one {@code distance} before it. */
  static void repeat(byte[] bytes, int at, int distance, int count) {
    int from = at - distance;
    if (distance == 1 && count <= SLACK) {
      long eight = (bytes[from] & 0xff) * EVERY_BYTE;
      LONG.set(bytes, at, eight);
      LONG.set(bytes, at + Long.BYTES, eight);
    } else if (distance == 1 && bytes[from] == 0 && count <= ZEROS.length) {
      System.arraycopy(ZEROS, 0, bytes, at, count);
    } else if (distance == 1) {
      Arrays.fill(bytes, at, at + count, bytes[from]);
    } else if (count <= SLACK && count <= distance) {
      long second = (long) LONG.get(bytes, from + Long.BYTES);
      LONG.set(bytes, at, (long) LONG.get(bytes, from));
      LONG.set(bytes, at + Long.BYTES, second);
    } else {
      // Each copy doubles the stretch that the next one can take.
      for (int done = 0, part; done < count; done += part) {
        part = Math.min(distance + done, count - done);
        System.arraycopy(bytes, from, bytes, at + done, part);
      }
    }
  }
}
