package dev.jaggy.sheet;

import dev.jaggy.pixel.Box;
import dev.jaggy.pixel.Point;
import dev.jaggy.render.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Formula;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.Vector;
import dev.jaggy.shape.smooth.SmoothRasterizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One drawing command on a {@link Sheet}, in output pixels with y downward. Marks are immutable and
 * know no file format. Each format is a {@link Painter}, so a new kind of mark does not compile
 * until all of them can draw it.
 */
public sealed interface Mark {
  /** The rectangle by which it is laid out. */
  Bounds bounds();

  Mark moved(double dx, double dy);

  /** Calls the painter's method for this kind of mark. */
  void paintWith(Painter painter);

  /** The size of its text, or infinity if it has none. */
  default double textSize() {
    return Double.POSITIVE_INFINITY;
  }

  /** How far its ink may lie outside {@link #bounds}, as accents and tails do. */
  default double overhang() {
    return 1;
  }

  /** Draws every kind of mark in one format. */
  interface Painter {
    void stroke(Stroke line);

    void patch(Patch patch);

    void text(Text text);

    void path(Path path);

    void blocks(Blocks blocks);

    void clipped(Clipped group);

    /** Only TeX sets a formula itself. Other formats draw its parts. */
    default void maths(Maths maths) {
      maths.parts().forEach(part -> part.paintWith(this));
    }
  }

  /** The box round some marks and another box. */
  static Bounds extent(List<? extends Mark> marks, Bounds atLeast) {
    return marks.stream().map(Mark::bounds).reduce(atLeast, Bounds::union);
  }

  /** A straight line with flat ends. */
  record Stroke(double x0, double y0, double x1, double y1, int color, double width)
      implements Mark {
    @Override
    public Bounds bounds() {
      return new Bounds(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1))
          .grown(width / 2);
    }

    @Override
    public void paintWith(Painter painter) {
      painter.stroke(this);
    }

    @Override
    public Stroke moved(double dx, double dy) {
      return new Stroke(x0 + dx, y0 + dy, x1 + dx, y1 + dy, color, width);
    }

