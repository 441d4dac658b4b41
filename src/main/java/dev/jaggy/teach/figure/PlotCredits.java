package dev.jaggy.teach.figure;

import dev.jaggy.pixel.Point;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Scene;
import dev.jaggy.sheet.Mark;
import dev.jaggy.sheet.PatchStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notes who draws what while a {@link Plot} is drawn, so that a changed pixel can be traced to its
 * line.
 */
final class PlotCredits {
  private final Scene scene;
  private final Grid grid;
  private final ThemeColors theme;
  private final List<Credit> noted = new ArrayList<>();

  PlotCredits(Scene scene, GridSymbols symbols) {
    this.scene = scene;
    grid = symbols.grid();
    theme = symbols.theme();
  }

  void add(Item item, List<? extends Mark> marks) {
    Credit.of(scene, item.line(), marks).forEach(noted::add);
  }

  void add(FigureShape shape, List<? extends Mark> marks) {
    noted.add(new Credit(shape.places(scene), marks));
  }

  void addGrid(List<Mark> lines) {
    noted.add(new Credit(List.of(), lines));
  }

  Stream<Credit> noted() {
    return noted.stream();
  }

  /**
   * The cells of each shape. Shapes share a cell's one mark, so each is painted again to find its
   * own.
   */
  Stream<Credit> cells(Progress progress) {
    Cells cells = new Cells(grid.area(), theme);
    return IntStream.range(0, progress.shapes().size())
        .mapToObj(
            i -> {
              FigureShape shape = progress.shapes().get(i);
              return new Credit(
                  shape.places(scene),
                  cells.paintedBy(shape, progress.stepOf(i)).stream().map(this::cell).toList());
            });
  }

  private Mark cell(Point pixel) {
    return new Mark.Patch(grid.pixelForm(), grid.pixelBox(pixel), PatchStyle.filled(theme.pixel()));
  }
}
