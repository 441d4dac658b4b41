/** A class a command. */
package dev.jaggy.cli.command;
