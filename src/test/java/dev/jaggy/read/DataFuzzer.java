package dev.jaggy.read;

import dev.jaggy.data.common.Input;
import dev.jaggy.data.common.Reading;
import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.read.guess.DataGuesser;
import dev.jaggy.read.guess.DataOptions;
import dev.jaggy.read.guess.DataScene;
import dev.jaggy.read.guess.DataSummary;
import dev.jaggy.read.guess.DataYaml;
import dev.jaggy.render.Lettering;
import dev.jaggy.testing.Scenes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

/**
 * Jazzer's target for data files of every format: any outcome but a scene or a diagnostic is a bug.
 */
public final class DataFuzzer {
  private DataFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Input input;
    try {
      input = Input.of("data", new ByteArrayInputStream(bytes));
    } catch (IOException refusal) {
      if (String.valueOf(refusal.getMessage()).startsWith("the gzip data is")) {
        return;
      }
      throw refusal;
    }
    SceneOrData.isScene(input);
    for (List<String> columns : List.of(List.<String>of(), List.of("2", "1"), List.of("x", "y"))) {
      try {
        DataScene data =
            DataGuesser.read(
                input,
                new DataOptions(
                    Reading.USUAL.withColumns(columns), DataOptions.Frame.NONE, null, null, false),
                warning -> {});
        DataSummary.of(data);
        String fromFile = data.build(new Lettering(), warning -> {}).canvas().toString();
        // Dates and legends come only from a file that a scene names.
        if (data.canvas().axes() == null
            && !fromFile.equals(Scenes.read(DataYaml.of(data, null)).canvas().toString())) {
          throw new AssertionError("the printed scene has another canvas");
        }
      } catch (BadSceneException diagnostics) {
        if (!diagnostics.getMessage().startsWith("data:")) {
          throw new AssertionError("a diagnostic with no place", diagnostics);
        }
      }
    }
  }
}
