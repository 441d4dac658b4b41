/** The words that every layer needs to tell a user what cannot be done. */
package dev.jaggy.message;
