package dev.jaggy.data.common;

import dev.jaggy.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choices about how one file is read, which a scene writes beside {@code file}.
 *
 * @param columns of a table, by name or by number from 1; empty to go by its header
 * @param group the column that tells one polyline from the next; null to look for one
 * @param dots whether points are left unjoined
 * @param colorBy the column whose values give the colours
 * @param view null to leave out z
 */
public record Reading(
    List<String> columns,
    @Nullable String group,
    boolean dots,
    @Nullable String colorBy,
    @Nullable View view) {
  public static final Reading USUAL = new Reading(List.of(), null, false, null, null);

  /** The group that leaves all points in one polyline, whatever the columns are. */
  public static final String NO_GROUP = "none";

  public static boolean isNoGroup(String group) {
    return Words.plain(group).equals(NO_GROUP);
  }

  /** Whether it names a column to group by. */
  public boolean isGrouped() {
    return group != null && !isNoGroup(group);
  }

  /** Whether it names any column of a table. */
  public boolean needsTable() {
    return !columns.isEmpty() || group != null || colorBy != null;
  }

  public Reading withColumns(List<String> picks) {
    return new Reading(picks, group, dots, colorBy, view);
  }

  public Reading withGroup(@Nullable String column) {
    return new Reading(columns, column, dots, colorBy, view);
  }

  public Reading withColorBy(@Nullable String column) {
    return new Reading(columns, group, dots, column, view);
  }
}
