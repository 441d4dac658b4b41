package dev.jaggy.read;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.jaggy.files.FileTree;
import dev.jaggy.testing.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the fuzzers' targets on their saved inputs, and on seeded damage to each. */
class FuzzInputsTest {
  @TestFactory
  Stream<DynamicTest> scenes() throws IOException {
    return inputs("Scene", SceneFuzzer::fuzzerTestOneInput);
  }

  @TestFactory
  Stream<DynamicTest> data() throws IOException {
    return inputs("Data", DataFuzzer::fuzzerTestOneInput);
  }

  private static Stream<DynamicTest> inputs(
      String folder, org.junit.jupiter.api.function.ThrowingConsumer<byte[]> target)
      throws IOException {
    return FileTree.find(
            Path.of("src/test/resources/fuzz", folder),
            Set.of("yaml", "csv", "txt", "geojson", "wkt", "obj"))
        .stream()
        .map(
            input ->
                dynamicTest(
                    input.name(),
                    () -> {
                      byte[] bytes = Files.readAllBytes(input.file());
                      target.accept(bytes);
                      Random random = new Random(bytes.length);
                      for (int i = 0; i < Trials.count(300); i++) {
                        byte[] damaged =
                            Arrays.copyOf(
                                bytes,
                                i % 4 == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
                        damaged[random.nextInt(damaged.length)] =
                            i % 2 == 0
                                ? bytes[random.nextInt(bytes.length)]
                                : (byte) random.nextInt();
                        target.accept(damaged);
                      }
                    }));
  }
}
