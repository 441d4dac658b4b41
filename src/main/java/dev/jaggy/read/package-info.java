/**
 * Reads scene files. {@link dev.jaggy.read.SceneReader} is the way in, {@code Key} lists every key,
 * and each block of a scene has a reader that checks it and adds to a {@link
 * dev.jaggy.read.draft.Draft}.
 */
package dev.jaggy.read;
