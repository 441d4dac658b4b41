package dev.jaggy.scene;

import dev.jaggy.shape.outline.Pen;
import dev.jaggy.shape.outline.Shape;

/** A shape that is filled, then stroked. {@code line} is where the scene file gives it. */
public record PaintedShape(Shape shape, Pen pen, int color, int fill, int line) implements Item {}
