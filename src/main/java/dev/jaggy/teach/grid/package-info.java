/** What any figure is made of, whatever it shows: a grid, colours, markers, labels and a legend. */
package dev.jaggy.teach.grid;
