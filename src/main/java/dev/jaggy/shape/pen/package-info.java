/** How a stroke looks, apart from its colour. */
package dev.jaggy.shape.pen;
