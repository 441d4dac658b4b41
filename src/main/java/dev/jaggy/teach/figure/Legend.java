package dev.jaggy.teach.figure;

import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.Bounds;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.PatchStyle;
import dev.jaggy.teach.trace.Overlay;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The row of samples under the grid. */
record Legend(GridSymbols symbols) {
  private static final double SAMPLE = 16;
  private static final double ROW_HEIGHT = 26;

  /** What a legend can explain, in its order. */
  enum Entry {
    DRAWN("drawn"),
    COMPUTED("computed"),
    MIRRORED("mirrored"),
    SHADED("shaded by weight"),
    IN_VIEW("this step"),
    CHOSEN("chosen"),
    REJECTED("not chosen"),
    IDEAL_LINE("ideal line"),
    IDEAL_CURVE("ideal curve"),
    MIDPOINT("midpoint"),
    TRUE_POINT("true point"),
    ROUNDING("rounds to"),
    DDA("DDA picks this instead"),
    VALUE_P("decision value, in its pixel"),
    VALUE_D("decision value, in its pixel"),
    WEIGHT("weight, in its pixel"),
    WINDOW("window"),
    EDGE_IN_VIEW("this edge"),
    KEPT("kept"),
    CUT_OFF("cut off"),
    CROSSING("crossing");

    final String words;

    Entry(String words) {
      this.words = words;
    }

    static Entry of(Overlay.Role role) {
      return switch (role) {
        case DRAWN -> DRAWN;
        case SHADED -> SHADED;
        case COMPUTED -> COMPUTED;
        case MIRRORED -> MIRRORED;
      };
    }
  }

  /** Lays the entries out from the top left of {@code room}, wrapping at its right edge. */
  List<Mark> draw(Set<Entry> entries, Bounds room) {
    List<Mark> marks = new ArrayList<>();
    double x = room.minX();
    double y = room.minY() + SAMPLE / 2;
    for (Entry entry : entries) {
      TextLine words = new TextLine(entry.words, ThemeColors.TEXT_SIZE, 0);
      double width = Math.ceil(SAMPLE + 8 + words.width());
      if (x > room.minX() && x + width > room.maxX()) {
        x = room.minX();
        y += ROW_HEIGHT;
      }
      marks.add(sample(entry, Bounds.centeredOn(x + SAMPLE / 2, y, SAMPLE, SAMPLE)));
      marks.add(
          Mark.Text.centeredOn(words, x + SAMPLE + 8, y, Label.Align.LEFT, symbols.theme().text()));
      x += width + 22;
    }
    return marks;
  }

  private Mark sample(Entry entry, Bounds box) {
    ThemeColors theme = symbols.theme();
    Mark.Form form = symbols.grid().pixelForm();
    return switch (entry) {
      case DRAWN -> new Mark.Patch(form, box, PatchStyle.filled(theme.pixel()));
      case COMPUTED -> new Mark.Patch(form, box, PatchStyle.filled(theme.computed()));
      case MIRRORED -> new Mark.Patch(form, box, PatchStyle.filled(theme.faint(theme.computed())));
      case SHADED ->
          new Mark.Patch(form, box, PatchStyle.filled(Argb.faded(theme.computed(), 170)));
      case TRUE_POINT -> symbols.truePoint(box.centerX(), box.centerY());
      case ROUNDING -> symbols.rounding(box.minX(), box.centerY(), box.maxX() + 2, box.centerY());
      case IN_VIEW -> symbols.framed(box);
      case CHOSEN -> symbols.chosen(box, null);
      case REJECTED -> symbols.rejected(box.grown(0.5));
      case IDEAL_LINE, IDEAL_CURVE ->
          new Mark.Stroke(
              box.minX(), box.centerY(), box.maxX() + 2, box.centerY(), theme.ideal(), 2);
      case MIDPOINT -> symbols.midpoint(box.grown(-1));
      case WINDOW -> ClippedLine.window(box, theme);
      case EDGE_IN_VIEW -> ClippedLine.inView(across(box), theme);
      case KEPT -> ClippedLine.kept(across(box), theme);
      case CUT_OFF -> ClippedLine.cutOff(across(box), theme);
      case CROSSING -> ClippedLine.crossing(box.centerX(), box.centerY(), theme);
      case DDA -> symbols.rival(box.grown(-1));
      case VALUE_P -> letter("pₖ", box);
      case VALUE_D -> letter("dₖ", box);
      case WEIGHT -> letter("w", box);
    };
  }

  private Mark letter(String letter, Bounds box) {
    TextLine line = new TextLine(letter, ThemeColors.TEXT_SIZE, 0);
    return Mark.Text.centeredOn(
        line, box.centerX(), box.centerY(), Label.Align.CENTER, symbols.theme().text());
  }

  private static Mark.Stroke across(Bounds box) {
    return new Mark.Stroke(box.minX(), box.centerY(), box.maxX(), box.centerY(), Argb.NONE, 1);
  }
}
