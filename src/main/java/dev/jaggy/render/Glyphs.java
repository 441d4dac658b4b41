package dev.jaggy.render;

import static java.util.Objects.requireNonNull;

import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The outlines of the bundled DejaVu Sans. The font is read when this class is first used. */
final class Glyphs {
  private static final TrueTypeFont FONT;
  private static final CmapLookup CHARACTERS;
  private static final double UNITS_PER_EM;
  private static final Map<Integer, Glyph> LOADED = new ConcurrentHashMap<>();

  static {
    try (InputStream file =
        requireNonNull(Glyphs.class.getResourceAsStream("font/DejaVuSans.ttf"))) {
      FONT = new TTFParser().parse(new RandomAccessReadBuffer(file.readAllBytes()));
      CHARACTERS = FONT.getUnicodeCmapLookup(false);
      UNITS_PER_EM = FONT.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A {@link PathIterator} segment that ends at (x, y), in ems with y upward. */
  record Stroke(int type, double controlX, double controlY, double x, double y) {}

  /** A character's shape, in ems. Each loop ends where it starts, and a space has none. */
  record Glyph(int id, double advance, List<Stroke> strokes, Rectangle2D box) {}

  private Glyphs() {}

  static boolean has(int character) {
    return CHARACTERS.getGlyphId(character) != 0;
  }

  /** The character's glyph, or the font's empty box. */
  static Glyph of(int character) {
    Glyph glyph = LOADED.get(character);
    return glyph != null
        ? glyph
        : LOADED.computeIfAbsent(character, unused -> load(CHARACTERS.getGlyphId(character)));
  }

  /** The ems that the font would add between two characters. */
  static synchronized double kerning(int left, int right) {
    try {
      return FONT.getKerning()
              .getHorizontalKerningSubtable()
              .getKerning(CHARACTERS.getGlyphId(left), CHARACTERS.getGlyphId(right))
          / UNITS_PER_EM;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static synchronized Glyph load(int id) {
    try {
      List<Stroke> strokes = new ArrayList<>();
      GlyphData data = FONT.getGlyph().getGlyph(id);
      double[] at = new double[6];
      for (PathIterator path = data.getPath().getPathIterator(null); !path.isDone(); path.next()) {
        int type = path.currentSegment(at);
        int end = type == PathIterator.SEG_QUADTO ? 2 : 0;
        if (type != PathIterator.SEG_CLOSE) {
          strokes.add(
              new Stroke(
                  type,
                  at[0] / UNITS_PER_EM,
                  at[1] / UNITS_PER_EM,
                  at[end] / UNITS_PER_EM,
                  at[end + 1] / UNITS_PER_EM));
        }
      }
      Rectangle2D box =
          strokes.isEmpty()
              ? new Rectangle2D.Double()
              : new Rectangle2D.Double(strokes.get(0).x, strokes.get(0).y, 0, 0);
      for (Stroke stroke : strokes) {
        box.add(stroke.x, stroke.y);
        box.add(stroke.controlX, stroke.controlY);
      }
      return new Glyph(id, FONT.getAdvanceWidth(id) / UNITS_PER_EM, strokes, box);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
