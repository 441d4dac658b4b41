package dev.jaggy.audit;

import dev.jaggy.diagnostic.Counts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Words the one finding for answers that are missing, unreadable or out of step, and says what the
 * cases with no answer share.
 */
record MissingAnswers(Answers answers) {
  Optional<Finding> finding() {
    List<Case> missing = answers.cases().stream().filter(each -> !answers.has(each)).toList();
    List<Case> failed = missing.stream().filter(answers.failures()::containsKey).toList();
    String general = answers.surplus() != null ? answers.surplus() : answers.trouble();
    if (missing.isEmpty() && general == null) {
      return Optional.empty();
    }
    Case example =
        !failed.isEmpty()
            ? failed.get(0)
            : !missing.isEmpty() ? missing.get(0) : answers.cases().get(answers.cases().size() - 1);
    StringJoiner message = new StringJoiner("\n");
    if (general != null) {
      message.add(general);
    }
    if (!failed.isEmpty() || general == null) {
      String place =
          "case "
              + Counts.grouped(answers.cases().indexOf(example) + 1L)
              + " of "
              + Counts.grouped(answers.cases().size());
      message.add(
          place
              + ", '"
              + example.input()
              + "': "
              + answers.failures().getOrDefault(example, "the answers end"));
    }
    if (!failed.isEmpty() && answers.surplus() == null) {
      message.add(
          Counts.of(failed.size(), "case")
              + " had no answer"
              + shared(failed)
              + (failed.size() == missing.size()
                  ? "."
                  : ". "
                      + Counts.grouped(missing.size() - (long) failed.size())
                      + " more were not tried."));
    }
    List<Integer> octants =
        (failed.isEmpty() ? List.of(example) : failed)
            .stream().flatMap(each -> each.octants().stream()).distinct().sorted().toList();
    return Optional.of(
        new Finding(
            Finding.NO_ANSWER,
            octants,
            example,
            Math.max(1, missing.size()),
            message.toString(),
            "",
            null,
            "",
            List.of(),
            List.of()));
  }

  /**
   * The fewest traits that cover the failures and no case that was answered; or else one that they
   * all have.
   */
  private String shared(List<Case> failed) {
    if (answers.count() == 0) {
      return ", and none was answered";
    }
    Set<String> answered =
        answers.cases().stream()
            .filter(answers::has)
            .flatMap(each -> each.traits().stream())
            .collect(Collectors.toSet());
    List<Case> left = new ArrayList<>(failed);
    List<String> named = new ArrayList<>();
    while (!left.isEmpty()) {
      Optional<String> widest =
          left.stream()
              .flatMap(each -> each.traits().stream())
              .distinct()
              .filter(trait -> !answered.contains(trait))
              .max(
                  Comparator.comparingLong(
                      trait ->
                          left.stream().filter(each -> each.traits().contains(trait)).count()));
      if (widest.isEmpty()) {
        return failed.get(0).traits().stream()
            .filter(trait -> failed.stream().allMatch(each -> each.traits().contains(trait)))
            .findFirst()
            .map(trait -> ". They are " + trait + ", though some of those were answered")
            .orElse("");
      }
      named.add(widest.get());
      left.removeIf(each -> each.traits().contains(widest.get()));
    }
    return ". They are " + String.join(" and ", named);
  }
}
