/** Wavefront OBJ models, drawn as wire frames. */
package dev.jaggy.data.obj;
