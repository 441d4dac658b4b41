package dev.jaggy.image.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ZlibStreamTest {
  private final Random random = new Random(27);

  @Test
  void whateverZlibPacksComesBack() {
    for (int i = 0; i < 90; i++) {
      byte[] data = data(random.nextInt(i % 3 == 0 ? 400_000 : 300));
      assertThat(Arrays.equals(ours(deflated(data), data.length), data)).as("case %d", i).isTrue();
    }
  }

  @Test
  void aStreamIsRefusedJustWhenZlibRefusesIt() {
    int refused = 0;
    for (int i = 0; i < 6000; i++) {
      byte[] data = data(random.nextInt(1, 600));
      byte[] stream = deflated(data);
      if (i % 4 == 0) {
        stream = Arrays.copyOf(stream, random.nextInt(stream.length + 3));
      } else {
        stream[random.nextInt(stream.length)] ^= (byte) (1 << random.nextInt(8));
      }
      byte[] expected = zlibs(stream, data.length);
      assertThat(ours(stream, data.length)).as("case %d", i).isEqualTo(expected);
      refused += expected == null ? 1 : 0;
    }
    assertThat(refused).isBetween(5000, 5999);
  }

  @Test
  void tooFewOrTooManyBytesAreRefused() {
    byte[] stream = deflated(data(100));
    assertThat(ours(stream, 99)).isNull();
    assertThat(ours(stream, 101)).isNull();
  }

  /** Skewed bytes, which get long words, among repeats from near and far. */
  private byte[] data(int length) {
    byte[] data = new byte[length];
    for (int at = 0; at < length; ) {
      data[at++] =
          (byte)
              (random.nextBoolean()
                  ? Integer.numberOfTrailingZeros(random.nextInt())
                  : random.nextInt(40));
      int distance = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(16)));
      for (int run = random.nextInt(4) == 0 ? random.nextInt(1 << random.nextInt(11)) : 0;
          run > 0 && at < length;
          run--, at++) {
        data[at] = data[at - distance];
      }
    }
    return data;
  }

  private byte[] deflated(byte[] data) {
    Deflater deflater = new Deflater(random.nextInt(10));
    deflater.setStrategy(random.nextInt(3));
    deflater.setInput(data);
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[4096];
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return out.toByteArray();
  }

  private byte @Nullable [] ours(byte[] stream, int length) {
    int cut = random.nextInt(stream.length + 1);
    ByteBuffer whole = ByteBuffer.wrap(stream);
    try {
      ZlibStream in =
          new ZlibStream(List.of(whole.slice(0, cut), whole.slice(cut, stream.length - cut)));
      byte[] data = new byte[length];
      in.read(data, 0, length / 3);
      in.read(data, length / 3, length);
      in.finish();
      return data;
    } catch (DataFormatException e) {
      return null;
    }
  }

  private static byte @Nullable [] zlibs(byte[] stream, int length) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(stream);
      byte[] data = new byte[length + 1];
      boolean sound =
          inflater.inflate(data) == length && inflater.finished() && inflater.getRemaining() == 0;
      return sound ? Arrays.copyOf(data, length) : null;
    } catch (DataFormatException e) {
      return null;
    } finally {
      inflater.end();
    }
  }
}
