package dev.jaggy.cli;

import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.golden.ImagePair;
import dev.jaggy.golden.Mode;
import dev.jaggy.golden.PairCheck;
import dev.jaggy.golden.ScenePair;
import dev.jaggy.output.Format;
import dev.jaggy.report.Outcome;
import dev.jaggy.report.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * {@code jaggy compare}: holds an image or a folder of them against another, or against a scene.
 */
final class CompareCommand implements Command {
  private static final Flag DIFF =
      Flag.valued(
          "diff",
          "FILE",
          "write a .png or .ppm with added pixels in blue, missing in orange and recoloured in"
              + " black");
  private static final Flag ANY_TIE =
      Flag.toggle("any-tie", "with a scene, accept either pixel at each tie of a thin line");

  @Override
  public String help() {
    return """
    EXPECTED ACTUAL [options]

    Compares the pixels of two images from any program: PNG, PBM, PGM, PPM, TIFF,
    BMP or TGA, and names the cause of a difference if it can. EXPECTED may be a
    scene. In two folders, images are paired by their path without its extension.

    Examples:
      jaggy compare star.yaml mine.ppm --any-tie --diff diff.png
      jaggy compare golden-images mine --report report
      jaggy compare expected actual --update --only icons/a.png
    """;
  }

  @Override
  public List<Flag> flags() {
    return Flag.join(
        ComparisonFlags.ALL,
        Flag.under(ComparisonFlags.TOLERANCE_HEADING, ANY_TIE),
        Flag.under(Reports.HEADING, DIFF));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    if (arguments.operands().size() != 2 || arguments.operands().contains("")) {
      throw new UsageException("expected two paths, EXPECTED and ACTUAL");
    }
    Path expected = expected(arguments);
    Path actual = actual(arguments);
    Path diff = arguments.path(DIFF);
    if (diff != null) {
      requireUsableDiff(diff, expected, actual);
    }
    boolean isScene =
        SceneFiles.EXTENSIONS.contains(FileTree.extension(expected))
            && !Files.isDirectory(expected);
    if (isScene) {
      requireSuitsScene(arguments, expected);
    } else {
      requireSuitsImages(arguments, expected, actual);
    }
    ComparisonRun run = new ComparisonRun(CommandName.COMPARE, arguments, console, null);
    SceneBatch batch = new SceneBatch(arguments, console);
    if (isScene) {
      compareScene(arguments, batch, run);
    } else {
      compareImages(arguments, batch, run);
    }
    return run.finish(
        arguments.has(ComparisonFlags.ONLY) ? Outcome.Scope.PART : Outcome.Scope.WHOLE);
  }

  private static Path expected(Arguments arguments) {
    return Path.of(arguments.operands().get(0));
  }

  private static Path actual(Arguments arguments) {
    return Path.of(arguments.operands().get(1));
  }

  private static void requireSuitsScene(Arguments arguments, Path scene) {
    if (ComparisonFlags.mode(arguments) != Mode.CHECK) {
      throw new UsageException(
          ComparisonFlags.UPDATE + " never replaces a scene, and " + scene + " is one");
    }
    refuseFolderFlags(arguments);
  }

  private static void requireSuitsImages(Arguments arguments, Path expected, Path actual) {
    if (arguments.has(ANY_TIE)) {
      throw new UsageException(
          ANY_TIE + " needs a scene as EXPECTED, since an image does not say where its ties are");
    }
    if (!Files.isDirectory(expected) && !Files.isDirectory(actual)) {
      refuseFolderFlags(arguments);
    } else if (Files.isRegularFile(expected) || Files.isRegularFile(actual)) {
      throw new UsageException("give two images or two folders, not one of each");
    }
  }

  private static void refuseFolderFlags(Arguments arguments) {
    for (Flag flag : List.of(ComparisonFlags.ONLY, ComparisonFlags.PRUNE)) {
      if (arguments.has(flag)) {
        throw new UsageException(flag + " is for two folders");
      }
    }
  }

  private static void compareScene(Arguments arguments, SceneBatch batch, ComparisonRun run)
      throws IOException {
    Path scene = expected(arguments);
    Path image = actual(arguments);
    Result result;
    try {
      result =
          new ScenePair(batch.load(scene), image, arguments.has(ANY_TIE))
              .compare(run.matcher(), arguments.path(DIFF));
    } catch (IOException | BadSceneException | Refusal e) {
      result =
          Result.of(scene.toString(), Result.Status.ERROR, Failures.describe(scene.toString(), e));
    }
    List<Path> files = Files.isRegularFile(image) ? List.of(image) : List.of();
    run.add(List.of(result.with(new Result.Origin(files, false))));
  }

  private static void compareImages(Arguments arguments, SceneBatch batch, ComparisonRun run)
      throws IOException {
    Path expected = expected(arguments);
    Path actual = actual(arguments);
    Path diff = arguments.path(DIFF);
    Mode mode = ComparisonFlags.mode(arguments);
    PairCheck check = new PairCheck(expected, actual, mode);
    List<ImagePair> pairs =
        !arguments.has(ComparisonFlags.ONLY)
            ? check.pairs()
            : new Selection(List.of(Path.of(""), expected, actual))
                .of(
                    arguments.all(ComparisonFlags.ONLY),
                    check.pairs(),
                    pair -> new FileTree.Entry(expected, pair.name()).stem(),
                    "image");
    Function<ImagePair, List<Result>> compare =
        pair -> List.of(check.compare(pair, run.matcher(), diff));
    if (mode == Mode.CHECK) {
      batch.map(pairs, compare, run::add);
      return;
    }
    // Every pair is compared before any file changes, since two pairs may share an image.
    List<Result> results = new ArrayList<>();
    batch.map(pairs, compare, results::addAll);
    run.add(check.update(pairs, results, mode));
  }

  private static void requireUsableDiff(Path diff, Path expected, Path actual) {
    if (Files.isDirectory(expected)) {
      throw new UsageException(DIFF + " is for two images; for folders, use --report DIR");
    }
    if (Format.of(diff) != Format.PNG
        && Format.of(diff) != Format.PPM
        && !SafeFile.isDeviceOrPipe(diff)) {
      throw new UsageException(DIFF + " needs a name that ends in .png or .ppm");
    }
    if (List.of(FileTree.canonical(expected), FileTree.canonical(actual))
        .contains(FileTree.canonical(diff))) {
      throw new UsageException("the output " + diff + " is also an input; choose another name");
    }
  }
}
