package dev.jaggy.render;

import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Scene;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** A scene's pixels. A band of rows is just a clip window, so bands join with no seam. */
public final class ScenePicture implements Picture {
  private final PreparedScene prepared;
  private final Canvas canvas;
  private final @Nullable Palette palette;

  public ScenePicture(Scene scene) {
    prepared = new PreparedScene(scene);
    canvas = scene.canvas();
    palette = Palette.of(scene);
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
  public BufferedImage rows(int top, int count, PixelStore store) {
    Box window = canvas.sceneBox(new Box(0, top, width() - 1, top + count - 1));
    Raster raster =
        palette != null
            ? new IndexedRaster(window, canvas.origin(), palette, store)
            : new ArgbRaster(window, canvas.origin(), canvas.background(), store);
    prepared.paint(raster);
    return canvas.scale() == 1
        ? raster.image()
        : raster.enlarged(canvas.scale(), top % canvas.scale(), count);
  }
}
