package dev.jaggy.audit;

import dev.jaggy.pixel.Tie;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an audit demands.
 *
 * @param reach how far off the canvas ends may lie; with 0, none do
 * @param tie null if either pixel at a tie is right
 * @param openEnd whether the last pixel is meant to be left out
 */
public record AuditRules(int reach, @Nullable Tie tie, boolean openEnd) {
  public static final int MAX_REACH = 100_000;

  public AuditRules {
    if (reach < 0 || reach > MAX_REACH) {
      throw new IllegalArgumentException(
          "the reach must be from 0 to " + MAX_REACH + ", not " + reach);
    }
  }

  public List<LineCase> cases() {
    return Cases.within(reach);
  }
}
