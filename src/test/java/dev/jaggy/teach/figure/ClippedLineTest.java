package dev.jaggy.teach.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.cli.Run;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.crisp.Polyline;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.Sheet;
import dev.jaggy.testing.Trials;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClippedLineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-2,3 12,10 --step 1 --table",
        "-2,3 12,10 --step 0",
        "-7,-3 13,11 --step 1 --cell 10",
        "-7,-3 13,11 --step 2 --cell 10",
        "-7,-3 13,11 --step 2 --table --slide"
      })
  void noLineOfTextEndsInsideBrackets(String line) {
    String svg = Run.line("figure " + line + " --clip 0,0,10,8 -f svg -o -").exits(0).out();
    assertThat(svg).contains("Round");
    assertThat(svg.lines().filter(each -> each.contains("<text")))
        .allSatisfy(
            text ->
                assertThat(text.split("\\(", -1)).as(text).hasSameSizeAs(text.split("\\)", -1)));
  }

  @Test
  void noLabelOverlapsAnother() {
    Random random = new Random(9);
    for (int i = 0; i < Trials.count(300); i++) {
      int[] at = random.ints(8, 0, i % 2 == 0 ? 4 : 12).toArray();
      TraceOptions.Algorithm algorithm =
          random.nextBoolean()
              ? TraceOptions.Algorithm.COHEN_SUTHERLAND
              : TraceOptions.Algorithm.LIANG_BARSKY;
      TraceOptions trace =
          new TraceOptions(
                  algorithm,
                  TraceOptions.Notation.DISTANCE,
                  TraceOptions.CircleForm.ONE_MINUS_R,
                  List.of(),
                  false,
                  null)
              .withWindow(Box.spanning(at[4], at[5], at[6], at[7]));
      FigureOptions options =
          new FigureOptions(
              null,
              12 + 26 * (i % 3),
              FigureOptions.PixelStyle.DOT,
              FigureOptions.Theme.LIGHT,
              FigureOptions.Part.choose(List.of(), List.of()),
              null,
              false,
              trace,
              "test",
              Map.of(),
              FigureOptions.Lines.NONE);
      Item line =
          new PaintedShape(
              Polyline.open(at[0], at[1], at[2], at[3]), Pen.THIN, Argb.THEME, Argb.NONE, 0);
      Canvas canvas = new Canvas(new Box(-2, -2, 13, 13), Argb.THEME, Canvas.Origin.BOTTOM_LEFT, 1);
      for (Sheet frame :
          new Figure(new Scene("test", canvas, List.of(line), options), warning -> {}).frames()) {
        List<Mark.Text> labels =
            frame.marks().stream()
                .filter(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast)
                .toList();
        assertThat(labels)
            .filteredOn(label -> label.line().text().matches("[01]{4}"))
            .hasSizeBetween(i % 3 == 2 ? 9 : 1, 9);
        for (Mark.Text label : labels) {
          assertThat(labels.stream().filter(other -> other.bounds().overlaps(label.bounds())))
              .as("%s", Arrays.toString(at))
              .containsExactly(label);
        }
      }
    }
  }
}
