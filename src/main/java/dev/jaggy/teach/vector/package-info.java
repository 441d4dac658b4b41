/** Sheets as SVG and TikZ, and a scene that is no figure as a sheet. */
package dev.jaggy.teach.vector;
