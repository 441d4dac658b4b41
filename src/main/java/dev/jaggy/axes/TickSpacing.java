package dev.jaggy.axes;

import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Picks an axis's ticks by the room that their texts need. It knows nothing of what they say.
 *
 * @param comfortable the fewest pixels between ticks that do not look crowded
 * @param gap the fewest pixels between two texts
 * @param extent how many pixels a text takes along the axis, centred on its tick
 */
record TickSpacing(int comfortable, int gap, ToIntFunction<String> extent) {
  private static final int MOST_TICKS = 13;

  /**
   * The finest choice that is comfortable, or else the coarsest that fits, if need be by its two
   * ends alone. It is empty if none does.
   *
   * @param choices from the coarsest to the finest
   */
  List<Tick> pick(List<List<Tick>> choices) {
    if (choices.isEmpty()) {
      return List.of();
    }
    for (int i = choices.size() - 1; i >= 0; i--) {
      List<Tick> ticks = Tick.spelledOut(choices.get(i));
      if (ticks.size() <= MOST_TICKS && areApart(ticks, comfortable)) {
        return ticks;
      }
    }
    for (List<Tick> choice : choices) {
      List<Tick> ticks = Tick.spelledOut(choice);
      List<Tick> ends = Tick.spelledOut(List.of(choice.get(0), choice.get(choice.size() - 1)));
      if (areApart(ticks, 1)) {
        return ticks;
      }
      if (areApart(ends, 1)) {
        return ends;
      }
    }
    return List.of();
  }

  private boolean areApart(List<Tick> ticks, int leastDistance) {
    for (int i = 1; i < ticks.size(); i++) {
      Tick before = ticks.get(i - 1);
      Tick after = ticks.get(i);
      int distance = after.pixel() - before.pixel();
      if (distance < leastDistance
          || distance
              < (extent.applyAsInt(before.text()) + extent.applyAsInt(after.text())) / 2 + gap) {
        return false;
      }
    }
    return true;
  }
}
