package dev.jaggy.audit.line;

import dev.jaggy.audit.Case;
import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Line;
import dev.jaggy.pixel.Point;
import dev.jaggy.pixel.Tie;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line that a routine is asked to draw. Its pixels are counted in steps along the major axis,
 * from the start.
 *
 * @param side of its canvas
 */
public record LineCase(int x0, int y0, int x1, int y1, int side) implements Case {

  LineCase(int x0, int y0, int x1, int y1) {
    this(x0, y0, x1, y1, USUAL_SIDE);
  }

  @Override
  public int size() {
    return Math.min(steps(), side) + 1;
  }

  Point start() {
    return new Point(x0, y0);
  }

  Point end() {
    return new Point(x1, y1);
  }

  boolean isSteep() {
    return Math.abs(y1 - y0) > Math.abs(x1 - x0);
  }

  /** Whether a pixel is in the canvas's outermost ring, or beyond it. */
  boolean isAtEdge(Point pixel) {
    return !canvas().grown(-1).contains(pixel.x(), pixel.y());
  }

  /** Whether it lies strictly within its octant, and is not level, upright or diagonal. */
  boolean isOblique() {
    return x0 != x1 && y0 != y1 && Math.abs(x1 - x0) != Math.abs(y1 - y0);
  }

  /** Whether x and y grow alike, over enough steps to go wrong between the ends. */
  boolean isRisingDiagonal() {
    return x1 - x0 > 2 && x1 - x0 == y1 - y0;
  }

  @Override
  public String family() {
    String direction = isOblique() ? "octant " + octant() : traits().get(0);
    return isClipped() ? "clipped" : isLarge() ? "long" : direction;
  }

  @Override
  public List<String> traits() {
    List<String> traits = new ArrayList<>();
    int dx = Math.abs(x1 - x0);
    int dy = Math.abs(y1 - y0);
    if (steps() == 0) {
      traits.add("single points");
    } else if (!isOblique()) {
      traits.add(dx == 0 ? "upright lines" : dy == 0 ? "level lines" : "diagonal lines");
    }
    if (dx != dy) {
      traits.add(dy > dx ? "steep lines" : "shallow lines");
    }
    if (x1 < x0) {
      traits.add("lines that run to a smaller x");
    }
    if (y1 < y0) {
      traits.add("lines that run to a smaller y");
    }
    if (!isOblique() && steps() > 0 && (x1 < x0 || y1 < y0)) {
      traits.add(traits.get(0) + " that run to a smaller " + (x1 < x0 ? "x" : "y"));
    }
    if (isClipped() || isLarge()) {
      traits.add(isLarge() ? "long lines" : "lines with an end off the canvas");
    }
    if (isOblique()) {
      traits.add("lines in octant " + octant());
    }
    return traits;
  }

  @Override
  public String noun() {
    return "line";
  }

  @Override
  public String place() {
    return start() + " to " + end();
  }

  @Override
  public List<Integer> octants() {
    return List.of(octant());
  }

  @Override
  public Box bounds() {
    return Box.spanning(x0, y0, x1, y1);
  }

  int steps() {
    return Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  }

  int octant() {
    return new Line(x0, y0, x1, y1, Tie.DIAGONAL).octant();
  }

  /** The step that a pixel is level with. It may lie before the start or past the end. */
  long stepOf(Point pixel) {
    return isSteep()
        ? (pixel.y() - y0) * Integer.signum(y1 - y0)
        : (pixel.x() - x0) * (x1 < x0 ? -1 : 1);
  }

  Point pixel(long step, Tie tie) {
    Line line = new Line(x0, y0, x1, y1, tie);
    long minor = line.minorAt(step);
    return new Point(line.x(step, minor), line.y(step, minor));
  }

  /**
   * This line moved onto the canvas, or null if it does not fit. It moves by even distances, which
   * a routine that rounds to even cannot notice.
   */
  @Nullable LineCase twin() {
    int dx = -(Math.min(x0, x1) & ~1);
    int dy = -(Math.min(y0, y1) & ~1);
    LineCase moved = new LineCase(x0 + dx, y0 + dy, x1 + dx, y1 + dy);
    return moved.isClipped() ? null : moved;
  }

  @Override
  public List<Integer> coordinates() {
    return List.of(x0, y0, x1, y1);
  }

  /** The command that explains its steps under a tie rule. */
  String traceCommand(Tie tie) {
    String rule = tie == Tie.DIAGONAL ? "" : " --tie " + tie;
    return "jaggy trace " + x0 + "," + y0 + " " + x1 + "," + y1 + rule + " --explain";
  }
}
