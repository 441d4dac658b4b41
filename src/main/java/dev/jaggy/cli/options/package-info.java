/** Groups of flags that several commands share, each with the work that those flags steer. */
package dev.jaggy.cli.options;
