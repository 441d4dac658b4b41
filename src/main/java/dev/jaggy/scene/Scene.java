package dev.jaggy.scene;

import dev.jaggy.scene.teaching.FigureOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one image shows.
 *
 * @param name the scene's file as the user wrote it, for messages
 * @param items in drawing order
 * @param figure present when the scene is drawn as a teaching figure
 */
public record Scene(String name, Canvas canvas, List<Item> items, @Nullable FigureOptions figure) {
  public static final int FORMAT_VERSION = 1;

  /** The most segments, points and shapes in one scene. */
  public static final int MAX_ELEMENTS = 50_000_000;

  public Scene {
    items = List.copyOf(items);
  }

  public Scene withScale(int scale) {
    return new Scene(
        name,
        new Canvas(canvas.area(), canvas.background(), canvas.origin(), scale),
        items,
        figure);
  }
}
