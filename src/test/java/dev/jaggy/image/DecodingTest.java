package dev.jaggy.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jaggy.image.decode.ImageDecoder;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.scene.Argb;
import dev.jaggy.testing.Png;
import dev.jaggy.testing.Scenes;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
  @Test
  void everySampleOfEveryMaxvalIsScaledByTheFormula() throws IOException {
    for (int maxval : new int[] {1, 2, 3, 15, 100, 254, 255, 256, 1000, 65535}) {
      String samples =
          IntStream.rangeClosed(0, maxval)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" "));
      int[] expected =
          IntStream.rangeClosed(0, maxval)
              .map(v -> Argb.BLACK | (int) Math.floor(255.0 * v / maxval + 0.5) * 0x010101)
              .toArray();
      assertThat(pixels("P2 " + (maxval + 1) + " 1 " + maxval + "\n" + samples))
          .as("maxval %d", maxval)
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P1\n# note\n2 1\n10",
        "P1 2 1 1 0\n",
        "P4 2 1\n\u0080",
        "P2 2 1 7 0 7",
        "P5 2#note\n1 255\n\0\u00ff",
        "P5\r\n2 1\r\n255\r\n\0\u00ff",
        "P5 2 1 300\n\0\0\1\54",
        "P3 2 1 1\n0 0 0 # note\n1 1 1",
        "P6 2 1 2\n\0\0\0\2\2\2",
        "P3 2 1 999 0 0 0 999 999 999"
      })
  void everyKindOfPnm(String file) throws IOException {
    assertThat(pixels(file)).containsExactly(Argb.BLACK, Argb.WHITE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "P3 1 1 100 0 0 101 | the sample 101 is above the maxval of 100",
        "P5 1 1 9 z | the sample 122 is above the maxval of 9",
        "P3 1 1 255 0 -1 0 | expected a whole number",
        "P6 0 0 255 | the header is wrong",
        "P6 99999 99999 255 | past the limit of 268,435,456",
        "<html> | not a PNG, PBM, PGM, PPM, TIFF or BMP image",
        "version https://git-lfs.github.com/spec/v1 | Git LFS pointer"
      })
  void badFiles(String file, String message) {
    assertThatThrownBy(() -> pixels(file))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTransparentKeyWorksAtEveryDepth() throws IOException {
    assertThat(pixels(new Png(2, 1, 4, 0).with("tRNS", "000f").row("f8")))
        .containsExactly(0, 0xff888888);
    assertThat(pixels(new Png(2, 1, 1, 0).with("tRNS", "0001").row("80")))
        .containsExactly(0, Argb.BLACK);
    assertThat(pixels(new Png(2, 1, 8, 0).with("tRNS", "0080").row("8081")))
        .containsExactly(0, 0xff818181);
    assertThat(pixels(new Png(2, 1, 16, 0).with("tRNS", "8080").row("80808081")))
        .containsExactly(0, 0xff808080);
    assertThat(pixels(new Png(2, 1, 8, 2).with("tRNS", "000100020003").row("010203030201")))
        .containsExactly(0, 0xff030201);
  }

  @Test
  void theTrueColourShortcutUndoesEveryFilterAsImageIoDoes() throws IOException {
    Random random = new Random(6);
    for (int i = 0; i < 300; i++) {
      int width = random.nextInt(1, 20);
      int height = random.nextInt(1, 12);
      int stride = 1 + width * (3 + i % 2);
      byte[] rows = new byte[stride * height];
      for (int at = 0; at < rows.length; at++) {
        rows[at] =
            (byte)
                (at % stride == 0
                    ? random.nextInt(5)
                    : random.nextInt(1 + i % 7) == 0 ? random.nextInt() : 0);
      }
      byte[] png = new Png(width, height, 8, i % 2 == 0 ? 2 : 6).filtered(rows);
      assertThat(pixels(png))
          .isEqualTo(
              Arrays.stream(Scenes.pixels(ImageIO.read(new ByteArrayInputStream(png))))
                  .map(Argb::canonical)
                  .toArray());
    }
    assertThatThrownBy(() -> pixels(new Png(1, 1, 8, 2).filtered(new byte[] {5, 0, 0, 0})))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> pixels(new Png(1, 2, 8, 2).row("000000")))
        .hasMessageContaining("cut short");
  }

  @Test
  void aHeaderThatClaimsAHugeImageIsRefused() {
    assertThatThrownBy(() -> pixels(new Png(60_000, 60_000, 8, 2).row("00")))
        .hasMessageContaining("60000 x 60000 is past the limit of 268,435,456");
  }

  @Test
  void damageInsideAPngIsFound() throws IOException {
    byte[] png = new Png(2, 1, 8, 0).row("8081");
    png[png.length - 20] ^= 1;
    assertThatThrownBy(() -> pixels(png))
        .hasMessageContaining("the checksum of its IDAT chunk is wrong");
    assertThatThrownBy(() -> pixels(new Png(2, 9, 8, 0).row("8081")))
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_INT_BGR,
        BufferedImage.TYPE_INT_ARGB_PRE,
        BufferedImage.TYPE_3BYTE_BGR,
        BufferedImage.TYPE_4BYTE_ABGR,
        BufferedImage.TYPE_4BYTE_ABGR_PRE,
        BufferedImage.TYPE_USHORT_565_RGB,
        BufferedImage.TYPE_BYTE_INDEXED,
        BufferedImage.TYPE_BYTE_BINARY
      })
  void anyKindOfImageInMemory(int type) {
    BufferedImage image = new BufferedImage(4, 2, type);
    image.setRGB(2, 1, 0xffff0000);
    image.setRGB(3, 1, 0x3300ffff);
    BufferedImage part = image.getSubimage(2, 1, 2, 1);
    assertThat(Scenes.pixels(new Samples(part).toArgb())).isEqualTo(Scenes.pixels(part));
  }

  private static int[] pixels(String file) throws IOException {
    return pixels(file.getBytes(ISO_8859_1));
  }

  private static int[] pixels(byte[] file) throws IOException {
    return Scenes.pixels(ImageDecoder.decode(file).toArgb());
  }
}
