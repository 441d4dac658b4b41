package dev.jaggy.compare;

import static java.util.Objects.requireNonNull;

import dev.jaggy.output.FigureParts;
import dev.jaggy.output.SceneWriter;
import dev.jaggy.pixel.Box;
import dev.jaggy.render.PreparedItem;
import dev.jaggy.render.Surface;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.Segments;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the lines of a scene that draw in changed pixels, by drawing each item over them again. */
public final class ChangeSources implements Surface {
  private final Scene scene;

  /** The scene's pixels; or the image's, in a figure. */
  private final Box area;

  /** The pixels of the area that show a change, row by row. */
  private final BitSet changed = new BitSet();

  private final Map<String, Long> hits = new LinkedHashMap<>();
  private Box window = Box.EMPTY;

  /** How many changed pixels have been painted since a line was last blamed. */
  private long pending;

  private ChangeSources(Scene scene, Box area) {
    this.scene = scene;
    this.area = area;
  }

  /**
   * Places such as {@code scenes/a.yaml:14}, starting with the one that draws most changed pixels.
   * The images must have one size.
   */
  public static List<String> of(SceneWriter writer, Comparison comparison) {
    Canvas canvas = writer.scene().canvas();
    FigureParts figure = writer.figureParts();
    ChangeSources sources =
        new ChangeSources(writer.scene(), figure == null ? canvas.area() : figure.area());
    if (figure == null) {
      comparison.forEachChanged((x, y) -> sources.markChanged(canvas.sceneX(x), canvas.sceneY(y)));
      sources.searchItems();
    } else {
      comparison.forEachChanged(sources::markChanged);
      sources.search(figure);
    }
    return sources.hits.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private void markChanged(int x, int y) {
    changed.set(area.indexOf(x, y));
    window = window.union(new Box(x, y, x, y));
  }

  /**
   * What a figure adds by itself follows from its shapes, so its own line is named only if none of
   * theirs is.
   */
  private void search(FigureParts figure) {
    figure
        .written()
        .forEach(
            part -> {
              part.ink().paint(window, this);
              if (pending > 0) {
                part.places().forEach(place -> hits.merge(place, pending, Long::sum));
                pending = 0;
              }
            });
    if (hits.isEmpty()) {
      figure.allButGrid().paint(window, this);
      blame(scene.name(), requireNonNull(scene.figure()).lines().figure());
    }
  }

  private void searchItems() {
    for (Item item : scene.axesItems()) {
      paint(item);
      blame(scene.name(), item.line());
    }
    window = window.intersection(scene.clip());
    for (Item item : window.isEmpty() ? List.<Item>of() : scene.items()) {
      if (item instanceof Segments segments) {
        search(segments);
      } else {
        paint(item);
        blame(scene.name(), item.line());
      }
    }
  }

  private void paint(Item item) {
    PreparedItem.of(item, scene.canvas().origin()).paint(window, this);
  }

  private void search(Segments segments) {
    Box near = window.grown(segments.pen().reach());
    Segments.Table table = segments.table();
    for (int i = 0; i < segments.size(); i++) {
      if (segments.mayTouch(i, near)) {
        paint(segments.get(i));
      }
      if (table != null && pending > 0) {
        hits.merge(scene.name() + ":" + table.sceneLine(), pending, Long::sum);
      }
      blame(table == null ? scene.name() : table.name(), segments.line(i));
    }
  }

  private void blame(String file, int line) {
    if (pending > 0) {
      hits.merge(file + ":" + line, pending, Long::sum);
      pending = 0;
    }
  }

  @Override
  public void paint(int y, int left, int right, int color) {
    for (int i = area.indexOf(left, y); i <= area.indexOf(right, y); i++) {
      pending += changed.get(i) ? 1 : 0;
    }
  }
}
