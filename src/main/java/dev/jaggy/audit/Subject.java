package dev.jaggy.audit;

import java.util.List;

/**
 * What an audit is about: one kind of shape, and the rules that a routine for it is held to.
 * Running the routine, reading its answers and reporting know a shape only through this.
 */
public interface Subject {
  int MAX_REACH = 100_000;
  int MAX_CANVAS = 4_096;

  /** Throws an {@link IllegalArgumentException} for a reach or a canvas that no audit has. */
  static void requireWithinLimits(int reach, int canvas) {
    if (canvas < Case.USUAL_SIDE || canvas > MAX_CANVAS) {
      throw new IllegalArgumentException(
          "the canvas must be from 64 to " + MAX_CANVAS + ", not " + canvas);
    }
    if (reach < 0 || reach > MAX_REACH) {
      throw new IllegalArgumentException(
          "the reach must be from 0 to " + MAX_REACH + ", not " + reach);
    }
  }

  /** The cases in the order that they are asked, which is the same on every call. */
  List<? extends Case> cases();

  /**
   * Whether a case counts. The others are not asked, though a stored file may hold their answers.
   */
  boolean judges(Case each);

  /** How many pixels off the canvas a case may lie. */
  int reach();

  /** The kinds of finding that {@link #judge} looks for. No other kind can be said to pass. */
  List<String> kinds();

  /** Judges the answers that were given. {@link Verdict} adds a finding for those that were not. */
  Judgement judge(Answers answers);
}
