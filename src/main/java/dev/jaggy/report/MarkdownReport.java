package dev.jaggy.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Printable;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A short summary in GitHub's Markdown, with a row for each failure. */
public final class MarkdownReport {
  /** GitHub refuses a job's summary that is larger. */
  private static final long MAX_FILE_BYTES = 1 << 20;

  /** A comment holds 65,536 characters, and this leaves room for a few words round the summary. */
  private static final int MAX_SUMMARY_BYTES = 60_000;

  /** Room for the line that counts the rows left out. */
  private static final int CLOSING_BYTES = 64;

  private static final int MAX_LINES = 3;
  private static final int MAX_LINE_LENGTH = 300;
  private static final int MAX_COMMAND_LENGTH = 4_000;

  /** Text in which nothing is markup, a link, a mention or an emoji. */
  private static final Pattern PLAIN =
      Pattern.compile("(?:[A-Za-z0-9 ,;%()'-]|[.:](?![A-Za-z/+_-])(?!\\d+:))*+");

  private MarkdownReport() {}

  /** The summary, cut to fit after a file's earlier bytes. Its verdict is never left out. */
  public static String of(Outcome outcome, long earlierBytes) {
    String heading =
        "%s### jaggy %s %s: %s\n"
            .formatted(
                earlierBytes > 0 ? "\n\n" : "",
                outcome.command(),
                outcome.passed() ? "passed" : "failed",
                Result.tally(outcome.results()));
    if (outcome.passed()) {
      return heading;
    }
    List<Result> failures =
        outcome.results().stream()
            .filter(Result::isFailure)
            .sorted(Comparator.comparing(Result::status))
            .toList();
    String accept = acceptance(outcome.acceptAll());
    String header = "\n| Status | Name | What was found |\n| --- | --- | --- |\n";
    long room =
        Math.min(MAX_SUMMARY_BYTES, MAX_FILE_BYTES - earlierBytes)
            - bytes(heading + header + accept)
            - CLOSING_BYTES;
    if (room < 0) {
      return heading;
    }
    StringBuilder table = new StringBuilder(header);
    for (int i = 0; i < failures.size(); i++) {
      String row = row(failures.get(i));
      room -= bytes(row);
      if (room < 0) {
        table.append(
            "\nLeft out for length: " + Counts.of(failures.size() - i, "more failure") + ".\n");
        break;
      }
      table.append(row);
    }
    return heading + table + accept;
  }

  private static String row(Result result) {
    String found =
        result
            .details()
            .lines()
            .takeWhile(line -> !line.isBlank())
            // Quoted source and its caret are indented, and a line that ends in a colon leads to a
            // sketch.
            .filter(line -> !line.startsWith(" ") && !line.endsWith(":"))
            .limit(MAX_LINES)
            .map(
                line ->
                    line.length() > MAX_LINE_LENGTH
                        ? line.substring(0, MAX_LINE_LENGTH) + "..."
                        : line)
            .map(line -> PLAIN.matcher(line).matches() ? line : code(line))
            .collect(Collectors.joining("<br>"));
    return "| %s | %s | %s |\n".formatted(result.status(), code(result.name()), found);
  }

  /** Code spans hold any text but a bar, which parsers of tables treat in different ways. */
  private static String code(String text) {
    StringJoiner spans = new StringJoiner("&#124;");
    for (String part : Printable.line(text).split("\\|", -1)) {
      String fence = fence(part, "`");
      String padding =
          part.isBlank() || (part.equals(part.strip()) && !part.contains("`")) ? "" : " ";
      spans.add(part.isEmpty() ? "" : fence + padding + part + padding + fence);
    }
    return spans.toString();
  }

  private static String acceptance(@Nullable String command) {
    if (command == null || command.length() > MAX_COMMAND_LENGTH) {
      return "";
    }
    return "\nTo accept:\n\n%1$ssh\n%2$s\n%1$s\n".formatted(fence(command, "```"), command);
  }

  /** A run of backticks that is longer than any in the text. */
  private static String fence(String text, String shortest) {
    StringBuilder fence = new StringBuilder(shortest);
    while (text.contains(fence)) {
      fence.append('`');
    }
    return fence.toString();
  }

  private static int bytes(String text) {
    return text.getBytes(UTF_8).length;
  }
}
