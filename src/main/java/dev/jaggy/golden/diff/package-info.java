/** How two images differ, and which lines of a scene draw there. */
package dev.jaggy.golden.diff;
