/**
 * jaggy as a library: {@link dev.jaggy.Lines} walks a line's pixels, {@link dev.jaggy.Drawing}
 * draws a scene, {@link dev.jaggy.StepTable} lists an algorithm's steps, {@link dev.jaggy.Audit}
 * tests a line routine, and {@link dev.jaggy.Golden} asserts an image. No argument may be null.
 */
package dev.jaggy;
