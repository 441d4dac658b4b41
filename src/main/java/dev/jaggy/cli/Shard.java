package dev.jaggy.cli;

import dev.jaggy.diagnostic.Printable;
import java.util.ArrayList;
import java.util.List;

/** Part {@code index}, from 1, of {@code count} disjoint parts of a list. */
record Shard(int index, int count) {
  static final Flag FLAG =
      Flag.valued("shard", "I/N", "share the scenes among N runs, and be run I of those, from 1");

  private static final Shard WHOLE = new Shard(1, 1);

  /** The part that the flag asks for, or the whole if it is not given. */
  static Shard askedFor(Arguments arguments) {
    String text = arguments.text(FLAG);
    if (text == null) {
      return WHOLE;
    }
    int[] parts = Arguments.numbers(text.replace('/', ' '), 2, "I/N after " + FLAG + ", as in 2/5");
    if (parts[0] < 1 || parts[0] > parts[1]) {
      throw new UsageException(FLAG + " I/N needs an I from 1 to N, not " + Printable.quoted(text));
    }
    return new Shard(parts[0], parts[1]);
  }

  /** Items are dealt out in turn, which spreads a folder of heavy scenes over all the shards. */
  <T> List<T> of(List<T> items) {
    List<T> mine = new ArrayList<>();
    for (long i = index - 1L; i < items.size(); i += count) {
      mine.add(items.get((int) i));
    }
    return mine;
  }
}
