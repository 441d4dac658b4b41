package dev.jaggy.data.table;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Importer;
import dev.jaggy.data.common.Input;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.text.Source;
import java.io.IOException;

/** Tables of segments or of points. Any text that is of no other format is taken for one. */
public final class TableImporter implements Importer {
  @Override
  public boolean recognizes(Input input) {
    return true;
  }

  @Override
  public Taken read(Input input, Request request, Dataset into, Problems problems)
      throws IOException {

    Source source = input.source();
    Layout layout =
        new LayoutFinder(
                source,
                new ColumnChoice(request.reading().columns(), request.reading().group()),
                problems)
            .find();
    return new TableReader(source, layout, request, into, problems).read();
  }

  /** Whether a problem sends the user to pick columns, of text that has none. */
  public static boolean showsNoTable(Problem problem, Input input) throws IOException {
    return String.valueOf(problem.getMessage()).contains(ColumnChoice.HOW_TO_PICK)
        && !Tabular.isLikely(input.source());
  }
}
