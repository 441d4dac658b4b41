/** The style keys, and how layers hand them down. */
package dev.jaggy.read.style;
