package dev.jaggy.axes;

import dev.jaggy.diagnostic.Counts;
import dev.jaggy.pixel.Box;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.ColorKey;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.Chain;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.EllipticArc;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.Pen;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets a legend to the right of the frame, and within its height, so that it hides nothing. */
final class LegendLayout {
  private static final int SIZE = AxesLayout.NUMBER_SIZE;
  private static final int ROW = 18;
  private static final int FRAME_DISTANCE = 14;
  private static final int BLOCK_DISTANCE = 10;

  private static final int SAMPLE_WIDTH = 20;
  private static final int SAMPLE_DISTANCE = 7;
  private static final int PATCH_REACH = 5;
  private static final double THICKEST_LINE = 8;
  private static final double THICKEST_OUTLINE = 3;
  private static final double SMALLEST_DOT = 5;
  private static final double LARGEST_DOT = 13;

  private static final int BAR_WIDTH = 14;
  private static final int COMFORTABLE_TICKS = 22;
  private static final int SHORTEST_BAR = 2 * ROW;
  private static final int USUAL_BAR = 7 * ROW;
  private static final int LONGEST_BAR = 14 * ROW;

  /** The share of the image's width that a name may take, and the most pixels. */
  private static final double NAME_SHARE = 0.27;

  private static final int WIDEST_NAME = 240;

  /** A frame grows to make room for this many rows at most. */
  private static final int COMFORTABLE_ROWS = 16;

  private final Board board;
  private final int left;
  private final int nameWidth;

  /** Pixels from the top of the frame to the next row. */
  private int depth;

  LegendLayout(Board board, @Nullable Integer imageWidth) {
    this.board = board;
    left = board.frame.maxX() + FRAME_DISTANCE;
    nameWidth =
        imageWidth == null ? WIDEST_NAME : (int) Math.min(WIDEST_NAME, NAME_SHARE * imageWidth);
  }

  static int comfortableHeight(Legend legend) {
    return Math.min(COMFORTABLE_ROWS * ROW, height(legend, COMFORTABLE_ROWS, USUAL_BAR));
  }

  /** With each group cut to some rows below its title, and each bar of some length. */
  private static int height(Legend legend, int rows, int bar) {
    int height = legend.ramps().size() * (BLOCK_DISTANCE + 2 * ROW + bar) - BLOCK_DISTANCE;
    for (Legend.Group group : legend.groups()) {
      height +=
          BLOCK_DISTANCE
              + (group.title().isBlank() ? 0 : ROW)
              + ROW * Math.min(rows, group.entries().size());
    }
    return height;
  }

  /** Refuses a frame that is too low for a name of each group and a short bar of each ramp. */
  void add(Legend legend) {
    int room = (int) board.frame.height();
    int fewestRows = 2;
    if (height(legend, fewestRows, SHORTEST_BAR) > room) {
      throw AxesLayout.noRoom("height");
    }
    int rows = room / ROW;
    while (rows > fewestRows && height(legend, rows, USUAL_BAR) > room) {
      rows--;
    }
    int bar = LONGEST_BAR;
    while (height(legend, rows, bar) > room) {
      bar--;
    }
    for (Legend.Group group : legend.groups()) {
      addGroup(group, rows);
      depth += BLOCK_DISTANCE;
    }
    for (ColorKey.Ramp ramp : legend.ramps()) {
      addRamp(ramp, bar);
      depth += BLOCK_DISTANCE;
    }
  }

  private void addGroup(Legend.Group group, int rows) {
    if (!group.title().isBlank()) {
      addTitle(group.title());
    }
    List<Legend.Entry> entries = group.entries();
    int shown = entries.size() <= rows ? entries.size() : rows - 1;
    for (Legend.Entry entry : entries.subList(0, shown)) {
      int y = nextRow();
      entry.samples().forEach(sample -> addSample(sample, y));
      board.reserve(new Box(left, y, left + SAMPLE_WIDTH, y));
      board.addText(
          shortened(entry.name(), nameWidth, SIZE),
          left + SAMPLE_WIDTH + SAMPLE_DISTANCE,
          y,
          SIZE,
          Label.Anchor.W);
    }
    if (shown < entries.size()) {
      board.addText(
          "and " + Counts.grouped(entries.size() - shown) + " more",
          left,
          nextRow(),
          SIZE,
          Label.Anchor.W);
    }
  }

