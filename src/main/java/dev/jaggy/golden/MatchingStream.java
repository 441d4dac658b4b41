package dev.jaggy.golden;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** Compares what is written to it with another stream, and stores neither. */
final class MatchingStream extends OutputStream {
  private final InputStream expected;
  private final byte[] buffer = new byte[1 << 16];
  private int next;
  private int end;
  private boolean matching = true;

  MatchingStream(InputStream expected) {
    this.expected = expected;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; matching && done < length; ) {
      if (next == end) {
        next = 0;
        end = expected.readNBytes(buffer, 0, buffer.length);
      }
      int count = Math.min(length - done, end - next);
      matching =
          count > 0
              && Arrays.equals(
                  bytes, offset + done, offset + done + count, buffer, next, next + count);
      next += count;
      done += count;
    }
  }

  boolean matchedAll() throws IOException {
    return matching && next == end && expected.read() < 0;
  }
}
