package dev.jaggy.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs another program to its end. */
public record Program(int exit, String out, String err) {
  public static Program run(Path folder, Object... command)
      throws IOException, InterruptedException {
    return run(folder, Map.of(), command);
  }

  public static Program run(Path folder, Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("jaggy-test", ".out");
    Path err = Files.createTempFile("jaggy-test", ".err");
    try {
      Process process =
          builder(folder, environment, command)
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      process.getOutputStream().close();
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError("never ended: " + Arrays.toString(command));
      }
      return new Program(
          process.exitValue(),
          new String(Files.readAllBytes(out), UTF_8),
          new String(Files.readAllBytes(err), UTF_8));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** A process on the JDK that runs the tests, with none of the user's JVM options. */
  public static ProcessBuilder builder(
      Path folder, Map<String, String> environment, Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    return builder;
  }
}
