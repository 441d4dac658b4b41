/** From scene files to image files: finding them, the formats, and the threads that do the work. */
package dev.jaggy.batch;
