package dev.jaggy.render;

import dev.jaggy.image.Band;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.Segments;
import org.jspecify.annotations.Nullable;

/**
 * A scene's pixels, for the encoders and for comparisons. A band of rows is just a clip window, so
 * bands can be drawn on any thread and join with no seam.
 */
public final class ScenePicture implements Picture {
  private final PreparedScene prepared;
  private final Canvas canvas;
  private final @Nullable Palette palette;
  private final boolean isHardEdged;

  public ScenePicture(Scene scene) {
    this(scene, null);
  }

  /** With threads, a band shares its heaviest strokes among them. The pixels are the same. */
  public ScenePicture(Scene scene, @Nullable Threads threads) {
    prepared = new PreparedScene(scene, threads);
    canvas = scene.canvas();
    // The text of axes is blended.
    palette = scene.axes() == null ? Palette.of(scene) : null;
    isHardEdged = palette != null || isHardEdged(scene);
  }

  private static boolean isHardEdged(Scene scene) {
    for (Item item : scene.items()) {
      if (!(item instanceof Segments || item instanceof PaintedShape)) {
        return false;
      }
    }
    return scene.axes() == null;
  }

  @Override
  public int width() {
    return canvas.imageWidth();
  }

  @Override
  public int height() {
    return canvas.imageHeight();
  }

  @Override
  public Band band(int top, int count, PixelStore store) {
    Box window = canvas.sceneBox(new Box(0, top, width() - 1, top + count - 1));
    Raster raster = paint(window, count == height(), store);
    return canvas.scale() == 1
        ? raster.band()
        : raster.enlarged(canvas.scale(), top % canvas.scale(), count);
  }

  /**
   * Blended colours are known only once they are drawn, so only a whole image can try a palette of
   * them.
   */
  private Raster paint(Box window, boolean isWholeImage, PixelStore store) {
    if (palette != null || (isHardEdged && isWholeImage)) {
      Palette tried = palette != null ? palette : new Palette(canvas.background());
      Raster indexed = new IndexedRaster(window, canvas.origin(), tried, store);
      prepared.paint(indexed);
      if (!tried.hasOverflowed()) {
        return indexed;
      }
    }
    Raster raster = new ArgbRaster(window, canvas.origin(), canvas.background(), store);
    prepared.paint(raster);
    return raster;
  }
}
