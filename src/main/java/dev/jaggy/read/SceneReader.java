package dev.jaggy.read;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.read.content.Content;
import dev.jaggy.read.content.Placer;
import dev.jaggy.read.data.Extent;
import dev.jaggy.read.fields.Fields;
import dev.jaggy.read.fields.Key;
import dev.jaggy.read.fields.Section;
import dev.jaggy.read.fields.Values;
import dev.jaggy.read.style.Style;
import dev.jaggy.read.style.StyleKeys;
import dev.jaggy.read.text.Precision;
import dev.jaggy.read.text.Problem;
import dev.jaggy.read.text.Problems;
import dev.jaggy.read.text.Source;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.read.yaml.YamlParser;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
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
  private final boolean smoothsAll;

  /**
   * A reader that tells {@code tablesOpened} of each table it tries, even in a scene that fails.
   */
  public SceneReader(TextMetrics metrics, Consumer<String> warnings, Consumer<Path> tablesOpened) {
    this(metrics, warnings, tablesOpened, false);
  }

  /** The same reader, as if each scene that is no figure started with {@code smooth: true}. */
  public SceneReader smoothing() {
    return new SceneReader(metrics, warnings, tablesOpened, true);
  }

  private SceneReader(
      TextMetrics metrics,
      Consumer<String> warnings,
      Consumer<Path> tablesOpened,
      boolean smoothsAll) {
    this.smoothsAll = smoothsAll;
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
    return read(source, folder, parser, null);
  }

  /** Reads the scene that stands for a data file, with no second reading of the file. */
  public Scene read(DataScene data) {
    return read(
        Source.of(data.file().input().name(), data.yaml("data")),
        Path.of(""),
        YamlParser::parse,
        data.file());
  }

  private Scene read(
      Source source, Path folder, Function<Source, Node> parser, @Nullable DataFile given) {
    Problems problems = new Problems(source.name(), warnings);
    Problem encoding = source.guessedEncoding();
    if (encoding != null) {
      problems.warn(encoding);
    }
    try {
      Fields.Reader maps = new Fields.Reader(problems);
      return scene(
          source.name(),
          maps.read(parser.apply(source), Section.SCENE),
          maps,
          precision -> new DataFiles(folder, precision, problems, tablesOpened, given));
    } catch (Problem problem) {
      throw problems.fatal(problem);
    }
  }

  private Scene scene(
      String name, Fields root, Fields.Reader maps, Function<Precision, DataFiles> files) {
    Node version = root.get(Key.VERSION);
    if (version != null && version.number() != Scene.FORMAT_VERSION) {
      throw version.expected(
          "version " + Scene.FORMAT_VERSION + ", the newest that this jaggy reads");
    }
    FigureOptions figure = figure(name, root, maps);
    Fields canvasFields = maps.block(root, Key.CANVAS, Section.CANVAS);
    CanvasReader canvas =
        figure == null
            ? new CanvasReader(canvasFields, maps, Argb.WHITE, Canvas.Origin.TOP_LEFT)
            : new CanvasReader(canvasFields, maps, Argb.THEME, Canvas.Origin.BOTTOM_LEFT);
    Problems problems = maps.problems();
    Set<Integer> checked = new HashSet<>();
    Consumer<Node> textChecker =
        text -> {
          if (checked.add(text.id())) {
            checkText(text, problems);
          }
        };
    StyleKeys keys = StyleKeys.read(root, false);
    Content content =
        new LayerReader(maps, canvas.precision(), files.apply(canvas.precision()), textChecker)
            .read(root, smoothsAll && figure == null ? keys.smoothed() : keys);
    try {
      Placer placer = new Placer(canvas.units(content, problems), problems);
      content.place(placer, Style.initial(figure == null ? Argb.BLACK : Argb.THEME));
      problems.throwIfAny();
      List<Item> items = placer.items();
      Scene scene =
          new Scene(
              name,
              figure == null ? canvas.plan().fit(items, metrics) : canvas.plan().fitGrid(items),
              items,
              figure);
      if (scene.missesCanvas(metrics)) {
        Extent extent = new Extent();
        content.measure(extent, 0, 0);
        problems.warn(
            canvasFields.node.problem(
                "nothing lies on the canvas: the content has "
                    + extent
                    + "; to see all of it, use 'window: fit'"));
      }
      return scene;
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
      checkText(title, maps.problems());
    }
    return FigureReader.read(fields, place);
  }

  private void checkText(Node text, Problems problems) {
    if (text.isCutByComment()) {
      problems.warn(
          text.problem(
              "YAML ends this text at the #; if that belongs to it, put the text in quotes"));
    }
    String missing = metrics.missingFrom(text.text());
    if (!missing.isEmpty()) {
      problems.warn(text.problem(TextMetrics.lacks(missing)));
    }
  }
}
