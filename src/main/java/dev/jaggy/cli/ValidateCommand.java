package dev.jaggy.cli;

import dev.jaggy.files.FileTree;
import dev.jaggy.files.SceneFiles;
import java.io.IOException;
import java.util.List;

/** {@code jaggy validate}: reads scenes and reports their errors, writing nothing. */
final class ValidateCommand implements Command {
  @Override
  public String help() {
    return """
    PATH... [options]

    Reads scenes and data files as 'jaggy render' would, reports every mistake, and
    draws nothing. A PATH is a scene file, a folder of them, a data file, or - for
    standard input.

    Examples:
      jaggy validate scenes
      jaggy validate week1.yaml week2.yaml
      jaggy validate roads.csv --columns lon,lat
    """;
  }

  @Override
  public List<Flag> flags() {
    return Flag.join(List.of(Inputs.SMOOTH), DataFlags.ALL, List.of(SceneBatch.JOBS));
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    SceneBatch batch = new SceneBatch(arguments, console);
    Inputs inputs = new Inputs(arguments, console);
    List<FileTree.Entry> scenes = SceneFiles.find(inputs.paths());
    int failed =
        batch.forEach(scenes, scene -> batch.prepare(inputs.read(scene.file(), table -> {})));
    if (failed > 0) {
      console.note(failed + " of " + SceneBatch.count(scenes.size()) + " cannot be read");
      return ERROR;
    }
    console.success("valid:", SceneBatch.count(scenes.size()));
    return OK;
  }
}
