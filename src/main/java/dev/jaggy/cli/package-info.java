/** The command line: a class a command, and the only code that prints or sets an exit code. */
package dev.jaggy.cli;
