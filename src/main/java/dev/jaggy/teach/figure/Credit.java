package dev.jaggy.teach.figure;

import dev.jaggy.scene.Scene;
import dev.jaggy.sheet.Mark;
import java.util.List;
import java.util.stream.Stream;

/**
 * Some marks of a figure, and the lines that draw them.
 *
 * @param places such as {@code scenes/a.yaml:14}. The grid, like a background, has none.
 */
public record Credit(List<String> places, List<? extends Mark> marks) {
  /** The marks of one line of a scene. Line 0 stands for what is not written there. */
  static Stream<Credit> of(Scene scene, int line, List<? extends Mark> marks) {
    return line == 0
        ? Stream.empty()
        : Stream.of(new Credit(List.of(scene.name() + ":" + line), marks));
  }

  Credit moved(double dx, double dy) {
    return new Credit(places, marks.stream().map(mark -> mark.moved(dx, dy)).toList());
  }
}
