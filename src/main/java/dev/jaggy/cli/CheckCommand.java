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
    return Flag.join(Flag.under(Comparing.HEADING, FORMAT, SceneBatch.SHARD), Comparing.FLAGS);
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    List<String> operands = arguments.operands();
    if (operands.size() > 2 || operands.contains("")) {
      throw new UsageException("expected at most two paths, SCENES and GOLDENS");
    }
    Path scenesPath = Path.of(operands.isEmpty() ? GoldenOwners.SCENES : operands.get(0));
    Path goldensPath = Path.of(operands.size() < 2 ? GoldenOwners.GOLDENS : operands.get(1));
    if (!Files.exists(scenesPath)) {
      throw new IOException("no scenes found: there is no " + scenesPath);
    }
    Mode mode = Comparing.mode(arguments);
    String pruneRefusal = pruneRefusal(arguments, scenesPath, goldensPath);
    if (mode == Mode.UPDATE_AND_PRUNE && pruneRefusal != null) {
      throw new UsageException(pruneRefusal);
    }
    Comparing comparing =
        new Comparing(CommandName.CHECK, arguments, console, Path.of("out", "report"));
    SceneBatch batch = new SceneBatch(arguments, console);
    List<FileTree.Entry> all = SceneFiles.find(List.of(scenesPath));
    SceneFiles.requireDistinctStems(all);
    GoldenCheck.Settings settings =
        new GoldenCheck.Settings(
            mode,
            new LinkedHashSet<>(arguments.keywords(FORMAT, FORMATS)),
            arguments.has(Destination.FORCE),
            pruneRefusal == null);
    GoldenOwners owners =
        GoldenOwners.of(Path.of(""), scenesPath, all, operands.size() < 2 ? null : goldensPath);
    GoldenCheck check = new GoldenCheck(goldensPath, owners, settings, comparing.matcher());

    List<String> only = new ArrayList<>(arguments.all(Comparing.ONLY));
    List<FileTree.Entry> scenes = all;
    List<GoldenFile> namedOrphans = new ArrayList<>();
    if (!only.isEmpty()) {
      Selection selection = selection(scenesPath, goldensPath, owners.prefix());
      for (GoldenFile stray :
          Files.isDirectory(scenesPath) ? check.ownerless() : List.<GoldenFile>of()) {
        if (only.removeIf(
            value -> selection.isName(value, stray.name().substring(owners.prefix().length())))) {
          namedOrphans.add(stray);
        }
      }
      scenes = selection.of(only, all, FileTree.Entry::stem, "scene");
    }
    batch.map(
        SceneBatch.shard(arguments).of(scenes),
        scene -> check.check(scene, batch::load),
        comparing::add);

    boolean wholeFolder =
        !arguments.has(Comparing.ONLY)
            && !arguments.has(SceneBatch.SHARD)
            && Files.isDirectory(scenesPath);
    if (wholeFolder) {
      comparing.add(check.orphans(comparing.results()));
    } else if (!namedOrphans.isEmpty()) {
      comparing.add(namedOrphans.stream().map(check::orphan).toList());
    } else if (mode == Mode.UPDATE_AND_PRUNE) {
      console.warning(
          "jaggy: warning: nothing is pruned, since only a run over all the scenes can tell an"
              + " orphan");
    }
    warnOfUnchecked(check, console);
    return comparing.finish(
        wholeFolder && owners.prefix().isEmpty() ? Outcome.Scope.WHOLE : Outcome.Scope.PART);
  }

  /** Why these folders may not be pruned; null if they may. */
  private static @Nullable String pruneRefusal(Arguments arguments, Path scenes, Path goldens) {
    if (arguments.operands().size() == 1
        && GoldenOwners.placeUnder(Path.of(GoldenOwners.SCENES), scenes) == null) {
      return "--prune needs GOLDENS when SCENES is outside 'scenes', or every other scene's golden"
          + " would be deleted as an orphan";
    }
    if (FileTree.canonical(scenes).startsWith(FileTree.canonical(goldens))) {
      return "--prune is refused, since GOLDENS ("
          + goldens
          + ") contains SCENES and may hold images that are no goldens";
    }
    return null;
  }

  private static Selection selection(Path scenes, Path goldens, String prefix) {
    Path folder =
        Files.isDirectory(scenes) ? scenes : requireNonNullElse(scenes.getParent(), Path.of("."));
    return new Selection(List.of(Path.of(prefix), Path.of(""), folder, goldens.resolve(prefix)));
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
