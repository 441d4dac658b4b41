package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A test that runs commands on files in a folder of its own. */
abstract class InFolder {
  static final String LINE = "lines:\n  - [0, 0, 8, 3]\n";
  static final String FIGURE = "figure: {cell: 10}\n" + LINE;

  @TempDir Path folder;

  Path at(String name) {
    return folder.resolve(name);
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(at(name).getParent());
    return Files.write(at(name), bytes);
  }

  /** Every file under a folder, hidden ones too. */
  List<String> files(String name) throws IOException {
    if (!Files.exists(at(name))) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(at(name))) {
      return all.filter(Files::isRegularFile)
          .map(file -> at(name).relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  /**
   * Checks the scenes in {@code s} against the goldens in {@code g}, with a report in {@code
   * report}.
   */
  Run check(Object... options) {
    return Run.jaggy(
        Stream.concat(
                Stream.of("check", at("s"), at("g"), "--report", at("report")),
                Arrays.stream(options))
            .toArray());
  }

  /** Marks a student's table for a shape, whose arguments have spaces between them. */
  Run mark(String shape, String table) throws IOException {
    return Run.jaggy(
        Stream.concat(
                Stream.of("trace", "--mark", write("a.csv", table)), Stream.of(shape.split(" ")))
            .toArray());
  }
}
