package dev.jaggy.read;

import static java.util.Objects.requireNonNull;

import dev.jaggy.data.common.Precision;
import dev.jaggy.data.common.Ranges;
import dev.jaggy.diagnostic.PanelWarnings;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.pixel.Box;
import dev.jaggy.read.draft.Content;
import dev.jaggy.read.draft.Draft;
import dev.jaggy.read.draft.Layer;
import dev.jaggy.read.draft.StyleKeys;
import dev.jaggy.read.draft.Transform;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.scene.FigureOptions;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.TextMetrics;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a scene's blocks (the figure, the canvas and the layers) into a {@link Draft}, and places
 * it.
 *
 * @param smoothsAll whether a scene that is no figure is smooth from its top
 */
record SceneAssembler(
    String name,
    Fields.Reader maps,
    PanelWarnings warnings,
    TextMetrics metrics,
    Function<Precision, DataFiles> files,
    boolean smoothsAll) {
  private static final int MAX_PANELS = 16;

  /**
   * Reads a whole scene, or a panel. A panel's {@code holder} is the figure block that lists it.
   */
  Scene scene(Fields root, @Nullable Fields holder) {
    Node version = root.get(Key.VERSION);
    if (version != null && version.number() != Scene.FORMAT_VERSION) {
      throw version.expected(
          "version " + Scene.FORMAT_VERSION + ", the newest that this jaggy reads");
    }
    Problems problems = maps.problems();
    Fields block = figureBlock(root, holder);
    LabelReader labels = new LabelReader(metrics, problems, block != null);
    Node title = block == null ? null : block.get(Key.TITLE);
    if (title != null) {
      labels.check(title, title.text().strip());
    }
    FigureOptions figure = block == null ? null : FigureReader.read(block, name, root);
    Fields canvasFields = maps.block(root, Key.CANVAS, Section.CANVAS);
    CanvasReader canvas = new CanvasReader(canvasFields, maps, labels, figure);
    if (block != null && block.has(Key.PANELS)) {
      List<Scene> panels = panels(root, block, holder);
      CanvasPlan plan = canvas.plan();
      return new Scene(
          name,
          new Canvas(new Box(0, 0, 0, 0), plan.background(), plan.origin(), plan.scale()),
          List.of(),
          figure,
          List.of(),
          panels,
          null);
    }
    LayerReader layers =
        new LayerReader(maps, canvas.precision(), files.apply(canvas.precision()), labels);
    StyleKeys keys = StyleReader.read(root, StyleKeys.NONE);
    Content content = layers.read(root, smoothsAll && figure == null ? keys.smoothed() : keys);
    Content guideContent =
        block == null ? Layer.EMPTY : block.orElse(Key.GUIDES, layers::guides, Layer.EMPTY);
    try {
      Scene scene =
          new Draft(name, canvas.block(), content, figure, guideContent).placed(metrics, problems);
      Node background = canvasFields.get(Key.BACKGROUND);
      if (background != null) {
        new Surprises(problems).warnOfBackground(scene, background);
      }
      if (scene.missesCanvas(metrics)) {

        problems.warn(
            canvasFields.node.problem(
                "nothing lies on the canvas: the content has "
                    + Ranges.of(content.bounds(Transform.NONE))
                    + "; to see all of it, use 'window: fit'"));
      }
      return scene;
    } catch (Refusal refusal) {
      throw canvasFields.node.problem(refusal.getMessage());
    }
  }

  /** A bare {@code figure:} asks for the defaults, and so does {@code figure: true}. */
  private @Nullable Fields figureBlock(Fields root, @Nullable Fields holder) {
    Node value = root.get(Key.FIGURE);
    boolean isFlag = value != null && value.isScalar();
    if (holder == null
        && (!root.mentions(Key.FIGURE) || (value != null && isFlag && !Values.flag(value)))) {
      return null;
    }
    Fields block = isFlag ? maps.empty(root.node) : maps.block(root, Key.FIGURE, Section.FIGURE);
    if (holder != null) {
      block.inherit(holder, EnumSet.of(Key.TITLE, Key.PANELS));
    }
    return block;
  }

  private List<Scene> panels(Fields root, Fields block, @Nullable Fields holder) {
    Node list = requireNonNull(block.get(Key.PANELS));
    if (holder != null) {
      throw list.problem("a panel cannot have panels of its own");
    }
    if (!list.isList() || list.size() < 1 || list.size() > MAX_PANELS) {
      throw list.expected("a list of from 1 to the limit of " + MAX_PANELS + " scenes");
    }
    for (Key key : Key.in(Section.LAYER)) {
      Node stray = root.get(key);
      if (stray != null) {
        throw stray.problem("beside 'panels', '" + key + "' belongs in a panel");
      }
    }
    List<Scene> panels = new ArrayList<>();
    try {
      for (Node item : list) {
        warnings.enter(panels.size() + 1);
        panels.add(scene(maps.read(item, Section.SCENE), block));
      }
    } finally {
      warnings.finish();
    }
    return panels;
  }
}
