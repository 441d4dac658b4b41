package dev.jaggy.render;

import static dev.jaggy.render.AwkwardPaths.SIDE;
import static dev.jaggy.render.AwkwardPaths.yaml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jaggy.render.AwkwardPaths.Kind;
import dev.jaggy.render.AwkwardPaths.Sample;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;

/** Holds strokes on {@link AwkwardPaths} to docs/pixels.md, with none of jaggy's geometry. */
class AwkwardStrokeTest {
  /** For a longer search, set the property {@code jaggy.cases}. */
  private static final int CASES = Integer.getInteger("jaggy.cases", Trials.count(16));

  /** The promised sixteenth, and the error of the oracle's own samples. */
  private static final double TOLERANCE = 1 / 16.0 + 1 / 64.0;

  /** How far a dash's end may drift, as lengths are measured on chords. */
  private static final double DRIFT = 0.04;

  private final Random random = new Random(22);
  private final List<String> faults = new ArrayList<>();

  @AfterEach
  void nothingWasWrong() {
    assertThat(
            faults.stream()
                .sorted(Comparator.comparingInt(String::length))
                .limit(3)
                .collect(Collectors.joining("\n")))
        .as("the shortest of %d faults", faults.size())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aSmoothStrokeIsWhatItsNormalsSweep(Kind kind) {
    AwkwardPaths paths = new AwkwardPaths(random, true);
    for (int i = 0; i < CASES; i++) {
      checkSolid(paths.next(kind), paths.thickness(), true);
    }
  }

  /** The other crisp shapes have exact rules, and tests, of their own. */
  @ParameterizedTest
  @EnumSource(names = {"TIGHT_CURVE", "CUSP", "LOOP", "FLAT_CURVE", "CHAIN"})
  void aThickCrispCurveIsTheCentresThatItsNormalsSweep(Kind kind) {
    AwkwardPaths paths = new AwkwardPaths(random, false);
    for (int i = 0; i < CASES; i++) {
      checkSolid(paths.next(kind), 1 + paths.thickness(), false);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"POLYGON", "ELLIPSE"})
  void smoothDashesAreSweptAlikeOrFadeTheStroke(Kind kind) {
    AwkwardPaths paths = new AwkwardPaths(random, true);
    for (int i = 0; i < CASES; i++) {
      checkDashed(paths.next(kind), paths.thickness(), paths.dash());
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"TINY", "POLYGON", "ELLIPSE"})
  void aHeadHasItsSizeAndThePathOutsideItIsDrawn(Kind kind) {
    for (int i = 0; i < CASES; i++) {
      boolean smooth = i % 2 == 0 || kind == Kind.ARC;
      checkArrow(
          new AwkwardPaths(random, smooth).next(kind), random.nextInt(smooth ? 1 : 2, 5), smooth);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTranslucentStrokeIsTheOpaqueOneFaded(Kind kind) {
    for (int i = 0; i < CASES; i++) {
      boolean smooth = i % 3 > 0;
      AwkwardPaths paths = new AwkwardPaths(random, smooth);
      String shape =
          shape(paths.next(kind), paths.thickness(), smooth)
              + ", arrow: "
              + List.of("start", "end", "both").get(random.nextInt(3))
              + ", dash: "
              + yaml(paths.dash());
      double[][] opaque = ink(shape);
      check(
          shape + ", color: '#00000080'",
          (x, y) -> opaque[y][x] / 2,
          (x, y) -> opaque[y][x] / 2,
          2 / 255.0);
    }
  }

  private void checkSolid(Sample path, double thickness, boolean smooth) {
    Sweep sweep = new Sweep(path, thickness);
    if (sweep.length() == 0) {
      return;
    }
    SampledArea least = new SampledArea(SIDE);
    SampledArea most = new SampledArea(SIDE);
    sweep.addLeast(least, -Sweep.OVERRUN, sweep.length() + Sweep.OVERRUN);
    sweep.addMost(most, -Sweep.OVERRUN, sweep.length() + Sweep.OVERRUN);
    checkSwept(path, shape(path, thickness, smooth), atLeast(least, smooth), atMost(most, smooth));
  }

  private void checkDashed(Sample path, double thickness, List<Double> dash) {
    Sweep sweep = new Sweep(path, thickness);
    double period = dash.get(0) + dash.get(1);
    if (sweep.length() == 0 || period == 1) {
      return;
    }
    double end = sweep.length() + Sweep.OVERRUN;
    SampledArea least = new SampledArea(SIDE);
    SampledArea most = new SampledArea(SIDE);
    double on = period < 1 ? Double.POSITIVE_INFINITY : dash.get(0);
    double fade = period < 1 ? dash.get(0) / period : 1;
    for (double start = -Sweep.OVERRUN; start < end + DRIFT; start += on + dash.get(1)) {
      sweep.addLeast(least, start + DRIFT, Math.min(end, start + on - DRIFT));
      sweep.addMost(most, start - DRIFT, Math.min(end, start + on) + DRIFT);
    }
    checkSwept(
        path,
        shape(path, thickness, true) + ", dash: " + yaml(dash),
        (x, y) -> fade * least.share(x, y),
        (x, y) -> fade * most.share(x, y));
  }

  private void checkArrow(Sample path, int thickness, boolean smooth) {
    Sweep sweep = new Sweep(path, thickness);
    double head = 3 * thickness + 5;
    if (sweep.length() < head + 1) {
      return;
    }
    String shape = shape(path, thickness, smooth) + ", arrow: end";
    Coordinate tip = sweep.at(sweep.length());
    double[][] ink = ink(shape);
    if (IntStream.range(0, 360)
        .noneMatch(degrees -> holdsHead(ink, tip, Math.toRadians(degrees), 0.9 * head))) {
      faults.add("{" + shape + "} has no head of its size");
    }

    // A head stands in for the path's last stretch, unless that is plainly a hook.
    double base = sweep.length() - head;
    double drawn = base - 1;
    if (sweep.at(base).distance(tip) < 0.65 * head) {
      drawn = sweep.length();
      while (drawn > base - 1 && sweep.at(drawn).distance(tip) < head / 2) {
        drawn -= 0.1;
      }
    }
    SampledArea least = new SampledArea(SIDE);
    SampledArea most = new SampledArea(SIDE);
    sweep.addLeast(least, -Sweep.OVERRUN, drawn);
    // Each segment of a crisp polyline reaches half a pixel past its ends.
    new Sweep(path, smooth ? thickness : thickness + 1)
        .addMost(most, -Sweep.OVERRUN, sweep.length() + Sweep.OVERRUN);
    double reach = Math.hypot(head, 0.4 * head) + 1;
    check(
        shape,
        atLeast(least, smooth),
        (x, y) -> tip.distance(new Coordinate(x, y)) < reach ? 1 : atMost(most, smooth).at(x, y),
        TOLERANCE);
  }

  /**
   * Whether all the pixels that lie wholly within a head, set back from the tip in one direction,
   * have ink.
   */
  private static boolean holdsHead(double[][] ink, Coordinate tip, double angle, double length) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    double corner = Math.sqrt(0.5);
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        double back = (x - tip.x) * cos + (y - tip.y) * sin;
        double aside = Math.abs((y - tip.y) * cos - (x - tip.x) * sin);
        if (back < length - corner && aside < 0.4 * back - corner && ink[y][x] < 0.75) {
          return false;
        }
      }
    }
    return true;
  }

