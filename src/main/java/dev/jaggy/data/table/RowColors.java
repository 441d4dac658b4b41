package dev.jaggy.data.table;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.text.Source;
import dev.jaggy.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a table's rows their colours: those that a {@code color} column spells, or those that a
 * {@link ColorScale} makes of a column's values.
 */
final class RowColors {
  private final Source source;
  private final Layout layout;
  private final CellReader reader;
  private final Problems problems;
  private @Nullable ColorScale scale;
  private int scaleCell;
  private int rows;
  private boolean hasSpeltColor;

  RowColors(
      Source source,
      Layout layout,
      @Nullable String colorBy,
      CellReader reader,
      Problems problems) {
    this.source = source;
    this.layout = layout;
    this.reader = reader;
    this.problems = problems;
    if (colorBy != null) {
      int cell = ColumnChoice.cellOf(colorBy, layout.columns().names());
      if (cell < 0) {
        throw atHeader(Words.unknown("column to colour by", colorBy, layout.columns().names()));
      }
      useScale(cell);
    }
  }

  private void useScale(int cell) {
    scaleCell = cell;
    scale = new ColorScale(layout.columns().names().get(cell));
    for (int row = 0; row < rows; row++) {
      scale.add("");
    }
  }

  /**
   * The colour that the next drawn row spells; null if it has none, or if a scale will give it one.
   */
  @Nullable Integer of(List<String> cells, int line) {
    if (scale == null
        && !hasSpeltColor
        && reader.colorCell >= 0
        && reader.hasNumberAsColor(cells)) {
      useScale(reader.colorCell);
      problems.warn(
          source.problem(
              line,
              1,
              "the color column holds numbers, so colours are chosen for them; say so with"
                  + " 'color-by: color' beside 'file', or with --color-by color"));
    }
    rows++;
    if (scale != null) {
      scale.add(Cells.at(cells, scaleCell));
      return null;
    }
    Integer color = reader.color(cells, line);
    hasSpeltColor |= color != null;
    return color;
  }

  /**
   * The scale that is to colour the rows, if there is one. The dataset is told what its colours
   * stand for.
   */
  @Nullable ColorScale finish(Dataset into) {
    if (scale != null) {
      into.explainColors(scale.key());
      if (scale.repeatsColors()) {
        problems.warn(
            atHeader(
                "the column %s has more than %s values, so some share a colour"
                    .formatted(
                        Printable.quoted(layout.columns().names().get(scaleCell)),
                        ColorKey.DISTINCT.size())));
      }
    }
    return scale;
  }

  private Problem atHeader(String message) {
    return source.problem(Math.max(1, layout.linesAbove()), 1, message);
  }
}
