/** The immutable scene model. Every style is resolved and every coordinate is a pixel. */
package dev.jaggy.scene;
