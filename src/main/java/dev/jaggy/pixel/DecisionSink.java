package dev.jaggy.pixel;

/** Watches an algorithm run. */
@FunctionalInterface
public interface DecisionSink {
  /** Receives a pixel, and the decision value that picks the one after it. */
  void pixel(int x, int y, long decision);
}
