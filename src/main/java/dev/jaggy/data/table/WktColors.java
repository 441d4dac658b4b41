package dev.jaggy.data.table;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Doubles;
import dev.jaggy.data.table.WktRows.Cell;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.scene.Colors;
import dev.jaggy.text.Source;
import dev.jaggy.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Colours the geometries of a table's rows: by a column's values, or as a {@code color} column
 * spells.
 */
final class WktColors {
  private final Source source;
  private final Dataset into;
  private final @Nullable ColorScale scale;

  /** The cell that gives the colour, or -1. */
  private final int cell;

  /** For each row that the scale has seen, the part after its last. */
  private final Doubles ends = new Doubles();

  private int nextPart;
  private @Nullable Cell unspelt;

  WktColors(Source source, List<String> names, @Nullable String colorBy, Dataset into) {
    this.source = source;
    this.into = into;
    cell = ColumnChoice.cellOf(requireNonNullElse(colorBy, "color"), names);
    if (colorBy != null && cell < 0) {
      throw source.problem(1, 1, Words.unknown("column to colour by", colorBy, names));
    }
    scale = colorBy == null ? null : new ColorScale(names.get(cell));
  }

  /** Takes the row whose geometry was added last. */
  void add(List<Cell> row) {
    String value = cell >= 0 && cell < row.size() ? row.get(cell).text() : "";
    if (scale != null) {
      scale.add(value);
      ends.add(into.size());
      return;
    }
    Integer color = value.isEmpty() ? null : Colors.parse(value);
    if (color == null && !value.isEmpty() && unspelt == null) {
      unspelt = row.get(cell);
    }
    for (; color != null && nextPart < into.size(); nextPart++) {
      into.recolor(nextPart, color);
    }
    nextPart = into.size();
  }

  void finish(Problems problems) {
    if (unspelt != null) {
      problems.warn(
          source.problem(
              unspelt.line(),
              unspelt.column(),
              Printable.quoted(unspelt.text())
                  + " is no colour; to have colours chosen, write 'color-by: color' beside 'file',"
                  + " or --color-by color"));
    }
    if (scale == null) {
      return;
    }
    for (int row = 0, part = 0; row < ends.size(); row++) {
      for (; part < ends.get(row); part++) {
        into.recolor(part, scale.colorOf(row));
      }
    }
    into.explainColors(scale.key());
    if (scale.repeatsColors()) {
      problems.warn(
          source.problem(
              1,
              1,
              "the column to colour by has more than "
                  + ColorKey.DISTINCT.size()
                  + " values, so some share a colour"));
    }
  }
}
