package dev.jaggy.data.globe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Precision;
import dev.jaggy.shape.Bounds;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeridianTest {
  private static Dataset with(Dataset data, Dataset.Kind kind, String points) {
    for (String point : points.split(",", 0)) {
      String[] numbers = point.strip().split(" ", 0);
      data.addPoint(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]));
    }
    data.endPart(kind, null, 1);
    return data;
  }

  private static Dataset of(Dataset.Kind kind, String points) {
    return with(new Dataset(Precision.REAL_UNITS), kind, points);
  }

  private static String listed(Dataset data) {
    StringJoiner parts = new StringJoiner("; ");
    for (int part = 0; part < data.size(); part++) {
      parts.add(
          IntStream.range(data.start(part), data.end(part))
              .mapToObj(point -> Math.round(data.x(point)) + " " + Math.round(data.y(point)))
              .collect(Collectors.joining(", ", data.kind(part) + " ", "")));
    }
    return parts.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DOTS | 350 0, 10 5 | 0 | DOTS -10 0, 10 5
          SEGMENT | 170 0, -170 10 | 0 | SEGMENT 170 0, 180 5; SEGMENT -180 5, -170 10
          SEGMENT | 170 0, -170 10 | 180 | SEGMENT 170 0, 190 10
          SEGMENT | -180 0, 170 10 | 0 | SEGMENT 180 0, 170 10
          SEGMENT | -180 0, 180 0 | 0 | SEGMENT -180 0, 180 0
          SEGMENT | -180 0, 180 0 | 90 | SEGMENT 180 0, 270 0; SEGMENT -90 0, 180 0
          POLYLINE | 170 0, 180 1, -180 1, -170 2 | 180 | POLYLINE 170 0, 180 1, 180 1, 190 2
          RING | -180 -60, 180 -60, 180 60, -180 60 | 0 | RING -180 -60, 180 -60, 180 60, -180 60
          RING | 170 0, -180 0, -180 9 | 0 | RING 170 0, 180 0, 180 9
          RING | 170 0, -170 0, -170 9, 170 9 | 0 | FACE 180 9, 170 9, 170 0, 180 0; HOLE -180 0, -170 0, -170 9, -180 9; POLYLINE 180 9, 170 9, 170 0, 180 0; POLYLINE -180 0, -170 0, -170 9, -180 9
          RING | 0 -70, 120 -70, -120 -70 | 0 | FACE -180 -70, -120 -70, 0 -70, 120 -70, 180 -70, 180 -90, -180 -90; POLYLINE -180 -70, -120 -70, 0 -70, 120 -70, 180 -70
          """)
  void movesAndCuts(Dataset.Kind kind, String points, double meridian, String expected) {
    assertThat(listed(Meridian.centred(of(kind, points), meridian))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POLYLINE | -100 0, 0 0, 100 0 |
          DOTS | -100 0, 100 0 |
          DOTS | -175 0, -90 0, 0 0, 90 0, 175 0 |
          RING | -180 -60, 180 -60, 180 60, -180 60 |
          POLYLINE | 0 0, 900 0 |
          DOTS | 170 0, -172 0 | 179
          DOTS | 350 0, 20 0 | 5
          SEGMENT | 140 35, -120 35 | -170
          RING | 0 -70, 120 -70, -120 -70 | 0
          RING | 0 -70, 120 -70, 240 -70 | 180
          """)
  void suggestsAMeridianOnlyForAMapThatNeedsOne(Dataset.Kind kind, String points, Double expected) {
    assertThat(Meridian.suggested(of(kind, points))).isEqualTo(expected);
  }

  @Test
  void refusesWhatIsNotInDegrees() {
    assertThatThrownBy(() -> Meridian.centred(of(Dataset.Kind.DOTS, "0 0, 5 400"), 0))
        .hasMessageContaining("latitude as y");
  }

  @Test
  void theColoursOfOnePolylineStayJoined() {
    Dataset track = new Dataset(Precision.REAL_UNITS);
    for (double longitude : new double[] {170, 175, -175}) {
      track.addPoint(longitude, 0);
    }
    track.addPart(0, 2, Dataset.Kind.POLYLINE, 1, 1);
    track.addPart(1, 3, Dataset.Kind.POLYLINE, 2, 2);
    Dataset moved = Meridian.centred(track, 180);
    assertThat(moved.start(1)).isEqualTo(moved.end(0) - 1);
    assertThat(moved.color(1, 0)).isEqualTo(2);
  }

  private static void trace(Path2D path, double x, double y, boolean isFirst) {
    if (isFirst) {
      path.moveTo(x, y);
    } else {
      path.lineTo(x, y);
    }
  }

  /** Java2D fills the rings before their longitudes are wrapped. Many points lie on the cut. */
  @Test
  void aCutPolygonCoversWhatTheWholeOneDid() {
    Random random = new Random(180);
    for (int trial = 0; trial < 500; trial++) {
      int middle = 10 * random.nextInt(36);
      int meridian = middle - 180 + 10 * random.nextInt(-5, 6);
      int least = random.nextBoolean() ? 0 : -180;
      Dataset map = new Dataset(Precision.REAL_UNITS);
      Path2D whole = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (Dataset.Kind kind : List.of(Dataset.Kind.RING, Dataset.Kind.HOLE)) {
        for (int point = 0; point < 8; point++) {
          int x = middle + 10 * random.nextInt(-6, 7);
          int y = 10 * random.nextInt(-6, 7);
          map.addPoint(Math.floorMod(x - least, 360) + least, y);
          trace(whole, x, y, point == 0);
        }
        whole.closePath();
        map.endPart(kind, null, 1);
      }
      Dataset cut = Meridian.centred(map, meridian);
      assertThat(new Bounds(meridian - 180, -90, meridian + 180, 90).contains(cut.bounds()))
          .isTrue();
      Path2D filled = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (int part = 0; part < cut.size() && cut.kind(part) != Dataset.Kind.POLYLINE; part++) {
        for (int point = cut.start(part); point < cut.end(part); point++) {
          trace(filled, cut.x(point), cut.y(point), point == cut.start(part));
        }
        filled.closePath();
      }
      for (int probe = 0; probe < 100; probe++) {
        double x = middle + random.nextDouble(-70, 70);
        double y = random.nextDouble(-70, 70);
        assertThat(filled.contains(meridian + Math.IEEEremainder(x - meridian, 360), y))
            .as("trial %d", trial)
            .isEqualTo(whole.contains(x, y));
      }
    }
  }
}
