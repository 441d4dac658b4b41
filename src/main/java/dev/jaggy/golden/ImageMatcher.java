package dev.jaggy.golden;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.compare.Cause;
import dev.jaggy.compare.Comparison;
import dev.jaggy.compare.Difference;
import dev.jaggy.compare.Tolerance;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.Result;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides whether two images are the same, and saves the images when they are not. */
public record ImageMatcher(Tolerance tolerance, FailureImages failureImages) {
  /**
   * {@code sources} gives the places that draw in the changed pixels, or null with no scene. It and
   * {@code causes} are asked only on a failure.
   */
  Result match(
      String name,
      Comparison comparison,
      Function<Comparison, @Nullable List<String>> sources,
      Function<Comparison, @Nullable Cause> causes) {
    Difference difference = comparison.difference();
    if (difference.isWithin(tolerance)) {
      return difference.count() == 0
          ? Result.of(name, Result.Status.SAME, "")
          : Result.of(name, Result.Status.SAME, difference.summary())
              .with(difference, null, List.of());
    }
    List<String> places = difference.isSameSize() ? sources.apply(comparison) : null;
    Cause cause = attempt(causes, comparison);
    String message = difference.summary();
    if (cause != null) {
      message += "\n" + cause.sentence();
    } else if (places != null && places.isEmpty()) {
      message +=
          "\n"
              + "no line of the scene draws there now: something was moved or removed, or a setting"
              + " changed";
    }
    Result changed = Result.of(name, Result.Status.CHANGED, message);
    return failureImages.attach(
        changed.with(difference, cause, requireNonNullElse(places, List.of())), comparison);
  }

  /** Seeks the cause, or gives null if that fails: the verdict stands without one. */
  private static @Nullable Cause attempt(
      Function<Comparison, @Nullable Cause> causes, Comparison comparison) {
    try {
      return causes.apply(comparison);
    } catch (OutOfMemoryError tooLarge) {
      return null;
    }
  }

  static Result error(String name, Throwable failure) {
    return Result.of(name, Result.Status.ERROR, Printable.line(Failures.cause(failure)));
  }
}
