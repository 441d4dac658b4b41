package dev.jaggy.audit;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import java.util.List;
import java.util.stream.Collectors;

/** One shape that a routine is asked to draw. */
public interface Case {
  /** The side of the canvas that the usual cases lie on. */
  int USUAL_SIDE = 64;

  Box CANVAS = new Box(0, 0, USUAL_SIDE - 1, USUAL_SIDE - 1);

  /** The octants, numbered anticlockwise with y upward. */
  List<Integer> OCTANTS = List.of(1, 2, 3, 4, 5, 6, 7, 8);

  /** What findings call the shape, in words and as a JSON key, such as "line". */
  String noun();

  /** Where it lies, in words that follow "the line is". */
  String place();

  /** The numbers that the routine is given, in order. */
  List<Integer> coordinates();

  /** The octants that it tests, from 1 to 8. */
  List<Integer> octants();

  /** The smallest box round its right pixels, on the canvas or off it. */
  Box bounds();

  /**
   * The name of the cases that would take the same branches of a routine. They are given up
   * together.
   */
  String family();

  /** What it has in common with other cases, each as a plural such as "steep lines". */
  List<String> traits();

  /** About how many pixels its right answer has. */
  int size();

  /** The side of its own canvas. */
  int side();

  default Box canvas() {
    return new Box(0, 0, side() - 1, side() - 1);
  }

  /** Whether it is one of the cases that a larger canvas adds. */
  default boolean isLarge() {
    return side() > USUAL_SIDE;
  }

  default boolean isOnCanvas(Point pixel) {
    return canvas().contains(pixel.x(), pixel.y());
  }

  default boolean isClipped() {
    return !canvas().contains(bounds());
  }

  /** The line of text that a program reads. */
  default String input() {
    return coordinates().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  /** Whether all of a long answer is kept, as it must be where pixels may repeat. */
  default boolean isKeptWhole() {
    return false;
  }
}
