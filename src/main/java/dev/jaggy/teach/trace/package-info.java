/** The algorithms' steps, recorded from the loops in {@code shape}, and the words for them. */
package dev.jaggy.teach.trace;
