package dev.jaggy.cli;

import static java.util.Objects.requireNonNull;

import dev.jaggy.audit.Verdict;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.files.Signature;
import dev.jaggy.golden.ImagePair;
import dev.jaggy.output.Format;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.HtmlReport;
import dev.jaggy.report.JsonReport;
import dev.jaggy.report.JunitReport;
import dev.jaggy.report.MarkdownReport;
import dev.jaggy.report.Outcome;
import dev.jaggy.report.ReportFile;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reports that a run is asked to write, for machines and browsers.
 *
 * <p>A report never outlives its run's verdict: earlier ones are marked unfinished when a run
 * starts, and an error that stops the run is written to all.
 */
final class Reports {
  static final String HEADING = "Reports";

  private static final Flag REPORT =
      Flag.valued(
          "report", "DIR", "write a web page of the results, as DIR/index.html and its images");
  private static final Flag JUNIT = Flag.valued("junit", "FILE", "write the results as JUnit XML");
  private static final Flag JSON = Flag.valued("json", "FILE", "write the results as JSON");
  private static final Flag MARKDOWN =
      Flag.valued("markdown", "FILE", "append a summary in Markdown, with a row for each failure");

  static final List<Flag> FLAGS =
      Flag.join(Flag.under(HEADING, REPORT, JUNIT, JSON, MARKDOWN), List.of(Destination.FORCE));

  private static final String UNFINISHED =
      "the run has not finished: it is still going, or it was killed";

  /** The reports, in the order in which they are written. */
  private enum Kind {
    PAGE,
    JUNIT,
    JSON,
    MARKDOWN;

    Flag flag() {
      return switch (this) {
        case PAGE -> REPORT;
        case JUNIT -> Reports.JUNIT;
        case JSON -> Reports.JSON;
        case MARKDOWN -> Reports.MARKDOWN;
      };
    }
  }

  private final CommandName command;
  private final Arguments arguments;
  private final Console console;
  private final @Nullable HtmlReport page;

  private Reports(
      CommandName command, Arguments arguments, Console console, @Nullable Path reportOnFailure) {
    this.command = command;
    this.arguments = arguments;
    this.console = console;
    Path folder = isPageAskedFor() ? arguments.path(REPORT) : reportOnFailure;
    page = folder == null ? null : new HtmlReport(folder);
  }

  /**
   * Starts a run's reports. With no {@code --report}, a failing run reports to {@code
   * reportOnFailure} if there is one.
   */
  static Reports begin(
      CommandName command, Arguments arguments, Console console, @Nullable Path reportOnFailure)
      throws IOException {
    Reports reports = new Reports(command, arguments, console, reportOnFailure);
    List<Kind> kinds = Stream.of(Kind.values()).filter(reports::isAskedFor).toList();
    for (Kind kind : kinds) {
      reports.requireUsable(kind);
    }
    for (Kind kind : kinds) {
      if (reports.holdsEarlierReport(kind)) {
        reports.tellOfStop(kind, UNFINISHED);
      }
    }
    return reports;
  }

  /**
   * Writes an error that stopped a run to each report that its words ask for. The words may be
   * wrong, as in {@code audit --json my_line.py}, so a file that is no report is left alone.
   */
  static void tellOfStop(CommandName command, List<String> words, Console console, String cause) {
    for (Kind kind : Kind.values()) {
      try {
        Arguments own = Arguments.picking(List.of(kind.flag(), Destination.FORCE), words);
        Reports reports = new Reports(command, own, console, null);
        if (reports.isAskedFor(kind)) {
          reports.requireUsable(kind);
          if (!reports.wouldReplaceOtherFile(kind)) {
            reports.tellOfStop(kind, cause);
          }
        }
      } catch (IOException | UsageException | InvalidPathException unusable) {
        // The error that stopped the run has been printed, and is often this very one.
      }
    }
  }

  private void tellOfStop(Kind kind, String cause) {
    try {
      Outcome outcome = Outcome.stopped(command.toString(), cause);
      write(kind, outcome, () -> errorJson(outcome, cause));
    } catch (IOException unwritable) {
      // The run either has an error of its own, or meets this one when it writes its results.
    }
  }

