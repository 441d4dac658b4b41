package dev.jaggy.report;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.files.FileTree;
import dev.jaggy.text.Xml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Results as JUnit XML, a test case an image. */
public final class JunitReport {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
  private static final String SUITE_PREFIX = "jaggy.";

  /** How every such report starts. */
  static final String START = DECLARATION + "\n<testsuite name=\"" + SUITE_PREFIX;

  private JunitReport() {}

  /**
   * The report. A failure names the images saved in {@code imageFolder}, or else the files that
   * were compared.
   */
  public static String of(Outcome outcome, @Nullable Path imageFolder) {
    List<Result> results = outcome.results();
    long failed = results.stream().filter(Result::isFailure).count();
    long errors = results.stream().filter(Result::isError).count();
    long skipped =
        results.stream().filter(result -> result.status() == Result.Status.SKIPPED).count();
    StringJoiner xml = new StringJoiner("\n", START, "\n");
    xml.add(
        "%s\" tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\">"
            .formatted(outcome.command(), results.size(), failed - errors, errors, skipped));
    for (Result result : results) {
      String start =
          "  <testcase classname=\"%s\" name=\"%s\""
              .formatted(SUITE_PREFIX + outcome.command(), Xml.escape(result.name()));
      String content = content(result, outcome, imageFolder);
      xml.add(content.isEmpty() ? start + "/>" : start + ">\n" + content + "  </testcase>");
    }
    return xml.add("</testsuite>").toString();
  }

  private static String content(Result result, Outcome outcome, @Nullable Path imageFolder) {
    String headline = Xml.escape(result.message().lines().findFirst().orElse(""));
    if (!result.isFailure()) {
      return result.status() == Result.Status.SKIPPED
          ? "    <skipped message=\"" + headline + "\"/>\n"
          : "";
    }
    String element = result.status() == Result.Status.ERROR ? "error" : "failure";
    String accept =
        result.isAcceptable() ? "\nto accept: " + outcome.acceptOne().apply(result) : "";
    return "    <%1$s type=\"%2$s\" message=\"%3$s\">%4$s</%1$s>\n"
            .formatted(element, result.status(), headline, Xml.escape(result.details() + accept))
        + attachments(result, imageFolder);
  }

  /** GitLab shows only a case's first attachment, so the diff comes first. */
  private static String attachments(Result result, @Nullable Path imageFolder) {
    List<Path> images = new ArrayList<>();
    if (imageFolder != null) {
      result
          .images()
          .files()
          .forEach(image -> images.add(0, imageFolder.resolve(image.fileName())));
    }
    String lines =
        (images.isEmpty() ? result.origin().files() : images)
            .stream()
                .map(JunitReport::inProject)
                // The syntax has no escapes, so such a name would stand for another file.
                .filter(name -> !name.contains("]]") && name.equals(Printable.line(name)))
                .map(name -> "[[ATTACHMENT|" + Xml.escape(name) + "]]\n")
                .collect(Collectors.joining());
    return lines.isEmpty() ? "" : "    <system-out>\n" + lines + "</system-out>\n";
  }

  /** The path from the root of the job, which GitLab and Jenkins each name in a variable. */
  private static String inProject(Path file) {
    String named =
        System.getenv()
            .getOrDefault("CI_PROJECT_DIR", System.getenv().getOrDefault("WORKSPACE", ""));
    Path root = FileTree.canonical(Path.of(named).toAbsolutePath());
    Path real = FileTree.canonical(file);
    return real.startsWith(root) ? FileTree.nameUnder(root, real) : real.toString();
  }
}
