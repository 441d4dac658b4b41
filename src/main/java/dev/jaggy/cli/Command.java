package dev.jaggy.cli;

import java.io.IOException;
import java.util.List;

/**
 * One of jaggy's commands, as listed in {@link CommandName}. Its flags are declared once, and the
 * parser, the help and the completion scripts all read them. It prints only through the {@link
 * Console}, and may throw: {@link Main} turns that into a message and an exit code.
 */
interface Command {
  int OK = 0;
  int DIFFERENT = 1;
  int ERROR = 2;

  Flag HELP = Flag.toggle("help", "show this help").or("h");
  Flag QUIET = Flag.toggle("quiet", "print only errors, failures and the output asked for").or("q");

  /** How it is called and what it does, with examples. The first line follows "jaggy NAME". */
  String help();

  List<Flag> flags();

  /** Returns {@link #OK}, {@link #DIFFERENT} if something failed a test, or {@link #ERROR}. */
  int run(Arguments arguments, Console console) throws IOException;

  default List<Flag> allFlags() {
    return Flag.join(flags(), List.of(QUIET, HELP));
  }
}
