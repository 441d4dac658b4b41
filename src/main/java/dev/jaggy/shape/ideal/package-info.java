/** Geometry in real coordinates: the true outlines that pixels stand for. */
package dev.jaggy.shape.ideal;
