package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jaggy.diagnostic.Problem;
import dev.jaggy.teach.grading.Verdict;
import dev.jaggy.teach.table.TableFormat;
import dev.jaggy.teach.table.TableWriter;
import dev.jaggy.teach.trace.Trace;
import dev.jaggy.text.Source;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** {@code jaggy trace}: prints a table or a worked solution, or marks a student's table. */
final class TraceCommand implements Command {
  private static final Flag FORMAT =
      Flag.choice("format", "NAME", "the format of the table", TableFormat.values()).or("f");
  private static final Flag MATH =
      Flag.toggle("math", "with -f markdown, write the maths as TeX between dollar signs");
  private static final Flag EXPLAIN =
      Flag.toggle("explain", "write the worked solution before the table");

  private static final Flag MARK =
      Flag.valued(
          "mark",
          "FILE",
          "mark a table that was worked by hand, and show its first mistake; - is standard input");

  /** The flags that choose what is printed in place of the plain table. */
  static final List<Flag> OUTPUT_FLAGS = List.of(FORMAT, MATH, MARK);

  @Override
  public String help() {
    return """
    X0,Y0 X1,Y1 [options]

    Prints each step that an algorithm takes to draw a line, a circle or an ellipse,
    or to clip a line. Moves are compass names, with y upward. Where an option takes
    one of a list of words, the first is the default.

    Examples:
      jaggy trace 9,18 14,22
      jaggy trace -3,4 5,-2 --explain --notation midpoint
      jaggy trace --circle 10 --format latex --columns x,y,p
      jaggy trace -2,1 12,9 --clip 0,0,8,6
      jaggy trace 9,18 14,22 --mark answer.csv
    """;
  }

  @Override
  public List<Flag> flags() {
    return Flag.join(
        Flag.under("Output", FORMAT, MATH, EXPLAIN),
        TracedShape.FLAGS,
        Flag.under(TracedShape.TABLE_HEADING, MARK));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    TracedShape shape = TracedShape.of(arguments);
    Trace trace = shape.trace();
    TableFormat format = arguments.keyword(FORMAT, TableFormat.values());
    if (arguments.has(MATH) && format != TableFormat.MARKDOWN) {
      throw new UsageException(MATH + " goes with " + FORMAT + " markdown");
    }
    TableWriter writer = arguments.has(MATH) ? TableWriter.mathMarkdown() : format;
    Path answer = arguments.path(MARK);
    if (answer != null) {
      if (trace.options().blank() || arguments.has(FORMAT) || arguments.has(EXPLAIN)) {
        throw new UsageException(
            "%s prints no table, so it goes with none of --blank, %s and %s"
                .formatted(MARK, FORMAT, EXPLAIN));
      }
      return mark(Inputs.text(answer, console), shape.allowed(arguments), console);
    }

    console.stream(
        out -> {
          Writer text = new OutputStreamWriter(out, UTF_8);
          if (arguments.has(EXPLAIN)) {
            writer.writeSolution(trace, text);
          } else {
            writer.writeTable(trace, text);
          }
          text.flush();
        });
    return OK;
  }

  private static int mark(Source file, List<Trace> allowed, Console console) throws IOException {
    Verdict verdict;
    try {
      verdict = Verdict.of(file, allowed);
    } catch (Problem problem) {
      console.error(problem.describe());
      return ERROR;
    }
    String report = verdict.report().replace("\n", "\n  ");
    if (verdict.isRight()) {
      console.success("right:", report);
      return OK;
    }
    console.failure("wrong:", report);
    return DIFFERENT;
  }
}
