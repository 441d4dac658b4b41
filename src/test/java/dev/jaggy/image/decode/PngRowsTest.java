package dev.jaggy.image.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jaggy.files.FileTree;
import dev.jaggy.testing.Png;
import dev.jaggy.testing.Trials;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PngRowsTest {
  private final Random random = new Random(6);
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "0,1,1", "0,2,1", "0,4,1", "0,8,1", "3,1,1", "3,2,1", "3,4,1", "3,8,1", "4,8,2", "2,8,3",
    "6,8,4"
  })
  void everyLayoutIsReadAsImageIoReadsItAloneOrInAPair(int type, int depth, int bands)
      throws IOException, DataFormatException {
    for (int i = 0; i < Trials.count(120); i++) {
      int width = random.nextInt(1, 50);
      int height = random.nextInt(1, 12);
      int stride = 1 + (width * bands * depth + 7) / 8;
      byte[] rows = new byte[stride * height];
      for (int at = 0; at < rows.length; at++) {
        int sample = random.nextInt(1 + i % 6 * (i % 11)) == 0 ? random.nextInt() : 0;
        rows[at] = (byte) (at % stride == 0 ? random.nextInt(5) : sample);
      }
      byte[] one = header(width, height, depth, type, i).filtered(rows);
      rows[stride * random.nextInt(height) + random.nextInt(1, stride)] += (byte) random.nextInt(2);
      byte[] other = header(width, height, depth, type, i + i % 5 / 4).filtered(rows);

      PngChunks chunks = new PngChunks(one);
      assertThat(PngRows.suits(chunks)).isTrue();
      assertSame(new Samples(new PngRows(chunks).whole(), null), byImageIo(one));
      ImageDecoder.Pair pair = readPair(one, other);
      assertThat(pair == null)
          .isEqualTo(Arrays.deepEquals(byImageIo(one).allRows(), byImageIo(other).allRows()));
      if (pair != null) {
        assertSame(pair.first(), byImageIo(one));
        assertSame(pair.second(), byImageIo(other));
      }
    }
  }

  @Test
  void theSamePixelsInOtherLayoutsNeedNoImage() throws IOException {
    byte[] palette = new Png(2, 1, 4, 3).with("PLTE", "010203555555").with("tRNS", "00").row("01");
    assertThat(readPair(palette, new Png(2, 1, 8, 6).row("09090900555555ff"))).isNull();
    assertThat(readPair(palette, new Png(2, 1, 2, 0).with("tRNS", "0003").row("d0"))).isNull();
    assertThat(readPair(palette, new Png(2, 1, 8, 2).row("010203555555"))).isNotNull();
  }

  @Test
  void dataThatStartsAlikeIsJudgedByItsPixels() throws IOException {
    byte[] rows = new byte[50 * 401];
    for (int at = 0; at < rows.length; at++) {
      rows[at] = (byte) (at % 401 == 0 ? 0 : random.nextInt());
    }
    rows[rows.length - 1] = 0;
    byte[] one = new Png(100, 50, 8, 6).filtered(rows);
    rows[rows.length - 2]++;
    assertThat(readPair(one, new Png(100, 50, 8, 6).filtered(rows))).as("a hidden colour").isNull();
    rows[rows.length - 1] = 1;
    byte[] other = new Png(100, 50, 8, 6).filtered(rows);
    ImageDecoder.Pair pair = Objects.requireNonNull(readPair(one, other));
    assertSame(pair.first(), byImageIo(one));
    assertSame(pair.second(), byImageIo(other));
  }

  static Stream<Arguments> damaged() throws IOException {
    byte[] sound = new Png(1, 2, 8, 2).filtered(new byte[8]);
    byte[] badCrc = sound.clone();
    badCrc[sound.length - 13] ^= 1;
    byte[] badAdler = sound.clone();
    badAdler[sound.length - 17] ^= 1;
    CRC32 crc = new CRC32();
    crc.update(badAdler, 37, sound.length - 16 - 37);
    ByteBuffer.wrap(badAdler).putInt(sound.length - 16, (int) crc.getValue());
    return Stream.of(
        Arguments.of(badCrc, "checksum of its IDAT"),
        Arguments.of(badAdler, "incorrect data check"),
        Arguments.of(Arrays.copyOf(sound, sound.length - 5), "cut short"),
        Arguments.of(Arrays.copyOf(sound, sound.length + 1), "data after the image (1 byte)"),
        Arguments.of(new Png(1, 2, 8, 2).filtered(new byte[7]), "cut short"),
        Arguments.of(new Png(1, 2, 8, 2).filtered(new byte[12]), "data after the image (4 bytes)"),
        Arguments.of(new Png(1, 2, 8, 2).filtered(new byte[] {0, 0, 0, 0, 5, 0, 0, 0}), "damaged"),
        Arguments.of(new Png(1, 2, 8, 2).with("fdAT", "00").filtered(new byte[8]), "2 frames"),
        Arguments.of(
            new Png(1, 2, 4, 3).with("PLTE", "000000").with("tEXt", "").filtered(new byte[4]),
            "damaged"),
        Arguments.of(new Png(1, 2, 4, 2).filtered(new byte[6]), "damaged"),
        Arguments.of(
            new Png(1, 2, 4, 3).with("PLTE", "000000").filtered(new byte[] {0, 0, 0, 0x10}),
            "row 1 uses entry 1 of a palette of 1"),
        Arguments.of(new Png(1, 2, 8, 3).filtered(new byte[4]), "needs one palette"));
  }

  @ParameterizedTest
  @MethodSource("damaged")
  void damageIsFoundWhateverTheOtherFileIs(byte[] damaged, String message) throws IOException {
    byte[] alike = new Png(1, 2, 8, 2).filtered(new byte[8]);
    byte[] unlikeAtOnce = new Png(1, 2, 8, 2).filtered(new byte[] {0, 9, 9, 9, 0, 0, 0, 0});
    for (byte[] other : new byte[][] {damaged, alike, unlikeAtOnce}) {
      assertThatThrownBy(() -> readPair(damaged, other))
          .hasMessageContaining("first.png")
          .hasMessageContaining(message);
      assertThatThrownBy(() -> readPair(other, damaged)).hasMessageContaining(message);
    }
  }

  @Test
  void aCopyHasNothingThatWouldChangeItsPixelsInABrowser() throws IOException {
    byte[] plain = new Png(1, 1, 8, 0).with("tRNS", "0001").row("80");
    byte[] tagged =
        new Png(1, 1, 8, 0)
            .with("gAMA", "000186a0")
            .with("tRNS", "0001")
            .with("eXIf", "4d4d002a")
            .row("80");
    assertThat(ImageDecoder.decode(plain).barePng()).isEqualTo(plain);
    assertThat(ImageDecoder.decode(tagged).barePng()).isEqualTo(plain);
    assertThat(ImageDecoder.decode(new Png(1, 1, 16, 0).row("80ff")).barePng()).isNull();
    assertThat(
            ImageDecoder.decode(new Png(1, 1, 8, 2).with("tRNS", "010000000000").row("000000"))
                .barePng())
        .isNull();
  }

  @Test
  @EnabledIfSystemProperty(named = "corpus", matches = ".+")
  void pngSuiteIsReadAsImageIoReadsIt() throws IOException, DataFormatException {
    for (FileTree.Entry image :
        FileTree.find(Path.of(System.getProperty("corpus"), "pngsuite"), Set.of("png"))) {
      byte[] file = Files.readAllBytes(image.file());
      PngChunks chunks = new PngChunks(file);
      assertThat(PngRows.suits(chunks))
          .as(image.name())
          .isEqualTo(!chunks.interlaced && chunks.depth <= 8);
      if (PngRows.suits(chunks)) {
        assertSame(new Samples(new PngRows(chunks).whole(), null), byImageIo(file));
      }
    }
  }

  /** An odd seed gives the image a transparent colour, where its type can have one. */
  private static Png header(int width, int height, int depth, int type, int seed) {
    Png png = new Png(width, height, depth, type);
    if (type == PngChunks.PALETTE) {
      byte[] colors = new byte[3 << depth];
      new Random(seed).nextBytes(colors);
      png.with("PLTE", HexFormat.of().formatHex(colors));
    }
    return switch (seed % 2 == 1 ? type : -1) {
      case PngChunks.PALETTE -> png.with("tRNS", "0080");
      case PngChunks.GREY -> png.with("tRNS", "0001");
      case PngChunks.RGB -> png.with("tRNS", "000000000000");
      default -> png;
    };
  }

  private ImageDecoder.@Nullable Pair readPair(byte[] first, byte[] second) throws IOException {
    return ImageDecoder.readUnlessSame(
        Files.write(folder.resolve("first.png"), first),
        Files.write(folder.resolve("second.png"), second));
  }

  private static Samples byImageIo(byte[] file) throws IOException {
    return new Samples(PngDecoder.byImageIo(file, new PngChunks(file)), null);
  }

  private static void assertSame(Samples found, Samples expected) {
    assertThat(found.allRows()).isDeepEqualTo(expected.allRows());
    assertThat(found.hasAlpha()).isEqualTo(expected.hasAlpha());
  }
}
