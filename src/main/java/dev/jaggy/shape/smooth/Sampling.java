package dev.jaggy.shape.smooth;

/** On how many scanlines a row of pixels is sampled. The choice is part of each picture. */
public enum Sampling {
  /** One, and each pixel is in or out by its centre. */
  CENTRES(1),
  /** For text and figures. */
  COARSE(16),
  /** For outlines that lack some edges beside the window. */
  FINE(64),
  /** Up to as many, by what the row holds. One that two edges alone cross needs none. */
  ADAPTIVE(64);

  final int scanlines;

  Sampling(int scanlines) {
    this.scanlines = scanlines;
  }
}
