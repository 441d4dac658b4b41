package dev.jaggy.cli;

import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.files.FileTree;
import dev.jaggy.image.Bands;
import dev.jaggy.output.SceneWriter;
import dev.jaggy.output.Workers;
import dev.jaggy.read.SceneReader;
import dev.jaggy.render.Lettering;
import dev.jaggy.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Reads scene files and works on them on all cores. A bad scene is reported, and the rest go on.
 */
final class SceneBatch {
  static final Flag JOBS = Flag.valued("jobs", "N", "threads to use (default: one a core)").or("j");

  private static final int MAX_JOBS = 1_024;

  private final Console console;
  private final Workers workers;

  /** What is done with one scene. */
  @FunctionalInterface
  interface Task {
    void run(FileTree.Entry scene) throws IOException;
  }

  SceneBatch(Arguments arguments, Console console) {
    this.console = console;
    Integer jobs = arguments.whole(JOBS, 1, MAX_JOBS);
    workers = jobs == null ? Workers.ALL_CORES : new Workers(jobs);
  }

  /** As in "1000 scenes". Scripts may read these summaries, so thousands are not grouped. */
  static String count(int scenes) {
    return scenes + (scenes == 1 ? " scene" : " scenes");
  }

  SceneWriter load(Path scene) throws IOException {
    return prepare(new SceneReader(new Lettering(), console::warning, table -> {}).read(scene));
  }

  SceneWriter prepare(Scene scene) {
    return new SceneWriter(scene, workers, console::warning);
  }

  /** Runs the task on each scene, reports failures in order, and returns how many there were. */
  int forEach(List<FileTree.Entry> scenes, Task task) throws IOException {
    List<String> errors = new ArrayList<>();
    map(
        scenes,
        scene -> attempt(scene, task),
        error -> {
          if (!error.isEmpty()) {
            console.error(error);
            errors.add(error);
          }
        });
    return errors.size();
  }

  /** Works on any items in parallel behind a progress bar, passing on the results in order. */
  <I, R> void map(List<I> items, Function<I, R> work, Bands.Sink<R> sink) throws IOException {
    AtomicInteger done = new AtomicInteger();
    workers.run(
        items.size(),
        index -> work.apply(items.get(index)),
        result -> {
          sink.accept(result);
          console.progress(done.incrementAndGet(), items.size());
        });
  }

  /** The error message, which is empty if all went well. */
  private static String attempt(FileTree.Entry scene, Task task) {
    try {
      task.run(scene);
      return "";
    } catch (IOException | BadSceneException | IllegalArgumentException | OutOfMemoryError e) {
      return Failures.describe(scene.file().toString(), e);
    }
  }
}