    /** The part that lies inside a box, or null. */
    public @Nullable Stroke within(Bounds box) {
      double dx = x1 - x0;
      double dy = y1 - y0;
      Bounds.Passage inside = box.passage(x0, y0, x1, y1);
      double enter = inside.enter();
      double leave = inside.leave();
      return enter > leave
          ? null
          : new Stroke(
              x0 + enter * dx, y0 + enter * dy, x0 + leave * dx, y0 + leave * dy, color, width);
    }
  }

  /** The closed forms. */
  enum Form {
    BOX,
    OVAL,
    DIAMOND
  }

  /** A closed form that touches all four sides of a box; {@code pixel} is the one it stands for. */
  record Patch(Form form, Bounds box, PatchStyle style, @Nullable Point pixel) implements Mark {
    public Patch(Form form, Bounds box, PatchStyle style) {
      this(form, box, style, null);
    }

    @Override
    public Bounds bounds() {
      return box.grown(style.width());
    }

    @Override
    public void paintWith(Painter painter) {
      painter.patch(this);
    }

    @Override
    public Patch moved(double dx, double dy) {
      return new Patch(form, box.moved(dx, dy), style, pixel);
    }

    /** The x and y of each corner, clockwise. An oval has enough of them to look smooth. */
    public double[] corners() {
      if (form == Form.BOX) {
        return box.corners();
      }
      int count =
          form == Form.DIAMOND
              ? 4
              : 4 * (4 + (int) (2 * Math.sqrt(Math.max(box.width(), box.height()))));
      double[] corners = new double[2 * count];
      for (int i = 0; i < count; i++) {
        // StrictMath gives the same bits everywhere.
        corners[2 * i] = box.centerX() + box.width() / 2 * StrictMath.cos(2 * Math.PI * i / count);
        corners[2 * i + 1] =
            box.centerY() + box.height() / 2 * StrictMath.sin(2 * Math.PI * i / count);
      }
      return corners;
    }
  }

  /** One line of text, whose baseline is at y. */
  record Text(TextLine line, double x, double y, Label.Align align, int color) implements Mark {
    private static final double ASCENT = 0.8;
    private static final double DESCENT = 0.22;
    private static final double HALF_DIGIT = 0.36;

    /** Text with the middle of its digits' height at {@code middleY}. */
    public static Text centeredOn(
        TextLine line, double x, double middleY, Label.Align align, int color) {
      return new Text(line, x, baselineFor(middleY, line.size()), align, color);
    }

    /**
     * The whole y of the baseline that puts the middle of the digits' height at {@code middleY}.
     */
    public static double baselineFor(double middleY, double size) {
      return Math.rint(middleY + HALF_DIGIT * size);
    }

    /** Whether dropping its outer and repeated spaces would move any letter. */
    boolean hasLooseSpaces() {
      String fromAnchor =
          switch (align) {
            case LEFT -> line.text().stripTrailing();
            case CENTER -> line.text();
            case RIGHT -> line.text().stripLeading();
          };
      return !fromAnchor.isBlank()
          && (fromAnchor.startsWith(" ") || fromAnchor.endsWith(" ") || fromAnchor.contains("  "));
    }

    @Override
    public Bounds bounds() {
      double width = line.width();
      double left = x - align.share * width;
      return new Bounds(left, y - ASCENT * line.size(), left + width, y + DESCENT * line.size());
    }

    @Override
    public double textSize() {
      return line.size();
    }

    @Override
    public double overhang() {
      return TextLine.MAX_OVERHANG * line.size();
    }

    @Override
    public void paintWith(Painter painter) {
      painter.text(this);
    }

    @Override
    public Text moved(double dx, double dy) {
      return new Text(line, x + dx, y + dy, align, color);
    }
  }

  /** Contours that are filled even-odd, then stroked as a smooth shape is. */
  record Path(List<Contour> contours, IdealPen pen, int color, int fill) implements Mark {
    @Override
    public Bounds bounds() {
      Box ink = new SmoothRasterizer(contours, pen.solid()).extent();
      Bounds bounds =
          new Bounds(ink.minX() - 0.5, ink.minY() - 0.5, ink.maxX() + 0.5, ink.maxY() + 0.5);
      Vector hub = contours.get(0).hub();
      return hub == null || fill == Argb.NONE
          ? bounds
          : bounds.union(Bounds.centeredOn(hub.x(), hub.y(), 0, 0));
    }

    @Override
    public void paintWith(Painter painter) {
      painter.path(this);
    }

    @Override
    public Path moved(double dx, double dy) {
      return new Path(
          contours.stream().map(contour -> contour.mapped(1, 1, dx, dy)).toList(),
          pen,
          color,
          fill);
    }
  }

  /** A scene's own pixels of one colour, as rectangles. */
  record Blocks(List<Box> boxes, int color) implements Mark {
    @Override
    public Bounds bounds() {
      return edges(boxes.stream().reduce(Box.EMPTY, Box::union));
    }

    /** The outer edges of a rectangle of pixels. */
    static Bounds edges(Box box) {
      return new Bounds(box.minX(), box.minY(), box.maxX() + 1.0, box.maxY() + 1.0);
    }

    @Override
    public void paintWith(Painter painter) {
      painter.blocks(this);
    }

    @Override
    public Blocks moved(double dx, double dy) {
      return new Blocks(boxes.stream().map(box -> box.moved((long) dx, (long) dy)).toList(), color);
    }
  }

  /** Marks that show only within a box, whose edges are whole pixels. */
  record Clipped(Bounds bounds, List<Mark> marks) implements Mark {
    @Override
    public double textSize() {
      return marks.stream().mapToDouble(Mark::textSize).min().orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public void paintWith(Painter painter) {
      painter.clipped(this);
    }

    @Override
    public Clipped moved(double dx, double dy) {
      return new Clipped(
          bounds.moved(dx, dy), marks.stream().map(mark -> mark.moved(dx, dy)).toList());
    }
  }

  /** A formula whose baseline is at y. */
  record Maths(Formula formula, double size, double x, double y, Label.Align align, int color)
      implements Mark {
    public List<Mark> parts() {
      Typeset set = Typeset.of(formula, size, color);
      double left = x - align.share * set.width();
      return set.marks().stream().map(part -> part.moved(left, y)).toList();
    }

    @Override
    public Bounds bounds() {
      return extent(parts(), Bounds.centeredOn(x, y, 0, 0));
    }

    @Override
    public double textSize() {
      return size;
    }

    @Override
    public double overhang() {
      return size;
    }

    @Override
    public void paintWith(Painter painter) {
      painter.maths(this);
    }

    @Override
    public Maths moved(double dx, double dy) {
      return new Maths(formula, size, x + dx, y + dy, align, color);
    }
  }
}
