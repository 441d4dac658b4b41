/** Image files from any program to their stored samples. */
package dev.jaggy.image.decode;
