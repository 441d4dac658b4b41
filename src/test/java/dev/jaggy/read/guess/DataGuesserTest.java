package dev.jaggy.read.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jaggy.data.common.Input;
import dev.jaggy.data.guess.PlotGuesser;
import dev.jaggy.diagnostic.BadSceneException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is decided and said of a data file with no scene. In the tables, a slash ends a row. */
class DataGuesserTest {
  private final List<String> warnings = new ArrayList<>();

  private DataScene read(String rows) throws IOException {
    byte[] text = rows.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8);
    return DataGuesser.read(
        Input.of("t.csv", new ByteArrayInputStream(text)), DataOptions.NONE, warnings::add);
  }

  private static String rows(String header, int count, IntFunction<String> row) {
    return header + IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(" / "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,t,x,y / a,0,0,0 / b,0,0,9 / a,1,5,0 / b,1,5,9 | grouped by id; the values of column id take turns | 2 polylines
          t,car,x,y / 0,1,0,0 / 0,2,0,1 / 1,1,9,0 / 1,2,9,1 / 2,1,18,0 / 2,2,18,1 | grouped by car | 2 polylines
          which,x,y / a,0,0 / a,1,0 / a,2,0 / b,0,9 / b,1,9 / b,2,9 | grouped by which; the path breaks | 2 polylines
          k,x,y / 1,0,0 / 1,4,0 / 1,4,4 / 1,0,0 / 2,0,2 / 2,0,6 / 2,3,6 / 2,0,2 | grouped by k | 2 polylines
          bus_id,trip,x,y / 7,a,0,0 / 7,a,1,0 / 7,a,2,0 / 7,b,0,9 / 7,b,1,9 / 7,b,2,9 | grouped by trip | 2 polylines
          a,0,0 / a,1,0 / a,2,0 / b,0,9 / b,1,9 / b,2,9 | columns 2, 3, grouped by 1 | 2 polylines
          mode,x,y / walk,0,0 / walk,1,0 / walk,2,1 / car,20,9 / car,40,9 / car,60,30 | columns x, y; | 1 polyline
          pen,x,y / 0,0,0 / 1,2,1 / 0,4,3 / 1,5,5 / 0,5,8 / 1,30,9 | columns x, y; | 1 polyline
          one 0 0 8 3 / two 1 5 2 2 | columns 2, 3, 4, 5; the other columns hold no numbers | 2 segments
          0 0 1 / 4 2 0 / 1 3 3 | taken as x, y and z | --view
          v 0 0 0 / v 4 0 1 / l 1 2 | OBJ | --view
          lon,lat / 178.5,-17 / -179,-16 / -178,-18 | as a map | centred on longitude 180
          """)
  void eachGuessIsSaid(String rows, String guess, String result) throws IOException {
    assertThat(DataSummary.of(read(rows))).contains(guess, result);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,y / 0,0.1 / 50,0.3 / 100,0.2 | columns x, y;
          year,mean / 1959,315.9 / 1960,316.9 / 1961,317.6 | columns year, mean;
          step,loss,gain / 1,9,2 / 2,5,3 / 3,4,7 | columns loss, gain against step
          ,day,p / 0,2020-01-01,3 / 1,2020-01-02,4 / 2,2020-01-03,2 | columns day, p;
          day,p / 2020-01-03,3 / 2020-01-02,4 / 2020-01-01,2 | x from 2020-01-01 to 2020-01-03
          2020-01,3 / 2020-02,4 / 2020-03,2 | columns 1, 2;
          sym,day,p / a,Jan 1 2000,1 / a,Feb 1 2000,3 / b,Jan 1 2000,2 / b,Feb 1 2000,1 | coloured by sym
          t,who,v / 1,a,5 / 1,b,6 / 2,a,7 / 2,b,4 / 3,a,8 / 3,b,1 | 2 polylines of 6 points
          run,x,y / a,0,.1 / a,50,.2 / a,99,.3 / b,0,.3 / b,50,.1 / b,99,.2 | coloured by run
          at,hr / 2016-11-24 13:58:58,326 / 2016-11-24 13:58:59,327 / 2016-11-24 13:58:59,352 | the same x
          2020-01-02,3 / 2020-01-02,4 / 2020-01-01,2 / 2020-01-01,5 | 1 polyline of 4 points
          t,u,v / 1,9,2 / 1,5,3 / 2,4,7 / 2,6,1 | columns u, v against t
          """)
  void aSeriesIsStretchedWithAxes(String rows, String said) throws IOException {
    assertThat(DataSummary.of(read(rows))).contains(said, "a series, stretched with axes");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y / 0,0.5 / 5,3 / 9,1",
        "x,y / 0,.5 / 500,.5 / 900,.5",
        "x,y / 0,1 / 500,2 / 900,1",
        "year,n / 2019,3 / 2020,8 / 2021,5",
        "2020-01-01,1,5 / 2020-01-01,2,3 / 2020-01-02,4,4",
        "lon,lat / 0,.1 / 50,.3 / 100,.2"
      })
  void aDrawingWhoseXRisesIsNoSeries(String rows) throws IOException {
    assertThat(read(rows).canvas().axes()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          day,p / 01/02/2020,3 / 02/02/2020,4 / 03/02/2020,2 | either way round
          t,v / 1,2.5 / 2,3 / 3,1 / 4,1 / 5,1 / 6,1 / 7,1 / 8,1 / 9,1 / 10,1 / 11,? | row 12
          x0,y0,x1,yy / 0,0,1,1 / 1,1,2,2 / 2,2,3,3 | --columns
          a,b,c / 3,1,1 / 1,2,2 / 2,5,5 | --columns
          day,p / 2020-01-02,3 / # late / 2020-01-05,4 / 2020-01-01,2 / 2020-01-03,1 | row 5: the dates in column day are out of order
          2020-01-02,3 / 2020-01-05,4 / 2020-01-01,2 | --columns 1,2 --dots
          day,p / 2020-01-02,3 / 2020-01-02,4 | are all the same
          3.34 / 3.37 / 3.32 | 1:1: error: this table has only one column
          15926.0 / 15920.0 / "" / 15921.0 | awk '{print NR "," $1}' t.csv
          heart rate / 61 / 64 / NA | awk 'NR >= 2 {print ++n "," $1}' t.csv
          day / 2020-01-02 10:00 / 2020-01-03 10:00 | a column of values beside the dates
          """)
  void whatCannotBeToldIsRefused(String rows, String cause) {
    assertThatThrownBy(() -> read(rows))
        .isInstanceOf(BadSceneException.class)
        .hasMessageContaining(cause);
  }

  static Stream<Arguments> misleading() {
    Random random = new Random(1);
    return Stream.of(
        Arguments.of(
            rows("x,y / ", 40, i -> random.nextDouble() + "," + random.nextDouble()), "--dots"),
        Arguments.of(rows("x,y / ", 48, i -> i % 8 + "," + i / 8), "--dots"),
        Arguments.of(rows("", 100, i -> i + "," + (i % 10 + 0.5)), "--aspect stretch --axes"),
        Arguments.of(rows("", 100, i -> i + "," + i % 10), "--aspect stretch --axes"),
        Arguments.of(
            rows(
                "No,year,hour,dust / ",
                200,
                i -> i + "," + (2010 + i / 100) + "," + i % 2 * 50 + "," + i * 7 % 300),
            "a column that varies more, use --columns No,dust"),
        Arguments.of(
            rows(
                "No,year,wind,dust / ",
                200,
                i -> i + "," + (2010 + i / 100) + "," + i % 7 + "," + i * 7 % 300),
            "one alone, use --columns No,wind"),
        Arguments.of(
            rows("t,x,y,target_x,target_y / ", 20, i -> i + "," + i + "," + i * i + ",50,50"),
            "--columns x,y"),
        Arguments.of(
            rows("", 30, i -> i / 3 + " " + i % 3 + " " + (i + 0.5) + " " + (i % 3 + 0.25)),
            "--columns 3,4"),
        Arguments.of(
            "x,y / 0,0 / 10,0 / 10,10 / 5,-9999 / 0,10 / 5,5", "--window -0.5,-0.5,10.5,10.5 "),
        Arguments.of(
            rows(
                "",
                12,
                i -> (5 + i % 3) + ".5," + (3 + i % 2) + "," + (1 + i % 4) + "," + i % 2 + ",iris"),
            "--columns 1,2"),
        Arguments.of(
            "x,y / 2019,3 / 2020,8 / 2021,5", "--size 800 fits them with y upward, and --axes"),
        Arguments.of(
            "day,price,volume / 1,2,5000 / 2,3,9000 / 3,1,100",
            "flat beside the others; to draw one alone, use --columns day,price"),
        Arguments.of(
            rows(
                "day,land,rate / ",
                12,
                i ->
                    "2024-03-0"
                        + (1 + i % 3)
                        + ","
                        + "abcd".charAt(i / 3)
                        + ","
                        + (i == 11 ? 90_000 : 1 + i % 3)),
            "3 of the 4 lines lie flat beside the others; --window "),
        Arguments.of(
            rows(
                "day,year,month,count,rate,firm / ",
                24,
                i ->
                    "2024-%02d-01,2024,%d,%d,%d,%s"
                        .formatted(1 + i % 12, 1 + i % 12, 40 + i, i % 5, i < 12 ? "a" : "b")),
            "the column rate is not drawn"),
        Arguments.of(
            rows(
                "NAME: towns / WEIGHT : EUC_2D / SECTION / ",
                14,
                i -> (i + 1) + " " + (i * i) + " " + (50 + 3 * i)),
            "counts the rows; if the others are x and y, use --columns 2,3"),
        Arguments.of(
            rows(
                "",
                40,
                i -> (i + 1) + ",-10.9" + (10 + i) + ",-37.0" + (10 + i) + "," + (1 + i / 9)),
            "as in --columns 2,3"));
  }

  @ParameterizedTest
  @MethodSource("misleading")
  void aMisleadingPictureNamesItsCure(String rows, String cure) throws IOException {
    read(rows);
    assertThat(warnings).singleElement().asString().contains(cure);
  }

  @Test
  void aReadingThatIsInterruptedSaysNothing() {
    byte[] text = "time,amp\n0.1,5\n0.2,7\n0.3,6\n".getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(
            () ->
                PlotGuesser.guess(
                    Input.of("t.csv", new ByteArrayInputStream(text)),
                    DataOptions.NONE.reading(),
                    file -> {
                      throw new OutOfMemoryError();
                    },
                    warnings::add))
        .isInstanceOf(OutOfMemoryError.class);
    assertThat(warnings).isEmpty();
  }

  static Stream<String> right() {
    Random random = new Random(2);
    double[] at = new double[2];
    return Stream.of(
        rows(
            "x,y / ",
            42,
            i -> Math.cos(i * 17 * 2 * Math.PI / 41) + "," + Math.sin(i * 17 * 2 * Math.PI / 41)),
        rows(
            "x,y / ",
            2000,
            i -> (at[0] += random.nextGaussian()) + "," + (at[1] += random.nextGaussian())),
        rows("x,y / ", 60, i -> i + "," + 40 * random.nextDouble()),
        rows("x,y / ", 48, i -> (i / 8 % 2 == 0 ? i % 8 : 7 - i % 8) + "," + i / 8),
        rows(
            "lap,phase,x,y / ",
            60,
            i ->
                i / 12
                    + ","
                    + i % 12
                    + ","
                    + (9 + i / 12.0) * Math.cos(i * Math.PI / 6)
                    + ","
                    + 9 * Math.sin(i * Math.PI / 6)),
        rows("x0,y0,x1,y1 / ", 20, i -> i + "," + i * i + ",50,50"),
        rows("", 20, i -> i + " 0 0 " + (20 - i)),
        rows(
            "",
            36,
            i -> i / 6 + " " + i % 6 + " " + (Math.floorDiv(i, 6) + 0.3) + " " + (i % 6 + 0.4)),
        "100,100,105,103");
  }

  @ParameterizedTest
  @MethodSource("right")
  void aRightPictureIsLeftAlone(String rows) throws IOException {
    DataScene scene = read(rows);
    assertThat(warnings).isEmpty();
    assertThat(scene.plot().guesses()).isEmpty();
  }
}
