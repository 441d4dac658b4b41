/** Lays out a scene as a teaching figure. {@link dev.jaggy.teach.figure.Figure} is the way in. */
package dev.jaggy.teach.figure;
