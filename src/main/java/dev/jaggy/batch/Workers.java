package dev.jaggy.batch;

import dev.jaggy.image.encode.Bands;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, and hands over their results in order. */
public final class Workers {
  /** Threads end by themselves when they have been idle for a while. */
  public static final Workers ALL_CORES = new Workers(Runtime.getRuntime().availableProcessors());

  private final int threads;
  private @Nullable ForkJoinPool pool;

  public Workers(int threads) {
    this.threads = threads;
  }

  /** For results that are small: one slow task does not hold up the rest. */
  public <T> void run(int count, IntFunction<T> task, Bands.Sink<T> sink) throws IOException {
    run(count, 256 * threads, task, sink);
  }

  /** For results of up to {@code bytesEach}: only a few wait at a time, so memory stays flat. */
  <T> void runLarge(int count, long bytesEach, IntFunction<T> task, Bands.Sink<T> sink)
      throws IOException {
    run(
        count,
        (int) Math.max(1, Math.min(2L * threads, Runtime.getRuntime().maxMemory() / 4 / bytesEach)),
        task,
        sink);
  }

  private <T> void run(int count, int ahead, IntFunction<T> task, Bands.Sink<T> sink)
      throws IOException {
    if (count == 1 || threads == 1) {
      for (int i = 0; i < count; i++) {
        sink.accept(task.apply(i));
      }
      return;
    }
    Queue<ForkJoinTask<T>> waiting = new ArrayDeque<>();
    try {
      for (int next = 0; next < count || !waiting.isEmpty(); ) {
        if (next < count && waiting.size() < ahead) {
          int index = next++;
          waiting.add(pool().submit(() -> task.apply(index)));
        } else {
          sink.accept(waiting.remove().join());
        }
      }
    } finally {
      waiting.forEach(abandoned -> abandoned.cancel(false));
    }
  }

  /** A fork-join pool lets a task wait for its own bands without starving the others. */
  private synchronized ForkJoinPool pool() {
    if (pool == null) {
      pool = new ForkJoinPool(threads, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
    }
    return pool;
  }
}
