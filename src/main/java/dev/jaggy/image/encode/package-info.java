/** The encoders other than PNG's, and the bands of rows that PNG and PPM stream. */
package dev.jaggy.image.encode;
