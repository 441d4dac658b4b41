/** The drawing commands that every figure is made of, and their pixels. */
package dev.jaggy.teach.mark;
