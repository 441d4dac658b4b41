/** Tables of segments, as spreadsheets and scripts write them. */
package dev.jaggy.read.table;
