/** The algorithms' steps, recorded from the loops in {@code pixel}, and the words for them. */
package dev.jaggy.teach.trace;
