package dev.jaggy.cli;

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
    // Naming what is accepted keeps the update away from the other failures. That is worth a long
    // command only if one of those is a golden that Git LFS has not fetched, which it would
    // replace.
    List<Result> others =
        results.stream().filter(result -> result.isFailure() && !result.isAcceptable()).toList();
    boolean isNamed =
        !others.isEmpty()
            && (acceptable.size() <= MAX_NAMED || others.stream().anyMatch(Result::isUnfetched));
    return line(acceptable, isNamed ? naming(acceptable) : given(ComparisonFlags.ONLY, Shard.FLAG));
  }

  private String line(List<Result> accepted, List<String> selection) {
    List<String> words = new ArrayList<>(List.of(command.toString()));
    arguments.operands().forEach(path -> words.add(path.startsWith("-") ? "./" + path : path));
    words.add(ComparisonFlags.UPDATE.toString());
    if (accepted.stream().anyMatch(result -> result.status() == Result.Status.ORPHAN)) {
      words.add(ComparisonFlags.PRUNE.toString());
    }
    words.addAll(selection);
    words.addAll(
        given(
            CheckCommand.FORMAT,
            ComparisonFlags.TOLERANCE,
            ComparisonFlags.MAX_PIXELS,
            ComparisonFlags.IGNORE));
    return ShellLine.jaggy(words);
  }

  private List<String> naming(List<Result> results) {
    boolean isOnePair =
        command == CommandName.COMPARE && !Files.isDirectory(Path.of(arguments.operands().get(1)));
    return isOnePair
        ? List.of()
        : results.stream().flatMap(result -> spelled(ComparisonFlags.ONLY, result.name())).toList();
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
