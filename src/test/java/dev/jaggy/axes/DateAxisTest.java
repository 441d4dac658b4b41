package dev.jaggy.axes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.pixel.Box;
import dev.jaggy.render.Lettering;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.Scene;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateAxisTest {
  @TempDir Path folder;

  private Scene plot(String first, String last, String keys, int width) throws IOException {
    Files.writeString(folder.resolve("a.csv"), "x,y\n" + first + ",0\n" + last + ",1\n");
    return Scenes.read(
        "canvas: {width: %d, height: 200, window: fit, aspect: stretch, axes: true}\nlines: {file: a.csv, %s}"
            .formatted(width, keys),
        folder);
  }

  private static String ticks(Scene scene) {
    return AxesTest.numbers(scene, Label.Anchor.N).stream()
        .map(tick -> tick.text().replace('\n', '/'))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1800-01-01 | 2000-01-01 | 1800, 1850, 1900, 1950, 2000
          2019-07-01 | 2020-07-01 | Jul/2019, Oct, Jan/2020, Apr, Jul
          2020-02-27 | 2020-03-02 | 27 Feb/2020, 28 Feb, 29 Feb, 1 Mar, 2 Mar
          1969-12-31T12:00 | 1970-01-01T06:00 | 12:00/31 Dec 1969, 18:00, 00:00/1 Jan 1970, 06:00
          2020-05-05T10:00:00.1 | 2020-05-05T10:00:00.3 | 10:00:00.1/5 May 2020, 10:00:00.2, 10:00:00.3
          """)
  void ticksAreRoundAndTellTheirContext(String first, String last, String expected)
      throws IOException {
    assertThat(ticks(plot(first, last, "", 360))).isEqualTo(expected);
  }

  @Test
  void longitudesGoOnPast180() throws IOException {
    assertThat(ticks(plot("170", "-170", "meridian: 180", 240))).isEqualTo("170, 180, −170");
  }

  /** The moment that a reader would take a tick for, given the last context before it. */
  private static long millisRead(String text, String context) {
    String whole;
    if (context.isEmpty()) {
      whole = "1 Jan " + text + " 00:00";
    } else if (text.contains(":")) {
      whole = context + " " + text;
    } else {
      whole = (text.contains(" ") ? "" : "1 ") + text + " " + context + " 00:00";
    }
    return LocalDateTime.parse(
            whole, DateTimeFormatter.ofPattern("d MMM u HH:mm[:ss[.SSS][.SS][.S]]", Locale.US))
        .toInstant(ZoneOffset.UTC)
        .toEpochMilli();
  }

  @Test
  void everyTickIsClearAndReadsAsTheMomentAtItsPlace() throws IOException {
    Random random = new Random(24);
    for (int trial = 0; trial < Trials.count(600); trial++) {
      long span = (long) Math.pow(10, random.nextDouble(0.5, 13.5));
      // Half of them pass a new year, where every context changes.
      long first =
          random.nextBoolean()
              ? -random.nextLong(span)
              : random.nextLong(-9_000_000_000_000L, 9_000_000_000_000L);
      String from = Instant.ofEpochMilli(first).toString();
      String to = Instant.ofEpochMilli(first + span).toString();
      int width = random.nextInt(380, 1400);
      String trialName = from + " to " + to + " in " + width;
      Scene scene = plot(from, to, "", width);
      AxesTest.assertTextIsClear(scene, trialName);
      Box line = scene.items().get(0).reach(new Lettering(), scene.canvas().origin());
      List<Label> ticks = AxesTest.numbers(scene, Label.Anchor.N);
      assertThat(ticks).as(trialName).hasSizeGreaterThan(1);
      String context = "";
      for (Label tick : ticks) {
        List<String> rows = tick.text().lines().toList();
        context = rows.size() > 1 ? rows.get(1) : context;
        double share = (double) (millisRead(rows.get(0), context) - first) / (double) span;
        assertThat(Math.abs(line.minX() + share * (line.maxX() - line.minX()) - tick.x()))
            .as(trialName)
            .isLessThan(1.5);
      }
    }
  }
}
