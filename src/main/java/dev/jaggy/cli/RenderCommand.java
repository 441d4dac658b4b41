package dev.jaggy.cli;

import dev.jaggy.data.DataFile;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;

/** {@code jaggy render}: draws scenes and data files. */
final class RenderCommand implements Command {
  private static final Flag WATCH =
      Flag.toggle(
          "watch", "render again whenever a scene or one of its data files changes, until Ctrl-C");
  private static final Flag PRINT_SCENE =
      Flag.toggle("print-scene", "print the scene that draws a data file, and draw nothing");

  @Override
  public String help() {
    return """
    PATH... [options]

    Draws scenes as images. A PATH is a scene file, a folder to search for .yaml and
    .yml files, or - for standard input. A folder's tree is mirrored in OUT.
    A PATH may also be a data file, which is drawn with no scene. It may be a table
    such as CSV, or %s.

    Examples:
      jaggy render scenes -o out
      jaggy render star.yaml -o star.png --scale 8
      jaggy render roads.csv --columns lon,lat --size 800
      jaggy render survey.csv --dots --color-by kind --axes
      jaggy render notes -f png,svg,tex --watch
    """
        .formatted(DataFile.otherFormats("or"));
  }

  @Override
  public List<Flag> flags() {
    return Flag.join(
        Destination.FLAGS,
        Flag.under(Destination.HEADING, Inputs.SMOOTH),
        DataFlags.ALL,
        Flag.under(DataFlags.READING_HEADING, PRINT_SCENE),
        Flag.under("Running", SceneBatch.JOBS, Shard.FLAG, WATCH));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    Inputs inputs = new Inputs(arguments, console);
    List<Path> paths = inputs.paths();
    Shard shard = Shard.askedFor(arguments);
    Destination destination = new Destination(arguments, console);
    SceneBatch batch = new SceneBatch(arguments, console);
    if (arguments.has(PRINT_SCENE)) {
      if (paths.size() > 1 || Files.isDirectory(paths.get(0)) || arguments.has(WATCH)) {
        throw new UsageException(PRINT_SCENE + " takes one data file, and does not watch");
      }
      int failed =
          batch.forEach(
              SceneFiles.find(paths), entry -> console.print(inputs.equivalentScene(entry.file())));
      return failed == 0 ? OK : ERROR;
    }
    Watch.Finder finder =
        () -> {
          List<FileTree.Entry> scenes = SceneFiles.find(paths);
          destination.requireRoomFor(scenes);
          return shard.of(scenes);
        };
    Watch.Renderer renderer = new Renderer(inputs, batch, destination, console);
    if (!arguments.has(WATCH)) {
      return renderer.render(finder.find(), (scene, table) -> {}) ? OK : ERROR;
    }
    if (paths.contains(SceneFiles.STANDARD_INPUT)) {
      throw new UsageException("standard input cannot be watched; name a file or a folder");
    }
    new Watch(finder, renderer, console).runUntilInterrupted();
    return OK;
  }

  /** Draws some scenes, and says how that went. */
  private record Renderer(Inputs inputs, SceneBatch batch, Destination destination, Console console)
      implements Watch.Renderer {
    @Override
    public boolean render(List<FileTree.Entry> scenes, BiConsumer<Path, Path> tableOpened)
        throws IOException {
      AtomicReference<String> lastWritten = new AtomicReference<>("");
      int failed =
          batch.forEach(
              scenes,
              entry -> {
                Scene scene =
                    inputs.read(entry.file(), table -> tableOpened.accept(entry.file(), table));
                lastWritten.set(
                    destination.write(batch.prepare(destination.scaled(scene)), entry.stem()));
              });
      console.note(
          scenes.size() == 1 && failed == 0
              ? "wrote " + lastWritten.get()
              : summary(scenes.size(), failed));
      return failed == 0;
    }

    private String summary(int scenes, int failed) {
      return failed > 0
          ? failed + " of " + SceneBatch.count(scenes) + " failed"
          : "rendered " + SceneBatch.count(scenes) + " to " + destination;
    }
  }
}
