/** The bundled font, and text as outlines. */
package dev.jaggy.render.text;
