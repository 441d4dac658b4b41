package dev.jaggy.shape.ideal;

/** Receives a contour as short straight pieces, in order. */
public interface ChordSink {
  /** Whether the part of the contour that lies within this box matters. If not, it is skipped. */
  default boolean wants(double minX, double minY, double maxX, double maxY) {
    return true;
  }

  void chord(double x0, double y0, double x1, double y1);
}
