package dev.jaggy.data.common;

import dev.jaggy.shape.Bounds;
import dev.jaggy.text.Numbers;
import java.time.Instant;

/** The ranges of x and y in words, for messages: "x from 0 to 8, y from 0 to 3". */
public final class Ranges {
  private Ranges() {}

  public static String of(Bounds box) {
    return withX(Numbers.brief(box.minX()), Numbers.brief(box.maxX()), box);
  }

  /** The same for a box whose x is in seconds from the start of 1970. */
  public static String withDates(Bounds box) {
    return withX(date(box.minX()), date(box.maxX()), box);
  }

  private static String withX(String from, String to, Bounds box) {
    return "x from %s to %s, y from %s to %s"
        .formatted(from, to, Numbers.brief(box.minY()), Numbers.brief(box.maxY()));
  }

  /** ISO 8601 in UTC, with no time if it is midnight. */
  private static String date(double seconds) {
    return Instant.ofEpochSecond((long) seconds).toString().replace("T00:00:00Z", "");
  }
}
