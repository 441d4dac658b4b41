package dev.jaggy.output;

import dev.jaggy.image.Bands;
import dev.jaggy.render.Threads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on several threads, and hands over their results in order. */
public final class Workers implements Threads {
  /** Threads end by themselves when they have been idle for a while. */
  public static final Workers ALL_CORES = new Workers(Runtime.getRuntime().availableProcessors());

  private final int threads;
  private @Nullable ForkJoinPool pool;

  public Workers(int threads) {
    this.threads = threads;
  }

  /**
   * Runs tasks whose results are small, so one slow task does not hold up the rest. The sink is
   * called by one thread at a time, though not always by the same.
   */
  public <T> void run(int count, IntFunction<T> task, Bands.Sink<T> sink) throws IOException {
    TaskQueue<T> queue = new TaskQueue<>(count, task, sink);
    if (count == 1 || threads == 1) {
      queue.work();
      return;
    }
    List<ForkJoinTask<Optional<IOException>>> running = new ArrayList<>();
    while (running.size() < Math.min(count, threads)) {
      running.add(pool().submit(() -> failureOf(queue)));
    }
    // All must have stopped before a failure is thrown.
    running.forEach(ForkJoinTask::quietlyJoin);
    for (ForkJoinTask<Optional<IOException>> thread : running) {
      Optional<IOException> failure = thread.join();
      if (failure.isPresent()) {
        throw failure.get();
      }
    }
  }

  @Override
  public void runAll(int count, IntConsumer task) {
    try {
      run(
          count,
          index -> {
            task.accept(index);
            return index;
          },
          done -> {});
    } catch (IOException onlyFromASink) {
      throw new UncheckedIOException(onlyFromASink);
    }
  }

  /** The pool would wrap a checked exception in one of its own. */
  private static Optional<IOException> failureOf(TaskQueue<?> queue) {
    try {
      queue.work();
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(e);
    }
  }

  /**
   * Runs tasks whose results take up to {@code bytesEach}. Only a few wait at a time, so memory
   * stays flat.
   */
  <T> void runLarge(int count, long bytesEach, IntFunction<T> task, Bands.Sink<T> sink)
      throws IOException {

    if (count == 1 || threads == 1) {
      for (int i = 0; i < count; i++) {
        sink.accept(task.apply(i));
      }
      return;
    }
    long ahead =
        Math.max(1, Math.min(2L * threads, Runtime.getRuntime().maxMemory() / 4 / bytesEach));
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
