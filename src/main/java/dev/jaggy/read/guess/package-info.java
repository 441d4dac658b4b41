/**
 * The scene for a data file that comes with none. {@link dev.jaggy.read.guess.DataGuesser} chooses
 * its canvas and pens, and the other classes build, print or sum up those choices.
 */
package dev.jaggy.read.guess;
