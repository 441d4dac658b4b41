package dev.jaggy.scene;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A request that is well formed but cannot be met. The message is written for the user. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final @Nullable String place;

  public Refusal(String message) {
    this(null, message);
  }

  public Refusal(@Nullable String place, String message) {
    super(message);
    this.place = place;
  }

  /** The file, line and column to blame, if they are known. */
  public @Nullable String place() {
    return place;
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }

  /** A count with commas between its thousands, whatever the locale. */
  public static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** As in "1 point" and "2,000 points". */
  public static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
