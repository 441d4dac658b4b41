package dev.jaggy.audit;

import static java.util.Objects.requireNonNull;

import dev.jaggy.pixel.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A routine's pixels for each case, or why it gave none. However much a routine prints, only a few
 * times the right answer's size is kept.
 */
public final class Answers {
  /** More than twice any right answer, so only a runaway loop gives so many pixels for one case. */
  static final int MAX_PIXELS = 10_000;

  static final String RUNAWAY =
      "the answer was cut off at the limit of 10,000 pixels; the loop may never reach its end";

  /** A family of cases is given up after this many have had no answer. */
  private static final int MAX_FAILURES = 3;

  /**
   * The pixels kept for each that a right answer has: enough for an anti-aliased line, drawn twice.
   */
  private static final int KEPT_PER_PIXEL = 4;

  private static final int KEPT_BESIDES = 16;

  private final Subject subject;
  private final List<Case> cases;
  private final Map<Case, int[]> given = new HashMap<>();
  private final Map<Case, String> failures = new LinkedHashMap<>();
  private final Map<String, Integer> failuresByFamily = new HashMap<>();
  private final int[] pending = new int[2 * MAX_PIXELS];
  private int used;

  /** The last answer's pixels on the usual canvas. */
  private BitSet lastPicture = new BitSet();

  /** How many answers were too large for their case, and held all of the answer before. */
  private int piledUp;

  private @Nullable String trouble;
  private @Nullable String surplus;

  public Answers(Subject subject) {
    this.subject = subject;
    cases = subject.cases().stream().filter(subject::judges).map(Case.class::cast).toList();
  }

  Subject subject() {
    return subject;
  }

  /** The cases that are judged, in the order that they are asked. */
  public List<Case> cases() {
    return cases;
  }

  /** Adds a pixel to the answer that is being given. Returns false if there are too many. */
  public synchronized boolean addPixel(Case asked, int x, int y) {
    if (used == pending.length) {
      return false;
    }
    if (asked.canvas().contains(x, y) || !asked.isClipped()) {
      pending[used++] = x;
      pending[used++] = y;
    }
    return true;
  }

  public synchronized void endAnswer(Case asked) {
    BitSet picture = new BitSet();
    for (int i = 0; i < used; i += 2) {
      if (Case.CANVAS.contains(pending[i], pending[i + 1])) {
        picture.set(Case.CANVAS.indexOf(pending[i], pending[i + 1]));
      }
    }
    int room = 2 * (KEPT_PER_PIXEL * asked.size() + KEPT_BESIDES);
    lastPicture.andNot(picture);
    piledUp += lastPicture.isEmpty() && 2 * picture.cardinality() > room ? 1 : 0;
    lastPicture = picture;
    given.put(asked, Arrays.copyOf(pending, asked.isKeptWhole() ? used : Math.min(used, room)));
    used = 0;
  }

  /** Drops the pixels of an answer that was never finished. */
  synchronized void abandonAnswer() {
    used = 0;
  }

  /** Says why a case has no answer. */
  synchronized void fail(Case asked, String reason) {
    abandonAnswer();
    failures.put(asked, reason);
    failuresByFamily.merge(asked.family(), 1, Integer::sum);
  }

  /** Says what went wrong with the answers as a whole. The first reason stands. */
  synchronized void failAll(String reason) {
    trouble = trouble == null ? reason : trouble;
  }

  /** Says that there are more lines than cases, and what they look like. */
  synchronized void overflow(String reason) {
    surplus = reason;
  }

  /** Whether so many of a case's family have failed that it is not worth asking. */
  synchronized boolean isGivenUp(Case each) {
    return failuresByFamily.getOrDefault(each.family(), 0) >= MAX_FAILURES;
  }

  public synchronized boolean has(Case asked) {
    return given.containsKey(asked);
  }

  /** Whether a case was asked, and has an answer or a reason for none. */
  public synchronized boolean isSettled(Case asked) {
    return has(asked) || failures.containsKey(asked);
  }

  synchronized int count() {
    return given.size();
  }

  /** The pixels of a case that {@link #has} an answer. A very long one is cut short. */
  public synchronized List<Point> pixels(Case asked) {
    int[] pairs = requireNonNull(given.get(asked));
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> new Point(pairs[2 * i], pairs[2 * i + 1]))
        .toList();
  }

  /**
   * Whether most answers hold all of the one before, as those of a bitmap that is never cleared do.
   */
  public synchronized boolean pileUp() {
    return 2 * piledUp > given.size();
  }

  synchronized Map<Case, String> failures() {
    return new LinkedHashMap<>(failures);
  }

  synchronized @Nullable String trouble() {
    return trouble;
  }

  synchronized @Nullable String surplus() {
    return surplus;
  }
}
