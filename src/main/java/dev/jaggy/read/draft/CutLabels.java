package dev.jaggy.read.draft;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.TextMetrics;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Warns of labels that a fitted window cuts off, and finds a margin that holds them all. The window
 * is fitted to the labels' points alone, so their letters may reach past it.
 *
 * @param units those in which the draft was placed
 */
record CutLabels(Draft draft, Units units, TextMetrics metrics) {
  /**
   * How far a label's ink reaches from its point along one axis, and the shares of the content's
   * range between which that point lies.
   */
  private record Reach(double before, double after, double leastShare, double mostShare) {
    /** A crisp label's position was rounded, so it is known only to within a {@code doubt}. */
    static Reach of(double position, double doubt, int inkMin, int inkMax, Units.Axis axis) {
      return new Reach(
          position - inkMin,
          inkMax - position,
          share(position - doubt, axis),
          share(position + doubt, axis));
    }

    private static double share(double position, Units.Axis axis) {
      return axis.steps() == 0
          ? 0
          : Math.max(0, Math.min(1, (position - axis.start()) / axis.steps()));
    }

    boolean fits(Units.Axis axis, CanvasPlan.Axis side) {
      return axis.start() + leastShare * axis.steps() - before >= 0
          && axis.start() + mostShare * axis.steps() + after <= requireNonNull(side.size()) - 1;
    }
  }

  private record Footprint(Reach x, Reach y) {
    boolean fits(CanvasBlock canvas) {
      return x.fits(canvas.units().x(), canvas.plan().x())
          && y.fits(canvas.units().y(), canvas.plan().y());
    }
  }

  void warn(Scene scene, Problems problems) {
    List<Label> cut = new ArrayList<>();
    List<Footprint> footprints = new ArrayList<>();
    for (Item item : scene.items()) {
      if (item instanceof Label label && label.color() != Argb.NONE) {
        Box ink = metrics.ink(label, scene.canvas().origin());
        if (ink.isEmpty()) {
          continue;
        }
        footprints.add(footprint(label, ink));
        if (!scene.clip().contains(ink)) {
          cut.add(label);
        }
      }
    }
    if (!cut.isEmpty()) {
      problems.warn(
          new Problem(
              scene.name(),
              cut.get(0).line(),
              1,
              message(cut, marginFor(footprints)),
              (line, column, length) -> ""));
    }
  }

  private Footprint footprint(Label label, Box ink) {
    Vector shift = requireNonNullElse(label.shift(), Vector.ZERO);
    double doubt = label.shift() == null ? 0.5 : 0;
    return new Footprint(
        Reach.of(label.x() + shift.x(), doubt, ink.minX(), ink.maxX(), units.x()),
        Reach.of(label.y() + shift.y(), doubt, ink.minY(), ink.maxY(), units.y()));
  }

  /**
   * A wider margin shrinks the content, which moves every label, so each margin is tried in turn.
   * Null if the canvas runs out of room first.
   */
  private @Nullable Integer marginFor(List<Footprint> footprints) {
    FittedWindow fit = requireNonNull(draft.canvas().fit());
    Bounds extent = draft.content().bounds(Transform.NONE);
    try {
      for (int margin = requireNonNullElse(fit.margin(), 0); ; margin++) {
        if (allFit(footprints, window(draft.canvas().withMargin(margin), extent))) {
          return margin;
        }
      }
    } catch (Refusal noRoom) {
      return null;
    }
  }

  private CanvasBlock window(CanvasBlock block, Bounds extent) {
    return block.axes() == null
        ? requireNonNull(block.fit()).around(extent, block.plan())
        : FramedWindow.of(block, extent, metrics).inside();
  }

  /**
   * Moves a label that does not fit to the front, as it will most likely fail the next margin too.
   */
  private static boolean allFit(List<Footprint> footprints, CanvasBlock canvas) {
    for (int i = 0; i < footprints.size(); i++) {
      if (!footprints.get(i).fits(canvas)) {
        Collections.swap(footprints, 0, i);
        return false;
      }
    }
    return true;
  }

  private static String message(List<Label> cut, @Nullable Integer margin) {
    String first = Printable.quoted(cut.get(0).text());
    String what =
        cut.size() == 1
            ? "the text " + first + " is"
            : first + " and " + Counts.of(cut.size() - 1L, "other text") + " are";
    String cure =
        margin == null
            ? "no margin leaves enough room, so use a larger canvas or a smaller size"
            : "'margin: " + margin + "' under 'canvas' would hold all the text";
    return what + " cut off at the edge; " + cure;
  }
}
