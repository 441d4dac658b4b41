package dev.jaggy.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that the reports tell of one run.
 *
 * @param command the command that ran, such as "check"
 * @param scope whether the run judged everything, or a part
 * @param acceptAll the command line that accepts the run's changes; null if it has none
 * @param acceptOne gives the command line that accepts one {@linkplain Result#isAcceptable
 *     acceptable} result
 */
public record Outcome(
    String command,
    List<Result> results,
    Scope scope,
    @Nullable String acceptAll,
    Function<Result, String> acceptOne) {
  /**
   * Whether a run judged all scenes, or a part. A part leaves other parts' failures in the page.
   */
  public enum Scope {
    WHOLE,
    PART
  }

  /** The outcome of a run whose failures no command can accept. */
  public Outcome(String command, List<Result> results, Scope scope) {
    this(command, results, scope, null, result -> "");
  }

  /** The outcome of a run that stopped before it had a verdict. */
  public static Outcome stopped(String command, String cause) {
    return new Outcome(
        command, List.of(Result.of(Result.RUN, Result.Status.ERROR, cause)), Scope.PART);
  }

  /** This outcome, with an error that came after the verdict. */
  public Outcome withError(String cause) {
    List<Result> all = new ArrayList<>(results);
    all.addAll(stopped(command, cause).results);
    return new Outcome(command, all, scope, acceptAll, acceptOne);
  }

  public boolean passed() {
    return results.stream().noneMatch(Result::isFailure);
  }
}
