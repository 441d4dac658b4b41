package dev.jaggy.cli.command;

import dev.jaggy.batch.FileTree;
import dev.jaggy.batch.Format;
import dev.jaggy.cli.console.Arguments;
import dev.jaggy.cli.console.Console;
import dev.jaggy.cli.console.Flag;
import dev.jaggy.cli.console.UsageException;
import dev.jaggy.cli.options.Comparing;
import dev.jaggy.cli.options.SceneBatch;
import dev.jaggy.golden.ImagePair;
import dev.jaggy.golden.report.HtmlReport;
import dev.jaggy.image.SafeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

final class CompareCommand implements Command {
  private static final Flag DIFF =
      Flag.valued("diff", "FILE", "write a .png or .ppm with the differing pixels in red");

  @Override
  public String help() {
    return """
    EXPECTED ACTUAL [options]

    Compares the pixels of two images from any program: PNG, PBM, PGM, PPM, TIFF or
    BMP. In two folders, images are paired by their path without its extension.

    Examples:
      jaggy compare out/star.png mine/star.ppm --diff diff.png
      jaggy compare golden-images mine --report report
    """;
  }

  @Override
  public List<Flag> flags() {
    return Command.join(List.of(DIFF), Comparing.FLAGS);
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
    Comparing comparing = new Comparing(arguments, console, null);
    new SceneBatch(arguments, console)
        .map(
            pairs(expected, actual),
            pair -> List.of(pair.compare(comparing.matcher(), diff)),
            comparing::add);
    return Command.exitCode(comparing.finish("jaggy.compare", HtmlReport.Scope.WHOLE));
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

  private static List<ImagePair> pairs(Path expected, Path actual) throws IOException {
    if (!Files.isDirectory(expected) && !Files.isDirectory(actual)) {
      return List.of(new ImagePair(actual.toString(), expected, actual));
    }
    if (Files.isRegularFile(expected) || Files.isRegularFile(actual)) {
      throw new UsageException("give two images or two folders, not one of each");
    }
    List<ImagePair> pairs = ImagePair.inFolders(expected, actual);
    if (pairs.isEmpty()) {
      throw new IOException("no images found in " + expected + " or " + actual);
    }
    return pairs;
  }
}
