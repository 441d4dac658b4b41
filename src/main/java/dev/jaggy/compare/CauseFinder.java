package dev.jaggy.compare;

import dev.jaggy.image.decode.Samples;
import dev.jaggy.pixel.Point;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tries the usual mistakes of writing an image on the expected one, to see if one gives the actual.
 */
public final class CauseFinder {
  /**
   * Every shift of up to this many pixels is tried. Larger ones are found from the boxes round the
   * ink.
   */
  private static final int NEAR = 4;

  /** About this many differing pixels are kept, to rule out most guesses quickly. */
  private static final int SAMPLES = 64;

  private final Comparison comparison;
  private final int[][] expected;
  private final int[][] actual;
  private final int width;
  private final int height;
  private final Point background;
  private final List<Point> differing = new ArrayList<>();

  private CauseFinder(Comparison comparison) {
    this.comparison = comparison;
    expected = comparison.rows(comparison.expected());
    actual = comparison.rows(comparison.actual());
    width = comparison.expected().width();
    height = comparison.expected().height();
    background = comparison.background();
    int stride = 1 + comparison.difference().count() / SAMPLES;
    int[] seen = {0};
    comparison.forEachChanged(
        (x, y) -> {
          if (seen[0]++ % stride == 0) {
            differing.add(new Point(x, y));
          }
        });
  }

  public static @Nullable Cause of(Comparison comparison) {
    if (!couldHaveCause(comparison)) {
      return null;
    }
    CauseFinder finder = new CauseFinder(comparison);
    return finder.guesses().stream().filter(finder::explains).findFirst().orElse(null);
  }

  /**
   * The cause if a scene's ties may go either way.
   *
   * @param ties gives the scene's choices, to be brought nearest to an image
   */
  public static @Nullable Cause underAnyTie(
      Comparison comparison, Function<Samples, LineChoices> ties) {
    if (!couldHaveCause(comparison)) {
      return null;
    }
    CauseFinder finder = new CauseFinder(comparison);
    LineChoices choices = ties.apply(comparison.expected());
    Predicate<Point> atTie = at -> choices.decides((int) at.x(), (int) at.y());
    List<Cause> guesses = finder.guesses();
    // A cause that needs no other ties is the simpler one.
    return guesses.stream()
        .filter(finder::explains)
        .findFirst()
        .or(
            () ->
                guesses.stream()
                    .filter(guess -> finder.explainsWithTies(guess, atTie, ties))
                    .findFirst())
        .orElse(null);
  }

  /** No known mistake changes the size, except by exchanging the width and the height. */
  private static boolean couldHaveCause(Comparison comparison) {
    return comparison.difference().isSameSize() || isTurned(comparison);
  }

  private static boolean isTurned(Comparison comparison) {
    return comparison.actual().width() == comparison.expected().height()
        && comparison.actual().height() == comparison.expected().width();
  }

  /** The causes that the sizes allow, simplest first. */
  private List<Cause> guesses() {
    List<Cause> guesses = new ArrayList<>(turns());
    List<Cause> moves = turns();
    if (comparison.difference().isSameSize()) {
      InkFinder usual = new InkFinder(comparison, expected, background);
      InkFinder own = new InkFinder(comparison, actual, Background.of(comparison.actual()));
      InkFinder.Ink before = usual.ink(expected);
      InkFinder.Ink after = usual.ink(actual);
      guesses.add(new Cause(Cause.Kind.RED_BLUE, null));
      guesses.addAll(shifts(before, after));
      guesses.add(new Cause(Cause.Kind.COLORS, null));
      moves.addAll(shifts(before, own.hasBackgroundOf(usual) ? after : own.ink(actual)));
    }
    moves.forEach(move -> guesses.add(new Cause(move.kind(), move.offset(), Cause.Kind.COLORS)));
    return guesses;
  }

  private List<Cause> turns() {
    List<Cause> turns = new ArrayList<>();
    if (comparison.difference().isSameSize()) {
      turns.add(new Cause(Cause.Kind.FLIPPED_Y, null));
      turns.add(new Cause(Cause.Kind.FLIPPED_X, null));
    }
    if (isTurned(comparison)) {
      turns.add(new Cause(Cause.Kind.TRANSPOSED, null));
    }
    return turns;
  }

