/** The pictures that a scene would give if its thin lines made other allowed choices. */
package dev.jaggy.golden.choice;