  private String errorJson(Outcome outcome, String cause) {
    return command == CommandName.AUDIT
        ? Verdict.errorJson(cause)
        : JsonReport.of(outcome.results());
  }

  boolean isPageAskedFor() {
    return isAskedFor(Kind.PAGE);
  }

  private boolean isAskedFor(Kind kind) {
    return arguments.has(kind.flag());
  }

  FailureImages failureImages() {
    return new FailureImages(imageFolder());
  }

  private @Nullable Path imageFolder() {
    return page == null ? null : page.folder();
  }

  /**
   * Writes the reports, and returns whether all could be. If one cannot, the others tell of that
   * too.
   */
  boolean write(Outcome outcome, Supplier<String> json) {
    List<Kind> kinds =
        Stream.of(Kind.values())
            .filter(kind -> kind == Kind.PAGE ? page != null : isAskedFor(kind))
            .toList();
    return write(kinds, outcome, json);
  }

  private boolean write(List<Kind> kinds, Outcome outcome, Supplier<String> json) {
    for (Kind kind : kinds) {
      try {
        write(kind, outcome, json);
      } catch (IOException e) {
        String cause = Printable.line(Failures.cause(e));
        console.error("jaggy: error: " + cause);
        Outcome spoiled = outcome.withError(cause);
        // The others are written again. The summary comes last, so it is appended only once.
        write(
            kinds.stream().filter(other -> other != kind).toList(),
            spoiled,
            () -> errorJson(spoiled, cause));
        return false;
      }
    }
    if (kinds.contains(Kind.PAGE) && needsPage(outcome)) {
      console.note("report: " + path(Kind.PAGE));
    }
    return true;
  }

  private void write(Kind kind, Outcome outcome, Supplier<String> json) throws IOException {
    Path file = path(kind);
    switch (kind) {
      case PAGE -> writePage(outcome);
      case JUNIT -> SafeFile.write(file, JunitReport.of(outcome, imageFolder()));
      case JSON -> SafeFile.write(file, json.get());
      case MARKDOWN ->
          SafeFile.append(file, MarkdownReport.of(outcome, new ReportFile(file).size()));
    }
  }

  private void writePage(Outcome outcome) throws IOException {
    if (needsPage(outcome)) {
      requireUsable(Kind.PAGE);
      requireNonNull(page).write(outcome);
    } else {
      requireNonNull(page).removeStale(outcome);
    }
  }

  private boolean needsPage(Outcome outcome) {
    return isPageAskedFor() || !outcome.passed();
  }

  private Path path(Kind kind) {
    return kind == Kind.PAGE
        ? requireNonNull(page).index()
        : requireNonNull(arguments.path(kind.flag()));
  }

  private void requireUsable(Kind kind) throws IOException {
    Path file = path(kind);
    if (kind == Kind.PAGE) {
      if (!arguments.has(Destination.FORCE)) {
        Signature.requireReplaceable(file);
      }
      return;
    }
    String extension = FileTree.extension(file);
    if (Format.of(file) != null
        || ImagePair.EXTENSIONS.contains(extension)
        || SceneFiles.EXTENSIONS.contains(extension)) {
      throw new UsageException(
          kind.flag() + " would write over " + file + ", which is named like an image or a scene");
    }
    if (kind == Kind.MARKDOWN && new ReportFile(file).isProgram()) {
      throw new UsageException(
          kind.flag() + " would append to " + file + ", which is a program or other binary file");
    }
  }

  /** A summary is appended, so an earlier one is not this report's to take back. */
  private boolean holdsEarlierReport(Kind kind) {
    ReportFile file = new ReportFile(path(kind));
    return switch (kind) {
      case PAGE -> file.isPage();
      case JUNIT, JSON -> file.isJunitOrJson();
      case MARKDOWN -> false;
    };
  }

  /** A summary replaces nothing, and {@link #requireUsable} guards a user's own page. */
  private boolean wouldReplaceOtherFile(Kind kind) {
    return (kind == Kind.JUNIT || kind == Kind.JSON)
        && !new ReportFile(path(kind)).isEmpty()
        && !holdsEarlierReport(kind);
  }
}
