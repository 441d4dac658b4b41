package dev.jaggy.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.files.Signature;
import dev.jaggy.text.Xml;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A folder with an {@code index.html} that needs nothing but the images beside it. */
public record HtmlReport(Path folder) {
  private static final long LOCK_WAIT_MILLIS = 5_000;
  private static final long LOCK_POLL_MILLIS = 10;

  public Path index() {
    return folder.resolve("index.html");
  }

  public void write(Outcome outcome) throws IOException {
    update(outcome, true);
  }

  /**
   * After a run that passed, takes back what earlier runs said of its scenes. The folder stays if
   * it holds files that jaggy did not write.
   */
  public void removeStale(Outcome outcome) throws IOException {
    if (Signature.isOn(index())) {
      List<Result> same =
          outcome.results().stream()
              .map(result -> Result.of(result.name(), Result.Status.SAME, ""))
              .toList();
      update(new Outcome(outcome.command(), same, outcome.scope()), false);
      boolean unusedIfNotEmpty = folder.toFile().delete();
    }
  }

  private void update(Outcome outcome, boolean keptIfAllPass) throws IOException {
    Outcome.Scope scope = outcome.scope();
    File lock = scope == Outcome.Scope.PART ? lock() : null;
    try {
      List<ResultCard> earlier =
          scope == Outcome.Scope.PART && Signature.isOn(index())
              ? ResultCard.allIn(Files.readString(index()))
              : List.of();
      Set<String> judged =
          Stream.concat(Stream.of(Result.RUN), outcome.results().stream().map(Result::name))
              .map(name -> stem(Xml.escape(name)))
              .collect(Collectors.toSet());
      List<ResultCard> others =
          earlier.stream()
              .filter(card -> card.failed() && !judged.contains(stem(card.escapedName())))
              .toList();
      String page = page(outcome, others);
      if (keptIfAllPass || !others.isEmpty()) {
        SafeFile.write(index(), page);
      } else {
        Files.deleteIfExists(index());
      }
      // A part that is still running has saved images that no page names yet.
      Set<String> shown = imageFiles(ResultCard.allIn(page));
      Set<String> shownEarlier = imageFiles(earlier);
      removeImages(
          name ->
              !shown.contains(name)
                  && (scope == Outcome.Scope.WHOLE || shownEarlier.contains(name)));
    } finally {
      boolean unused = lock != null && lock.delete();
    }
  }

  /**
   * Locks the folder, so that runs which end together take turns. A lock that a killed run left is
   * waited out.
   */
  private File lock() {
    File lock = folder.resolve(".jaggy-lock").toFile();
    boolean unusedIfThere = folder.toFile().mkdirs();
    for (long waited = 0;
        !lock.mkdir() && Files.isWritable(folder) && waited < LOCK_WAIT_MILLIS;
        waited += LOCK_POLL_MILLIS) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOCK_POLL_MILLIS));
    }
    return lock;
  }

  private String stem(String name) {
    return FileTree.composed(new FileTree.Entry(folder, name).stem());
  }

  private static Set<String> imageFiles(List<ResultCard> cards) {
    return cards.stream().flatMap(ResultCard::imageFiles).collect(Collectors.toSet());
  }

  private static String page(Outcome outcome, List<ResultCard> others) throws IOException {
    List<Result> results = outcome.results();
    StringBuilder cards = new StringBuilder();
    StringBuilder same = new StringBuilder();
    Comparator<Result> failuresFirst =
        Comparator.comparing((Result result) -> !result.isFailure()).thenComparing(Result::status);
    for (Result result : results.stream().sorted(failuresFirst).toList()) {
      if (result.status() == Result.Status.SAME) {
        same.append("<li data-name=\"%1$s\">%1$s</li>\n".formatted(Xml.escape(result.name())));
      } else {
        cards.append(ResultCard.of(result, outcome.acceptOne()).html());
      }
    }
    others.forEach(card -> cards.append(card.html()));
    String tally =
        Result.tally(results)
            + (others.isEmpty() ? "" : "; " + others.size() + " failed in other parts");
    String verdict = others.isEmpty() && outcome.passed() ? "Passed" : "Failed";
    String acceptAll =
        outcome.acceptAll() == null
            ? ""
            : ResultCard.command("To accept all:", outcome.acceptAll());
    String list =
        same.isEmpty()
            ? ""
            : "<section id=\"same\"><h2>Same</h2><ul>\n" + same + "</ul></section>\n";
    return
"""
<!DOCTYPE html>
<!-- %1$s -->
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>jaggy: %2$s</title>
<style>
%3$s</style>
<header><h1><span class="badge %4$s">%5$s</span> %2$s</h1>
<input id="filter" type="search" placeholder="Filter by name" aria-label="Filter by name"></header>
<main>
%6$s<p id="nothing" hidden>No name matches the filter.</p>
</main>
<script>
%7$s</script>
</html>
"""
        .formatted(
            Signature.TEXT,
            tally,
            resource("report.css"),
            verdict.toLowerCase(Locale.ROOT),
            verdict,
            acceptAll + cards + list,
            resource("report.js"));
  }

  private void removeImages(Predicate<String> stale) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, FailureImages::isOne)) {
      for (Path file : files) {
        if (stale.test(String.valueOf(file.getFileName()))) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream stream = requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
