package dev.jaggy.cli;

import dev.jaggy.image.decode.ImageDecoder;
import dev.jaggy.report.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the commands that accept a run's changes: the same run, with {@code --update}. */
final class Acceptance {
  private static final int MAX_NAMED = 20;

  private final CommandName command;
  private final Arguments arguments;

  Acceptance(CommandName command, Arguments arguments) {
    this.command = command;
    this.arguments = arguments;
  }

  /** The command that accepts one result. */
  String of(Result result) {
    return line(List.of(result), naming(List.of(result)));
  }

  /** The command that accepts a run's acceptable results, or null if it has none. */
  @Nullable String ofAll(List<Result> results) {
    List<Result> acceptable = results.stream().filter(Result::isAcceptable).toList();
    if (acceptable.isEmpty()) {
      return null;
    }
    // Beside other failures, a short list of names spares the update from meeting them. A golden
    // that Git LFS has not fetched must be spared, since an update would replace it.
    List<Result> others =
        results.stream().filter(result -> result.isFailure() && !result.isAcceptable()).toList();
    boolean isNamed =
        !others.isEmpty()
            && (acceptable.size() <= MAX_NAMED
                || others.stream()
                    .anyMatch(result -> result.message().contains(ImageDecoder.LFS_ADVICE)));
    return line(acceptable, isNamed ? naming(acceptable) : given(Comparing.ONLY, SceneBatch.SHARD));
  }

  private String line(List<Result> accepted, List<String> selection) {
    List<String> words = new ArrayList<>(List.of(command.toString()));
    arguments.operands().forEach(path -> words.add(path.startsWith("-") ? "./" + path : path));
    words.add(Comparing.UPDATE.toString());
    if (accepted.stream().anyMatch(result -> result.status() == Result.Status.ORPHAN)) {
      words.add(Comparing.PRUNE.toString());
    }
    words.addAll(selection);
    words.addAll(
        given(CheckCommand.FORMAT, Comparing.TOLERANCE, Comparing.MAX_PIXELS, Comparing.IGNORE));
    return ShellLine.jaggy(words);
  }

  private List<String> naming(List<Result> results) {
    boolean isOnePair =
        command == CommandName.COMPARE && !Files.isDirectory(Path.of(arguments.operands().get(1)));
    return isOnePair
        ? List.of()
        : results.stream().flatMap(result -> spelled(Comparing.ONLY, result.name())).toList();
  }

  private List<String> given(Flag... flags) {
    return Stream.of(flags)
        .flatMap(flag -> arguments.all(flag).stream().flatMap(value -> spelled(flag, value)))
        .toList();
  }

  private static Stream<String> spelled(Flag flag, String value) {
    return value.startsWith("-")
        ? Stream.of(flag + "=" + value)
        : Stream.of(flag.toString(), value);
  }
}
