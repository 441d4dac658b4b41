/** What the commands share: parsing arguments, and talking to the terminal. */
package dev.jaggy.cli.console;
