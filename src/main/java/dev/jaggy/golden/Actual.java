package dev.jaggy.golden;

import dev.jaggy.compare.ChangeSources;
import dev.jaggy.compare.Comparison;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.image.Bands;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.image.encode.PngWriter;
import dev.jaggy.image.encode.PpmWriter;
import dev.jaggy.output.Encoding;
import dev.jaggy.output.SceneWriter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is held against a golden file: a scene, or an image that a test made. */
public sealed interface Actual {
  BufferedImage image() throws IOException;

  /** The pixels as they are compared. */
  default Samples samples() throws IOException {
    return new Samples(image());
  }

  void writeTo(OutputStream out, Encoding encoding) throws IOException;

  /** The places that draw in the changed pixels; null if there is no scene to ask. */
  @Nullable List<String> sources(Comparison comparison);

  /** A scene, which is drawn whole only if its bytes differ from the golden's. */
  record OfScene(SceneWriter writer) implements Actual {
    @Override
    public BufferedImage image() throws IOException {
      return writer.image();
    }

    @Override
    public void writeTo(OutputStream out, Encoding encoding) throws IOException {
      writer.writeTo(out, encoding);
    }

    @Override
    public List<String> sources(Comparison comparison) {
      return ChangeSources.of(writer, comparison);
    }
  }

  /** An image of any type, taken at 8 bits a sample. */
  record OfImage(BufferedImage image, Samples given) implements Actual {
    public OfImage(BufferedImage given) {
      this(new Samples(given).toArgb(), new Samples(given));
    }

    /** A premultiplied image is compared so: dividing by a low alpha would magnify its rounding. */
    @Override
    public Samples samples() {
      return given.isPremultiplied() && !given.isDeep() ? given : new Samples(image);
    }

    @Override
    public void writeTo(OutputStream out, Encoding encoding) throws IOException {
      switch (encoding.format()) {
        case PNG -> PngWriter.write(Bands.of(image), out);
        case PPM -> PpmWriter.write(Bands.of(image), encoding.ppm(), out);
        default -> throw new Refusal("an image's golden must be a .png or .ppm file");
      }
    }

    @Override
    public @Nullable List<String> sources(Comparison comparison) {
      return null;
    }
  }
}
