/** What every format of data file has in common: its input, its importer and its result. */
package dev.jaggy.read.data;
