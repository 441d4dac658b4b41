/** The shapes of a scene, in whole pixels. Each gives its rasterizer and its ideal outline. */
package dev.jaggy.shape;
