package dev.jaggy.render;

import dev.jaggy.scene.Argb;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.SampleModel;
import java.util.Arrays;

/**
 * The arrays behind one image at a time. Bands that are encoded and dropped share their thread's,
 * as the collector would otherwise spend a third of a large job on copying them.
 */
public final class PixelStore {
  private static final ThreadLocal<PixelStore> OF_THREAD = new ThreadLocal<>();
  private static final ColorModel RGB = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);

  private int[] ints = new int[0];
  private byte[] bytes = new byte[0];

  /** The next image that this thread takes from it overwrites the last. */
  public static PixelStore ofThisThread() {
    if (OF_THREAD.get() == null) {
      OF_THREAD.set(new PixelStore());
    }
    return OF_THREAD.get();
  }

  /**
   * Whatever is blended over an opaque background is opaque, so that gives an image with no alpha.
   */
  BufferedImage filled(int width, int height, int background) {
    int size = width * height;
    ints = ints.length >= size ? ints : new int[size];
    Arrays.fill(ints, 0, size, background);
    ColorModel model = Argb.isOpaque(background) ? RGB : ColorModel.getRGBdefault();
    return image(
        model, model.createCompatibleSampleModel(width, height), new DataBufferInt(ints, size));
  }

  /** All its indexes are 0. */
  BufferedImage indexed(int width, int height, IndexColorModel palette) {
    int size = width * height;
    if (bytes.length >= size) {
      Arrays.fill(bytes, 0, size, (byte) 0);
    } else {
      bytes = new byte[size];
    }
    return image(
        palette,
        new PixelInterleavedSampleModel(DataBuffer.TYPE_BYTE, width, height, 1, width, new int[1]),
        new DataBufferByte(bytes, size));
  }

  private static BufferedImage image(ColorModel model, SampleModel layout, DataBuffer pixels) {
    return new BufferedImage(
        model, java.awt.image.Raster.createWritableRaster(layout, pixels, null), false, null);
  }
}
