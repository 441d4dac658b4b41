package dev.jaggy.pixel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.scene.Argb;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.crisp.Polyline;
import dev.jaggy.testing.ClosedForm;
import dev.jaggy.testing.Display;
import dev.jaggy.testing.Trials;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ThinLineTest {
  private static final int GRID = Trials.either(8, 12);

  private final Random random = new Random(1965);

  @ParameterizedTest
  @EnumSource
  void everyLineOnASmallGridIsTheClosedFormInEveryWindow(Tie tie) {
    for (int code = 0; code < GRID * GRID * GRID * GRID; code++) {
      ClosedForm line =
          new ClosedForm(
              code % GRID,
              code / GRID % GRID,
              code / GRID / GRID % GRID,
              code / GRID / GRID / GRID,
              tie);
      List<Point> walked = new ArrayList<>();
      Bresenham.line(
          line.x0(),
          line.y0(),
          line.x1(),
          line.y1(),
          tie,
          (x, y, p) -> walked.add(new Point(x, y)));
      assertThat(walked)
          .isEqualTo(LongStream.rangeClosed(0, line.steps()).mapToObj(line::pixel).toList());

      assertEveryLoopDraws(line, new Box(0, 0, GRID - 1, GRID - 1));
      for (int i = 0; i < 8; i++) {
        assertEveryLoopDraws(
            line,
            Box.spanning(
                random.nextInt(GRID),
                random.nextInt(GRID),
                random.nextInt(GRID),
                random.nextInt(GRID)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void linesAtTheExtremesAreTheClosedForm(Tie tie) {
    for (int i = 0; i < Trials.count(10_000); i++) {
      ClosedForm line = new ClosedForm(extreme(), extreme(), extreme(), extreme(), tie);
      // Half-way along is where a long line has its ties.
      long[] steps = {0, line.steps() / 2, line.steps(), random.nextLong(line.steps() + 1)};
      Point on = line.pixel(steps[i % steps.length]);
      Box window =
          Box.saturated(
              on.x() - random.nextInt(12),
              on.y() - random.nextInt(12),
              on.x() + random.nextInt(12),
              on.y() + random.nextInt(12));
      assertThat(line.within(window)).isNotEmpty();
      assertEveryLoopDraws(line, window);
    }
  }

  @ParameterizedTest
  @EnumSource
  void longLinesWithinTheWindowAreTheClosedForm(Tie tie) {
    Box window = new Box(0, 0, 199, 199);
    for (int i = 0; i < Trials.count(400); i++) {
      int[] ends = random.ints(4, 0, 200).toArray();
      assertEveryLoopDraws(new ClosedForm(ends[0], ends[1], ends[2], ends[3], tie), window);
    }
  }

  @Test
  void diagonalIsJava2dsDrawLine() {
    Box window = new Box(0, 0, 63, 63);
    for (int i = 0; i < Trials.count(3_000); i++) {
      int reach = i % 2 == 0 ? 40 : 14_000;
      int x0 = 32 + random.nextInt(-reach, reach);
      int y0 = 32 + random.nextInt(-reach, reach);
      int x1 = random.nextInt(32, 96) - x0;
      int y1 = random.nextInt(32, 96) - y0;
      BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.setColor(Color.WHITE);
      graphics.drawLine(x0, y0, x1, y1);
      Display.assertSame(
          Display.stroke(Polyline.open(x0, y0, x1, y1), Pen.THIN, window),
          Display.where(window, at -> image.getRGB((int) at.x(), (int) at.y()) == Argb.WHITE),
          List.of(x0, y0, x1, y1));
    }
  }

  private int extreme() {
    return switch (random.nextInt(4)) {
      case 0 -> Integer.MIN_VALUE + random.nextInt(4);
      case 1 -> Integer.MAX_VALUE - random.nextInt(4);
      case 2 -> random.nextInt(-4, 5);
      default -> random.nextInt();
    };
  }

  /** The clipped loop, and the tuned ones for bytes and for ints, with y down and y up. */
  private static void assertEveryLoopDraws(ClosedForm form, Box window) {
    Set<Point> expected = form.within(window);
    Line line = new Line(form.x0(), form.y0(), form.x1(), form.y1(), form.tie());
    Display display = new Display(window);
    line.draw(window, display);
    Display.assertSame(display.pixels(), expected, form);

    int width = (int) window.width();
    int size = width * (int) window.height();
    byte[] bytes = new byte[size];
    int[] ints = new int[size];
    new TunedBresenham(window, 0, width)
        .draw(bytes, (byte) 1, form.x0(), form.y0(), form.x1(), form.y1(), form.tie());
    new TunedBresenham(window, size - width, -width).draw(ints, 1, line);
    Display.assertSame(
        Display.where(
            window,
            at -> bytes[(int) ((at.y() - window.minY()) * width + at.x() - window.minX())] == 1),
        expected,
        form);
    Display.assertSame(
        Display.where(
            window,
            at -> ints[(int) ((window.maxY() - at.y()) * width + at.x() - window.minX())] == 1),
        expected,
        form);
  }
}
