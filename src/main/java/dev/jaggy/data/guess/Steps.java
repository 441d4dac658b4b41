package dev.jaggy.data.guess;

import dev.jaggy.data.table.Survey;
import dev.jaggy.data.table.Survey.Column;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a column moves from row to row: the lengths of its rises and falls, and how often it stays.
 */
record Steps(
    Survey.Kind kind, DoubleSummaryStatistics rises, DoubleSummaryStatistics falls, int repeats) {
  /** Clocks are put back, and logs repeat a moment. This share of dates may be out of order. */
  private static final double LATE_DATES = 0.05;

  /** The steps within each group, if there are any groups. */
  static Steps of(Column x, @Nullable Column group) {
    Map<Double, Double> last = new HashMap<>();
    DoubleSummaryStatistics rises = new DoubleSummaryStatistics();
    DoubleSummaryStatistics falls = new DoubleSummaryStatistics();
    int repeats = 0;
    for (int row = 0; row < x.size(); row++) {
      double value = x.value(row);
      Double before =
          Double.isNaN(value) ? null : last.put(group == null ? 0 : group.value(row), value);
      if (before == null) {
        continue;
      }
      if (value == before) {
        repeats++;
      } else {
        (value > before ? rises : falls).accept(Math.abs(value - before));
      }
    }
    return new Steps(x.kind(), rises, falls, repeats);
  }

  Steps withoutRepeats() {
    return new Steps(kind, rises, falls, 0);
  }

  boolean mostlyRise() {
    return rises.getCount() >= falls.getCount();
  }

  /** Numbers must rise at every step. Dates may run from the newest, and a few may be late. */
  boolean areInOrder() {
    long steps = rises.getCount() + falls.getCount() + repeats;
    if (kind != Survey.Kind.DATE) {
      return steps > 0 && rises.getCount() == steps;
    }
    DoubleSummaryStatistics onward = mostlyRise() ? rises : falls;
    double back = rises.getSum() + falls.getSum() - onward.getSum();
    return steps > 0
        && onward.getCount() >= (1 - LATE_DATES) * steps
        && back <= LATE_DATES * onward.getSum();
  }
}
