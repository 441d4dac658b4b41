package dev.jaggy.pixel;

/** Receives the pixels of a shape, a horizontal run at a time. */
@FunctionalInterface
public interface SpanSink {
  /** Receives the pixels from {@code left} to {@code right}, both included, of row {@code y}. */
  void span(int y, int left, int right);
}
