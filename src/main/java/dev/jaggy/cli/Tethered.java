package dev.jaggy.cli;

import java.util.List;
import java.util.Optional;

/**
 * The program, for a launcher that waits to see whether Java starts. It differs from {@link Main}
 * in two ways. It never exits with 1, as a JVM that cannot start does. And it ends when the
 * launcher has gone, since whoever stops that means to stop jaggy.
 */
public final class Tethered extends Thread {
  private static final int POLL_MILLIS = 200;

  /** The exit code of a program whose terminal has gone: 128 plus SIGHUP. */
  private static final int HUNG_UP = 129;

  /** Stands for {@link Command#DIFFERENT}, into which the launcher turns it back. */
  private static final int DIFFERENT = 101;

  private final long launcher;

  private Tethered(long launcher) {
    this.launcher = launcher;
    setDaemon(true);
  }

  /** Takes the launcher's process id, and then jaggy's arguments. */
  public static void main(String[] args) {
    new Tethered(Long.parseLong(args[0])).start();
    int status = Main.runInThisProcess(List.of(args).subList(1, args.length));
    System.exit(status == Command.DIFFERENT ? DIFFERENT : status);
  }

  @Override
  public void run() {
    // A shim may start Java somewhere else, such as in a container, and then there is no telling.
    if (!descendsFrom(launcher)) {
      return;
    }
    try {
      do {
        Thread.sleep(POLL_MILLIS);
      } while (descendsFrom(launcher));
      System.exit(HUNG_UP);
    } catch (InterruptedException e) {
      interrupt();
    }
  }

  static boolean descendsFrom(long pid) {
    Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
    while (ancestor.isPresent() && ancestor.get().pid() != pid) {
      ancestor = ancestor.get().parent();
    }
    return ancestor.isPresent();
  }
}
