package dev.jaggy.cli;

import java.util.Arrays;
import java.util.Optional;

/**
 * The program, for a launcher that waits for it and does not give way to it. Whoever stops such a
 * launcher means to stop jaggy, so jaggy ends when the launcher has gone.
 */
public final class Tethered extends Thread {
  private static final int POLL_MILLIS = 200;

  /** The exit code of a program whose terminal has gone: 128 plus SIGHUP. */
  private static final int HUNG_UP = 129;

  private final long launcher;

  private Tethered(long launcher) {
    this.launcher = launcher;
    setDaemon(true);
  }

  /** Takes the launcher's process id, and then jaggy's arguments. */
  public static void main(String[] args) {
    new Tethered(Long.parseLong(args[0])).start();
    Main.main(Arrays.copyOfRange(args, 1, args.length));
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
