/**
 * Scene files and data files to {@link dev.jaggy.scene.Scene}, or to diagnostics. {@link
 * dev.jaggy.read.SceneReader} is the way in.
 */
package dev.jaggy.read;
