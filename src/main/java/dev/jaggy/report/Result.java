package dev.jaggy.report;

import dev.jaggy.compare.Cause;
import dev.jaggy.compare.Difference;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.image.decode.ImageDecoder;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The outcome for one image, or for one kind of finding in an audit. Checks, comparisons and audits
 * make results, and the console and all the reports are written from them alone. A result never
 * changes: each {@code with} gives a new one.
 *
 * @param name its path under the golden folder; for a bad scene, the scene's path under its folder
 * @param sources the places in the scene that draw in the changed pixels
 */
public record Result(
    String name,
    Status status,
    String message,
    @Nullable Difference difference,
    @Nullable Cause cause,
    List<String> sources,
    FailureImages.Images images,
    Action action,
    Origin origin) {
  private static final int SOURCES_LISTED = 8;

  /** The name of the result that stands for a run which stopped early. No file has it. */
  static final String RUN = "(the run)";

  /**
   * Where a result came from.
   *
   * @param files the user's own image files that were compared, the actual one first
   * @param isAcceptable whether an update would make it pass
   */
  public record Origin(List<Path> files, boolean isAcceptable) {
    static final Origin NONE = new Origin(List.of(), false);
  }

  /** What was found, from the worst to the best. */
  public enum Status {
    ERROR,
    CHANGED,
    MISSING,
    ORPHAN,
    /** An audit could not judge it. */
    SKIPPED,
    SAME;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What an update did about a result that was a failure. */
  public enum Action {
    NONE,
    WRITTEN,
    KEPT,
    PRUNED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Result of(String name, Status status, String message) {
    return new Result(
        name,
        status,
        message,
        null,
        null,
        List.of(),
        FailureImages.Images.NONE,
        Action.NONE,
        Origin.NONE);
  }

  public Result with(Difference found, @Nullable Cause reason, List<String> places) {
    return new Result(name, status, message, found, reason, places, images, action, origin);
  }

  Result with(FailureImages.Images saved) {
    return new Result(name, status, message, difference, cause, sources, saved, action, origin);
  }

  Result withRemark(String remark) {
    return new Result(
        name, status, message + "\n" + remark, difference, cause, sources, images, action, origin);
  }

  public Result with(Action taken) {
    return new Result(name, status, message, difference, cause, sources, images, taken, origin);
  }

  public Result with(Origin from) {
    return new Result(name, status, message, difference, cause, sources, images, action, from);
  }

  /** Whether this is a failure that an update would end. */
  public boolean isAcceptable() {
    return isFailure() && origin.isAcceptable;
  }

  public boolean isFailure() {
    return status != Status.SAME && status != Status.SKIPPED && action == Action.NONE;
  }

  /** Whether this is an error that still stands, which makes the exit code 2. */
  public boolean isError() {
    return isFailure() && status == Status.ERROR;
  }

  /**
   * Whether a file was only a pointer that Git LFS has not fetched. An update would lose its image.
   */
  public boolean isUnfetched() {
    return message.contains(ImageDecoder.LFS_ADVICE);
  }

  /** The message, then the first few sources. */
  public String details() {
    if (sources.isEmpty()) {
      return message;
    }
    int more = sources.size() - SOURCES_LISTED;
    String listed = String.join(", ", sources.subList(0, Math.min(SOURCES_LISTED, sources.size())));
    return message
        + "\ndrawn there by "
        + Printable.line(listed)
        + (more > 0 ? " and " + more + " more" : "");
  }

  /** How many results have each outcome, as in "2 changed, 40 same". */
  public static String tally(List<Result> results) {
    Map<Status, Integer> found = new EnumMap<>(Status.class);
    Map<Action, Integer> done = new EnumMap<>(Action.class);
    for (Result result : results) {
      if (result.action == Action.NONE) {
        found.merge(result.status, 1, Integer::sum);
      } else {
        done.merge(result.action, 1, Integer::sum);
      }
    }
    StringJoiner tally = new StringJoiner(", ").setEmptyValue("nothing to compare");
    done.forEach((action, count) -> tally.add(count + " " + action));
    found.forEach((status, count) -> tally.add(count + " " + status));
    return tally.toString();
  }
}
