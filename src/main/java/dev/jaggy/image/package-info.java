/** Files: whole-or-nothing writes here, encoding and decoding in the packages below. */
package dev.jaggy.image;
