/** A scene that is no figure, as marks for the vector formats. */
package dev.jaggy.teach.vector;
