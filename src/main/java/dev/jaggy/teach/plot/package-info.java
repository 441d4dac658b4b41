/** What is drawn on a figure's grid: pixels, ideal outlines, markers and their labels. */
package dev.jaggy.teach.plot;
