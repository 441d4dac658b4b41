package dev.jaggy.cli;

import dev.jaggy.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/**
 * One option of a command.
 *
 * @param value what the help calls its value; null for a switch
 * @param choices the words that the value may be, if there is such a list
 * @param heading the part of the help that lists it; null for the last part, which takes the rest
 */
record Flag(
    @Nullable String letter,
    String name,
    @Nullable String value,
    String help,
    List<String> choices,
    @Nullable String heading) {
  static Flag toggle(String name, String help) {
    return new Flag(null, name, null, help, List.of(), null);
  }

  static Flag valued(String name, String value, String help) {
    return new Flag(null, name, value, help, List.of(), null);
  }

  static Flag choice(String name, String value, String help, Enum<?>[] choices) {
    return new Flag(null, name, value, help, Words.spellings(choices), null);
  }

  /** The same flags, for the help to list under a heading. */
  static List<Flag> under(String heading, Flag... flags) {
    List<Flag> headed = new ArrayList<>();
    for (Flag flag : flags) {
      headed.add(new Flag(flag.letter, flag.name, flag.value, flag.help, flag.choices, heading));
    }
    return headed;
  }

  @SafeVarargs
  static List<Flag> join(List<Flag>... lists) {
    List<Flag> flags = new ArrayList<>();
    for (List<Flag> list : lists) {
      flags.addAll(list);
    }
    return flags;
  }

  /** The same flag, which may also be given as one letter. */
  Flag or(String shortName) {
    return new Flag(shortName, name, value, help, choices, heading);
  }

  /** Whether its value is several items with commas between them. */
  boolean takesList() {
    return "LIST".equals(value);
  }

  /** Whether its value is a path, or a name that is written like one. */
  boolean takesPath() {
    return value != null
        && choices.isEmpty()
        && List.of("FILE", "DIR", "OUT", "NAME").contains(value);
  }

  Option toOption() {
    return Option.builder(letter).longOpt(name).hasArg(value != null).get();
  }

  @Override
  public String toString() {
    return "--" + name;
  }
}
