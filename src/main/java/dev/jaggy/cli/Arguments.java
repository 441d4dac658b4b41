package dev.jaggy.cli;

import dev.jaggy.data.common.Precision;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.text.Numbers;
import dev.jaggy.text.Source;
import dev.jaggy.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.jspecify.annotations.Nullable;

/** A command's parsed arguments. A wrong one is a {@link UsageException} that names its flag. */
final class Arguments {

  private final List<String> operands;

  /**
   * Each given flag's values. Commons CLI searches a list for each question, and a batch asks for
   * every scene.
   */
  private final Map<String, List<String>> given = new HashMap<>();

  Arguments(List<Flag> flags, List<String> words) {
    Options options = new Options();
    for (Flag flag : flags) {
      options.addOption(flag.toOption());
    }
    int end = words.contains("--") ? words.indexOf("--") : words.size();
    String[] checked = words.toArray(new String[0]);
    for (int i = 0; i < end; i++) {
      if (looksLikeOption(checked[i])) {
        checked[i] = spelledOut(checked[i], i + 1 < checked.length ? checked[i + 1] : null, flags);
      }
    }
    CommandLine line;
    try {
      // All that is left for Commons CLI to skip is operands such as -3,4.
      line =
          DefaultParser.builder()
              .setStripLeadingAndTrailingQuotes(false)
              .get()
              .parse(options, null, DefaultParser.NonOptionAction.SKIP, checked);
    } catch (ParseException e) {
      throw new UsageException(Failures.cause(e));
    }
    operands = line.getArgList();
    for (Option option : line.getOptions()) {
      given.putIfAbsent(option.getLongOpt(), new ArrayList<>());
      given.get(option.getLongOpt()).addAll(option.getValuesList());
    }
  }

  /** Just these flags, from words that may be wrong in any other way. */
  static Arguments picking(List<Flag> flags, List<String> words) {
    List<String> picked = new ArrayList<>();
    for (int i = 0; i < words.size() && !words.get(i).equals("--"); i++) {
      String word = words.get(i);
      for (Flag flag : flags) {
        if (word.equals(flag.toString()) && flag.value() != null) {
          picked.addAll(words.subList(i, Math.min(i + 2, words.size())));
        } else if (word.equals(flag.toString()) || word.startsWith(flag + "=")) {
          picked.add(word);
        }
      }
    }
    return new Arguments(flags, picked);
  }

  /**
   * An option in its long form. It refuses what Commons CLI would guess at: -format for --format,
   * or an option taken as a value.
   */
  private static String spelledOut(String word, @Nullable String next, List<Flag> flags) {
    int end = endOfName(word);
    Flag flag = named(word.substring(0, end), word, flags);
    if (end < word.length() && flag.value() == null) {
      throw new UsageException(flag + " takes no value");
    }
    if (end == word.length() && flag.value() != null && (next == null || looksLikeOption(next))) {
      String found = next == null ? "" : "; found " + Printable.quoted(next);
      throw new UsageException(flag + " needs a value, as in " + flag + " " + flag.value() + found);
    }
    return flag
        + (end == word.length() || word.charAt(end) == '=' ? "" : "=")
        + word.substring(end);
  }

  /** A value may follow in the same word, as in -oout and --output=out. */
  private static int endOfName(String word) {
    if (!word.startsWith("--")) {
      return 2;
    }
    return word.indexOf('=') < 0 ? word.length() : word.indexOf('=');
  }

  private static boolean looksLikeOption(String word) {
    return word.length() > 1
        && word.charAt(0) == '-'
        && (word.charAt(1) == '-' || Character.isLetter(word.charAt(1)));
  }

  private static Flag named(String name, String word, List<Flag> flags) {
    Flag found = null;
    for (Flag flag : flags) {
      if (word.equals("-" + flag.name())) {
        throw unknown(word, flag.toString());
      }
      found = name.equals(flag.toString()) || name.equals("-" + flag.letter()) ? flag : found;
    }
    if (found == null) {
      List<String> names = flags.stream().map(Flag::toString).toList();
      String near =
          names.stream()
              .filter(other -> name.length() > 3 && other.startsWith(name))
              .findFirst()
              .orElse(Words.nearest(name.length() > 2 ? name : word, names));
      throw unknown(word, near);
    }
    return found;
  }

