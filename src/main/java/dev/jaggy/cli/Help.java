package dev.jaggy.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** The help texts. */
final class Help {
  private static final int WIDTH = 80;
  private static final int INDENT = 27;

  private Help() {}

  static String overview() {
    StringBuilder text =
        new StringBuilder(
            """
            Usage: jaggy COMMAND [options]

            Draws scenes and data files with Bresenham's algorithm, tests your own
            rasterizer, and makes step tables and figures for lecture notes.

            Commands:
            """);
    for (CommandName name : CommandName.values()) {
      text.append(String.format("  %-10s%s\n", name, name.summary));
    }
    return text
        + """

        Examples:
          jaggy render scenes -o out
          jaggy render roads.geojson -o roads.png
          jaggy audit -- python3 my_line.py
          jaggy trace 9,18 14,22

        Exit codes: 0 done, 1 a check failed, 2 bad usage, bad input or a failed write.
        'jaggy COMMAND --help' shows a command's options, 'jaggy --version' the version.
        """;
  }

  static String of(CommandName name) {
    Command command = name.command();
    Map<String, StringBuilder> parts = new LinkedHashMap<>();
    StringBuilder rest = new StringBuilder();
    for (Flag flag : command.allFlags()) {
      StringBuilder part =
          flag.heading() == null
              ? rest
              : parts.computeIfAbsent(flag.heading(), first -> new StringBuilder());
      part.append(entry(flag));
    }
    parts.put(parts.isEmpty() ? "Options" : "Other options", rest);
    StringBuilder text = new StringBuilder("Usage: jaggy " + name + " " + command.help());
    parts.forEach((heading, entries) -> text.append("\n" + heading + ":\n").append(entries));
    return text.toString();
  }

  private static String entry(Flag flag) {
    String call =
        (flag.letter() == null ? "      " : "  -" + flag.letter() + ", ")
            + flag
            + (flag.value() == null ? "" : " " + flag.value());
    String choices = flag.choices().isEmpty() ? "" : ": " + String.join(", ", flag.choices());
    return wrapped(call, flag.help() + choices);
  }

  private static String wrapped(String call, String description) {
    StringBuilder text =
        new StringBuilder(call).append(" ".repeat(Math.max(1, INDENT - call.length())));
    int lineStart = 0;
    for (String word : description.split(" ", -1)) {
      if (text.length() - lineStart + 1 + word.length() > WIDTH) {
        lineStart = text.append('\n').length();
        text.append(" ".repeat(INDENT));
      }
      text.append(' ').append(word);
    }
    return text.append('\n').toString();
  }
}
