/**
 * Maps in degrees that pass longitude 180. {@link dev.jaggy.data.globe.Meridian} picks a centre for
 * such a map, and cuts it at the opposite meridian.
 */
package dev.jaggy.data.globe;
