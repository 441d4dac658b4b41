package dev.jaggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.pixel.Box;
import dev.jaggy.testing.Trials;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Both clipping algorithms, from the command line to the marking of their own tables. */
class ClippingTest extends InFolder {
  private static final List<String> ALGORITHMS = List.of("cohen-sutherland", "liang-barsky");
  private static final String EXAMPLE = "trace -1,7 11,1 --clip 1,2,9,8";

  /** A point of the line, at t = along / scale. */
  private record Sample(long x, long y, long scale) {
    List<String> text() {
      return List.of(lowest(x), lowest(y));
    }

    private String lowest(long above) {
      long common = BigInteger.valueOf(above).gcd(BigInteger.valueOf(scale)).longValue();
      return above / common + (scale == common ? "" : "/" + scale / common);
    }
  }

  /** Every crossing has a t that is a multiple of 1/(Δx·Δy), so the oracle tries them all. */
  private static String oracle(int[] line, Box window) {
    long dx = (long) line[2] - line[0];
    long dy = (long) line[3] - line[1];
    long scale = Math.max(1, Math.abs(dx)) * Math.max(1, Math.abs(dy));
    List<Sample> inside =
        LongStream.rangeClosed(0, scale)
            .mapToObj(i -> new Sample(line[0] * scale + i * dx, line[1] * scale + i * dy, scale))
            .filter(
                at ->
                    at.x >= window.minX() * scale
                        && at.x <= window.maxX() * scale
                        && at.y >= window.minY() * scale
                        && at.y <= window.maxY() * scale)
            .toList();
    return inside.isEmpty()
        ? "null"
        : Stream.of(inside.get(0), inside.get(inside.size() - 1))
            .flatMap(at -> at.text().stream())
            .collect(Collectors.joining("\",\"", "[\"", "\"]"));
  }

  private static String result(String command) {
    return Run.line(command + " -f json")
        .exits(0)
        .out()
        .replaceAll("\\s", "")
        .replaceAll(".*\"result\":|}$", "");
  }

  /**
   * So small a range often gives lines along edges and through corners, points and flat windows.
   */
  @Test
  void bothAlgorithmsAgreeWithTryingEveryPoint() {
    Random random = new Random(26);
    Set<String> met = new HashSet<>();
    for (int i = 0; i < Trials.count(3_000); i++) {
      int reach = i % 3 == 0 ? 12 : 2;
      int[] at = random.ints(8, -reach, reach + 1).toArray();
      Box window = Box.spanning(at[4], at[5], at[6], at[7]);
      String wanted = oracle(at, window);
      String command =
          "trace %d,%d %d,%d --clip %d,%d,%d,%d"
              .formatted(
                  at[0],
                  at[1],
                  at[2],
                  at[3],
                  window.minX(),
                  window.minY(),
                  window.maxX(),
                  window.maxY());
      for (String algorithm : ALGORITHMS) {
        assertThat(result(command + " --algorithm " + algorithm))
            .as("%s by %s", command, algorithm)
            .isEqualTo(wanted);
      }
      boolean point = at[0] == at[2] && at[1] == at[3];
      String corner = "\"%d\",\"%d\"".formatted(window.minX(), window.maxY());
      Map.of(
              "point",
              point,
              "dot window",
              window.width() * window.height() == 1,
              "flat window",
              window.height() == 1,
              "along an edge",
              !point && at[0] == at[2] && at[0] == window.minX(),
              "corner",
              !point && wanted.equals("[" + corner + "," + corner + "]"),
              "fraction",
              wanted.contains("/"))
          .forEach(
              (kind, holds) -> {
                if (holds && !wanted.equals("null")) {
                  met.add(kind);
                }
              });
    }
    assertThat(met).hasSize(6);
  }

  @Test
  void theLargestCoordinatesStayExact() {
    for (String algorithm : ALGORITHMS) {
      assertThat(result("trace -2147483647,0 2147483647,1 --clip 0,0,1,1 --algorithm " + algorithm))
          .isEqualTo("[\"0\",\"1/2\",\"1\",\"1073741824/2147483647\"]");
    }
  }