  private static List<Cause> shifts(InkFinder.Ink before, InkFinder.Ink after) {
    List<Point> offsets = new ArrayList<>();
    for (int dx = -NEAR; dx <= NEAR; dx++) {
      for (int dy = -NEAR; dy <= NEAR; dy++) {
        offsets.add(new Point(dx, dy));
      }
    }

    long left = (long) after.box().minX() - before.box().minX();
    long right = (long) after.box().maxX() - before.box().maxX();
    long top = (long) after.box().minY() - before.box().minY();
    long bottom = (long) after.box().maxY() - before.box().maxY();
    Collections.addAll(offsets, new Point(left, top), new Point(left, bottom));
    Collections.addAll(offsets, new Point(right, top), new Point(right, bottom));
    // With most of the ink gone, a move off the image would explain anything.
    return offsets.stream()
        .filter(offset -> 2 * after.pixels() > before.pixels())
        .sorted(Comparator.comparingLong(offset -> Math.abs(offset.x()) + Math.abs(offset.y())))
        .map(offset -> new Cause(Cause.Kind.SHIFTED, offset))
        .toList();
  }

  private boolean explains(Cause guess) {
    return new Trial(guess, from -> false).succeeds();
  }

  /**
   * A guess that fits away from the ties is undone, and the ties are settled against what that
   * leaves. The picture that comes of them must then fit everywhere.
   */
  private boolean explainsWithTies(
      Cause guess, Predicate<Point> atTie, Function<Samples, LineChoices> ties) {
    Trial trial = new Trial(guess, atTie);
    if (!trial.succeeds()) {
      return false;
    }
    BufferedImage undone = comparison.expected().toArgb();
    BitSet unseen = new BitSet();
    unseen.set(0, width * height);
    for (int y = 0; y < actual.length; y++) {
      for (int x = 0; x < actual[y].length; x++) {
        Point from = trial.origin(x, y);
        if (isInside(from) && atTie.test(from) && !comparison.isIgnored(x, y)) {
          undone.setRGB((int) from.x(), (int) from.y(), trial.originalColor(x, y));
          unseen.clear((int) from.y() * width + (int) from.x());
        }
      }
    }
    LineChoices choices = ties.apply(new Samples(undone));
    choices.overlook(unseen);
    BufferedImage allowed = comparison.expected().toArgb();
    choices.applyTo(allowed);
    return new CauseFinder(comparison.expecting(allowed)).explains(guess);
  }

  private boolean isInside(Point at) {
    return at.x() >= 0 && at.y() >= 0 && at.x() < width && at.y() < height;
  }

  /** One guess held against the actual image, but for the expected pixels that are excused. */
  private final class Trial {
    private final Cause guess;
    private final Predicate<Point> excused;
    private final @Nullable ColorMatch colors;

    Trial(Cause guess, Predicate<Point> excused) {
      this.guess = guess;
      this.excused = excused;
      colors =
          guess.kind() == Cause.Kind.COLORS || guess.second() != null
              ? new ColorMatch(comparison)
              : null;
    }

    /** A few differing pixels go first, and rule out most guesses. */
    boolean succeeds() {
      boolean fits = differing.stream().allMatch(at -> fits((int) at.x(), (int) at.y()));
      for (int y = 0; fits && y < actual.length; y++) {
        for (int x = 0; fits && x < comparison.actual().width(); x++) {
          fits = fits(x, y);
        }
      }
      return fits && (colors == null || colors.showsShape());
    }

    /** Where a pixel of the actual image would have come from. */
    Point origin(int x, int y) {
      return switch (guess.kind()) {
        case FLIPPED_Y -> new Point(x, height - 1L - y);
        case FLIPPED_X -> new Point(width - 1L - x, y);
        case TRANSPOSED -> new Point(y, x);
        case SHIFTED -> new Point(x, y).minus(Objects.requireNonNull(guess.offset()));
        default -> new Point(x, y);
      };
    }

    /** The colour that a pixel would have had there. Scenes are compared at 8 bits. */
    int originalColor(int x, int y) {
      if (colors != null) {
        return colors.original(actual[y], x);
      }
      int color = actual[y][x];
      return guess.kind() == Cause.Kind.RED_BLUE
          ? Integer.rotateRight(Integer.reverseBytes(color), Byte.SIZE)
          : color;
    }

    private boolean fits(int x, int y) {
      Point origin = origin(x, y);
      if (comparison.isIgnored(x, y) || (isInside(origin) && excused.test(origin))) {
        return true;
      }
      Point from = isInside(origin) ? origin : background;
      int[] row = expected[(int) from.y()];
      return colors != null
          ? colors.admits(row, (int) from.x(), actual[y], x)
          : comparison.isAlike(
              row, (int) from.x(), actual[y], x, guess.kind() == Cause.Kind.RED_BLUE);
    }
  }
}
