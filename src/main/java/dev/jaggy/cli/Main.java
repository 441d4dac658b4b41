package dev.jaggy.cli;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.text.Words;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The program: picks the command, and turns whatever goes wrong into a message and an exit code.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(runInThisProcess(List.of(args)));
  }

  /** Sets up the JVM, and runs on its standard streams. */
  static int runInThisProcess(List<String> args) {
    System.setProperty("java.awt.headless", "true");
    // Nothing is translated, and AWT would search for its messages in the user's language.
    Locale.setDefault(Locale.ROOT);
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Terminal.detect());
    return run(args, console);
  }

  static int run(List<String> args, Console console) {
    CommandName name = args.isEmpty() ? null : Words.find(args.get(0), CommandName.values());
    String cause;
    String advice = "";
    try {
      return name == null
          ? runWithNoCommand(args, console)
          : run(name, args.subList(1, args.size()), console);
    } catch (UsageException e) {
      cause = Failures.cause(e);
      advice = "\nSee 'jaggy " + (name == null ? "" : name + " ") + "--help'.";
    } catch (IOException
        | UncheckedIOException
        | Refusal
        | InvalidPathException
        | OutOfMemoryError e) {
      cause = Printable.line(Failures.cause(e));
    } catch (RuntimeException | Error e) {
      // Left to the JVM, a crash would exit with 1, which means that images differ.
      cause = "a fault in jaggy or its Java runtime: " + e;
    }
    console.error("jaggy: error: " + cause + advice);
    CommandName meant = name != null || args.isEmpty() ? name : nearest(args.get(0));
    if (meant != null && meant.command().flags().containsAll(Reports.FLAGS)) {
      Reports.tellOfStop(meant, args, console, cause);
    }
    return Command.ERROR;
  }

  private static int run(CommandName name, List<String> words, Console console) throws IOException {
    Command command = name.command();
    Arguments arguments = new Arguments(command.allFlags(), words);
    if (arguments.has(Command.HELP)) {
      console.print(Help.of(name));
      return Command.OK;
    }
    if (arguments.has(Command.QUIET)) {
      console.beQuiet();
    }
    return command.run(arguments, console);
  }

  private static int runWithNoCommand(List<String> args, Console console) throws IOException {
    if (args.isEmpty()) {
      console.error(Help.overview().stripTrailing());
      return Command.ERROR;
    }
    String word = args.get(0);
    switch (word) {
      case "--version" ->
          console.print(
              "jaggy "
                  + requireNonNullElse(
                      Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
                  + "\n");
      case "--help", "-h", "help" -> {
        CommandName topic = args.size() > 1 ? Words.find(args.get(1), CommandName.values()) : null;
        console.print(topic == null ? Help.overview() : Help.of(topic));
      }
      default ->
          throw new UsageException(
              word.startsWith("-")
                  ? Words.unknown("option", word, List.of("--help", "--version"))
                      + " (a command's options follow its name)"
                  : Words.unknown("command", word, Words.spellings(CommandName.values())));
    }
    return Command.OK;
  }

  private static @Nullable CommandName nearest(String mistyped) {
    String near = Words.nearest(mistyped, Words.spellings(CommandName.values()));
    return near == null ? null : Words.find(near, CommandName.values());
  }
}
