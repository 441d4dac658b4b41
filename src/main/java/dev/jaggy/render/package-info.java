/** Scenes to {@link java.awt.image.BufferedImage}s, whole or a band of rows at a time. */
package dev.jaggy.render;
