package dev.jaggy.teach.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.cli.Run;
import dev.jaggy.pixel.Point;
import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.Screen;
import dev.jaggy.sheet.Sheet;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlideTest {
  @Test
  void everyShortLineFitsInEightPointText() {
    List<Point> ends = new ArrayList<>();
    for (int steps = 1; steps <= 12; steps++) {
      for (int rise = 0; rise <= steps; rise++) {
        ends.add(new Point(steps, rise));
      }
    }
    for (Point end : Trials.sample(ends)) {
      int steps = (int) end.x();
      int rise = (int) end.y();
      String shape = rise % 2 == 0 ? "lines: [[0, 0, %s, %s]]" : "lines: [[20, -10, %4$s, %3$s]]";
      sweep("table: true", shape.formatted(steps, rise, -10 - steps, 20 - rise), steps);
    }
  }

  @Test
  void everySmallCircleFitsInEightPointText() {
    for (int radius : Trials.sample(1, 11, "radius")) {
      sweep(
          "table: true, show: [midpoints, decisions]",
          "shapes: [{circle: [0, 0], radius: " + radius + "}]",
          (radius + 1) / 2);
    }
  }

  @Test
  void otherAlgorithmsAndStylesFitToo() {
    for (String option :
        List.of(
            "algorithm: dda",
            "algorithm: wu",
            "algorithm: both",
            "pixels: dot",
            "notation: midpoint",
            "title: A title")) {
      sweep("table: true, " + option, "lines: [[0, 0, 12, 11]]", 12);
    }
  }

  private static void sweep(String options, String shape, int steps) {
    for (String step : List.of("", ", step: 0", ", step: " + (steps - 1))) {
      String yaml = "{figure: {slide: true, " + options + step + "}, " + shape + "}";
      Figure figure = new Figure(Scenes.read(yaml), warning -> {});
      assertFills(figure.sheetFor(Screen.STANDARD), 307, 223, yaml);
      assertFills(figure.sheet(), 398, 206, yaml);
      if (step.endsWith("step: 0")) {
        figure
            .revealFor(Screen.STANDARD, warning -> {})
            .forEach(frame -> assertFills(frame, 307, 223, yaml));
        figure.reveal().forEach(frame -> assertFills(frame, 398, 206, yaml));
      }
    }
  }

  /** The width and height are the points that beamer leaves under a frame's title. */
  private static void assertFills(Sheet sheet, double width, double height, String what) {
    double scale = Math.min(width / sheet.page().width(), height / sheet.page().height());
    assertThat(scale * sheet.smallestText()).as(what).isGreaterThanOrEqualTo(8);
    assertThat(sheet.marks()).as(what).allMatch(mark -> sheet.page().contains(mark.bounds()));
    List<Bounds> words =
        sheet.marks().stream().filter(Mark.Text.class::isInstance).map(Mark::bounds).toList();
    for (int i = 0; i < words.size(); i++) {
      assertThat(words.subList(0, i)).as(what).noneMatch(words.get(i)::overlaps);
    }
  }

  @Test
  void aRegionIsNamedOnceThoughItsRowsLookAlike() {
    Sheet sheet =
        new Figure(
                Scenes.read(
                    "{figure: {table: true, columns: [move]}, shapes: [{ellipse: [0, 0], radii: [8,"
                        + " 6]}]}"),
                warning -> {})
            .sheet();
    assertThat(sheet.marks())
        .filteredOn(mark -> mark instanceof Mark.Text text && text.line().text().equals("region 2"))
        .hasSize(1);
  }

  @Test
  void distancesOnACircleAreRefusedForTheRightReason() {
    assertThat(Run.line("figure --circle 5 --step 2 --show distances -o -").exits(2).err())
        .contains("does not suit a circle")
        .doesNotContain("needs a step");
  }

  @Test
  void anExerciseKeepsEveryRowOfItsTable() {
    assertThat(texts("table: true, blank: true", "[2, 1, 9, 4]")).doesNotContain("⋮").contains("6");
  }

  @Test
  void aFormulaIsNotBrokenAtItsSigns() {
    assertThat(texts("table: true, step: 5", "[0, 0, 12, 7]"))
        .anyMatch(text -> text.endsWith("p₀ = 2Δy − Δx = 2"));
  }

  @Test
  void aClippingTooLargeForAGridIsSentToTrace() {
    assertThat(Run.line("figure 100,120 640,480 --clip 200,200,400,400 -o -").exits(2).err())
        .contains("'jaggy trace'")
        .doesNotContain("render");
  }

  private static List<String> texts(String options, String line) {
    return new Figure(
            Scenes.read("{figure: {slide: true, " + options + "}, lines: [" + line + "]}"),
            warning -> {})
        .sheet().marks().stream()
            .filter(Mark.Text.class::isInstance)
            .map(mark -> ((Mark.Text) mark).line().text())
            .toList();
  }
}
