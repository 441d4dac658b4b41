package dev.jaggy.teach.figure;

import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Vector;
import dev.jaggy.sheet.Mark;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Panels in rows, under one title and over one legend. In each row, the grids' tops are level. */
final class SideBySide {
  private static final double PANEL_GAP = 26;

  private final List<PanelLayout> layouts;
  private final ThemeColors theme;

  /** How far each panel is moved. The first stays where it is. */
  private final List<Vector> shifts = new ArrayList<>();

  private Bounds filled;

  SideBySide(List<PanelLayout> layouts, int columns, ThemeColors theme) {
    this.layouts = layouts;
    this.theme = theme;
    filled = layouts.get(0).bounds();
    for (int first = 0; first < layouts.size(); first += columns) {
      List<PanelLayout> row = layouts.subList(first, Math.min(layouts.size(), first + columns));
      double top = row.stream().mapToDouble(layout -> layout.bounds().minY()).min().orElseThrow();
      double dy = first == 0 ? 0 : Math.ceil(filled.maxY() + PANEL_GAP - top);
      double x = layouts.get(0).bounds().minX();
      for (PanelLayout layout : row) {
        Bounds own = layout.bounds();
        double dx = Math.ceil(x - own.minX());
        shifts.add(new Vector(dx, dy));
        filled = filled.union(own.moved(dx, dy));
        x = own.maxX() + dx + PANEL_GAP;
      }
    }
  }

  List<List<Mark>> frames(String title) {
    List<Mark> shared = new ArrayList<>(legend());
    shared.addAll(heading(title));
    List<List<Mark>> frames = new ArrayList<>();
    for (int k = 0; k < layouts.get(0).frames.size(); k++) {
      List<Mark> marks = new ArrayList<>();
      for (int i = 0; i < layouts.size(); i++) {
        Vector shift = shifts.get(i);
        layouts.get(i).frames.get(k).forEach(mark -> marks.add(mark.moved(shift.x(), shift.y())));
      }
      marks.addAll(shared);
      frames.add(marks);
    }
    return frames;
  }

  private List<Mark> legend() {
    Set<Legend.Entry> entries = EnumSet.noneOf(Legend.Entry.class);
    layouts.forEach(layout -> entries.addAll(layout.legend));
    double top = Math.ceil(filled.maxY()) + 24;
    return new Legend(layouts.get(0).symbols).draw(entries, new Bounds(0, top, filled.maxX(), top));
  }

  List<Mark> heading(String title) {
    return new Paragraphs(ThemeColors.TITLE_SIZE, theme.text())
        .above(title, 0, Math.floor(filled.minY()) - 12, filled.maxX());
  }

  /** The credits of a panel, where it now lies. */
  Stream<Credit> credits(int panel) {
    Vector shift = shifts.get(panel);
    return layouts.get(panel).credits().map(credit -> credit.moved(shift.x(), shift.y()));
  }
}
