package dev.jaggy.read;

import dev.jaggy.read.table.TableReader;
import dev.jaggy.read.text.BadSceneException;
import dev.jaggy.read.text.Precision;
import dev.jaggy.read.text.Problems;
import dev.jaggy.read.text.Source;

/** Jazzer's target for tables: any outcome but rows or a diagnostic is a bug. */
public final class TableFuzzer {
  private TableFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    for (Precision precision : Precision.values()) {
      Problems problems = new Problems("scene.yaml");
      try {
        TableReader.read(Source.decode("table.csv", bytes), precision, problems);
        problems.throwIfAny();
      } catch (BadSceneException diagnostics) {
        if (!diagnostics.getMessage().startsWith("table.csv:")) {
          throw new AssertionError("a diagnostic with no place", diagnostics);
        }
      }
    }
  }
}
