package dev.jaggy.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jaggy.cli.console.Arguments;
import dev.jaggy.cli.console.Console;
import dev.jaggy.cli.console.Flag;
import dev.jaggy.cli.options.TracedShape;
import dev.jaggy.teach.table.TableFormat;
import dev.jaggy.teach.trace.Trace;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

final class TraceCommand implements Command {
  private static final Flag FORMAT =
      Flag.choice("format", "NAME", "of the table", TableFormat.values()).or("f");
  private static final Flag EXPLAIN =
      Flag.toggle("explain", "write the worked solution before the table");

  @Override
  public String help() {
    return """
    X0,Y0 X1,Y1 [options]

    Prints each decision that the algorithm takes. Moves are compass names, with y
    upward. In each list of choices below, the first is the default.

    Examples:
      jaggy trace 9,18 14,22
      jaggy trace -3,4 5,-2 --explain --notation midpoint
      jaggy trace --circle 10 --format latex --columns x,y,p
    """;
  }

  @Override
  public List<Flag> flags() {
    return Command.join(List.of(FORMAT, EXPLAIN), TracedShape.FLAGS);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    Trace trace = TracedShape.of(arguments);
    TableFormat format = arguments.keyword(FORMAT, TableFormat.values());
    console.stream(
        out -> {
          Writer text = new OutputStreamWriter(out, UTF_8);
          if (arguments.has(EXPLAIN)) {
            format.writeSolution(trace, text);
          } else {
            format.writeTable(trace, text);
          }
          text.flush();
        });
    return OK;
  }
}