  private void addTitle(String title) {
    int size = AxesLayout.NAME_SIZE;
    board.addText(
        shortened(title, SAMPLE_WIDTH + SAMPLE_DISTANCE + nameWidth, size),
        left,
        nextRow(),
        size,
        Label.Anchor.W);
  }

  private String shortened(String text, int width, int size) {
    return new Ellipsis(width, part -> board.width(part, size)).apply(text);
  }

  private void addSample(Legend.Sample sample, int y) {
    IdealPen pen = sample.pen();
    int right = left + SAMPLE_WIDTH - 1;
    switch (sample.form()) {
      case LINE -> {
        // A pen of an even width is sharp between two rows.
        IdealPen drawn = thinned(pen, THICKEST_LINE);
        double middle = drawn.thickness % 2 == 0 ? y + 0.5 : y;
        board.addShape(Board.line(left, middle, right, middle), drawn, sample.color(), Argb.NONE);
      }
      case DOT -> {
        double radius = Math.max(SMALLEST_DOT, Math.min(LARGEST_DOT, pen.thickness)) / 2;
        addFill(EllipticArc.whole((left + right) / 2.0, y, radius, radius), sample.color());
      }
      case PATCH ->
          board.addShape(
              Chain.rectangle(left, y - PATCH_REACH, right, y + PATCH_REACH),
              thinned(pen, THICKEST_OUTLINE),
              sample.color(),
              sample.fill());
    }
  }

  private static IdealPen thinned(IdealPen pen, double most) {
    return pen.thickness > most ? pen.scaled(most / pen.thickness) : pen;
  }

  /**
   * The least value is at the bottom. Half a row at each end holds the number that may be there.
   */
  private void addRamp(ColorKey.Ramp ramp, int length) {
    addTitle(ramp.title());
    int bottom = depth + ROW / 2 + length - 1;
    int right = left + BAR_WIDTH;
    for (int step = 0; step < length; step++) {
      // Each strip reaches under the next, so that no viewer shows a seam between them.
      double from = row(bottom - Math.max(0, step - 0.5));
      double to = row(bottom - Math.min(length - 1, step + 1.5));
      addFill(
          new Chain(new double[] {left, from, right, from, right, to, left, to}, true),
          ColorKey.Ramp.colorAt(step / (length - 1.0)));
    }
    List<Contour> lines = new ArrayList<>();
    lines.add(Chain.rectangle(left, row(bottom), right, row(bottom - length + 1)));
    for (Tick tick : ticks(ramp, length)) {
      int y = (int) row(bottom - tick.pixel());
      lines.add(Board.line(right + 1, y, right + AxesLayout.TICK_LENGTH, y));
      board.addText(tick.text(), right + AxesLayout.NUMBER_DISTANCE, y, SIZE, Label.Anchor.W);
    }
    board.addStroke(lines, board.inks.frame());
    depth += ROW + length;
  }

  private static List<Tick> ticks(ColorKey.Ramp ramp, int length) {

    List<Tick> round =
        AxesLayout.uprightTicks(
            new Scale(
                ramp.min(),
                ramp.max(),
                length,
                value -> (int) Math.floor(ramp.shareOf(value) * (length - 1) + 0.5)),
            COMFORTABLE_TICKS);
    return round.isEmpty()
        ? List.of(
            new Tick(0, String.valueOf(ramp.min())),
            new Tick(length - 1, String.valueOf(ramp.max())))
        : round;
  }

  private void addFill(Contour contour, int color) {
    board.addShape(contour, IdealPen.of(Pen.THIN), Argb.NONE, color);
  }

  /** Takes a row, and gives the y of its middle. */
  private int nextRow() {
    depth += ROW;
    return (int) row(depth - ROW / 2.0 - 1);
  }

  /** The y that lies some pixels below the top of the frame. */
  private double row(double down) {
    return board.origin == Canvas.Origin.TOP_LEFT ? down : board.frame.maxY() - down;
  }
}
