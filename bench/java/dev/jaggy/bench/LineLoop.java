package dev.jaggy.bench;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Tie;
import dev.jaggy.pixel.TunedBresenham;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The line loop alone, on one thread. One operation draws every line of a file. */
@State(Scope.Thread)
@Fork(value = 2, jvmArgs = "-Djava.awt.headless=true")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class LineLoop {
  private static final int SIDE = 1_000;

  /** A file of x0 y0 x1 y1 rows. OpenCV's pixels for it are beside it, with .raw added. */
  @Param("lines.txt")
  public String file;

  private final BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
  private final Graphics2D graphics = image.createGraphics();
  private final byte[] pixels = new byte[SIDE * SIDE];
  private final TunedBresenham loop =
      new TunedBresenham(new Box(0, 0, SIDE - 1, SIDE - 1), 0, SIDE);
  private int[] ends;

  /** Many lines would cover the whole image, so agreement is checked on each in its own grey. */
  @Setup
  public void checkThatAllThreeAgree() throws IOException {
    ends =
        Arrays.stream(Files.readString(Path.of(file)).strip().split("\\s+"))
            .mapToInt(Integer::parseInt)
            .toArray();
    byte[] symmetric = new byte[pixels.length];
    for (int i = 0; i < ends.length; i += 4) {
      int grey = 1 + i / 4 % 255;
      graphics.setColor(new Color(grey, grey, grey));
      graphics.drawLine(ends[i], ends[i + 1], ends[i + 2], ends[i + 3]);
      loop.draw(pixels, (byte) grey, ends[i], ends[i + 1], ends[i + 2], ends[i + 3], Tie.DIAGONAL);
      loop.draw(
          symmetric, (byte) grey, ends[i], ends[i + 1], ends[i + 2], ends[i + 3], Tie.SYMMETRIC);
    }
    if (!Arrays.equals(pixels, ((DataBufferByte) image.getRaster().getDataBuffer()).getData())) {
      throw new IllegalStateException("jaggy's pixels are not Java2D's");
    }
    if (!Arrays.equals(symmetric, Files.readAllBytes(Path.of(file + ".raw")))) {
      throw new IllegalStateException("jaggy's pixels are not OpenCV's");
    }
  }

  @Benchmark
  public byte[] jaggy() {
    for (int i = 0; i < ends.length; i += 4) {
      loop.draw(pixels, (byte) 1, ends[i], ends[i + 1], ends[i + 2], ends[i + 3], Tie.DIAGONAL);
    }
    return pixels;
  }

  @Benchmark
  public BufferedImage java2d() {
    for (int i = 0; i < ends.length; i += 4) {
      graphics.drawLine(ends[i], ends[i + 1], ends[i + 2], ends[i + 3]);
    }
    return image;
  }
}
