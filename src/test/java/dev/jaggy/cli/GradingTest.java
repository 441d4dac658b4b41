package dev.jaggy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.pixel.Tie;
import dev.jaggy.scene.TraceOptions;
import dev.jaggy.shape.crisp.Ellipse;
import dev.jaggy.teach.trace.LineTrace;
import dev.jaggy.teach.trace.Walk;
import dev.jaggy.testing.Trials;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradingTest extends InFolder {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "9,18 14,22",
        "-3,4 -5,-12",
        "2,2 6,4 --tie axial",
        "3,3 3,3",
        "--circle 10",
        "--circle 7 --form 3-2r",
        "--ellipse 9,5",
        "--ellipse 12,1",
        "0,0 7,3 --algorithm dda",
        "0,0 4,-2 --algorithm both"
      })
  void jaggysOwnTableIsRightAndAnyOneWrongCellIsNamed(String shape) throws IOException {
    List<String> rows = Run.line("trace -f csv " + shape).exits(0).out().lines().toList();
    mark(shape, String.join("\n", rows)).exits(0);
    for (int row : Trials.sample(1, rows.size(), shape)) {
      for (int column = 0; column < rows.get(0).split(",", -1).length; column++) {
        List<String> spoiled = new ArrayList<>(rows);
        String[] cells = rows.get(row).split(",", -1);
        cells[column] = "77";
        spoiled.set(row, String.join(",", cells));
        assertThat(mark(shape, String.join("\n", spoiled)).exits(1).out())
            .contains(
                ".csv:"
                    + (row + 1)
                    + ": at k = "
                    + (row - 1)
                    + ", "
                    + rows.get(0).split(",", -1)[column]
                    + " is ",
                "Every other cell is right");
      }
    }
  }

  @Test
  void resumingFromATrueStepGivesTheNextTrueStep() {
    for (Walk trace :
        List.of(
            new LineTrace(3, 1, -9, 7, Tie.SYMMETRIC, TraceOptions.DEFAULT),
            Walk.of(new Ellipse(0, 0, 11, 11), TraceOptions.DEFAULT),
            Walk.of(new Ellipse(0, 0, 14, 9), TraceOptions.DEFAULT))) {
      trace.run(
          step ->
              assertThat(trace.stepFrom(step.k(), step.at(), step.p(), null))
                  .usingRecursiveComparison()
                  .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
                  .isEqualTo(step));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2,2 6,4 | x,y/2,2/3,3/4,3/5,4/6,4 | 0 | Tie rule: diagonal
          2,2 6,4 | x,y/2,2/3,2/4,3/5,3 | 0 | Tie rule: axial
          2,2 6,4 --tie diagonal | x,y/2,2/3,2/4,3/5,3 | 1 | at k = 1, y is 3, not '2'
          2,2 6,4 | x,y/2,2/3,2/4,3/5,4 | 1 | at k = 3, y is 3
          2,2 6,4 | sep=;/My table;;/K; D_k ;x(k+1);/;;2;/0;0;3;//1;−4,0;4;/2;0;5/3;-4;6/;;; | 0 | all right
          9,18 14,22 | p,move/3,NE/1,north-east/-1,e | 1 | stops before k = 3
          9,18 14,22 | p/3/1/-1/7/5/3/1 | 1 | one too many
          9,18 14,22 | p,next_y/3,19/-1,19/7,20/5,21/3,22 | 1 | The rest follows from this one slip
          9,18 14,22 | p,next_y/3,19/-1,19/7,20/6,21/4,22 | 1 | does not follow
          9,18 14,22 | p,move/3,E/11,NE/9,NE/7,NE/5,NE | 1 | The rest follows
          9,18 14,22 | p,y/4,18/2,19/0,20/-2,21/6,21/4,22 | 1 | The rest follows
          --circle 10 | p,next_y/-9,10/-6,10/1,9/-10,9/-1,9/10,8/7,7 | 1 | The rest follows
          0,0 3,1 --algorithm dda | y,pixel_y/0,0/0.33,0/.667,1/1,1 | 0 | all right
          0,0 3,1 --algorithm dda | y,pixel_y/0,0/0.53,1/0.87,1/1.2,1 | 1 | The rest follows
          2,2 6,4 | x,y,nxt_p/2,2,0 | 2 | did you mean 'next_p'
          2,2 6,4 | 2,2/3,3 | 2 | names the columns
          2,2 6,4 | x,y/2,2,9 | 2 | no heading above it
          2,2 6,4 | k/0/1/2/3 | 2 | not only k
          2,2 6,4 | x,pixel_x/2,2 | 2 | no column 'pixel_x'
          """)
  void tables(String shape, String table, int exit, String message) throws IOException {
    Run run = mark(shape, table.replace("/", "\r\n")).exits(exit);
    assertThat(run.out() + run.err()).contains(message);
  }
}
