package dev.jaggy;

import dev.jaggy.audit.InProcess;
import dev.jaggy.audit.line.LineAudit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Tests a line routine as {@code jaggy audit} does, in any test framework.
 *
 * <pre>{@code
 * Audit.of((x0, y0, x1, y1, pixels) -> myLine(x0, y0, x1, y1, pixels::visit))
 *     .tie(TieRule.DIAGONAL)
 *     .assertPasses();
 * }</pre>
 *
 * <p>An {@code Audit} is immutable: each setting returns a new one.
 */
public final class Audit {

  private final Routine routine;
  private final LineAudit rules;

  /** The routine under test. */
  @FunctionalInterface
  public interface Routine {
    /**
     * Gives each pixel of one line to {@code pixels}, in any order. The ends lie on a canvas from 0
     * to 63, unless {@link Audit#reach} or {@link Audit#canvas} adds other lines.
     */
    void draw(int x0, int y0, int x1, int y1, Lines.PixelVisitor pixels);
  }

  private Audit(Routine routine, LineAudit rules) {
    this.routine = routine;
    this.rules = rules;
  }

  /**
   * An audit of lines in every direction. Where a line passes midway between two pixels, either is
   * right.
   */
  public static Audit of(Routine routine) {
    return new Audit(routine, new LineAudit(0, null, false));
  }

  /**
   * Adds lines with ends up to this many pixels off the canvas, to test clipping.
   *
   * @throws IllegalArgumentException if it is not from 0 to 100,000
   */
  public Audit reach(int pixels) {
    return new Audit(
        routine,
        new LineAudit(pixels, rules.tie(), rules.openEnd(), rules.octants(), rules.canvas()));
  }

  /** Demands this rule where a line passes midway between two pixels. */
  public Audit tie(TieRule rule) {
    return new Audit(
        routine,
        new LineAudit(
            rules.reach(), rule.toTie(), rules.openEnd(), rules.octants(), rules.canvas()));
  }

  /** Demands that the last pixel is left out. */
  public Audit openEnd() {
    return new Audit(
        routine, new LineAudit(rules.reach(), rules.tie(), true, rules.octants(), rules.canvas()));
  }

  /**
   * Judges only the lines of these octants, numbered anticlockwise from 1 with y upward.
   *
   * @throws IllegalArgumentException if there are none, or one is not from 1 to 8
   */
  public Audit octants(int... octants) {
    return new Audit(
        routine,
        new LineAudit(
            rules.reach(),
            rules.tie(),
            rules.openEnd(),
            Arrays.stream(octants).boxed().collect(Collectors.toSet()),
            rules.canvas()));
  }

  /**
   * Adds long lines, on a square canvas with this side.
   *
   * @throws IllegalArgumentException if it is not from 64 to 4,096
   */
  public Audit canvas(int side) {
    return new Audit(
        routine, new LineAudit(rules.reach(), rules.tie(), rules.openEnd(), rules.octants(), side));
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
          List<Integer> ends = each.coordinates();
          routine.draw(ends.get(0), ends.get(1), ends.get(2), ends.get(3), plot::pixel);
        });
  }
}
