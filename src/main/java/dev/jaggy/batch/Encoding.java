package dev.jaggy.batch;

import dev.jaggy.image.encode.PpmWriter;

/**
 * A format and its variant.
 *
 * @param standalone whether TikZ comes in a whole document
 */
public record Encoding(Format format, PpmWriter.Kind ppm, boolean standalone) {
  public static Encoding usual(Format format) {
    return new Encoding(format, PpmWriter.Kind.RAW, false);
  }
}
