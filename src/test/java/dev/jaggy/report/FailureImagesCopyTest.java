package dev.jaggy.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.testing.Png;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailureImagesCopyTest {
  @TempDir Path folder;

  @Test
  void aPngIsCopiedAndNotCompressedAgain() throws IOException {
    byte[] png = new Png(2, 1, 4, 0).row("8f");
    assertThat(saved(png)).hasBinaryContent(png);
  }

  @Test
  void sixteenBitsAreShownAsTheyAreRounded() throws IOException {
    Path saved = saved(new Png(1, 1, 16, 0).row("00ff"));
    assertThat(ImageIO.read(saved.toFile()).getRGB(0, 0)).isEqualTo(0xff010101);
  }

  private Path saved(byte[] png) throws IOException {
    Path report = folder.resolve("report");
    new FailureImages(report)
        .attach(
            Result.of("a", Result.Status.MISSING, ""),
            "actual",
            Files.write(folder.resolve("a.png"), png));
    try (Stream<Path> files = Files.list(report)) {
      return files.findFirst().orElseThrow();
    }
  }
}
