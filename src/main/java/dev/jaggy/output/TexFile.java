package dev.jaggy.output;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.Signature;
import dev.jaggy.sheet.FittedTikz;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.Paper;
import dev.jaggy.sheet.Screen;
import dev.jaggy.sheet.Sheet;
import dev.jaggy.sheet.Tikz;
import dev.jaggy.teach.figure.Figure;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A picture as a .tex file, with a warning for each thing that will not come out well.
 *
 * @param figure gives other layouts than the natural one; null for a plain scene
 */
record TexFile(Sheet natural, @Nullable Figure figure, Consumer<String> warnings) {

  String text(Encoding.TexForm form) {
    if (form == Encoding.TexForm.FITTED && figure != null && figure.isSlide()) {
      return slides(screen -> List.of(figure.sheetFor(screen)), warnings);
    }
    List<Tikz> layouts =
        form == Encoding.TexForm.FITTED ? held(layouts()) : List.of(new Tikz(natural));
    Tikz tikz = layouts.get(0);
    warnOfCharacters(tikz, warnings);
    if (form != Encoding.TexForm.STANDALONE) {
      warnOfMemory(layouts, warnings);
    }
    return signed(
        switch (form) {
          case STANDALONE -> tikz.document();
          case BARE -> tikz.picture();
          case FITTED -> FittedTikz.of(layouts);
        });
  }

  /** The frames for each shape of slide, of which TeX picks the one that suits the document. */
  static String slides(Function<Screen, List<Sheet>> frames, Consumer<String> warnings) {
    List<List<Tikz>> layouts = new ArrayList<>();
    double smallest = Screen.READABLE;
    for (Screen screen : Screen.values()) {
      List<Sheet> sheets = frames.apply(screen);
      layouts.add(sheets.stream().map(Tikz::new).toList());
      smallest = sheets.stream().mapToDouble(screen::smallestText).reduce(smallest, Math::min);
    }
    warnOfCharacters(layouts.get(0).get(0), warnings);
    warnOfMemory(layouts.stream().flatMap(List::stream).toList(), warnings);
    if (smallest < Screen.READABLE) {
      warnings.accept(
          "its smallest text may be "
              + points(smallest)
              + " on a slide, and below 8 pt is hard to read there; show less, or a shorter"
              + " line");
    }
    return signed(FittedTikz.filling(layouts));
  }

  /** Rounded down, so that a size just under a limit is not shown as the limit. */
  private static String points(double size) {
    return Math.floor(10 * size) / 10 + " pt";
  }

  private static String signed(String tex) {
    return "% " + Signature.TEXT + "\n" + tex;
  }

  private static void warnOfCharacters(Tikz tikz, Consumer<String> warnings) {
    if (!tikz.unsetCharacters().isEmpty()) {
      warnings.accept(
          "pdflatex cannot set "
              + Printable.quoted(tikz.unsetCharacters())
              + "; each became '?' in the tex");
    }
  }

  private static void warnOfMemory(List<Tikz> pictures, Consumer<String> warnings) {
    if (!pictures.stream().allMatch(Tikz::fitsSlide)) {
      warnings.accept(
          "it nearly fills TeX's memory, and may be too much for beamer or beside large packages;"
              + " if so, include it as a PNG");
    }
  }

  /**
   * TeX sets only one layout and skips the rest, so each has all its memory. Those that need more
   * are left out.
   */
  private static List<Tikz> held(Set<Sheet> layouts) {
    List<Tikz> held = new ArrayList<>();
    List<Refusal> refusals = new ArrayList<>();
    for (Sheet layout : layouts) {
      try {
        held.add(new Tikz(layout));
      } catch (Refusal refusal) {
        refusals.add(refusal);
      }
    }
    if (held.isEmpty()) {
      throw refusals.get(0);
    }
    return held;
  }

  private Set<Sheet> layouts() {
    Set<Sheet> layouts = new LinkedHashSet<>(List.of(natural));
    StringJoiner tooSmall = new StringJoiner(" and ");
    for (Paper paper : Paper.values()) {
      Sheet best = figure == null || paper.holds(natural) ? natural : figure.sheetFor(paper);
      layouts.add(best);
      if (paper.smallestText(best) < Paper.READABLE
          && best.marks().stream().anyMatch(Mark.Text.class::isInstance)) {
        tooSmall.add(points(paper.smallestText(best)) + " on " + paper);
      }
    }
    if (tooSmall.length() > 0) {
      warnings.accept(
          "its smallest text would be "
              + tooSmall
              + ", and below 6 pt is hard to read; show less, or a shorter line");
    }
    return layouts;
  }
}
