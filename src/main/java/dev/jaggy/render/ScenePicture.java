package dev.jaggy.render;

import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.Segments;
import dev.jaggy.shape.Box;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;

/** A scene's pixels. A band of rows is just a clip window, so bands join with no seam. */
public final class ScenePicture implements Picture {
  private final Scene scene;
  private final Canvas canvas;
  private final @Nullable Palette palette;

  public ScenePicture(Scene scene) {
    this.scene = scene;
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
  public BufferedImage rows(int top, int count) {
    Box window = canvas.sceneBox(new Box(0, top, width() - 1, top + count - 1));
    Raster raster =
        palette != null
            ? new IndexedRaster(window, canvas.origin(), palette)
            : new ArgbRaster(window, canvas.origin(), canvas.background());
    Painter painter = new Painter(window, canvas.origin(), raster);
    for (Item item : scene.items()) {
      if (item instanceof Segments segments && segments.pen().isPlain()) {
        if (!segments.bounds().intersection(window).isEmpty()) {
          raster.drawThin(segments);
        }
      } else {
        painter.paint(item);
      }
    }
    return canvas.scale() == 1
        ? raster.image()
        : raster.enlarged(canvas.scale(), top % canvas.scale(), count);
  }
}
