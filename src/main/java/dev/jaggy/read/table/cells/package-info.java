/** A table's lines as cells: separators, comments and decimal marks. */
package dev.jaggy.read.table.cells;
