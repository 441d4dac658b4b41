package dev.jaggy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Collectors;

/**
 * {@code jaggy filter}: prints the Pandoc filter that turns code blocks into figures and tables.
 */
final class FilterCommand implements Command {
  @Override
  public String help() {
    return """
    [options]

    Prints a Lua filter for Pandoc. With it, a code block of class jaggy that holds
    a figure or trace command, or a scene, becomes its result:
    pandoc -L jaggy.lua notes.md -o notes.pdf

    Examples:
      jaggy filter > jaggy.lua
    """;
  }

  @Override
  public List<Flag> flags() {
    return List.of();
  }

  @Override
  public int run(Arguments arguments, Console console) throws IOException {
    arguments.requireNoOperands(CommandName.FILTER);
    try (InputStream lua = requireNonNull(FilterCommand.class.getResourceAsStream("filter.lua"))) {
      console.print(
          new String(lua.readAllBytes(), UTF_8)
              .replace("@figure@", options(new FigureCommand(), Destination.FLAGS))
              .replace("@trace@", options(new TraceCommand(), TraceCommand.OUTPUT_FLAGS)));
    }
    return OK;
  }

  /** The options that a block may give to a command. */
  private static String options(Command command, List<Flag> withheld) {
    List<String> names = withheld.stream().map(Flag::toString).toList();
    return command.flags().stream()
        .map(Flag::toString)
        .filter(name -> !names.contains(name))
        .collect(Collectors.joining(" "));
  }
}
