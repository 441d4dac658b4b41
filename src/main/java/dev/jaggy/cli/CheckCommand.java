package dev.jaggy.cli;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.files.FileTree;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.golden.GoldenCheck;
import dev.jaggy.golden.GoldenFile;
import dev.jaggy.golden.GoldenOwners;
import dev.jaggy.golden.Mode;
import dev.jaggy.output.Format;
import dev.jaggy.report.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code jaggy check}: holds scenes against their goldens, or updates those. */
final class CheckCommand implements Command {
  private static final Format[] FORMATS = GoldenFile.FORMATS.toArray(new Format[0]);

  static final Flag FORMAT =
      Flag.choice("format", "LIST", "the goldens that each scene must have, with commas", FORMATS)
          .or("f");

  @Override
  public String help() {
    return """
    [SCENES [GOLDENS]] [options]

    Renders each scene under SCENES (default: scenes) and compares it with its
    goldens at the same path under GOLDENS (default: golden-images). One wrong
    pixel fails, and a failure leaves a report in out/report. To record the goldens
    for the first time, or after a change that you meant, add --update.

    Examples:
      jaggy check
      jaggy check --update --only 'week2/*'
      jaggy check --shard 2/5 --junit out/jaggy.xml
    """;
  }

  @Override
  public List<Flag> flags() {
    return Flag.join(Flag.under(ComparisonFlags.HEADING, FORMAT, Shard.FLAG), ComparisonFlags.ALL);
  }

  /** The scenes and the orphans that a run looks at. */
  private record Picked(List<FileTree.Entry> scenes, List<GoldenFile> namedOrphans) {}

  /**
   * SCENES and GOLDENS, with their defaults filled in.
   *
   * @param given how many of the two were on the command line
   */
  private record Folders(Path scenes, Path goldens, int given) {
    static Folders of(List<String> operands) throws IOException {
      if (operands.size() > 2 || operands.contains("")) {
        throw new UsageException("expected at most two paths, SCENES and GOLDENS");
      }
      Path scenes = Path.of(operands.isEmpty() ? GoldenOwners.SCENES : operands.get(0));
      Path goldens = Path.of(operands.size() < 2 ? GoldenOwners.GOLDENS : operands.get(1));
      if (!Files.exists(scenes)) {
        throw new IOException("no scenes found: there is no " + scenes);
      }
      return new Folders(scenes, goldens, operands.size());
    }

    /** Why these folders may not be pruned; null if they may. */
    @Nullable String pruneRefusal() {
      if (given == 1 && GoldenOwners.placeUnder(Path.of(GoldenOwners.SCENES), scenes) == null) {
        return "--prune needs GOLDENS when SCENES is outside 'scenes', or every other scene's"
            + " golden would be deleted as an orphan";
      }
      if (FileTree.canonical(scenes).startsWith(FileTree.canonical(goldens))) {
        return "--prune is refused, since GOLDENS ("
            + goldens
            + ") contains SCENES and may hold images that are no goldens";
      }
      return null;
    }

    GoldenOwners owners(List<FileTree.Entry> found) throws IOException {
      return GoldenOwners.of(Path.of(""), scenes, found, given < 2 ? null : goldens);
    }

    Selection selection(String prefix) {
      Path folder =
          Files.isDirectory(scenes) ? scenes : requireNonNullElse(scenes.getParent(), Path.of("."));
      return new Selection(List.of(Path.of(prefix), Path.of(""), folder, goldens.resolve(prefix)));
    }
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    Folders folders = Folders.of(arguments.operands());
    Mode mode = ComparisonFlags.mode(arguments);
    String pruneRefusal = folders.pruneRefusal();
    if (mode == Mode.UPDATE_AND_PRUNE && pruneRefusal != null) {
      throw new UsageException(pruneRefusal);
    }
    ComparisonRun run =
        new ComparisonRun(CommandName.CHECK, arguments, console, Path.of("out", "report"));
    SceneBatch batch = new SceneBatch(arguments, console);
    List<FileTree.Entry> all = SceneFiles.find(List.of(folders.scenes));
    SceneFiles.requireDistinctStems(all);
    GoldenCheck.Settings settings =
        new GoldenCheck.Settings(
            mode,
            new LinkedHashSet<>(arguments.keywords(FORMAT, FORMATS)),
            arguments.has(Destination.FORCE),
            pruneRefusal == null);

    GoldenCheck check =
        new GoldenCheck(folders.goldens, folders.owners(all), settings, run.matcher());

    Picked picked = pick(arguments.all(ComparisonFlags.ONLY), all, folders, check);
    batch.map(
        Shard.askedFor(arguments).of(picked.scenes),
        scene -> check.check(scene, batch::load),
        run::add);

    boolean wholeFolder =
        !arguments.has(ComparisonFlags.ONLY)
            && !arguments.has(Shard.FLAG)
            && Files.isDirectory(folders.scenes);
    if (wholeFolder) {
      run.add(check.orphans(run.results()));
    } else if (!picked.namedOrphans.isEmpty()) {
      run.add(picked.namedOrphans.stream().map(check::orphan).toList());
    } else if (mode == Mode.UPDATE_AND_PRUNE) {
      console.warning(
          "jaggy: warning: nothing is pruned, since only a run over all the scenes can tell an"
              + " orphan");
    }
    warnOfUnchecked(check, console);
    return run.finish(
        wholeFolder && check.prefix().isEmpty() ? Outcome.Scope.WHOLE : Outcome.Scope.PART);
  }

  /**
   * What the values of {@code --only} pick. Each is the name of an orphan, or must match a scene.
   */
  private static Picked pick(
      List<String> only, List<FileTree.Entry> all, Folders folders, GoldenCheck check)
      throws IOException {
    if (only.isEmpty()) {
      return new Picked(all, List.of());
    }
    Selection selection = folders.selection(check.prefix());
    List<String> unused = new ArrayList<>(only);
    List<GoldenFile> orphans = new ArrayList<>();
    if (Files.isDirectory(folders.scenes)) {
      for (GoldenFile orphan : check.ownerless()) {
        String name = orphan.name().substring(check.prefix().length());
        if (unused.removeIf(value -> selection.isName(value, name))) {
          orphans.add(orphan);
        }
      }
    }
    return new Picked(selection.of(unused, all, FileTree.Entry::stem, "scene"), orphans);
  }

  private static void warnOfUnchecked(GoldenCheck check, Console console) {
    check
        .unchecked()
        .forEach(
            (format, count) ->
                console.warning(
                    "jaggy: warning: no %1$s was checked for %2$s with no .%1$s golden, which only figures must have; --update -f %1$s records them"
                        .formatted(format, SceneBatch.count(count))));
  }
}
