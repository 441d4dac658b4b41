package dev.jaggy.teach.table;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.scene.teaching.Column;
import dev.jaggy.shape.outline.Ellipse;
import dev.jaggy.teach.trace.Dda;
import dev.jaggy.teach.trace.LineTrace;
import dev.jaggy.teach.trace.Trace;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The formats for scripts. Cells are numbers, fractions and compass names, so none needs escaping.
 */
final class DataTables {
  private DataTables() {}

  static void csv(StepRows rows, Consumer<String> out) {
    out.accept(rows.columns().stream().map(Column::toString).collect(Collectors.joining(",")));
    rows.forEach(
        row -> {
          StringJoiner cells = new StringJoiner(",");
          rows.columns()
              .forEach(column -> cells.add(text(requireNonNullElse(rows.value(row, column), ""))));
          out.accept(cells.toString());
        });
  }

  static void json(StepRows rows, Consumer<String> out) {
    out.accept("{");
    out.accept("  " + subject(rows.trace()) + ",");
    out.accept(
        "  \"algorithm\": \""
            + rows.trace().options().algorithm().name().toLowerCase(Locale.ROOT)
            + "\",");
    out.accept("  \"steps\": [");
    // A row is held back until it is known whether a comma follows it.
    StringBuilder held = new StringBuilder();
    rows.forEach(
        row -> {
          if (!held.isEmpty()) {
            out.accept(held + ",");
          }
          StringJoiner fields = new StringJoiner(", ", "    {", "}");
          rows.columns()
              .forEach(
                  column ->
                      fields.add("\"" + column + "\": " + jsonValue(rows.value(row, column))));
          held.replace(0, held.length(), fields.toString());
        });
    out.accept(held.isEmpty() ? "  ]" : held + "\n  ]");
    out.accept("}");
  }

  private static String subject(Trace trace) {
    if (trace instanceof LineTrace line) {
      return "\"shape\": \"line\", \"from\": "
          + pair(line.x0(), line.y0())
          + ", \"to\": "
          + pair(line.x1(), line.y1())
          + ", \"tie\": \""
          + line.tieName()
          + "\"";
    }
    Ellipse ellipse = (Ellipse) trace.shape();
    String center = "\"center\": " + pair(ellipse.centerX(), ellipse.centerY());
    return ellipse.rx() == ellipse.ry()
        ? "\"shape\": \"circle\", "
            + center
            + ", \"radius\": "
            + ellipse.rx()
            + ", \"form\": \""
            + trace.options().form()
            + "\""
        : "\"shape\": \"ellipse\", " + center + ", \"radii\": " + pair(ellipse.rx(), ellipse.ry());
  }

  private static String pair(int x, int y) {
    return "[" + x + ", " + y + "]";
  }

  private static String jsonValue(@Nullable Object value) {
    if (value instanceof String || value instanceof Dda.Fraction) {
      return "\"" + value + "\"";
    }
    return value == null ? "null" : text(value);
  }

  private static String text(Object value) {
    return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
  }
}
