package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.jaggy.audit.Verdict;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.files.Signature;
import dev.jaggy.golden.PairFolders;
import dev.jaggy.output.Format;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.HtmlReport;
import dev.jaggy.report.JsonReport;
import dev.jaggy.report.JunitReport;
import dev.jaggy.report.MarkdownReport;
import dev.jaggy.report.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The flags that say where results are written for machines and browsers.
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
  private static final List<Flag> PLACES = List.of(REPORT, JUNIT, JSON, MARKDOWN);
  static final List<Flag> FLAGS =
      Flag.join(Flag.under(HEADING, REPORT, JUNIT, JSON, MARKDOWN), List.of(Destination.FORCE));
  private static final String UNFINISHED =
      "the run has not finished: it is still going, or it was killed";
  private static final int BYTES_SNIFFED = 512;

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
    for (Flag flag : reports.askedFor()) {
      reports.requireUsable(flag);
    }
    for (Flag flag : reports.askedFor()) {
      if (reports.holdsEarlierReport(flag)) {
        reports.tellOfStop(flag, UNFINISHED);
      }
    }
    return reports;
  }

  /**
   * Writes an error that stopped a run to each report that its words ask for. The words may be
   * wrong, as in {@code audit --json my_line.py}, so a file that is no report is left alone.
   */
  static void tellOfStop(CommandName command, List<String> words, Console console, String cause) {
    for (Flag flag : PLACES) {
      try {
        Reports reports =
            new Reports(
                command, Arguments.picking(List.of(flag, Destination.FORCE), words), console, null);
        if (reports.arguments.has(flag)) {
          reports.requireUsable(flag);
          if (flag.equals(REPORT)
              || flag.equals(MARKDOWN)
              || start(reports.path(flag)).isEmpty()
              || reports.holdsEarlierReport(flag)) {
            reports.tellOfStop(flag, cause);
          }
        }
      } catch (IOException | UsageException | InvalidPathException unusable) {
        // The error that stopped the run has been printed, and is often this very one.
      }
    }
  }

  private void tellOfStop(Flag flag, String cause) {
    try {
      Outcome outcome = Outcome.stopped(command.toString(), cause);
      write(flag, outcome, () -> errorJson(outcome, cause));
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
    return arguments.has(REPORT);
  }

  FailureImages failureImages() {
    return new FailureImages(page == null ? null : page.folder());
  }

  /**
   * Writes the reports, and returns whether all could be. If one cannot, the others tell of that
   * too.
   */
  boolean write(Outcome outcome, Supplier<String> json) {
    return write(
        PLACES.stream()
            .filter(flag -> flag.equals(REPORT) ? page != null : arguments.has(flag))
            .toList(),
        outcome,
        json);
  }

  private boolean write(List<Flag> places, Outcome outcome, Supplier<String> json) {
    for (Flag flag : places) {
      try {
        write(flag, outcome, json);
      } catch (IOException e) {
        String cause = Printable.line(Failures.cause(e));
        console.error("jaggy: error: " + cause);
        Outcome spoiled = outcome.withError(cause);
        // The others are written again. The summary comes last, so it is appended only once.
        write(
            places.stream().filter(other -> !other.equals(flag)).toList(),
            spoiled,
            () -> errorJson(spoiled, cause));
        return false;
      }
    }
    if (places.contains(REPORT) && (isPageAskedFor() || !outcome.passed())) {
      console.note("report: " + path(REPORT));
    }
    return true;
  }

  private void write(Flag flag, Outcome outcome, Supplier<String> json) throws IOException {
    if (flag.equals(JUNIT)) {
      SafeFile.write(path(flag), JunitReport.of(outcome, page == null ? null : page.folder()));
    } else if (flag.equals(JSON)) {
      SafeFile.write(path(flag), json.get());
    } else if (flag.equals(MARKDOWN)) {
      SafeFile.append(
          path(flag),
          MarkdownReport.of(outcome, isStored(path(flag)) ? Files.size(path(flag)) : 0));
    } else if (isPageAskedFor() || !outcome.passed()) {
      requireUsable(REPORT);
      requireNonNull(page).write(outcome);
    } else {
      requireNonNull(page).removeStale(outcome);
    }
  }

  private List<Flag> askedFor() {
    return PLACES.stream().filter(arguments::has).toList();
  }

  private Path path(Flag flag) {
    return flag.equals(REPORT)
        ? requireNonNull(page).index()
        : requireNonNull(arguments.path(flag));
  }

  private void requireUsable(Flag flag) throws IOException {
    Path file = path(flag);
    if (flag.equals(REPORT)) {
      if (!arguments.has(Destination.FORCE)) {
        Signature.requireReplaceable(file);
      }
      return;
    }
    String extension = FileTree.extension(file);
    if (Format.of(file) != null
        || PairFolders.EXTENSIONS.contains(extension)
        || SceneFiles.EXTENSIONS.contains(extension)) {
      throw new UsageException(
          flag + " would write over " + file + ", which is named like an image or a scene");
    }
    if (flag.equals(MARKDOWN) && (start(file).startsWith("#!") || start(file).contains("\0"))) {
      throw new UsageException(
          flag + " would append to " + file + ", which is a program or other binary file");
    }
  }

  private boolean holdsEarlierReport(Flag flag) {
    String start = start(path(flag));
    return flag.equals(REPORT)
        ? start.contains(Signature.TEXT)
        : !flag.equals(MARKDOWN)
            && (start.startsWith(JunitReport.START) || start.startsWith(JsonReport.START));
  }

  /** The first bytes of a file, which are none if it is no stored file. */
  private static String start(Path file) {
    if (!isStored(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(BYTES_SNIFFED), ISO_8859_1);
    } catch (IOException unreadable) {
      return "?";
    }
  }

  private static boolean isStored(Path file) {
    return Files.isRegularFile(file) && !SafeFile.isDeviceOrPipe(file);
  }
}
