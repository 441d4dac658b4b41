package dev.jaggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.testing.Trials;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code trace --mark} takes a table as textbooks lay it out, and no layout hides a wrong cell. */
class TableLayoutsTest extends InFolder {
  private static final Pattern NUMBER = Pattern.compile("[-−]?\\d+(\\.\\d+)?");

  private static final String SPACED = "%24s";
  private static final List<String> STYLES =
      List.of("%s,", "\"%s\",", "%s;", "%s\t", "| %s ", SPACED);

  private final Random random = new Random(25);

  /** The tables were worked out apart from the trace. A slash ends a row, and a colon a cell. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9,18 14,22 | k:Pk:(Xk+1, Yk+1)/0:3:(10, 19)/1:1:(11, 20)/2:−1:(12, 20)/3:7:(13, 21)/4:5:(14, 22) |
          9,18 14,22 | k:pₖ:move:next pixel/0:3:NE:(10,19)/1:1:NE:(11,20)/2:-1:E:(12,20)/3:7:NE:(13,21)/4:5:NE:(14,22) |
          9,18 14,22 | Step:decision parameter:x:y/1:3:10:19/2:1:11:20/3:-1:12:20/4:7:13:21/5:5:14:22 | x and y are those after the step; steps are numbered from 1
          9,18 14,22 | k:d (Decision):Chosen (x_k+1, y_k+1):Next Parameter/0:3:(10, 19):1/1:1:(11, 20):-1/2:-1:(12, 20):7/3:7:(13, 21):5/4:5:(14, 22):3 |
          9,18 14,22 | Pk:Pk+1:Xk+1:Yk+1/::9:18/3:1:10:19/1:-1:11:20/-1:7:12:20/7:5:13:21/5:3:14:22 | the first row gives only the start
          9,18 14,22 | S.No:P_k:Plot/1:-:(9, 18)/2:3:(10, 19)/3:1:(11, 20)/4:-1:(12, 20)/5:7:(13, 21)/6:5:(14, 22) | steps are numbered from 2
          9,18 14,22 | i:x:y:d:Plot (x, y)/1:9:18:3:(10, 19)/2:10:19:1:(11, 20)/3:11:20:-1:(12, 20)/4:12:20:7:(13, 21)/5:13:21:5:(14, 22) | the plotted pixel is the one after
          --circle 10 | k:pk:(xk+1, yk+1):2Xk+1:2Yk+1/0:-9:(1, 10):2:20/1:-6:(2, 10):4:20/2:-1:(3, 10):6:20/3:6:(4, 9):8:18/4:-3:(5, 9):10:18/5:8:(6, 8):12:16/6:5:(7, 7):14:14 |
          --circle 4 --center 2,-3 | k:p:(x, y)/0:-2.75:(3, 1)/1:0.25:(4, 0)/2:-0.75:(5, 0) | x and y include the centre; p starts at 5/4 - r
          --circle 4 --center 2,-3 | Pk:(Xk+1, Yk+1):(Xplot, Yplot)/:(0, 4):(2, 1)/-3:(1, 4):(3, 1)/0:(2, 3):(4, 0)/-1:(3, 3):(5, 0) | the plotted pixel includes the centre
          --ellipse 8,6 | k:p:(xk+1, yk+1):2rᵧ²xₖ₊₁:2rx^2yk+1/0:-332:(1, 6):72:768/1:-224:(2, 6):144:768/2:-44:(3, 6):216:768/3:208:(4, 5):288:640/4:-108:(5, 5):360:640/5:288:(6, 4):432:512/6:244:(7, 3):504:384/0:-23:(8, 2):576:256/1:361:(8, 1):576:128/2:297:(8, 0):576:0 | region 2 is numbered from 0
          5,6 7,10 --algorithm dda | Xp:Yp:Xp+1:Yp+1:Round off (Xp+1, Yp+1)/5:6:5.5:7:(6, 7)/::6:8:(6, 8)/::6.5:9:(7, 9)/::7:10:(7, 10) | given only for the start
          0,0 4,1 --algorithm dda | Step:x:y:(x, y)/1:1:0.25:(1, 0)/2:2:0.5:(2, 1)/3:3:0.75:(3, 1)/4:4:1:(4, 1) | x and y are those after the step
          0,0 4,1 --algorithm dda | k:x:y:Round(y)/0:0:0:0/1:1:0.25:0/2:2:0.5:1/3:3:0.75:1/4:4:1:1 |
          """)
  void aRightTablePassesAndOneWrongCellFails(String shape, String table, String reading)
      throws IOException {
    List<List<String>> rows =
        Stream.of(table.split("/", -1)).map(row -> List.of(row.split(":", -1))).toList();
    for (String style : STYLES) {
      String out = mark(shape, written(rows, style)).exits(0).out();
      assertThat(out).contains(reading == null ? "all right" : reading);
      assertThat(out.contains("Read this way")).isEqualTo(reading != null);
      if (!style.equals(SPACED)) {
        assertThat(mark(shape, written(onItsSide(rows), style)).exits(0).out())
            .contains("on its side");
      }
      mark(shape, written(rows.subList(0, rows.size() - 1), style)).exits(1);
      assertThat(mark(shape, written(rows, style) + "\nand 7 more").out())
          .doesNotContain("all right");
    }
    for (int row : Trials.sample(1, rows.size(), table)) {
      for (int column = 0; column < rows.get(0).size(); column++) {
        List<List<String>> spoiled = new ArrayList<>(rows);
        spoiled.set(row, new ArrayList<>(rows.get(row)));
        spoiled.get(row).set(column, spoil(rows.get(row).get(column)));
        String style = STYLES.get(random.nextInt(STYLES.size()));
        boolean sideways = !style.equals(SPACED) && random.nextBoolean();
        String text = written(sideways ? onItsSide(spoiled) : spoiled, style);
        assertThat(mark(shape, text).exits(1).out())
            .as(text)
            .contains(
                "a.csv:" + (1 + (sideways ? column : row)) + ": ", "Every other cell is right");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2,2 6,4",
        "9,18 14,22 --columns p,next_x,next_y",
        "9,18 14,22 --columns k,p,move",
        "--circle 4",
        "--circle 5 --center 1,-2 --form 3-2r",
        "--ellipse 4,3",
        "0,0 3,-1 --algorithm dda",
        "0,0 2,-1 --algorithm both",
        "0,0 3,1 --algorithm wu"
      })
  void aFilledWorksheetPassesAndAnyWrongNumberInItFails(String shape) throws IOException {
    for (String format : List.of("text", "markdown", "latex")) {
      String sheet = Run.line("trace -f " + format + " " + shape).exits(0).out();
      mark(shape, sheet).exits(0);
      List<String> lines = sheet.lines().toList();
      for (int i = 1; i < lines.size(); i++) {
        if (NUMBER.matcher(lines.get(i)).find()
            && !lines.get(i).matches("(Tie|From|\\\\).*|.*_\\{.*")) {
          List<String> spoiled = new ArrayList<>(lines);
          spoiled.set(i, spoil(lines.get(i)));
          mark(shape, String.join("\n", spoiled)).exits(1);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --ellipse 3,4 | Region 1/k,p1k,next pixel/0,-17.75,(1,4)/1,30.25,(2,3)//Region 2/k,p2k,next pixel/0,-8,(3,2)/1,61,(3,1)/2,52,(3,0) | 0 | region 2 is numbered from 0
          --circle 4 | p,x,y/-2.75,0,4/0,1,4/-1,2,3 | 1 | p is -3, not '-2.75'
          --circle 4 --form 3-2r | p/-4.75/1.25/-0.75 | 1 | p is -5
          --circle 4 --center 2,3 | x,y/2,4/3,4/4,3 | 1 | wrong
          9,18 14,22 | k,p,x,y/1,3,10,19/2,-1,11,19/3,7,12,20/4,5,13,21/5,3,14,22 | 1 | The rest follows
          0,0 2,2 | k,(x,y)/0,(0,0)/1,1/2,(2,2) | 1 | y is 1, not empty
          0,0 2,2 | k,(x,y)/0,(0,0)/1,(1,1,1)/2,(2,2) | 1 | not '(1,1,1)'
          0,0 2,2 | k,p,remarks/0,2,a/1,2,b | 2 | unknown column 'remarks'
          0,0 2,2 | k,p,condition/0,2,a/1,2,b | 2 | leave out a column of conditions
          0,0 2,2 | k,0,1/p,2,2/notes,1,1 | 2 | unknown column 'notes'
          0,0 2,2 | k,p/0,2/k,x/1,2 | 2 | differ from those on line 1
          0,0 2,2 | p,2x/2,0/2,2 | 2 | no column '2·x'
          0,0 2,2 | Plot (x, y)/(0, 0)/(1, 1)/(2, 2) | 0 | all right
          0,0 2,2 | Plot/by Asha/k,p/0,2/1,2 | 0 | all right
          --circle 1 | (x, y),mirrored and moved to the centre/(0, 1), | 1 | stops early
          """)
  void readingsDoNotMixAndNothingGoesUnread(String shape, String table, int exit, String message)
      throws IOException {
    Run run = mark(shape, table.replace("/", "\n")).exits(exit);
    assertThat(run.out() + run.err()).contains(message);
  }

  /** The text with one of its numbers off by one or two; or a number in place of what has none. */
  private String spoil(String text) {
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    if (numbers.isEmpty()) {
      return "77";
    }
    MatchResult number = numbers.get(random.nextInt(numbers.size()));
    int error = List.of(-2, -1, 1, 2).get(random.nextInt(4));
    BigDecimal wrong =
        new BigDecimal(number.group().replace('−', '-')).add(BigDecimal.valueOf(error));
    return text.substring(0, number.start()) + wrong + text.substring(number.end());
  }

  private static List<List<String>> onItsSide(List<List<String>> rows) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
        .toList();
  }

  private static String written(List<List<String>> rows, String style) {
    return String.join(
        "\n",
        rows.stream()
            .map(row -> String.join("", row.stream().map(style::formatted).toList()))
            .toList());
  }
}
