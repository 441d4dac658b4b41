package dev.jaggy.shape.smooth;

/** Receives the directed edges of closed loops, in any order. */
@FunctionalInterface
interface EdgeSink {
  void edge(double x0, double y0, double x1, double y1);
}
