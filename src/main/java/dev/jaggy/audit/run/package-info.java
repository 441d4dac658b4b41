/** Gets a routine's answers from a program or a file. */
package dev.jaggy.audit.run;
