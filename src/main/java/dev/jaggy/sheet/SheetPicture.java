package dev.jaggy.sheet;

import dev.jaggy.image.Band;
import dev.jaggy.pixel.Box;
import dev.jaggy.render.ArgbRaster;
import dev.jaggy.render.Picture;
import dev.jaggy.render.PixelStore;
import dev.jaggy.render.Surface;
import dev.jaggy.scene.Canvas;
import dev.jaggy.shape.Bounds;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A sheet's pixels, anti-aliased by jaggy's own filler. A scale redraws it, and does not enlarge
 * it.
 */
public final class SheetPicture implements Picture {
  private final Sheet sheet;
  private final int scale;

  /** The pixels that each mark can touch. */
  private final List<Box> reaches;

  public SheetPicture(Sheet sheet, int scale) {
    this.sheet = sheet;
    this.scale = scale;
    Canvas.requireWithinLimit(
        (long) (sheet.page().width() * scale), (long) (sheet.page().height() * scale));
    reaches = sheet.marks().stream().map(this::reach).toList();
  }

  public Sheet sheet() {
    return sheet;
  }

  private Box reach(Mark mark) {
    Bounds box = mark.bounds().grown(mark.overhang());
    return Box.saturated(
        (long) (box.minX() * scale) - 1,
        (long) (box.minY() * scale) - 1,
        (long) (box.maxX() * scale) + 1,
        (long) (box.maxY() * scale) + 1);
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
  public Band band(int top, int count, PixelStore store) {
    return draw(onPage(new Box(0, top, width() - 1, top + count - 1)), store);
  }

  /**
   * Turns the image of another sheet with the same page into this one's, redrawing only where their
   * marks differ.
   */
  public void redraw(BufferedImage image, SheetPicture earlier) {
    Box page = onPage(new Box(0, 0, width() - 1, height() - 1));
    List<Box> changed = new ArrayList<>();
    addUnshared(earlier, changed);
    earlier.addUnshared(this, changed);
    for (Box box : changed) {
      Box part = box.intersection(page);
      if (!part.isEmpty()) {
        image
            .getRaster()
            .setDataElements(
                part.minX() - page.minX(),
                part.minY() - page.minY(),
                draw(part, new PixelStore()).image().getRaster());
      }
    }
  }

  /** Adds the boxes of the marks that the other lacks, joining those that overlap. */
  private void addUnshared(SheetPicture other, List<Box> boxes) {
    Map<Mark, Integer> shared = new HashMap<>();
    other.sheet.marks().forEach(mark -> shared.merge(mark, 1, Integer::sum));
    for (int i = 0; i < reaches.size(); i++) {
      if (shared.merge(sheet.marks().get(i), -1, Integer::sum) < 0) {
        Box box = reaches.get(i);
        List<Box> met = boxes.stream().filter(added -> !added.intersection(box).isEmpty()).toList();
        boxes.removeAll(met);
        boxes.add(met.stream().reduce(box, Box::union));
      }
    }
  }

  /** Paints some of the sheet's marks alone, in a window of the image's pixels. */
  public void paint(List<? extends Mark> marks, Box pixels, Surface surface) {
    Box window = onPage(pixels);
    int dx = pixels.minX() - window.minX();
    int dy = pixels.minY() - window.minY();
    Mark.Painter painter =
        new PixelPainter(
            (y, left, right, color) -> surface.paint(y + dy, left + dx, right + dx, color),
            window,
            scale);
    for (Mark mark : marks) {
      if (!reach(mark).intersection(window).isEmpty()) {
        mark.paintWith(painter);
      }
    }
  }

  private Box onPage(Box pixels) {
    return pixels.moved((long) (sheet.page().minX() * scale), (long) (sheet.page().minY() * scale));
  }

  private Band draw(Box window, PixelStore store) {
    ArgbRaster raster = new ArgbRaster(window, Canvas.Origin.TOP_LEFT, sheet.background(), store);
    Mark.Painter painter = new PixelPainter(raster, window, scale);
    for (int i = 0; i < reaches.size(); i++) {
      if (!reaches.get(i).intersection(window).isEmpty()) {
        sheet.marks().get(i).paintWith(painter);
      }
    }
    return raster.band();
  }
}
