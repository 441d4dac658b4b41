package dev.jaggy.compare;

import static java.util.Objects.requireNonNull;

import dev.jaggy.image.decode.Samples;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Scene;
import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the choices under which a scene comes nearest to an actual image. Lines that cross share
 * pixels, so it searches: it takes a wrong pixel, and flips one of the choices that decide it. The
 * result is always a picture that the scene allows, so a search that gives up can only fail a right
 * image, and never pass a wrong one.
 */
public final class LineChoices {
  private static final int TRIES_PER_PIXEL = 200;

  /** Most flips are the best at hand. The odd random one gets the search out of a dead end. */
  private static final int FLIPS_PER_RANDOM_ONE = 5;

  /** How a right line may differ from the one that jaggy draws. */
  public enum Freedom {
    /** Take the other pixel at a tie. */
    TIES,
    /** Leave out an end. */
    END_POINTS
  }

  private final Canvas canvas;
  private final ChoicePixels pixels;
  private final BufferedImage actual;
  private final IntUnaryOperator finish;
  private final int tolerance;
  private final BitSet flipped = new BitSet();
  private final BitSet unseen = new BitSet();
  private final Random random = new Random(0);

  /** {@code finish} turns a scene's colour into the image's, as flattening does. */
  public LineChoices(
      Scene scene, Set<Freedom> freedoms, Samples actual, IntUnaryOperator finish, int tolerance) {
    canvas = scene.canvas();
    pixels = new ChoicePixels(scene, freedoms);
    this.actual = actual.toArgb();
    this.finish = finish;
    this.tolerance = tolerance;
  }

  /** Whether a choice decides a pixel of the image. */
  public boolean decides(int x, int y) {
    return pixels.decides(canvas.area().indexOf(canvas.sceneX(x), canvas.sceneY(y)));
  }

  /** Lets these pixels of the image, counted row by row, have any colour. */
  void overlook(BitSet imagePixels) {
    unseen.or(imagePixels);
  }

  /** Repaints the scene's own image with the best choices found. */
  public void applyTo(BufferedImage expected) {
    pixels.gather();
    search();
    int scale = canvas.scale();
    int[] block = new int[scale * scale];
    for (int pixel : pixels.coats.keySet()) {
      Arrays.fill(block, colorOf(pixel));
      expected.setRGB(imageX(pixel), imageY(pixel), scale, scale, block, 0, scale);
    }
  }

  /**
   * Flips that do not help are made too, since a right pixel may have to hand its choice on. They
   * are taken back at the end.
   */
  private void search() {
    Deque<Integer> suspects = new ArrayDeque<>(pixels.coats.keySet());
    Map<Integer, Integer> tries = new HashMap<>();
    Deque<Integer> sinceBest = new ArrayDeque<>();
    int aboveBest = 0;
    while (!suspects.isEmpty()) {
      int pixel = suspects.pop();
      List<Integer> choices =
          requireNonNull(pixels.coats.get(pixel)).stream()
              .flatMap(coat -> coat.conditions().stream())
              .filter(condition -> condition != ChoicePixels.Coat.ALWAYS)
              .map(condition -> condition / 2)
              .collect(Collectors.toList());
      if (isWrong(pixel)
          && !choices.isEmpty()
          && tries.merge(pixel, 1, Integer::sum) <= TRIES_PER_PIXEL) {
        Collections.shuffle(choices, random);
        int choice =
            random.nextInt(FLIPS_PER_RANDOM_ONE) == 0
                ? choices.get(0)
                : Collections.min(choices, Comparator.comparingInt(this::costOfFlipping));
        aboveBest += flip(choice);
        sinceBest.push(choice);
        if (aboveBest < 0) {
          aboveBest = 0;
          sinceBest.clear();
        }
        Arrays.stream(pixels.choices.get(choice))
            .filter(pixels.coats::containsKey)
            .forEach(suspects::push);
      }
      if (aboveBest > 0 && tries.getOrDefault(pixel, 0) > TRIES_PER_PIXEL) {
        sinceBest.forEach(this::flip);
        sinceBest.clear();
        aboveBest = 0;
      }
    }
    sinceBest.forEach(this::flip);
  }

  /** Returns how many more pixels are wrong than before. */
  private int flip(int choice) {
    int before = wrongAmong(pixels.choices.get(choice));
    flipped.flip(choice);
    return wrongAmong(pixels.choices.get(choice)) - before;
  }

  private int costOfFlipping(int choice) {
    int cost = flip(choice);
    flip(choice);
    return cost;
  }

  private int wrongAmong(int[] pair) {
    return (int)
        Arrays.stream(pair)
            .filter(pixel -> pixels.coats.containsKey(pixel) && isWrong(pixel))
            .count();
  }

  private boolean isWrong(int pixel) {
    if (unseen.get(imageY(pixel) * actual.getWidth() + imageX(pixel))) {
      return false;
    }
    int ours = colorOf(pixel);
    int theirs = actual.getRGB(imageX(pixel), imageY(pixel));
    return IntStream.of(0, 8, 16, 24)
        .anyMatch(
            shift -> Math.abs(((ours >> shift) & 255) - ((theirs >> shift) & 255)) > tolerance);
  }

  private int colorOf(int pixel) {
    int color = canvas.background();
    for (ChoicePixels.Coat coat : requireNonNull(pixels.coats.get(pixel))) {
      if (coat.color() != Argb.NONE && coat.conditions().stream().anyMatch(this::holds)) {
        color = Argb.over(coat.color(), color);
      }
    }
    return finish.applyAsInt(color);
  }

  private boolean holds(int condition) {
    return condition == ChoicePixels.Coat.ALWAYS
        || flipped.get(condition / 2) == (condition % 2 == 1);
  }

  private int imageX(int pixel) {
    return (int) (pixel % canvas.area().width()) * canvas.scale();
  }

  private int imageY(int pixel) {
    long row = pixel / canvas.area().width();
    return (int)
            (canvas.origin() == Canvas.Origin.TOP_LEFT ? row : canvas.area().height() - 1 - row)
        * canvas.scale();
  }
}