  /** A share of ink for each pixel. */
  private interface Bound {
    double at(int x, int y);
  }

  private static Bound atLeast(SampledArea area, boolean smooth) {
    return smooth ? area::share : (x, y) -> Math.floor(area.shareAtCentre(x, y));
  }

  private static Bound atMost(SampledArea area, boolean smooth) {
    return smooth ? area::share : (x, y) -> Math.ceil(area.shareAtCentre(x, y));
  }

  /**
   * A curve is drawn by chords, whose normals stray from its own, so it gets a pixel's grace at its
   * edges, and twice the tolerance.
   */
  private void checkSwept(Sample path, String shape, Bound least, Bound most) {
    if (path.isCurve()) {
      check(shape, spread(least, Math::min), spread(most, Math::max), 2 * TOLERANCE);
    } else {
      check(shape, least, most, TOLERANCE);
    }
  }

  /** Gives each pixel the least or the most of the 3 x 3 round it. */
  private static Bound spread(Bound bound, DoubleBinaryOperator choice) {
    double[] shares =
        IntStream.range(0, SIDE * SIDE).mapToDouble(i -> bound.at(i % SIDE, i / SIDE)).toArray();
    return (x, y) -> {
      double chosen = shares[y * SIDE + x];
      for (int row = Math.max(0, y - 1); row < Math.min(SIDE, y + 2); row++) {
        for (int column = Math.max(0, x - 1); column < Math.min(SIDE, x + 2); column++) {
          chosen = choice.applyAsDouble(chosen, shares[row * SIDE + column]);
        }
      }
      return chosen;
    };
  }

  /** Records the worst pixel, if any is outside its bounds. */
  private void check(String shape, Bound least, Bound most, double tolerance) {
    double[][] ink = ink(shape);
    double worst = tolerance;
    String fault = "";
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        double error = Math.max(least.at(x, y) - ink[y][x], ink[y][x] - most.at(x, y));
        if (error > worst) {
          worst = error;
          fault =
              String.format(
                  Locale.ROOT,
                  "{%s} covers %.2f of (%d, %d), not %.2f to %.2f",
                  shape,
                  ink[y][x],
                  x,
                  y,
                  least.at(x, y),
                  most.at(x, y));
        }
      }
    }
    if (!fault.isEmpty()) {
      faults.add(fault);
    }
  }

  private static String shape(Sample path, double thickness, boolean smooth) {
    return path.geometry() + ", thickness: " + yaml(thickness) + ", smooth: " + smooth;
  }

  private static double[][] ink(String shape) {
    BufferedImage image =
        Scenes.image(
            "{canvas: {width: " + SIDE + ", height: " + SIDE + "}, shapes: [{" + shape + "}]}");
    double[][] ink = new double[SIDE][SIDE];
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        ink[y][x] = 1 - (image.getRGB(x, y) & 255) / 255.0;
      }
    }
    return ink;
  }
}
