/**
 * Integer algorithms: geometry and a clip window in, pixels and spans out. Start with {@link
 * dev.jaggy.shape.Bresenham}.
 */
package dev.jaggy.shape;
