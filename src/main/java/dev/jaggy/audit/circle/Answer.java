package dev.jaggy.audit.circle;

import dev.jaggy.pixel.Point;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The pixels that a routine gave for one circle, with no repeats, and how they break the rule. */
final class Answer {
  final CircleCase asked;

  /** Sorted, with x in the upper half of each and y in the lower. */
  private final long[] packed;

  private final Set<Symptom> symptoms = EnumSet.noneOf(Symptom.class);

  Answer(CircleCase asked, List<Point> pixels) {
    this.asked = asked;
    packed = pixels.stream().mapToLong(Answer::pack).sorted().distinct().toArray();
    if (strays().findAny().isPresent()) {
      symptoms.add(Symptom.NOT_NEAREST);
    }
    missing()
        .forEach(
            offset ->
                symptoms.add(
                    offset.x() == 0 || offset.y() == 0 ? Symptom.NO_AXIS_POINT : Symptom.GAP));
  }

  private static long pack(Point pixel) {
    return (pixel.x() << Integer.SIZE) | Integer.toUnsignedLong((int) pixel.y());
  }

  int size() {
    return packed.length;
  }

  /** A pixel's number, which is below {@link #size}; negative if it was not drawn. */
  int indexOf(Point pixel) {
    return Arrays.binarySearch(packed, pack(pixel));
  }

  Stream<Point> pixels() {
    return Arrays.stream(packed).mapToObj(both -> new Point(both >> Integer.SIZE, (int) both));
  }

  boolean isRight() {
    return symptoms.isEmpty();
  }

  boolean shows(Symptom symptom) {
    return symptoms.contains(symptom);
  }

  /** The offsets from the centre that were drawn and are not allowed. */
  Stream<Point> strays() {
    Ring ring = new Ring(asked.r());
    return pixels()
        .map(pixel -> pixel.minus(asked.centre()))
        .filter(offset -> !ring.allows(offset));
  }

  /** The offsets from the centre that are needed and were not drawn. */
  Stream<Point> missing() {
    return expected().stream()
        .filter(pixel -> indexOf(pixel) < 0)
        .map(pixel -> pixel.minus(asked.centre()));
  }

  /** The right answer that is most like this one. */
  List<Point> expected() {
    Ring ring = new Ring(asked.r());
    return ring.pixels().stream()
        .filter(offset -> ring.needs(offset) || indexOf(asked.centre().plus(offset)) >= 0)
        .map(asked.centre()::plus)
        .filter(asked::isOnCanvas)
        .toList();
  }
}
