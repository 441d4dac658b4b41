package dev.jaggy.axes;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Axes;
import dev.jaggy.scene.CanvasPlan;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.TextMetrics;
import dev.jaggy.shape.Chain;
import dev.jaggy.shape.Contour;
import java.util.ArrayList;
import java.util.List;

/**
 * Sets axes round a frame whose least corner is pixel (0, 0). The numbers of x lie below it, with
 * the name of x under them. Those of y lie to its left, and the name of y stands upright above
 * them. A legend lies to its right.
 *
 * <p>The {@link #gutters} are measured from the items, so whatever is added here gets its room.
 */
public final class AxesLayout {
  /** The fewest pixels on a side of the frame. */
  public static final int LEAST_SIDE = 24;

  static final int NUMBER_SIZE = 12;
  static final int NAME_SIZE = 13;
  static final int TICK_LENGTH = 4;

  /** From the frame to the numbers. */
  static final int NUMBER_DISTANCE = TICK_LENGTH + 5;

  /** From the numbers to a name. */
  private static final int NAME_DISTANCE = 9;

  /** Clear pixels along each edge of the image. */
  private static final int PADDING = 10;

  private static final int COMFORTABLE_X = 50;
  private static final int COMFORTABLE_Y = 30;
  private static final int GAP_X = 12;
  private static final int GAP_Y = 3;

  private final AxesPlan plan;
  private final Box frame;
  private final Board board;

  /** Refuses a frame that has no room for two numbers on each axis. */
  public AxesLayout(AxesPlan plan, Scale x, Scale y, CanvasPlan canvas, TextMetrics metrics) {
    this.plan = plan;
    frame = new Box(0, 0, x.length() - 1, y.length() - 1);
    board = new Board(frame, canvas, metrics, plan.line());

    List<Tick> xTicks =
        new TickSpacing(COMFORTABLE_X, GAP_X, text -> board.width(text, NUMBER_SIZE))
            .pick(plan.x().choices(x));
    List<Tick> yTicks = uprightTicks(y, COMFORTABLE_Y);
    if (xTicks.isEmpty() || yTicks.isEmpty()) {
      throw noRoom(xTicks.isEmpty() ? "width" : "height");
    }
    if (plan.grid()) {
      addGrid(xTicks, yTicks);
    }
    addFrame(xTicks, yTicks);
    addNumbers(xTicks, yTicks);
    addNames();
    if (!plan.legend().isEmpty()) {
      new LegendLayout(board, canvas.x().size()).add(plan.legend());
    }
  }

  /** The ticks of an axis whose numbers stand one above another; empty if two do not fit. */
  static List<Tick> uprightTicks(Scale scale, int comfortable) {
    return new TickSpacing(comfortable, GAP_Y, text -> NUMBER_SIZE)
        .pick(RoundNumbers.choices(scale));
  }

  /** The refusal of a canvas whose "width" or "height" is too small. */
  public static Refusal noRoom(String side) {
    return new Refusal(
        "the canvas has no room for the axes and their text; give it a larger '"
            + side
            + "', or remove 'axes'");
  }

  public Axes axes() {
    return new Axes(frame, board.items());
  }

  /** The room that the text needs round the frame. */
  public Gutters gutters() {
    return Gutters.between(frame, board.used().grown(PADDING), board.origin);
  }

  private void addGrid(List<Tick> xTicks, List<Tick> yTicks) {
    List<Contour> lines = new ArrayList<>();
    for (Tick tick : xTicks) {
      lines.add(Board.line(tick.pixel(), 0, tick.pixel(), frame.maxY()));
    }
    for (Tick tick : yTicks) {
      lines.add(Board.line(0, tick.pixel(), frame.maxX(), tick.pixel()));
    }
    board.addStroke(lines, board.inks.grid());
  }

  private void addFrame(List<Tick> xTicks, List<Tick> yTicks) {
    List<Contour> ticks = new ArrayList<>();
    for (Tick tick : xTicks) {
      ticks.add(
          Board.line(
              tick.pixel(), board.below(frame, 1), tick.pixel(), board.below(frame, TICK_LENGTH)));
    }
    for (Tick tick : yTicks) {
      ticks.add(Board.line(-1, tick.pixel(), -TICK_LENGTH, tick.pixel()));
    }
    board.addStroke(ticks, board.inks.frame());
    board.addStroke(List.of(Chain.rectangle(0, 0, frame.maxX(), frame.maxY())), board.inks.frame());
  }

  private void addNumbers(List<Tick> xTicks, List<Tick> yTicks) {
    for (Tick tick : xTicks) {
      board.addText(
          tick.text(),
          tick.pixel(),
          board.below(frame, NUMBER_DISTANCE),
          NUMBER_SIZE,
          Label.Anchor.N);
    }
    for (Tick tick : yTicks) {
      board.addText(tick.text(), -NUMBER_DISTANCE, tick.pixel(), NUMBER_SIZE, Label.Anchor.E);
    }
  }

  private void addNames() {
    Box numbered = board.used();
    if (!plan.xName().isBlank()) {
      String name = wrapped(plan.xName(), (int) frame.width());
      board.addText(
          name, frame.maxX() / 2, board.below(numbered, NAME_DISTANCE), NAME_SIZE, Label.Anchor.N);
    }
    if (!plan.yName().isBlank()) {
      String name = wrapped(plan.yName(), frame.maxX() - numbered.minX());
      board.addText(
          name, numbered.minX(), board.above(numbered, NAME_DISTANCE), NAME_SIZE, Label.Anchor.SW);
    }
  }

  private String wrapped(String name, int width) {
    return new WordWrap(width, text -> board.width(text, NAME_SIZE)).apply(name);
  }
}
