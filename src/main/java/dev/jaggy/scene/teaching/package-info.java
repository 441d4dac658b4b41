/** How a scene is shown as a figure, and its steps as a table. */
package dev.jaggy.scene.teaching;
