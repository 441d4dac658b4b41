/** The scene format as a JSON Schema. */
package dev.jaggy.read.schema;
