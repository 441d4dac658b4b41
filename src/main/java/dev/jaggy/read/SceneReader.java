package dev.jaggy.read;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Section;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.text.Problem;
import dev.jaggy.read.text.Problems;
import dev.jaggy.read.text.Source;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.read.yaml.YamlParser;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.Refusal;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.TextMetrics;
import dev.jaggy.scene.teaching.FigureOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads scene files. Mistakes are thrown together, as a {@link BadSceneException}. */
public final class SceneReader {

  private final TextMetrics metrics;
  private final Consumer<String> warnings;
  private final Consumer<Path> tablesOpened;

  /**
   * A reader that tells {@code tablesOpened} of each table it tries, even in a scene that fails.
   */
  public SceneReader(TextMetrics metrics, Consumer<String> warnings, Consumer<Path> tablesOpened) {
    this.metrics = metrics;
    this.warnings = warnings;
    this.tablesOpened = tablesOpened;
  }

  public Scene read(Path file) throws IOException {
    return read(Source.read(file), requireNonNullElse(file.getParent(), Path.of("")));
  }

  /** Reads a scene whose tables lie relative to {@code folder}. */
  public Scene read(Source source, Path folder) {
    return read(source, folder, YamlParser::parse);
  }

  Scene read(Source source, Path folder, Function<Source, Node> parser) {
    Problems problems = new Problems(source.name());
    try {
      Fields.Reader maps = new Fields.Reader(problems);
      return scene(source.name(), maps.read(parser.apply(source), Section.SCENE), maps, folder);
    } catch (Problem problem) {
      throw problems.fatal(problem);
    }
  }

  private Scene scene(String name, Fields root, Fields.Reader maps, Path folder) {
    Node version = root.get(Key.VERSION);
    if (version != null && version.number() != Scene.FORMAT_VERSION) {
      throw version.expected(
          "version " + Scene.FORMAT_VERSION + ", the newest that this jaggy reads");
    }
    FigureOptions figure = figure(name, root, maps);
    Fields canvasFields = maps.block(root, Key.CANVAS, Section.CANVAS);
    CanvasReader canvas = new CanvasReader(canvasFields, maps);
    CanvasPlan plan =
        figure == null
            ? canvas.plan(Argb.WHITE, Canvas.Origin.TOP_LEFT)
            : canvas.plan(Argb.THEME, Canvas.Origin.BOTTOM_LEFT);
    Units units = canvas.units();
    Tables tables = new Tables(folder, units.precision(), maps.problems(), tablesOpened);
    new Census(maps, tables, maps.problems()).count(root);

    Set<Integer> checked = new HashSet<>();
    Consumer<Node> textChecker =
        text -> {
          if (checked.add(text.id())) {
            checkText(text);
          }
        };
    List<Item> items =
        new LayerReader(maps, units, tables, textChecker)
            .read(root, Style.initial(figure == null ? Argb.BLACK : Argb.THEME));
    maps.problems().throwIfAny();
    try {
      return new Scene(
          name, figure == null ? plan.fit(items, metrics) : plan.fitGrid(items), items, figure);
    } catch (Refusal refusal) {
      throw canvasFields.node.problem(refusal.getMessage());
    }
  }

  /** A bare {@code figure:} asks for the defaults, and so does {@code figure: true}. */
  private @Nullable FigureOptions figure(String name, Fields root, Fields.Reader maps) {
    if (!root.mentions(Key.FIGURE)) {
      return null;
    }
    Node block = root.get(Key.FIGURE);
    String place = name + ":" + requireNonNullElse(block, root.node).line() + ":1";
    if (block != null && block.isScalar()) {
      return Values.flag(block) ? FigureReader.read(maps.empty(block), place) : null;
    }
    Fields fields = maps.block(root, Key.FIGURE, Section.FIGURE);
    Node title = fields.get(Key.TITLE);
    if (title != null) {
      checkText(title);
    }
    return FigureReader.read(fields, place);
  }

  private void checkText(Node text) {
    if (text.isCutByComment()) {
      warnings.accept(
          text.problem(
                  "YAML ends this text at the #; if that belongs to it, put the text in quotes")
              .headline("warning"));
    }
    String missing = metrics.missingFrom(text.text());
    if (!missing.isEmpty()) {
      warnings.accept(text.problem(TextMetrics.lacks(missing)).headline("warning"));
    }
  }
}
