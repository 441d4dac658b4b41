package dev.jaggy.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.image.Band;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.Vector;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the shortcut for labels equal to the area filler. */
class TextCoverageTest {
  private static final Box WINDOW = new Box(-60, -50, 90, 40);
  private static final Canvas.Origin DOWN = Canvas.Origin.TOP_LEFT;
  private static final int BLACK = 0xff000000;
  private static final int WHITE = 0xffffffff;
  private static final int[] CHARACTERS =
      IntStream.range(' ', 0x20000).filter(Glyphs::has).toArray();
  private static final int ASCII = 95;

  @Test
  void seededLabelsHaveTheFillersPixels() {
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("labels", 1500); i++) {
      Label label = randomLabel(random);
      Canvas.Origin origin = oneOf(Canvas.Origin.values(), random);
      int background = random.nextBoolean() ? WHITE : random.nextInt();
      assertSamePixels(label, origin, background);
    }
  }

  @Test
  void everyGlyphHasTheFillersPixels() {
    for (int character : CHARACTERS) {
      assertSamePixels(plain(Character.toString(character), 8 + character % 9), DOWN, WHITE);
    }
  }

  @Test
  void everyGlyphsLoopsAreClosed() {
    GlyphEdges glyph = new GlyphEdges(1, 0);
    for (int character : CHARACTERS) {
      glyph.set(Glyphs.of(character), 0, 0);
      int start = 0;
      for (int end = 2; end < glyph.used; end += 4) {
        if (Arrays.equals(glyph.edges, start, start + 2, glyph.edges, end, end + 2)
            && (end + 2 == glyph.used
                || !Arrays.equals(glyph.edges, end, end + 2, glyph.edges, end + 2, end + 4))) {
          start = end + 2;
        }
      }
      assertThat(start).as("U+%04X", character).isEqualTo(glyph.used);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"label 1234", "Zürich\nGenève", "Москва", "Αθήνα"})
  void takesOrdinaryText(String text) {
    assertThat(Lettering.tryShortcut(plain(text, 14), DOWN, WINDOW, (y, left, right, color) -> {}))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"garçon", "a__b", "o\u0338", "█\n█"})
  void declinesInkThatMayOverlap(String text) {
    Label label = plain(text, 14.5);
    assertThat(Lettering.tryShortcut(label, DOWN, WINDOW, (y, left, right, color) -> {})).isFalse();
    assertSamePixels(label, DOWN, WHITE);
  }

  @Test
  void declinesTextWhoseSumsWouldTakeMuchMemory() {
    assertThat(
            Lettering.tryShortcut(
                plain("T".repeat(20), 1000), DOWN, WINDOW, (y, left, right, color) -> {}))
        .isFalse();
  }

  private static Label plain(String text, double size) {
    return new Label(text, 0, 0, null, size, Label.Align.LEFT, null, null, BLACK, 1);
  }

  /** Whole sizes and shifts by 32nds put many corners just where rounding decides. */
  private static Label randomLabel(Random random) {
    int alphabet = random.nextInt(3) == 0 ? CHARACTERS.length : ASCII;
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(8); left > 0; left--) {
      text.appendCodePoint(random.nextInt(12) == 0 ? '\n' : CHARACTERS[random.nextInt(alphabet)]);
    }
    double size =
        random.nextBoolean()
            ? 1 + random.nextInt(40)
            : Math.pow(Label.MAX_SIZE, random.nextDouble());
    Vector shift =
        switch (random.nextInt(3)) {
          case 0 -> new Vector(random.nextDouble() - 0.5, random.nextDouble() - 0.5);
          case 1 -> new Vector(random.nextInt(32) / 32.0, random.nextInt(32) / 32.0);
          default -> null;
        };
    return new Label(
        text.toString(),
        random.nextInt(120) - 60,
        random.nextInt(100) - 50,
        shift,
        size,
        oneOf(Label.Align.values(), random),
        random.nextBoolean() ? null : oneOf(Label.Anchor.values(), random),
        null,
        random.nextBoolean() ? BLACK : random.nextInt(),
        1);
  }

  private static <T> T oneOf(T[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }

  /** The raster with none of its own shortcuts. */
  private static Surface spansOf(Raster raster) {
    return (y, left, right, color) -> raster.paint(y, left, right, color);
  }

  private static void assertSamePixels(Label label, Canvas.Origin origin, int background) {
    int[] expected =
        pixels(
            origin,
            background,
            raster -> Lettering.draw(label, origin, WINDOW, raster.softBrush(label.color())));
    int[] direct =
        pixels(origin, background, raster -> Lettering.paint(label, origin, WINDOW, raster));
    int[] bySpans =
        pixels(
            origin, background, raster -> Lettering.paint(label, origin, WINDOW, spansOf(raster)));
    assertThat(Arrays.mismatch(direct, expected)).as("%s", label).isEqualTo(-1);
    assertThat(Arrays.mismatch(bySpans, expected)).as("%s by spans", label).isEqualTo(-1);
  }

  /** Every third row has a stripe, so that text lies on more than the background. */
  private static int[] pixels(Canvas.Origin origin, int background, Consumer<Raster> painter) {
    Raster raster = new ArgbRaster(WINDOW, origin, background, new PixelStore());
    for (int y = WINDOW.minY(); y <= WINDOW.maxY(); y += 3) {
      raster.paint(y, -20, 20, 0x80ff8000);
    }
    painter.accept(raster);
    return ((Band.TrueColor) raster.band()).pixels();
  }
}
