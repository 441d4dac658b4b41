package dev.jaggy.output;

import dev.jaggy.pixel.Box;
import dev.jaggy.render.PreparedItem;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.SheetPicture;
import dev.jaggy.teach.figure.Figure;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A figure's image taken apart by the lines of the scene that draw it. */
public final class FigureParts {
  private final Figure figure;
  private final SheetPicture picture;

  /** What some lines draw, in image pixels. The places are such as {@code scenes/a.yaml:14}. */
  public record Part(List<String> places, PreparedItem ink) {}

  FigureParts(Figure figure, SheetPicture picture) {
    this.figure = figure;
    this.picture = picture;
  }

  /** The image's pixels. */
  public Box area() {
    return new Box(0, 0, picture.width() - 1, picture.height() - 1);
  }

  /** The shapes, guides, labels and titles that the scene writes out. */
  public Stream<Part> written() {
    return figure
        .credits()
        .filter(credit -> !credit.places().isEmpty())
        .map(credit -> new Part(credit.places(), ink(credit.marks())));
  }

  /** Everything but the grid, and so the legend, table, caption and numbers too. */
  public PreparedItem allButGrid() {
    Set<Mark> grid = new HashSet<>();
    figure
        .credits()
        .filter(credit -> credit.places().isEmpty())
        .forEach(credit -> grid.addAll(credit.marks()));
    return ink(picture.sheet().marks().stream().filter(mark -> !grid.contains(mark)).toList());
  }

  private PreparedItem ink(List<? extends Mark> marks) {
    return (window, surface) -> picture.paint(marks, window, surface);
  }
}
