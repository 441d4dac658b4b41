/**
 * jaggy as a library. Each task has one class to start from:
 *
 * <ul>
 *   <li>{@link dev.jaggy.Lines} visits the pixels of a line.
 *   <li>{@link dev.jaggy.Drawing} draws a scene, from a file or from a {@link
 *       dev.jaggy.DrawingBuilder}.
 *   <li>{@link dev.jaggy.StepTable} lists the steps of the line or the circle algorithm.
 *   <li>{@link dev.jaggy.Audit} and {@link dev.jaggy.CircleAudit} test your own drawing routines.
 *   <li>{@link dev.jaggy.Golden} asserts that an image matches a stored one.
 * </ul>
 *
 * <p>No argument may be null. Only this package is API: those below it may change in any release.
 */
package dev.jaggy;
