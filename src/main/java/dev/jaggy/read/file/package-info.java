/** Tells data files from scenes and from each other, and reads those that a scene names. */
package dev.jaggy.read.file;
