package dev.jaggy.scene;

import dev.jaggy.pixel.Box;

/** What fitting and checking a scene must know of the font, which belongs to the renderer. */
public interface TextMetrics {
  /** The box around the pixels that the label touches. */
  Box ink(Label label, Canvas.Origin origin);

  /** The characters of the text that the font lacks, each once. */
  String missingFrom(String text);

  /** The warning for such characters. */
  static String lacks(String missing) {
    return "the font has no '" + missing + "'; a box is drawn instead";
  }
}