  /** Worked by hand: the line is y = 13/2 − x/2. */
  @Test
  void tablesMatchAWorkedExample() {
    assertThat(Run.line(EXAMPLE + " -f csv").out())
        .isEqualTo(
"""
k,x0,y0,code0,x1,y1,code1,action,edge
0,-1,7,0001,11,1,0110,clip,left
1,1,6,0000,11,1,0110,clip,bottom
2,1,6,0000,9,2,0000,accept,
""");
    assertThat(Run.line(EXAMPLE + " -f csv --algorithm liang-barsky").out())
        .isEqualTo(
"""
k,edge,p,q,ratio,t0,t1
0,left,-12,-2,1/6,1/6,1
1,right,12,10,5/6,1/6,5/6
2,bottom,6,5,5/6,1/6,5/6
3,top,-6,1,-1/6,1/6,5/6
""");
  }

  private Run handIn(String command, String table) throws IOException {
    return Run.line(command + " --mark " + write("answer.txt", table));
  }

  @Test
  void everyTableIsMarkedRightAndEveryBlankOneWrong() throws IOException {
    for (String line :
        List.of(EXAMPLE, "trace 0,0 7,3 --clip 1,1,5,2", "trace 0,0 0,3 --clip 1,1,5,2")) {
      for (String algorithm : ALGORITHMS) {
        for (String format : List.of("text", "markdown", "latex", "csv")) {
          String command = line + " --algorithm " + algorithm;
          handIn(command, Run.line(command + " -f " + format).out()).exits(0);
          handIn(command, Run.line(command + " --blank -f " + format).out()).exits(1);
        }
      }
    }
  }

  @Test
  void markingNamesTheFirstWrongCell() throws IOException {
    String table = Run.line(EXAMPLE + " -f csv").out();
    handIn(EXAMPLE, table.replace("0110", "110").replace("0000", "0")).exits(0);
    assertThat(handIn(EXAMPLE, table.replace("0001", "1000")).exits(1).out())
        .contains("at k = 0, code0 is 0001, not '1000'");
    String other = EXAMPLE + " --algorithm liang-barsky";
    assertThat(
            handIn(other, Run.line(other + " -f csv").out().replace("top,-6", "top,"))
                .exits(1)
                .out())
        .contains("at k = 3, p is -6, not empty");
    handIn("trace 0,0 0,3 --clip 1,1,5,2 --algorithm liang-barsky", "edge,p,q\nleft,0,-1\n")
        .exits(0);
  }

  @Test
  void anExerciseKeepsItsResultBack() {
    assertThat(Run.line(EXAMPLE + " --blank -f json").exits(0).out()).doesNotContain("result");
    assertThat(Run.line(EXAMPLE + " --blank").exits(0).out()).doesNotContain("Result");
  }

  @Test
  void mistakesAreNamed() throws IOException {
    assertThat(Run.line("trace 0,0 1,1 --algorithm liang-barsky").exits(2).err())
        .contains("needs a window");
    assertThat(Run.line("trace 0,0 1,1 --clip 3,0,1,1").exits(2).err())
        .contains("XMIN is above XMAX");
    assertThat(Run.line(EXAMPLE + " --algorithm dda").exits(2).err()).contains("not dda");
    assertThat(Run.line("trace --circle 3 --clip 0,0,1,1").exits(2).err())
        .contains("clips only lines");
    assertThat(
            Run.jaggy("validate", write("a.yaml", "figure: {algorithm: liang-barsky}\n" + LINE))
                .exits(2)
                .err())
        .contains("a.yaml:1", "needs a window");
  }

  @Test
  void aTextbooksLargeNumbersFitASlideWithEveryCode() {
    assertThat(
            Run.line("figure 10,30 80,90 --clip 20,20,90,70 --slide -q -o " + at("a.tex"))
                .exits(0)
                .err())
        .isEmpty();
  }

  @Test
  void aFigureShowsTheCodesAndTheCrossingsSoFar() throws IOException {
    String figure = EXAMPLE.replace("trace", "figure") + " -o " + at("a.svg");
    Run.line(figure + " --step 0").exits(0);
    assertThat(Files.readString(at("a.svg")))
        .contains(
            ">1001<",
            ">1000<",
            ">1010<",
            ">0001<",
            ">0000<",
            ">0010<",
            ">0101<",
            ">0100<",
            ">0110<",
            ">(1, 6)<")
        .doesNotContain(">(9, 2)<");
    Run.line(figure).exits(0);
    assertThat(Files.readString(at("a.svg"))).contains(">(9, 2)<");
    assertThat(Run.line(figure + " --cell 6").exits(0).err()).contains("no room for their codes");
    assertThat(Run.line(figure + " --slide --cell 6").exits(0).err())
        .contains("no room on a slide");
    Run.line(figure + " --blank").exits(0);
    assertThat(Files.readString(at("a.svg"))).doesNotContain(">0000<", ">(1, 6)<");
  }
}
