package dev.jaggy.scene;

/** Something that a scene draws. */
public sealed interface Item permits Segments, PaintedShape, Label {}
