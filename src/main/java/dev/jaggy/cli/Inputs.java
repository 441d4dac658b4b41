package dev.jaggy.cli;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.data.common.Input;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.SafeFile;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.read.SceneOrData;
import dev.jaggy.read.SceneReader;
import dev.jaggy.read.guess.DataGuesser;
import dev.jaggy.read.guess.DataOptions;
import dev.jaggy.read.guess.DataScene;
import dev.jaggy.read.guess.DataSummary;
import dev.jaggy.read.guess.DataYaml;
import dev.jaggy.render.Lettering;
import dev.jaggy.scene.Scene;
import dev.jaggy.text.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The files that {@code render} and {@code validate} are given: scenes, or data with no scene. */
final class Inputs {

  static final Flag SMOOTH =
      Flag.toggle("smooth", "anti-alias, as if each scene said 'smooth: true'");

  private final Arguments arguments;
  private final Console console;
  private final List<Path> paths = new ArrayList<>();
  private final Set<Path> named;
  private final DataOptions options;

  Inputs(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    for (String operand : arguments.operands()) {
      paths.add(Path.of(operand));
    }
    if (paths.isEmpty() || arguments.operands().contains("")) {
      throw new UsageException(
          "name a scene file, a folder of them, a data file, or - for standard input");
    }
    named = new HashSet<>(paths);
    options = DataFlags.read(arguments, arguments.has(SMOOTH));
  }

  List<Path> paths() {
    return paths;
  }

  /** A file that was found in a folder is a scene; one that was named is told by its content. */
  Scene read(Path file, Consumer<Path> tablesOpened) throws IOException {

    Input input = named.contains(file) ? open(file, console) : null;
    if (input != null && !SceneOrData.isScene(input)) {
      return data(input).build(new Lettering(), console::warning);
    }
    for (Flag flag : DataFlags.ALL) {
      if (arguments.has(flag)) {
        throw new Refusal(flag + " is for data files, and this is a scene; say it in the scene");
      }
    }
    SceneReader reader = new SceneReader(new Lettering(), console::warning, tablesOpened);
    reader = options.smooth() ? reader.smoothing() : reader;
    return input == null
        ? reader.read(file)
        : reader.read(input.source(), requireNonNullElse(file.getParent(), Path.of("")));
  }

  /**
   * The scene that draws a data file as {@link #read} does, when it is saved in the current folder.
   */
  String equivalentScene(Path file) throws IOException {
    Input input = open(file, console);
    if (SceneOrData.isScene(input)) {
      throw new Refusal("this is a scene already, and no data file");
    }
    boolean canBeReadAgain =
        !file.equals(SceneFiles.STANDARD_INPUT)
            && Files.isRegularFile(file)
            && !SafeFile.isDeviceOrPipe(file);
    return DataYaml.of(
        data(input), canBeReadAgain ? file.toString().replace(File.separatorChar, '/') : null);
  }

  /** Any file that is named on the command line, where - is standard input. */
  static Input open(Path file, Console console) throws IOException {
    return file.equals(SceneFiles.STANDARD_INPUT)
        ? Input.of("<stdin>", console.in())
        : Input.of(file);
  }

  /** The text of such a file, when it is small enough to read whole. */
  static Source text(Path file, Console console) throws IOException {
    try {
      return file.equals(SceneFiles.STANDARD_INPUT)
          ? Source.read("<stdin>", console.in())
          : Source.read(file);
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  private DataScene data(Input input) throws IOException {
    if (options.smooth() || arguments.has(DataFlags.AXES)) {
      // Such data often gets axes, and another core can read their font while this one reads the
      // file.
      Lettering.loadFontSoon();
    }
    DataScene data = DataGuesser.read(input, options, console::warning);
    console.note(Printable.line(DataSummary.of(data)));
    return data;
  }
}
