package dev.jaggy.shape.smooth;

/** Receives pixels that are partly covered, a horizontal run at a time. */
@FunctionalInterface
public interface CoverageSink {
  /** The run has both ends included, and its coverage is out of 255. */
  void span(int y, int left, int right, int coverage);
}
