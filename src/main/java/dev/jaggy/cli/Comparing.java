package dev.jaggy.cli;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.compare.Tolerance;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.golden.ImageMatcher;
import dev.jaggy.golden.Mode;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.pixel.Box;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.JsonReport;
import dev.jaggy.report.Outcome;
import dev.jaggy.report.Result;
import dev.jaggy.text.Numbers;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flags of {@code check} and {@code compare}: what is tolerated, what may change, and where
 * results go.
 */
final class Comparing {
  static final String HEADING = "What is compared";
  static final String TOLERANCE_HEADING = "Allowing differences";

  static final Flag UPDATE =
      Flag.toggle("update", "write the expected images that are missing, changed or unreadable");
  static final Flag PRUNE =
      Flag.toggle(
          "prune",
          "with --update, delete the orphans: expected images that have nothing to be compared"
              + " with");
  static final Flag ONLY =
      Flag.valued(
          "only",
          "NAME",
          "take only this name, as jaggy prints it, or this glob, where * stays within a folder and"
              + " ** does not; may be repeated");
  static final Flag TOLERANCE =
      Flag.valued("tolerance", "N", "let each channel differ by up to N, from 0 to 255");
  static final Flag MAX_PIXELS =
      Flag.valued("max-pixels", "N", "let up to N pixels differ, or a share such as 0.1%");
  static final Flag IGNORE =
      Flag.valued(
          "ignore",
          "X0,Y0,X1,Y1",
          "skip a box of image pixels, counted from the top left with both corners included; may be"
              + " repeated");
  static final List<Flag> FLAGS =
      Flag.join(
          Flag.under(HEADING, ONLY),
          Flag.under("Accepting changes", UPDATE, PRUNE),
          Flag.under(TOLERANCE_HEADING, TOLERANCE, MAX_PIXELS, IGNORE),
          Reports.FLAGS,
          List.of(SceneBatch.JOBS));

  private static final int WHOLE_PERCENT = 100;

  private final CommandName command;
  private final Console console;
  private final Acceptance acceptance;
  private final Reports reports;
  private final ImageMatcher matcher;
  private final List<Result> results = new ArrayList<>();

  /** With no {@code --report}, a failing run reports to {@code reportOnFailure} if there is one. */
  Comparing(
      CommandName command, Arguments arguments, Console console, @Nullable Path reportOnFailure)
      throws IOException {
    this.command = command;
    this.console = console;
    acceptance = new Acceptance(command, arguments);
    Tolerance tolerance = tolerance(arguments);
    reports = Reports.begin(command, arguments, console, reportOnFailure);
    // An update saves no images unless a report was asked for by name.
    boolean savesImages = reports.isPageAskedFor() || !arguments.has(UPDATE);
    matcher =
        new ImageMatcher(tolerance, savesImages ? reports.failureImages() : FailureImages.NONE);
  }

  static Mode mode(Arguments arguments) {
    if (!arguments.has(PRUNE)) {
      return arguments.has(UPDATE) ? Mode.UPDATE : Mode.CHECK;
    }
    if (!arguments.has(UPDATE)) {
      throw new UsageException("--prune deletes files, so it goes only with --update");
    }
    return Mode.UPDATE_AND_PRUNE;
  }

  private static Tolerance tolerance(Arguments arguments) {
    List<Box> ignored = new ArrayList<>();
    for (String text : arguments.all(IGNORE)) {
      int[] corners = Arguments.numbers(text, 4, "X0,Y0,X1,Y1 after " + IGNORE);
      ignored.add(Box.spanning(corners[0], corners[1], corners[2], corners[3]));
    }
    int channel = requireNonNullElse(arguments.whole(TOLERANCE, 0, Samples.MAX_8_BIT), 0);
    String allowed = requireNonNullElse(arguments.text(MAX_PIXELS), "0");
    boolean isShare = allowed.endsWith("%");
    double value =
        Numbers.parse(isShare ? allowed.substring(0, allowed.length() - 1).strip() : allowed);
    if (isShare && value >= 0 && value <= WHOLE_PERCENT) {
      return new Tolerance(channel, 0, BigDecimal.valueOf(value), ignored);
    }
    if (!isShare && value >= 0 && value == (int) value) {
      return new Tolerance(channel, (int) value, ignored);
    }
    throw new UsageException(
        MAX_PIXELS
            + " needs a whole number from 0, or a share up to 100% such as 0.1%, not "
            + Printable.quoted(allowed));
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
    if (!reported
        || results.stream()
            .anyMatch(result -> result.isFailure() && result.status() == Result.Status.ERROR)) {
      return Command.ERROR;
    }
    return outcome.passed() ? Command.OK : Command.DIFFERENT;
  }
}
