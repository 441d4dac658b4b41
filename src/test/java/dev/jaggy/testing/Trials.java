package dev.jaggy.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * How much of a long sweep runs. With {@code -Dtools=true} all of it does. Otherwise about an
 * eighth does, which is the same on every run.
 */
public final class Trials {
  private static final boolean WHOLE = Boolean.getBoolean("tools");
  private static final int ONE_IN = 8;

  private Trials() {}

  /** How many to run of a sweep's random trials, which the test draws from a seed of its own. */
  public static int count(int all) {
    return either((all + ONE_IN - 1) / ONE_IN, all);
  }

  /** Which to run of a sweep's listed cases. */
  public static <T> List<T> sample(List<T> all) {
    return sample(all, "");
  }

  /** The same for a list that is swept once for each subject, so that each gets other cases. */
  public static <T> List<T> sample(List<T> all, String subject) {
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, new Random(subject.hashCode()));
    return either(shuffled.subList(0, count(all.size())), all);
  }

  /** The same for the numbers from {@code start} up to, and not including, {@code end}. */
  public static List<Integer> sample(int start, int end, String subject) {
    return sample(IntStream.range(start, end).boxed().toList(), subject);
  }

  /** Chooses a value that depends on how much runs, such as a checksum of every result. */
  public static <T> T either(T forTheSample, T forTheWhole) {
    return WHOLE ? forTheWhole : forTheSample;
  }
}
