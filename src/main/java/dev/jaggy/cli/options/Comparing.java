package dev.jaggy.cli.options;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.batch.FileTree;
import dev.jaggy.batch.Format;
import dev.jaggy.batch.SceneFiles;
import dev.jaggy.cli.console.Arguments;
import dev.jaggy.cli.console.Console;
import dev.jaggy.cli.console.Flag;
import dev.jaggy.cli.console.UsageException;
import dev.jaggy.golden.ImageMatcher;
import dev.jaggy.golden.diff.Tolerance;
import dev.jaggy.golden.report.FailureImages;
import dev.jaggy.golden.report.HtmlReport;
import dev.jaggy.golden.report.JsonReport;
import dev.jaggy.golden.report.JunitReport;
import dev.jaggy.golden.report.Result;
import dev.jaggy.image.Marker;
import dev.jaggy.image.SafeFile;
import dev.jaggy.pixel.Box;
import dev.jaggy.read.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The flags of {@code check} and {@code compare}: what is tolerated, and where results go. */
public final class Comparing {
  private static final Flag TOLERANCE =
      Flag.valued("tolerance", "N", "let each channel differ by up to N, from 0 to 255");
  private static final Flag MAX_PIXELS =
      Flag.valued("max-pixels", "N", "let up to N pixels differ");
  private static final Flag IGNORE =
      Flag.valued(
          "ignore",
          "X0,Y0,X1,Y1",
          "skip a box of image pixels, counted from the top left with both corners included; may be"
              + " repeated");
  private static final Flag REPORT =
      Flag.valued("report", "DIR", "write index.html and its images there");
  private static final Flag JUNIT = Flag.valued("junit", "FILE", "write the results as JUnit XML");
  private static final Flag JSON = Flag.valued("json", "FILE", "write the results as JSON");
  public static final List<Flag> FLAGS =
      List.of(
          TOLERANCE, MAX_PIXELS, IGNORE, REPORT, JUNIT, JSON, Destination.FORCE, SceneBatch.JOBS);

  private final Arguments arguments;
  private final Console console;
  private final @Nullable HtmlReport report;
  private final ImageMatcher matcher;
  private final List<Result> results = new ArrayList<>();

  /** With no {@code --report}, a failing run reports to {@code reportOnFailure} if there is one. */
  public Comparing(Arguments arguments, Console console, @Nullable Path reportOnFailure)
      throws IOException {
    this.arguments = arguments;
    this.console = console;
    Path folder = arguments.has(REPORT) ? arguments.path(REPORT) : reportOnFailure;
    report = folder == null ? null : new HtmlReport(folder);
    if (arguments.has(REPORT)) {
      requireReplaceable(requireNonNull(report));
    }
    for (Flag flag : List.of(JUNIT, JSON)) {
      Path file = arguments.path(flag);
      if (file != null
          && (Format.of(file) != null
              || SceneFiles.EXTENSIONS.contains(FileTree.extension(file)))) {
        throw new UsageException(
            flag + " would write over " + file + ", which is named like an image or a scene");
      }
    }
    List<Box> ignored = new ArrayList<>();
    for (String text : arguments.all(IGNORE)) {
      int[] corners = Arguments.numbers(text, 4, "X0,Y0,X1,Y1 after " + IGNORE);
      ignored.add(Box.spanning(corners[0], corners[1], corners[2], corners[3]));
    }
    Tolerance tolerance =
        new Tolerance(
            requireNonNullElse(arguments.whole(TOLERANCE, 0, 255), 0),
            requireNonNullElse(arguments.whole(MAX_PIXELS, 0, Integer.MAX_VALUE), 0),
            ignored);
    matcher = new ImageMatcher(tolerance, new FailureImages(folder));
  }

  /** The same matcher, saving no images unless a report was asked for by name. */
  public ImageMatcher matcherForUpdate() {
    return arguments.has(REPORT)
        ? matcher
        : new ImageMatcher(matcher.tolerance(), FailureImages.NONE);
  }

  public ImageMatcher matcher() {
    return matcher;
  }

  public List<Result> results() {
    return results;
  }

  /** Prints the results that are news, and keeps all for the reports. */
  public void add(List<Result> found) throws IOException {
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
   * Writes the reports, prints the verdict, and returns the worst outcome that is still a failure.
   */
  public Result.Status finish(String suite, HtmlReport.Scope scope) throws IOException {
    Result.Status worst = Result.Status.SAME;
    for (Result result : results) {
      worst = result.isFailure() && result.status().compareTo(worst) < 0 ? result.status() : worst;
    }
    if (worst == Result.Status.SAME) {
      console.success("passed:", Result.tally(results));
    } else {
      console.failure("failed:", Result.tally(results));
    }
    write(JUNIT, () -> JunitReport.of(suite, results));
    write(JSON, () -> JsonReport.of(results));
    if (report != null && (arguments.has(REPORT) || worst != Result.Status.SAME)) {
      requireReplaceable(report);
      report.write(results, scope);
      console.note("report: " + report.index());
    } else if (report != null) {
      report.removeStale(results, scope);
    }
    return worst;
  }

  private void write(Flag flag, Supplier<String> text) throws IOException {
    Path file = arguments.path(flag);
    if (file != null) {
      SafeFile.write(file, text.get());
    }
  }

  private void requireReplaceable(HtmlReport html) throws IOException {
    if (!arguments.has(Destination.FORCE)) {
      Marker.requireReplaceable(html.index());
    }
  }
}
