package dev.jaggy.audit.circle;

import dev.jaggy.audit.circle.Slip.Cause;
import dev.jaggy.pixel.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks for models that reproduce a routine's pixels on every case that it answered. */
final class SlipFinder {
  /** Many models agree on a few small circles, so fewer radii than this show nothing. */
  private static final int MIN_RADII = 12;

  /** A circle of this radius tells most models apart, and is tried first. */
  private static final int TELLING_RADIUS = 20;

  private final List<Answer> answers;

  /** An adapter that scans a bitmap cannot report the pixels that fall outside it. */
  private final boolean seesOffCanvas;

  SlipFinder(List<Answer> all) {
    // Many routines treat radius 0 apart, so a right answer to it says nothing of their loop.
    answers =
        all.stream()
            .filter(answer -> answer.asked.r() > 0 || !answer.isRight())
            .sorted(Comparator.comparingInt(answer -> Math.abs(answer.asked.r() - TELLING_RADIUS)))
            .toList();
    seesOffCanvas =
        all.stream().anyMatch(answer -> !answer.pixels().allMatch(answer.asked::isOnCanvas));
  }

  /** The slips of each model that fits, gravest first. The models with the fewest come first. */
  List<List<Slip>> fits() {
    if (answers.stream().map(answer -> answer.asked.r()).distinct().count() < MIN_RADII) {
      return List.of();
    }
    if (answers.stream().allMatch(answer -> answer.size() == 0)) {
      return List.of(
          List.of(
              Cause.NOTHING_DRAWN.with(
                  "no case has any pixel. Check that the adapter calls the routine, and prints what"
                      + " it plots.")));
    }
    List<Centring> centrings = Centring.candidates(answers.get(0));
    Stream<List<Slip>> loops =
        Loop.all()
            .flatMap(loop -> centrings.stream().flatMap(centring -> fit(loop, centring).stream()));
    Stream<List<Slip>> formulas =
        Formula.all().stream()
            .filter(formula -> answers.stream().allMatch(answer -> reproduces(formula, answer)))
            .map(Formula::slips);
    return Stream.concat(formulas, loops)
        .filter(slips -> !slips.isEmpty())
        .map(slips -> slips.stream().sorted(Comparator.comparing(Slip::cause)).toList())
        .sorted(Comparator.comparingInt(List::size))
        .toList();
  }

  /**
   * Which mirror images a routine plots is read from its answers: they are those that every answer
   * holds. The first round narrows them down, and the second checks that those left make up each
   * answer.
   */
  private Optional<List<Slip>> fit(Loop loop, Centring centring) {
    Set<Mirror> arcs = EnumSet.allOf(Mirror.class);
    Set<Mirror> axisPoints = EnumSet.allOf(Mirror.class);
    for (int round = 0; round < 2; round++) {
      for (Answer answer : answers) {
        BitSet explained = new BitSet();
        List<Point> first = List.of(loop.first(answer.asked.r()));
        List<Point> rest = loop.rest(answer.asked.r());
        arcs.removeIf(mirror -> !holds(answer, rest, mirror, centring, explained));
        axisPoints.removeIf(mirror -> !holds(answer, first, mirror, centring, explained));
        if (arcs.isEmpty() || explained.cardinality() < answer.size()) {
          return Optional.empty();
        }
      }
    }
    List<Slip> slips = new ArrayList<>(loop.slips());
    slips.addAll(centring.slips());
    slips.addAll(omissions(arcs, axisPoints));
    return Optional.of(slips);
  }

  /**
   * Whether an answer has the whole of one image of some points. If it has, they are marked as
   * explained.
   */
  private boolean holds(
      Answer answer, List<Point> points, Mirror mirror, Centring centring, BitSet explained) {
    Point centre = centring.of(answer.asked, mirror);
    BitSet found = new BitSet();
    for (Point point : points) {
      Point pixel = centre.plus(mirror.of(point));
      int index = answer.indexOf(pixel);
      if (index >= 0) {
        found.set(index);
      } else if (isSeen(pixel, answer)) {
        return false;
      }
    }
    explained.or(found);
    return true;
  }

  private static List<Slip> omissions(Set<Mirror> arcs, Set<Mirror> axisPoints) {
    String images =
        Arrays.stream(Mirror.values())
            .filter(mirror -> !arcs.contains(mirror))
            .map(Mirror::formula)
            .collect(Collectors.joining(", "));
    String points =
        arcs.stream()
            .filter(mirror -> !axisPoints.contains(mirror))
            .map(Mirror::axisFormula)
            .distinct()
            .collect(Collectors.joining(", "));
    List<Slip> slips = new ArrayList<>();
    if (!images.isEmpty()) {
      slips.add(
          Cause.MIRROR_MISSING.with(
              "not all eight mirror images are plotted. With x as the coordinate that grows from 0,"
                  + " add "
                  + images
                  + ", and look for a line that is there twice."));
    }
    if (!points.isEmpty()) {
      slips.add(
          Cause.AXIS_POINTS_MISSING.with(
              "the loop steps before it plots, and its first point is not plotted on every axis."
                  + " Before the loop, plot "
                  + points
                  + "."));
    }
    return slips;
  }

  private boolean reproduces(Formula formula, Answer answer) {
    BitSet explained = new BitSet();
    for (Formula.Sample sample : formula.samples().apply(answer.asked.r())) {
      boolean isMet = sample.isOptional();
      for (Point pixel : sample.pixels(answer.asked, formula.rounding())) {
        int index = answer.indexOf(pixel);
        if (index >= 0) {
          explained.set(index);
        }
        isMet |= index >= 0 || !isSeen(pixel, answer);
      }
      if (!isMet) {
        return false;
      }
    }
    return explained.cardinality() == answer.size();
  }

  /** Whether a pixel would be in an answer if the routine plotted it. */
  private boolean isSeen(Point pixel, Answer answer) {
    return (seesOffCanvas && !answer.asked.isClipped()) || answer.asked.isOnCanvas(pixel);
  }
}
