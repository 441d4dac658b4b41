package dev.jaggy.scene;

import static java.util.Objects.requireNonNull;

import java.util.Locale;

/** A request that is well formed but cannot be met. The message is written for the user. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }

  /** A count with commas between its thousands, whatever the locale. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
