package dev.jaggy.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Failures;
import dev.jaggy.diagnostic.Printable;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Starts a program once, gives it some cases, and reads its answers until they end or stall. */
final class ProgramRun {
  private static final int POLL_MILLIS = 20;
  private static final int EXIT_WAIT_SECONDS = 2;
  private static final int ERROR_WAIT_MILLIS = 500;
  private static final int ERROR_TAIL = 1_500;

  private final Process process;
  private final List<Case> asked;
  private final AnswerReader reader;
  private volatile String errors = "";

  /**
   * A child cannot be found through its parent once that has ended, so they are noted on the way.
   */
  private final Set<ProcessHandle> children = ConcurrentHashMap.newKeySet();

  @FunctionalInterface
  private interface Task {
    void run() throws IOException;
  }

  /**
   * How a run ended.
   *
   * @param taken how many of its cases, from the first, were answered or have failed
   * @param reason why the others were not; or what was odd after the last answer, if anything was
   */
  record Outcome(int taken, Ending ending, String reason) {}

  /** What stopped a run. */
  enum Ending {
    /** It ended by itself with the exit code 0, so nothing was left in its buffers. */
    CLEAN,
    CRASH,
    HANG,
    /** It was stopped in an endless answer, whose case has failed. */
    RUNAWAY
  }

  private ProgramRun(Process process, List<Case> asked, Answers answers) {
    this.process = process;
    this.asked = asked;
    reader = new AnswerReader(answers, asked);
  }

  /** Throws only if the program cannot be started. */
  static Outcome run(List<String> command, List<Case> asked, Answers answers, Duration patience)
      throws IOException {
    ProgramRun run;
    try {
      run = new ProgramRun(inUsersLocale(command).start(), asked, answers);
    } catch (IOException e) {
      String cause = Failures.cause(requireNonNullElse(e.getCause(), e));
      throw new IOException(
          ("cannot start %s: %s; it runs with no shell, so give each word on its own, and ./ before"
                  + " a program in this folder")
              .formatted(Printable.quoted(command.get(0)), systemsWords(cause)),
          e);
    }
    Thread onExit = new Thread(run::stop);
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      return run.converse(patience);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      run.stop();
      forget(onExit);
    }
  }

  /** The launcher sets {@code LC_ALL} for Java's sake, and says what it was. */
  private static ProcessBuilder inUsersLocale(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    String usersOwn = System.getProperty("jaggy.LC_ALL");
    if (usersOwn != null) {
      builder.environment().remove("LC_ALL");
      if (!usersOwn.isEmpty()) {
        builder.environment().put("LC_ALL", usersOwn);
      }
    }
    return builder;
  }

  /** Why a program did not start, without the error number that each JDK wraps round it. */
  static String systemsWords(String cause) {
    return cause
        .replaceFirst("^(?:CreateProcess )?error=\\d+, ", "")
        .replaceFirst("(?s)^.*?, error: \\d+ \\((.*?)\\)\\s*$", "$1");
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running, and stops the program.
    }
  }

  /** Each stream has its own thread, so the program may read and flush whenever it likes. */
  private Outcome converse(Duration patience) throws InterruptedException {
    start(this::writeCases);
    Thread complaints = start(this::keepErrors);
    Thread reading = start(() -> reader.read(process.inputReader(UTF_8), this::stop));
    long lastNews = System.nanoTime();
    for (int seen = 0; reading.isAlive() && System.nanoTime() - lastNews < patience.toNanos(); ) {
      reading.join(POLL_MILLIS);
      process.descendants().forEach(children::add);
      lastNews = reader.taken() > seen ? System.nanoTime() : lastNews;
      seen = reader.taken();
    }
    boolean stalled = reading.isAlive();
    boolean ended = !stalled && process.waitFor(EXIT_WAIT_SECONDS, TimeUnit.SECONDS);
    int code = ended ? process.exitValue() : -1;
    stop();
    reading.join(ERROR_WAIT_MILLIS);
    complaints.join(ERROR_WAIT_MILLIS);
    if (reader.ranAway()) {
      return new Outcome(reader.taken(), Ending.RUNAWAY, "");
    }
    // A main function that returns nothing ends with any code, and may leave its last line open.
    if (code == 0
        || (!stalled
            && reader.taken() > 0
            && reader.taken() == asked.size() - 1
            && signal(code).isEmpty())) {
      reader.takeUnfinishedLine();
    }
    String exit =
        ended
            ? "the program ended with exit code " + code + signal(code)
            : "the program closed its output";
    Ending ending = code == 0 ? Ending.CLEAN : stalled ? Ending.HANG : Ending.CRASH;
    if (reader.taken() == asked.size()) {
      return new Outcome(
          asked.size(),
          ending,
          code == 0 ? "" : ended ? exit : "the program did not end, and was stopped");
    }
    String reason =
        stalled
            ? "no answer came in "
                + patience.toSeconds()
                + " s, so the program was stopped; a loop may never reach its end, or --timeout is"
                + " too short"
            : exit;
    return new Outcome(
        reader.taken(),
        ending,
        errors.isBlank()
            ? reason
            : reason + "\nIts standard error ends:\n" + errors.strip().indent(2).stripTrailing());
  }

  /** Unix reports a signal as 128 plus its number, and Windows an exception by its status code. */
  private static String signal(int code) {
    return switch (code) {
      case 132 -> ": SIGILL, perhaps a division by zero that the compiler foresaw";
      case 134 -> ": SIGABRT, probably a failed assertion or an uncaught exception";
      case 136 -> ": SIGFPE, probably a division by zero";
      case 137 -> ": SIGKILL, probably for lack of memory";
      case 139 -> ": SIGSEGV, probably a pixel outside an array, or endless recursion";
      case 0xc0000094 -> ": an integer division by zero";
      case 0xc0000005 -> ": an access violation, probably a pixel outside an array";
      default -> "";
    };
  }

  private void writeCases() throws IOException {
    try (Writer in = process.outputWriter(UTF_8)) {
      for (Case each : asked) {
        in.write(each.input() + "\n");
      }
    }
  }

  private void keepErrors() throws IOException {
    char[] buffer = new char[ERROR_TAIL];
    Reader err = process.errorReader(UTF_8);
    for (int count; (count = err.read(buffer)) >= 0; ) {
      String all = errors + new String(buffer, 0, count);
      errors = all.substring(Math.max(0, all.length() - ERROR_TAIL));
    }
  }

  private static Thread start(Task task) {
    Thread thread =
        new Thread(
            () -> {
              try {
                task.run();
              } catch (IOException closed) {
                // The program has gone, which its missing answers will show.
              }
            });
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void stop() {
    process.descendants().forEach(children::add);
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
