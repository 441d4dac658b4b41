/**
 * A scene as it was written, and how it becomes pixels. The readers build a {@link
 * dev.jaggy.read.draft.Draft} of {@link dev.jaggy.read.draft.Content} in the user's own units. It
 * settles its window, and {@code Placer} turns that content into the items of a scene.
 */
package dev.jaggy.read.draft;
