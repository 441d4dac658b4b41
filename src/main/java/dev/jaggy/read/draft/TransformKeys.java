package dev.jaggy.read.draft;

import dev.jaggy.shape.Vector;

/**
 * A {@code transform}, or one step of a {@code repeat}, as it is written. It scales and turns about
 * a point, and then moves by the offset.
 */
public record TransformKeys(double scale, double degrees, Vector about, Vector offset) {
  public Transform once() {
    return Transform.about(about, scale, degrees).movedBy(offset);
  }
}