  private static UsageException unknown(String word, @Nullable String near) {
    String hint = near == null ? "" : "; did you mean '" + near + "'?";
    return new UsageException("unknown option " + Printable.quoted(word) + hint);
  }

  List<String> operands() {
    return operands;
  }

  void requireNoOperands(CommandName command) {
    if (!operands.isEmpty()) {
      throw new UsageException(command + " takes no arguments");
    }
  }

  boolean has(Flag flag) {
    return given.containsKey(flag.name());
  }

  /** Every value of a flag that may be repeated. */
  List<String> all(Flag flag) {
    return given.getOrDefault(flag.name(), List.of());
  }

  @Nullable String text(Flag flag) {
    List<String> values = all(flag);
    if (values.size() > 1) {
      throw new UsageException(flag + " is given more than once");
    }
    return values.isEmpty() ? null : values.get(0);
  }

  @Nullable Path path(Flag flag) {
    String text = text(flag);
    if (text != null && text.isEmpty()) {
      throw new UsageException(flag + " needs a name, and was given an empty one");
    }
    return text == null ? null : Path.of(text);
  }

  @Nullable Integer whole(Flag flag, int min, int max) {
    String text = text(flag);
    if (text == null) {
      return null;
    }
    double value = Numbers.parse(text);
    if (!(value >= min && value <= max && Numbers.isWhole(value))) {
      String range =
          min + (max == Integer.MAX_VALUE ? "" : " to the limit of " + Counts.grouped(max));
      throw new UsageException(
          flag + " needs a whole number from " + range + ", not " + Printable.quoted(text));
    }
    return (int) value;
  }

  /** The flag's keyword; the first of the choices if it is not given. */
  <E extends Enum<E>> E keyword(Flag flag, E[] choices) {
    E given = givenKeyword(flag, choices);
    return given == null ? choices[0] : given;
  }

  /** The flag's keyword; null if it is not given. */
  <E extends Enum<E>> @Nullable E givenKeyword(Flag flag, E[] choices) {
    String text = text(flag);
    return text == null ? null : keyword(flag, text, choices);
  }

  /** Keywords with commas between them, from every use of the flag. */
  <E extends Enum<E>> List<E> keywords(Flag flag, E[] choices) {
    List<E> chosen = new ArrayList<>();
    for (String list : all(flag)) {
      for (String word : list.split(",", -1)) {
        chosen.add(keyword(flag, word, choices));
      }
    }
    return chosen;
  }

  private static <E extends Enum<E>> E keyword(Flag flag, String text, E[] choices) {
    E choice = Words.find(text, choices);
    if (choice == null) {
      throw new UsageException(Words.unknown(flag + " value", text, Words.spellings(choices)));
    }
    return choice;
  }

  /** Exactly {@code count} whole numbers, however they are bracketed and separated. */
  static int[] numbers(String text, int count, String wanted) {
    List<String> words = words(text);
    double[] values = words.stream().mapToDouble(Numbers::parse).toArray();
    if (values.length != count || Arrays.stream(values).anyMatch(Double::isNaN)) {
      String found = words.isEmpty() ? "nothing" : Printable.quoted(text);
      throw new UsageException("expected " + wanted + ", found " + found);
    }
    for (int i = 0; i < count; i++) {
      if (values[i] != (int) values[i]) {
        String fault =
            Numbers.isWhole(values[i])
                ? Precision.COORDINATE_LIMIT
                : "not a whole number, as pixels are";
        throw new UsageException(Printable.quoted(words.get(i)) + " is " + fault);
      }
    }
    return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
  }

  /** The items of a list, however they are bracketed and separated. */
  static List<String> words(String text) {
    return Arrays.stream(Source.of("", text).text().split("[\\s,;()\\[\\]]+", -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
