package dev.jaggy.cli;

import dev.jaggy.compare.Tolerance;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.golden.ImageMatcher;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.JsonReport;
import dev.jaggy.report.Outcome;
import dev.jaggy.report.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code check} or {@code compare}. It prints each result as it comes, and at the end
 * gives the verdict, the reports and the exit code.
 */
final class ComparisonRun {
  private final CommandName command;
  private final Console console;
  private final Acceptance acceptance;
  private final Reports reports;
  private final ImageMatcher matcher;
  private final List<Result> results = new ArrayList<>();

  /** With no {@code --report}, a failing run reports to {@code reportOnFailure} if there is one. */
  ComparisonRun(
      CommandName command, Arguments arguments, Console console, @Nullable Path reportOnFailure)
      throws IOException {
    this.command = command;
    this.console = console;
    acceptance = new Acceptance(command, arguments);
    Tolerance tolerance = ComparisonFlags.tolerance(arguments);
    reports = Reports.begin(command, arguments, console, reportOnFailure);
    // An update saves no images unless a report was asked for by name.
    boolean savesImages = reports.isPageAskedFor() || !arguments.has(ComparisonFlags.UPDATE);
    matcher =
        new ImageMatcher(tolerance, savesImages ? reports.failureImages() : FailureImages.NONE);
  }

  ImageMatcher matcher() {
    return matcher;
  }

  List<Result> results() {
    return results;
  }

  /** Prints the results that are news, and keeps all for the reports. */
  void add(List<Result> found) throws IOException {
    for (Result result : found) {
      results.add(result);
      String name = Printable.line(result.name());
      String text = name + ": " + result.details().replace("\n", "\n  ");
      if (result.action() == Result.Action.KEPT) {
        console.warning(
            "jaggy: warning: " + result.message() + "; it is kept, and --prune would delete it");
      } else if (result.action() == Result.Action.PRUNED) {
        console.failure("pruned", name);
      } else if (result.action() == Result.Action.WRITTEN) {
        console.success("written", result.status() == Result.Status.MISSING ? name : text);
      } else if (result.status() == Result.Status.ERROR) {
        console.error(
            result.message().contains(": error: ")
                ? result.message()
                : name + ": error: " + result.message());
      } else if (result.isFailure()) {
        console.failure(result.status().toString(), text);
      }
    }
  }

  /**
   * Prints the verdict, writes the reports, says how to accept the changes, and returns the exit
   * code.
   */
  int finish(Outcome.Scope scope) throws IOException {
    Outcome outcome =
        new Outcome(command.toString(), results, scope, acceptance.ofAll(results), acceptance::of);
    console.verdict(outcome.passed(), Result.tally(results));
    boolean reported = reports.write(outcome, () -> JsonReport.of(results));
    if (outcome.acceptAll() != null) {
      console.note("to accept: " + outcome.acceptAll());
    }
    if (!reported || results.stream().anyMatch(Result::isError)) {
      return Command.ERROR;
    }
    return outcome.passed() ? Command.OK : Command.DIFFERENT;
  }
}
