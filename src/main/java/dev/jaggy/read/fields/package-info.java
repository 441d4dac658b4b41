/** The keys of the scene format, and the values that they hold. */
package dev.jaggy.read.fields;
