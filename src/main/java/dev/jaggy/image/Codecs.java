package dev.jaggy.image;

import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;

/** Finds ImageIO plug-ins. Where both have one, TwelveMonkeys' is taken over the JDK's. */
public final class Codecs {
  private Codecs() {}

  public static ImageReader reader(String format) throws IOException {
    return preferred(ImageIO.getImageReadersByFormatName(format), format);
  }

  public static ImageWriter writer(String format) throws IOException {
    return preferred(ImageIO.getImageWritersByFormatName(format), format);
  }

  private static <T> T preferred(Iterator<T> plugins, String format) throws IOException {
    if (!plugins.hasNext()) {
      throw new IOException("no ImageIO plug-in for " + format + " is on the class path");
    }
    T first = plugins.next();
    T plugin = first;
    while (!isFromTwelveMonkeys(plugin)) {
      if (!plugins.hasNext()) {
        return first;
      }
      plugin = plugins.next();
    }
    return plugin;
  }

  private static boolean isFromTwelveMonkeys(Object plugin) {
    return plugin.getClass().getName().startsWith("com.twelvemonkeys.");
  }
}
