/**
 * Integer algorithms: geometry and a clip window in, pixels and spans out. Start with {@link
 * dev.jaggy.pixel.Bresenham}.
 */
package dev.jaggy.pixel;
