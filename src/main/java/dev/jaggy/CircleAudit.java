package dev.jaggy;

import dev.jaggy.audit.InProcess;
import dev.jaggy.audit.circle.CircleRules;
import java.util.List;

/**
 * Tests a circle routine as {@code jaggy audit --shape circle} does, in any test framework.
 *
 * <pre>{@code
 * CircleAudit.of((cx, cy, r, pixels) -> myCircle(cx, cy, r, pixels::visit)).assertPasses();
 * }</pre>
 *
 * <p>A {@code CircleAudit} is immutable: each setting returns a new one.
 */
public final class CircleAudit {
  private final Routine routine;
  private final CircleRules rules;

  /** The routine under test. */
  @FunctionalInterface
  public interface Routine {
    /**
     * Gives each pixel of one circle to {@code pixels}, in any order and perhaps more than once.
     * The circle lies on a canvas from 0 to 63, unless {@link CircleAudit#reach} or {@link
     * CircleAudit#canvas} adds others.
     */
    void draw(int cx, int cy, int r, Lines.PixelVisitor pixels);
  }

  private CircleAudit(Routine routine, CircleRules rules) {
    this.routine = routine;
    this.rules = rules;
  }

  /** An audit of every radius from 0 to 31. */
  public static CircleAudit of(Routine routine) {
    return new CircleAudit(routine, CircleRules.USUAL);
  }

  /**
   * Adds circles that leave the canvas by up to this many pixels, to test clipping.
   *
   * @throws IllegalArgumentException if it is not from 0 to 100,000
   */
  public CircleAudit reach(int pixels) {
    return new CircleAudit(routine, new CircleRules(pixels, rules.canvas()));
  }

  /**
   * Adds large circles, on a square canvas with this side.
   *
   * @throws IllegalArgumentException if it is not from 64 to 4,096
   */
  public CircleAudit canvas(int side) {
    return new CircleAudit(routine, new CircleRules(rules.reach(), side));
  }

  /**
   * Runs the routine on every case.
   *
   * @throws AssertionError if anything is wrong. Its message gives each finding, and its cause is
   *     the first exception that the routine threw, if there was one.
   */
  public void assertPasses() {
    InProcess.assertPasses(
        rules,
        (each, plot) -> {
          List<Integer> circle = each.coordinates();
          routine.draw(circle.get(0), circle.get(1), circle.get(2), plot::pixel);
        });
  }
}
