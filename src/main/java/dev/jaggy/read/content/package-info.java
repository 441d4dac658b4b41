/**
 * A scene as it was written, in its own units. Each part is read once, however often an alias uses
 * it; it can then be counted, measured, and at last placed on the pixels.
 */
package dev.jaggy.read.content;
