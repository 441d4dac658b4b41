/** Golden images: checking a folder of scenes against them, and comparing two folders. */
package dev.jaggy.golden;
