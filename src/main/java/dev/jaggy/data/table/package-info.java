/**
 * Tables of segments or of points, as spreadsheets and scripts write them.
 *
 * <p>{@code LayoutFinder} finds the separator and the columns from the first lines, and {@code
 * TableReader} then reads the rows. The classes named {@code Json} turn JSON into such a table, and
 * those named {@code Wkt} read a table that has a column of geometries.
 */
package dev.jaggy.data.table;
