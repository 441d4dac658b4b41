/** Reading and writing JSON, through Jackson's streaming core. */
package dev.jaggy.json;
