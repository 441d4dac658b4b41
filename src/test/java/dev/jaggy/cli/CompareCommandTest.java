package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.Drawing;
import dev.jaggy.testing.Png;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Small inputs that other comparers get wrong, and the pairing of folders. */
class CompareCommandTest extends InFolder {
  @Test
  void anotherSizeIsNeverEqual() throws IOException {
    Run run =
        Run.jaggy(
            "compare",
            flat("a.png", 10, 10, "white"),
            flat("b.png", 10, 11, "white"),
            "--tolerance",
            255,
            "--max-pixels",
            999,
            "--diff",
            at("d.png"));
    assertThat(run.exits(1).out()).contains("the size is 10 x 11, but 10 x 10 was expected");
    assertThat(ImageIO.read(at("d.png").toFile()).getRGB(0, 10)).isEqualTo(0xff1a66e0);
  }

  @Test
  void transparentIsNotWhiteAndHasNoColour() throws IOException {
    compare(rgba("ffffffff"), rgba("ffffff00")).exits(1);
    compare(rgba("ff000000"), rgba("0000ff00")).exits(0);
  }

  @Test
  void oneStepInOneChannelOfSixteenMillionPixelsDiffers() throws IOException {
    Path scene =
        write(
            "s.yaml",
            "{canvas: {width: 4000, height: 4000}, color: fffeff, lines: [[3999, 7, 3999, 7]]}");
    Run.jaggy("render", scene, "-o", at("b.png")).exits(0);
    assertThat(Run.jaggy("compare", flat("a.png", 4000, 4000, "white"), at("b.png")).exits(1).out())
        .contains(
            "1 pixel differs (0.0000062%) in (3999, 7) to (3999, 7); largest channel difference 1"
                + " of 255");
    Run.jaggy("compare", at("a.png"), at("b.png"), "--tolerance", 1).exits(0);
  }

  @Test
  void oneGreyIsTheSameInEveryEncoding() throws IOException {
    List<byte[]> greys =
        List.of(
            new Png(1, 1, 8, 0).row("81"),
            new Png(1, 1, 8, 0).with("gAMA", "000186a0").row("81"),
            new Png(1, 1, 16, 0).row("8181"),
            new Png(1, 1, 8, 4).row("81ff"),
            new Png(1, 1, 8, 3).with("PLTE", "000000818181").row("01"),
            new Png(1, 1, 8, 2).row("818181"),
            new Png(1, 1, 8, 2).with("gAMA", "00004e20").row("818181"),
            "P2 1 1 255 129".getBytes(US_ASCII),
            "P5 1 1 255 \u0081".getBytes(ISO_8859_1),
            grey("tiff"),
            grey("bmp"));
    for (byte[] grey : greys) {
      compare(grey, rgba("818181ff")).exits(0);
      compare(grey, rgba("818182ff")).exits(1);
    }
  }

  @Test
  void sixteenBitsAreComparedOnlyWhenBothHaveThem() throws IOException {
    byte[] deep = new Png(1, 1, 16, 0).row("8182");
    assertThat(compare(deep, "P2 1 1 65535 33153".getBytes(US_ASCII)).exits(1).out())
        .contains("difference 1 of 65535");
    compare(deep, "P2 1 1 255 129".getBytes(US_ASCII)).exits(0);
  }

  @Test
  void foldersArePairedWithoutExtensionsAndABadFileStopsNothing() throws IOException {
    flat("e/sub/same.png", 2, 2, "red");
    flat("a/sub/same.ppm", 2, 2, "red");
    Run.jaggy("compare", at("e"), at("a")).exits(0);
    flat("a/sub/same.bmp", 2, 2, "blue");
    flat("e/lonely.png", 2, 2, "red");
    flat("a/extra.tiff", 2, 2, "red");
    assertThat(Run.jaggy("compare", at("e"), at("a")).exits(1).out())
        .contains("missing extra.tiff", "orphan lonely.png", "changed sub/same");
    write("e/bad.png", "not an image");
    write("a/bad.png", "not an image");
    Run run = Run.jaggy("compare", at("e"), at("a")).exits(2);
    assertThat(run.err()).contains(at("e/bad.png") + ": it is not a PNG");
    assertThat(run.out()).endsWith("failed: 1 error, 1 changed, 1 missing, 1 orphan, 1 same\n");
  }

  @Test
  void noImagesAtAllIsAnError() throws IOException {
    assertThat(
            Run.jaggy("compare", Files.createDirectory(at("e")), Files.createDirectory(at("a")))
                .exits(2)
                .err())
        .contains("no images found");
    assertThat(Run.jaggy("compare", at("e"), at("gone")).exits(2).err()).contains("no such file");
  }

  private static byte[] rgba(String hex) throws IOException {
    return new Png(1, 1, 8, 6).row(hex);
  }

  private static byte[] grey(String format) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setSample(0, 0, 0, 129);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  private Path flat(String name, int width, int height, String color) throws IOException {
    Drawing.builder(width, height).background(color).build().write(at(name));
    return at(name);
  }

  /** The names say nothing of the formats, which are told by content. */
  private Run compare(byte[] expected, byte[] actual) throws IOException {
    return Run.jaggy("compare", write("expected.dat", expected), write("actual.png", actual));
  }
}
