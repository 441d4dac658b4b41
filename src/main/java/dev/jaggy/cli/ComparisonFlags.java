package dev.jaggy.cli;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.compare.Tolerance;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.golden.Mode;
import dev.jaggy.image.decode.Samples;
import dev.jaggy.pixel.Box;
import dev.jaggy.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The flags that {@code check} and {@code compare} share: what is tolerated, and what may change.
 */
final class ComparisonFlags {
  static final String HEADING = "What is compared";
  static final String TOLERANCE_HEADING = "Allowing differences";

  static final Flag UPDATE =
      Flag.toggle("update", "write the expected images that are missing, changed or unreadable");
  static final Flag PRUNE =
      Flag.toggle(
          "prune",
          "with --update, delete the orphans: expected images that have nothing to be compared"
              + " with");
  static final Flag ONLY =
      Flag.valued(
          "only",
          "NAME",
          "take only this name, as jaggy prints it, or this glob, where * stays within a folder and"
              + " ** does not; may be repeated");
  static final Flag TOLERANCE =
      Flag.valued("tolerance", "N", "let each channel differ by up to N, from 0 to 255");
  static final Flag MAX_PIXELS =
      Flag.valued("max-pixels", "N", "let up to N pixels differ, or a share such as 0.1%");
  static final Flag IGNORE =
      Flag.valued(
          "ignore",
          "X0,Y0,X1,Y1",
          "skip a box of image pixels, counted from the top left with both corners included; may be"
              + " repeated");
  static final List<Flag> ALL =
      Flag.join(
          Flag.under(HEADING, ONLY),
          Flag.under("Accepting changes", UPDATE, PRUNE),
          Flag.under(TOLERANCE_HEADING, TOLERANCE, MAX_PIXELS, IGNORE),
          Reports.FLAGS,
          List.of(SceneBatch.JOBS));

  private static final int WHOLE_PERCENT = 100;

  private ComparisonFlags() {}

  static Mode mode(Arguments arguments) {
    if (!arguments.has(PRUNE)) {
      return arguments.has(UPDATE) ? Mode.UPDATE : Mode.CHECK;
    }
    if (!arguments.has(UPDATE)) {
      throw new UsageException("--prune deletes files, so it goes only with --update");
    }
    return Mode.UPDATE_AND_PRUNE;
  }

  static Tolerance tolerance(Arguments arguments) {
    List<Box> ignored = new ArrayList<>();
    for (String text : arguments.all(IGNORE)) {
      int[] corners = Arguments.numbers(text, 4, "X0,Y0,X1,Y1 after " + IGNORE);
      ignored.add(Box.spanning(corners[0], corners[1], corners[2], corners[3]));
    }
    int channel = requireNonNullElse(arguments.whole(TOLERANCE, 0, Samples.MAX_8_BIT), 0);
    String allowed = requireNonNullElse(arguments.text(MAX_PIXELS), "0");
    boolean isShare = allowed.endsWith("%");
    double value =
        Numbers.parse(isShare ? allowed.substring(0, allowed.length() - 1).strip() : allowed);
    if (isShare && value >= 0 && value <= WHOLE_PERCENT) {
      return new Tolerance(channel, 0, BigDecimal.valueOf(value), ignored);
    }
    if (!isShare && value >= 0 && value == (int) value) {
      return new Tolerance(channel, (int) value, ignored);
    }
    throw new UsageException(
        MAX_PIXELS
            + " needs a whole number from 0, or a share up to 100% such as 0.1%, not "
            + Printable.quoted(allowed));
  }
}
