package dev.jaggy.golden;

import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.FileTree;
import dev.jaggy.output.Format;
import dev.jaggy.output.SceneWriter;
import dev.jaggy.report.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The work of {@code jaggy check}: holds scenes against a folder of goldens, and brings the folder
 * up to date if asked.
 *
 * <p>A bad scene or golden becomes a {@link Result}, and the run goes on. An update writes only
 * goldens that are missing or differ, and never one that belongs to another scene.
 */
public final class GoldenCheck {
  private final GoldenFolder goldens;
  private final String prefix;
  private final Settings settings;
  private final ImageMatcher matcher;
  private final Map<Format, Integer> unchecked = new ConcurrentHashMap<>();
  private volatile boolean everySceneRead = true;

  /**
   * How a run goes.
   *
   * @param formats the goldens that every scene must have, beside those that it has
   * @param force whether a text file that jaggy did not write may be replaced
   * @param mayPrune whether these folders are ones that an update could prune
   */
  public record Settings(Mode mode, Set<Format> formats, boolean force, boolean mayPrune) {}

  /** Reads a scene file and makes it ready to draw. */
  @FunctionalInterface
  public interface Loader {
    SceneWriter load(Path scene) throws IOException;
  }

  public GoldenCheck(Path folder, GoldenOwners owners, Settings settings, ImageMatcher matcher)
      throws IOException {
    goldens = new GoldenFolder(folder, owners);
    prefix = owners.prefix();
    this.settings = settings;
    this.matcher = matcher;
  }

  /** The run's folder among the project's scenes, as {@link GoldenOwners} gives it. */
  public String prefix() {
    return prefix;
  }

  /** A result for each of the scene's goldens. Scenes may be checked on several threads at once. */
  public List<Result> check(FileTree.Entry scene, Loader loader) {
    SceneWriter writer;
    List<GoldenFile> files;
    try {
      writer = loader.load(scene.file());
      files = goldens.of(scene, writer, settings);
    } catch (IOException | BadSceneException | IllegalArgumentException | OutOfMemoryError e) {
      everySceneRead = false;
      String failure = Failures.describe(scene.file().toString(), e);
      return List.of(Result.of(prefix + scene.name(), Result.Status.ERROR, failure));
    }
    for (Format format : settings.formats) {
      if (GoldenFolder.lacks(files, format)) {
        unchecked.merge(format, 1, Integer::sum);
      }
    }
    Actual actual = new Actual.OfScene(writer);
    return files.stream().map(golden -> check(golden, scene.file(), actual)).toList();
  }

  private Result check(GoldenFile golden, Path scene, Actual actual) {
    try {
      Result result = golden.check(actual, matcher);
      if (!result.isFailure()) {
        return result;
      }
      if (settings.mode == Mode.CHECK) {
        return result.with(new Result.Origin(List.of(), !result.isUnfetched()));
      }
      goldens.requireOwner(golden, scene);
      if (!settings.force) {
        golden.format().requireReplaceable(golden.file());
      }
      golden.record(actual);
      return result.with(Result.Action.WRITTEN);
    } catch (IOException | Refusal | OutOfMemoryError e) {
      return ImageMatcher.error(golden.name(), e);
    }
  }

  /** The goldens that no scene of the project owns, which is known before any scene is read. */
  public List<GoldenFile> ownerless() throws IOException {
    return goldens.orphans(List.of());
  }

  /**
   * Judges the goldens left over after a full run. After a bad scene, none can be called an orphan.
   */
  public List<Result> orphans(List<Result> results) throws IOException {
    return everySceneRead
        ? goldens.orphans(results).stream().map(this::orphan).toList()
        : List.of();
  }

  /** Judges a golden that has no scene. */
  public Result orphan(GoldenFile golden) {
    Result orphan =
        Result.of(
                golden.name(),
                Result.Status.ORPHAN,
                Printable.line(golden.file() + " has no scene"))
            .with(new Result.Origin(List.of(), settings.mayPrune));
    boolean isShown = settings.mode == Mode.CHECK && !golden.format().isText();
    return Orphans.settle(
        isShown ? matcher.failureImages().attach(orphan, "expected", golden.file()) : orphan,
        golden.file(),
        settings.mode);
  }

  /** For each wanted format, how many of the scenes so far had no golden of it and need none. */
  public Map<Format, Integer> unchecked() {
    return new TreeMap<>(unchecked);
  }
}
