package dev.jaggy.render;

import java.util.function.IntConsumer;

/** The threads that may share the work on one band. */
public interface Threads {
  /** Runs the tasks from 0 to {@code count - 1} in any order, and returns when all are done. */
  void runAll(int count, IntConsumer task);
}
