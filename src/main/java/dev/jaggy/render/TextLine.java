package dev.jaggy.render;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.smooth.Outline;
import java.awt.geom.Rectangle2D;
import java.text.Normalizer;

/**
 * One line of text set in the bundled font, with no kerning or shaping.
 *
 * @param slant how far the letters lean right, for each unit of height
 */
public record TextLine(String text, double size, double slant) {
  /** No glyph's ink is further than this many ems from where it is set. */
  private static final double MAX_REACH = 2.5;

  /**
   * No ink is more than this many ems outside the box of its advance, from the baseline to a
   * capital's top.
   */
  public static final double MAX_OVERHANG = 1.1;

  public TextLine {
    text = Normalizer.normalize(text.replace('\t', ' '), Normalizer.Form.NFC);
  }

  int[] characters() {
    int[] characters = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < characters.length; at += Character.charCount(characters[i++])) {
      characters[i] = text.codePointAt(at);
    }
    return characters;
  }

  public double width() {
    double ems = 0;
    for (int character : characters()) {
      ems += Glyphs.of(character).advance();
    }
    return ems * size;
  }

  /**
   * Adds the glyphs that may show in the window. The baseline starts at (x, y), with y downward.
   */
  public void addTo(Outline outline, double x, double y, Box window) {
    double reach = MAX_REACH * size;
    if (y + reach < window.minY() || y - reach > window.maxY()) {
      return;
    }
    GlyphEdges edges = new GlyphEdges(size, slant);
    double pen = x;
    for (int character : characters()) {
      Glyphs.Glyph glyph = Glyphs.of(character);
      if (pen + reach >= window.minX() && pen - reach <= window.maxX()) {
        edges.set(glyph, pen, y);
        edges.addTo(outline);
      }
      pen += glyph.advance() * size;
    }
  }

  /** The pixels that the text may touch when it is set at (x, y). */
  Box ink(double x, double y) {
    Box ink = Box.EMPTY;
    double pen = x;
    for (int character : characters()) {
      Glyphs.Glyph glyph = Glyphs.of(character);
      if (!glyph.strokes().isEmpty()) {
        Rectangle2D box = glyph.box();
        ink =
            ink.union(
                new Box(
                    (int) Math.floor(pen + size * box.getMinX()),
                    (int) Math.floor(y - size * box.getMaxY()),
                    (int) (Math.ceil(pen + size * box.getMaxX()) - 1),
                    (int) (Math.ceil(y - size * box.getMinY()) - 1)));
      }
      pen += glyph.advance() * size;
    }
    return ink;
  }
}
