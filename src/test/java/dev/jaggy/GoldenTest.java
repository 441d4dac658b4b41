package dev.jaggy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's golden assertions, as a Java2D test uses them. */
class GoldenTest {
  @TempDir Path folder;

  @AfterEach
  void stopUpdating() {
    System.clearProperty("jaggy.update");
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_INT_ARGB,
        BufferedImage.TYPE_INT_ARGB_PRE,
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_INT_BGR,
        BufferedImage.TYPE_3BYTE_BGR,
        BufferedImage.TYPE_4BYTE_ABGR,
        BufferedImage.TYPE_4BYTE_ABGR_PRE,
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_BYTE_INDEXED
      })
  void partOfAnImageOfAnyTypeMatchesWhatImageIoWritesOfIt(int type) throws IOException {
    BufferedImage whole = new BufferedImage(40, 30, type);
    Graphics2D pen = whole.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(new Color(200, 90, 30, 170));
    pen.fillOval(3, 2, 30, 22);
    BufferedImage part = whole.getSubimage(7, 5, 30, 20);
    Golden golden = saved(part);
    golden.assertMatches(part);

    pen.setColor(Color.WHITE);
    pen.fillRect(9, 8, 2, 1);
    pen.dispose();
    assertThat(failure(golden.tolerance(2), part)).contains("2 pixels differ", "(2, 3) to (3, 3)");
    golden.ignore(2, 3, 3, 3).assertMatches(part);
  }

  @Test
  void eachSettingHoldsAtItsLimitAndLeavesTheGoldenThatItCameFrom() throws IOException {
    Golden exact = saved(row(100, 100, 100, 100, 100));
    BufferedImage drifted = row(102, 98, 103, 0, 255);
    Golden loose = exact.tolerance(2);
    loose.maxPixels(3).assertMatches(drifted);
    exact.ignore(4, 0, 4, 0).maxPixels(1).ignore(3, 9, 3, -9).tolerance(2).assertMatches(drifted);
    assertThat(failure(loose.maxPixels(2), drifted)).contains("3 pixels differ");
    assertThat(failure(loose.ignore(3, 0, 4, 0), drifted)).contains("1 pixel differs");
    assertThat(failure(loose, drifted)).contains("3 pixels differ");
    assertThat(failure(exact, drifted)).contains("5 pixels differ");
    assertThat(failure(exact.tolerance(255).maxPixels(9), row(100))).contains("the size is 1 x 1");
  }

  @Test
  void aFaintPremultipliedPixelDriftsByWhatIsStored() {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);
    int[] stored = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    stored[0] = 0x0a050505;
    Golden golden = Golden.at(folder.resolve("a.png"));
    update(golden, image);
    stored[0] = 0x0a060505;
    golden.tolerance(1).assertMatches(image);
    assertThat(failure(golden, image)).contains("largest channel difference 1 of 255");
  }

  @Test
  void aDrawingTakesTheSettingsToo() throws IOException {
    Golden golden = saved(Drawing.builder(9, 9).line(0, 0, 8, 0).build().toImage());
    Drawing more = Drawing.builder(9, 9).line(0, 0, 8, 0).line(0, 4, 1, 4).build();
    golden.maxPixels(2).assertMatches(more);
    assertThat(
            catchThrowableOfType(
                AssertionError.class, () -> golden.maxPixels(1).assertMatches(more)))
        .hasMessageContaining("drawn there by shape:2");
  }

  @Test
  void anUpdateWritesOnlyWhatIsPastTheTolerance() throws IOException {
    Golden exact = saved(row(100));
    update(exact.tolerance(2), row(102));
    exact.assertMatches(row(100));
    update(exact.tolerance(2), row(103));
    exact.assertMatches(row(103));
  }

  @Test
  void badSettingsAreRefused() {
    Golden png = Golden.at(Path.of("a.png"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> png.tolerance(256))
        .withMessage("tolerance must be from 0 to 255, not 256");
    assertThatIllegalArgumentException().isThrownBy(() -> png.tolerance(-1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> png.maxPixels(-1))
        .withMessage("maxPixels must be 0 or more, not -1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Golden.at(Path.of("a.jpg")))
        .withMessageStartingWith("a.jpg does not end in");
    Golden svg = Golden.at(Path.of("a.svg"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> svg.tolerance(1))
        .withMessage("tolerance needs a .png or .ppm golden, and a.svg is compared as text");
    assertThatIllegalArgumentException().isThrownBy(() -> svg.maxPixels(1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Golden.at(Path.of("a.tex")).ignore(0, 0, 1, 1));
  }

  @Test
  void aFailuresImagesLastUntilTheNextAssertion() throws IOException {
    Golden golden = saved(row(100));
    List<Path> images = images(failure(golden, row(0)));
    assertThat(images).hasSize(3).allMatch(Files::exists);
    golden.assertMatches(row(100));
    assertThat(images).noneMatch(Files::exists);

    failure(golden, row(0));
    update(golden, row(0));
    assertThat(images).noneMatch(Files::exists);

    failure(golden, row(100));
    Files.delete(folder.resolve("a.png"));
    List<Path> fewer = images(failure(golden, row(100)));
    assertThat(images).filteredOn(Files::exists).hasSize(1).isEqualTo(fewer);
  }

  @Test
  void anImageThatCannotBeDeletedDoesNotFailAMatch() throws IOException {
    Golden golden = saved(row(100));
    Path image = images(failure(golden, row(0))).get(0);
    Files.delete(image);
    Path inside = Files.createDirectories(image.resolve("inside"));
    golden.assertMatches(row(100));
    Files.delete(inside);
    Files.delete(image);
  }

  private Golden saved(BufferedImage image) throws IOException {
    assertThat(ImageIO.write(image, "png", folder.resolve("a.png").toFile())).isTrue();
    return Golden.at(folder.resolve("a.png"));
  }

  private static void update(Golden golden, BufferedImage image) {
    System.setProperty("jaggy.update", "true");
    golden.assertMatches(image);
    System.clearProperty("jaggy.update");
  }

  private static String failure(Golden golden, BufferedImage image) {
    return String.valueOf(
        catchThrowableOfType(AssertionError.class, () -> golden.assertMatches(image)).getMessage());
  }

  private static List<Path> images(String message) {
    return message
        .lines()
        .filter(line -> line.matches("(expected|actual|diff): .*"))
        .map(line -> Path.of(line.substring(line.indexOf(' ') + 1)))
        .toList();
  }

  private static BufferedImage row(int... blues) {
    BufferedImage image = new BufferedImage(blues.length, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, blues.length, 1, blues, 0, blues.length);
    return image;
  }
}
