package dev.jaggy.render;

import dev.jaggy.shape.Box;
import java.awt.geom.PathIterator;
import java.text.Normalizer;

/**
 * One line of text set in the bundled font, with no kerning or shaping.
 *
 * @param slant how far the letters lean right, for each unit of height
 */
public record TextLine(String text, double size, double slant) {
  /** No glyph's ink is further than this many ems from where it is set. */
  private static final double MAX_REACH = 2.5;

  public TextLine {
    text = Normalizer.normalize(text.replace('\t', ' '), Normalizer.Form.NFC);
  }

  public double width() {
    double ems = 0;
    for (int character : text.codePoints().toArray()) {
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
    double pen = x;
    for (int character : text.codePoints().toArray()) {
      Glyphs.Glyph glyph = Glyphs.of(character);
      if (pen + reach >= window.minX() && pen - reach <= window.maxX()) {
        add(glyph, pen, y, outline);
      }
      pen += glyph.advance() * size;
    }
  }

  /** The pixels that the text may touch when it is set at (x, y). */
  Box ink(double x, double y) {
    Box ink = Box.EMPTY;
    double pen = x;
    for (int character : text.codePoints().toArray()) {
      Glyphs.Glyph glyph = Glyphs.of(character);
      for (Glyphs.Stroke stroke : glyph.strokes()) {
        ink = ink.union(pixelsAt(pen + size * stroke.x(), y - size * stroke.y()));
        ink = ink.union(pixelsAt(pen + size * stroke.controlX(), y - size * stroke.controlY()));
      }
      pen += glyph.advance() * size;
    }
    return ink;
  }

  /**
   * A point on a pixel's edge gives an empty box there, which still stretches a union to that edge.
   */
  private static Box pixelsAt(double x, double y) {
    return new Box(
        (int) Math.floor(x),
        (int) Math.floor(y),
        (int) (Math.ceil(x) - 1),
        (int) (Math.ceil(y) - 1));
  }

  private void add(Glyphs.Glyph glyph, double x, double y, Outline outline) {
    for (Glyphs.Stroke stroke : glyph.strokes()) {
      double toX = x + size * (stroke.x() + slant * stroke.y());
      double toY = y - size * stroke.y();
      switch (stroke.type()) {
        case PathIterator.SEG_MOVETO -> outline.moveTo(toX, toY);
        case PathIterator.SEG_LINETO -> outline.lineTo(toX, toY);
        default ->
            outline.curveTo(
                x + size * (stroke.controlX() + slant * stroke.controlY()),
                y - size * stroke.controlY(),
                toX,
                toY);
      }
    }
  }
}
