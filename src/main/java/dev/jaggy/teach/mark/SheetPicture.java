package dev.jaggy.teach.mark;

import dev.jaggy.render.ArgbRaster;
import dev.jaggy.render.Outline;
import dev.jaggy.render.Picture;
import dev.jaggy.render.Surface;
import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.shape.Box;
import java.awt.image.BufferedImage;

/**
 * A sheet's pixels, anti-aliased by jaggy's own filler. A scale redraws it, and does not enlarge
 * it.
 */
public record SheetPicture(Sheet sheet, int scale) implements Picture {
  public SheetPicture {
    Canvas.requireWithinLimit(
        (long) (sheet.page().width() * scale), (long) (sheet.page().height() * scale));
  }

  @Override
  public int width() {
    return (int) (sheet.page().width() * scale);
  }

  @Override
  public int height() {
    return (int) (sheet.page().height() * scale);
  }

  @Override
  public BufferedImage rows(int top, int count) {
    Box window =
        new Box(0, top, width() - 1, top + count - 1)
            .moved((long) (sheet.page().left() * scale), (long) (sheet.page().top() * scale));
    ArgbRaster raster = new ArgbRaster(window, Canvas.Origin.TOP_LEFT, sheet.background());
    for (Mark mark : sheet.marks()) {
      if (mark instanceof Mark.Text text) {
        Outline glyphs = new Outline();
        TextLine line = text.line();
        new TextLine(line.text(), line.size() * scale, line.slant())
            .addTo(glyphs, text.bounds().left() * scale, text.y() * scale, window);
        glyphs.fill(window, text.color(), raster);
      } else if (mark.bounds().bottom() * scale >= window.minY()
          && mark.bounds().top() * scale <= window.maxY() + 1) {
        paint(mark, window, raster);
      }
    }
    return raster.image();
  }

  private void paint(Mark mark, Box window, Surface surface) {
    if (mark instanceof Mark.Stroke stroke) {
      Outline bar = new Outline();
      addBar(bar, stroke, 0, length(stroke));
      bar.fill(window, stroke.color(), surface);
    } else if (mark instanceof Mark.Patch patch) {
      double[] corners = patch.corners();
      if (patch.ink().fill() != Argb.NONE) {
        polygon(new Outline(), corners).fill(window, patch.ink().fill(), surface);
      }
      if (patch.ink().edge() != Argb.NONE) {
        edge(corners, patch.ink()).fill(window, patch.ink().edge(), surface);
      }
    }
  }

  /** All the bars wind the same way, so the non-zero rule gives their union. */
  private Outline edge(double[] corners, Ink ink) {
    Outline edge = new Outline();
    double travelled = 0;
    for (int i = 0; i < corners.length; i += 2) {
      int next = (i + 2) % corners.length;
      Mark.Stroke side =
          new Mark.Stroke(
              corners[i],
              corners[i + 1],
              corners[next],
              corners[next + 1],
              ink.edge(),
              ink.width());
      double length = length(side);
      if (ink.dashed()) {
        for (double from = -(travelled % (2 * Ink.DASH)); from < length; from += 2 * Ink.DASH) {
          addBar(edge, side, Math.max(0, from), Math.min(length, from + Ink.DASH));
        }
      } else {
        // Running on by half the width mitres a right angle; an oval's bends need only an overlap.
        double overrun = corners.length == 8 ? ink.width() / 2 : 0.1;
        addBar(edge, side, -overrun, length + overrun);
      }
      travelled += length;
    }
    return edge;
  }

  /** Adds the part of a line between two distances along it. */
  private void addBar(Outline outline, Mark.Stroke line, double from, double to) {
    double length = length(line);
    if (length == 0 || from >= to) {
      return;
    }
    double alongX = (line.x1() - line.x0()) / length;
    double alongY = (line.y1() - line.y0()) / length;
    double half = line.width() / 2;
    double[] corners = {from, -half, to, -half, to, half, from, half};
    for (int i = 0; i < corners.length; i += 2) {
      double along = corners[i];
      corners[i] = line.x0() + along * alongX - corners[i + 1] * alongY;
      corners[i + 1] = line.y0() + along * alongY + corners[i + 1] * alongX;
    }
    polygon(outline, corners);
  }

  private Outline polygon(Outline outline, double[] corners) {
    outline.moveTo(corners[0] * scale, corners[1] * scale);
    for (int i = 2; i < corners.length; i += 2) {
      outline.lineTo(corners[i] * scale, corners[i + 1] * scale);
    }
    return outline;
  }

  private static double length(Mark.Stroke line) {
    double dx = line.x1() - line.x0();
    double dy = line.y1() - line.y0();
    return Math.sqrt(dx * dx + dy * dy);
  }
}
