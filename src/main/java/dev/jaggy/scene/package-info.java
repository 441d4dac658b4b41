/** The immutable scene model. Every style is resolved, and every coordinate is in pixels. */
package dev.jaggy.scene;
