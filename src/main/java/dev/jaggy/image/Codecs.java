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
    T chosen = plugins.next();
    while (plugins.hasNext() && !chosen.getClass().getName().startsWith("com.twelvemonkeys.")) {
      T next = plugins.next();
      chosen = next.getClass().getName().startsWith("com.twelvemonkeys.") ? next : chosen;
    }
    return chosen;
  }
}
