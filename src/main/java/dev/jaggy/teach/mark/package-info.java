/** The drawing commands that every figure is made of, and the formats that they are written in. */
package dev.jaggy.teach.mark;
