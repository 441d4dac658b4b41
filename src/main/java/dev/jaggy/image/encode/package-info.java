/** Image encoders. PNG and PPM stream bands of rows, and never load ImageIO. */
package dev.jaggy.image.encode;
