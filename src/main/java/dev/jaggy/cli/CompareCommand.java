package dev.jaggy.cli;

import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.golden.ImagePair;
import dev.jaggy.golden.Mode;
import dev.jaggy.golden.PairFolders;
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
        Comparing.FLAGS,
        Flag.under(Comparing.TOLERANCE_HEADING, ANY_TIE),
        Flag.under(Reports.HEADING, DIFF));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    if (arguments.operands().size() != 2 || arguments.operands().contains("")) {
      throw new UsageException("expected two paths, EXPECTED and ACTUAL");
    }
    Path expected = Path.of(arguments.operands().get(0));
    Path actual = Path.of(arguments.operands().get(1));
    Path diff = arguments.path(DIFF);
    if (diff != null) {
      requireUsable(diff, expected, actual);
    }
    boolean isScene =
        SceneFiles.EXTENSIONS.contains(FileTree.extension(expected))
            && !Files.isDirectory(expected);
    if (isScene && Comparing.mode(arguments) != Mode.CHECK) {
      throw new UsageException(
          Comparing.UPDATE + " never replaces a scene, and " + expected + " is one");
    }
    if (!isScene && arguments.has(ANY_TIE)) {
      throw new UsageException(
          ANY_TIE + " needs a scene as EXPECTED, since an image does not say where its ties are");
    }
    boolean isFolders = Files.isDirectory(expected) || Files.isDirectory(actual);
    if (!isScene && isFolders && (Files.isRegularFile(expected) || Files.isRegularFile(actual))) {
      throw new UsageException("give two images or two folders, not one of each");
    }
    for (Flag flag : List.of(Comparing.ONLY, Comparing.PRUNE)) {
      if (arguments.has(flag) && (isScene || !isFolders)) {
        throw new UsageException(flag + " is for two folders");
      }
    }
    Comparing comparing = new Comparing(CommandName.COMPARE, arguments, console, null);
    SceneBatch batch = new SceneBatch(arguments, console);
    if (isScene) {
      Result result;
      try {
        result =
            new ScenePair(batch.load(expected), actual, arguments.has(ANY_TIE))
                .compare(comparing.matcher(), diff);
      } catch (IOException | BadSceneException | Refusal e) {
        String failure = Failures.describe(expected.toString(), e);
        result = Result.of(expected.toString(), Result.Status.ERROR, failure);
      }
      comparing.add(
          List.of(
              result.with(
                  new Result.Origin(
                      Files.isRegularFile(actual) ? List.of(actual) : List.of(), false))));
    } else {
      compareImages(arguments, batch, comparing);
    }
    return comparing.finish(
        arguments.has(Comparing.ONLY) ? Outcome.Scope.PART : Outcome.Scope.WHOLE);
  }

  private static void compareImages(Arguments arguments, SceneBatch batch, Comparing comparing)
      throws IOException {
    Path expected = Path.of(arguments.operands().get(0));
    Path actual = Path.of(arguments.operands().get(1));
    Path diff = arguments.path(DIFF);
    Mode mode = Comparing.mode(arguments);
    PairFolders sides = new PairFolders(expected, actual, mode);
    List<ImagePair> pairs =
        !arguments.has(Comparing.ONLY)
            ? sides.pairs()
            : new Selection(List.of(Path.of(""), expected, actual))
                .of(
                    arguments.all(Comparing.ONLY),
                    sides.pairs(),
                    pair -> new FileTree.Entry(expected, pair.name()).stem(),
                    "image");
    Function<ImagePair, List<Result>> compare =
        pair -> List.of(sides.compare(pair, comparing.matcher(), diff));
    if (mode == Mode.CHECK) {
      batch.map(pairs, compare, comparing::add);
      return;
    }
    // Every pair is compared before any file changes, since two pairs may share an image.
    List<Result> results = new ArrayList<>();
    batch.map(pairs, compare, results::addAll);
    comparing.add(sides.update(pairs, results, mode));
  }

  private static void requireUsable(Path diff, Path expected, Path actual) {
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
