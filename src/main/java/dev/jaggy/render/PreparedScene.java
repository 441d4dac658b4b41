package dev.jaggy.render;

import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.TextMetrics;
import java.lang.ref.SoftReference;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The step between a scene and its bands. It knows which rows each item can touch, and prepares an
 * item when a band first needs it.
 */
final class PreparedScene {
  private final List<Item> items;
  private final Canvas.Origin origin;
  private final Box clip;
  private final @Nullable Threads threads;

  /** The items that reach from the frame of axes into its surroundings, and so must be cut. */
  private final BitSet crossesClip = new BitSet();

  /**
   * Each item's first row and last. Scanning these costs a band far less than its own pixels do.
   */
  private final int[] rows;

  /** Items that other bands will need. The references are soft, which keeps memory bounded. */
  private final AtomicReferenceArray<@Nullable SoftReference<PreparedItem>> kept;

  PreparedScene(Scene scene, @Nullable Threads threads) {
    this.threads = threads;
    int firstClipped = scene.axesItems().size();
    items =
        firstClipped == 0
            ? scene.items()
            : Stream.concat(scene.axesItems().stream(), scene.items().stream()).toList();
    clip = scene.clip();
    origin = scene.canvas().origin();
    rows = new int[2 * items.size()];
    kept = new AtomicReferenceArray<>(items.size());
    TextMetrics metrics = new Lettering();
    for (int i = 0; i < items.size(); i++) {
      Box visible = items.get(i).reach(metrics, origin).intersection(scene.canvas().area());
      if (i >= firstClipped && !visible.isEmpty() && !clip.contains(visible)) {
        crossesClip.set(i);
        visible = visible.intersection(clip);
      }
      rows[2 * i] = visible.isEmpty() ? Integer.MAX_VALUE : visible.minY();
      rows[2 * i + 1] = visible.isEmpty() ? Integer.MIN_VALUE : visible.maxY();
    }
  }

  void paint(Raster raster) {
    Box window = raster.window;
    for (int i = 0; i < rows.length; i += 2) {
      if (rows[i] <= window.maxY() && rows[i + 1] >= window.minY()) {
        PreparedItem item = prepared(i / 2, window);
        if (threads != null
            && raster instanceof ArgbRaster
            && item instanceof PreparedItem.OfSmooth smooth) {
          smooth.paint(
              crossesClip.get(i / 2) ? window.intersection(clip) : window, raster, threads);
        } else if (crossesClip.get(i / 2)) {
          item.paint(window.intersection(clip), raster);
        } else {
          item.paintOn(raster);
        }
      }
    }
  }

  /** Two bands may prepare one item at once, with the same result. */
  private PreparedItem prepared(int index, Box window) {
    SoftReference<PreparedItem> reference = kept.get(index);
    PreparedItem item = reference == null ? null : reference.get();
    if (item == null) {
      item = PreparedItem.of(items.get(index), origin);
      if (rows[2 * index] < window.minY() || rows[2 * index + 1] > window.maxY()) {
        kept.set(index, new SoftReference<>(item));
      }
    }
    return item;
  }
}
