package dev.jaggy;

import dev.jaggy.pixel.Box;
import dev.jaggy.render.Lettering;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Colors;
import dev.jaggy.scene.ItemList;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Scene;
import dev.jaggy.scene.SmoothShape;
import dev.jaggy.shape.Angles;
import dev.jaggy.shape.Dash;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.Vector;
import dev.jaggy.shape.crisp.Arc;
import dev.jaggy.shape.crisp.Bezier;
import dev.jaggy.shape.crisp.Ellipse;
import dev.jaggy.shape.crisp.Polyline;
import dev.jaggy.shape.crisp.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a scene in code. Shapes are drawn in the order that they are added, each in the style that
 * is set at the time. A colour is written as in a scene file: {@code "crimson"}, {@code
 * "#1f77b480"} or {@code "none"}. A bad value throws {@link IllegalArgumentException}.
 */
public final class DrawingBuilder {
  private final ItemList items = new ItemList();
  private final List<String> warnings = new ArrayList<>();
  private Canvas canvas;
  private Pen pen = Pen.THIN;
  private int color = Argb.BLACK;
  private int fill = Argb.NONE;
  private boolean smooth;

  /** Stands in for a line number: a failed assertion names the nth shape as {@code shape:n}. */
  private int count;

  DrawingBuilder(int width, int height) {
    canvas =
        new Canvas(
            Box.saturated(0, 0, width - 1L, height - 1L), Argb.WHITE, Canvas.Origin.TOP_LEFT, 1);
  }

  /** Sets the canvas's colour. */
  public DrawingBuilder background(String color) {
    canvas = new Canvas(canvas.area(), parse(color), canvas.origin(), canvas.scale());
    return this;
  }

  /** Makes each pixel a block of {@code scale} by {@code scale} in the image. */
  public DrawingBuilder scale(int scale) {
    canvas = new Canvas(canvas.area(), canvas.background(), canvas.origin(), scale);
    return this;
  }

  /** Sets the colour of strokes and text, which starts as black. */
  public DrawingBuilder color(String color) {
    this.color = parse(color);
    return this;
  }

  /** Sets the colour inside closed shapes, which starts as none. */
  public DrawingBuilder fill(String color) {
    fill = parse(color);
    return this;
  }

  /** Sets the thickness of strokes, from 1 to 1,000. */
  public DrawingBuilder thickness(int pixels) {
    pen = pen.withThickness(pixels);
    return this;
  }

  /**
   * Sets the dash pattern: how many steps of a stroke are drawn, how many are left out, and so on.
   * With no lengths, strokes are solid. With round caps, a drawn length of 0 is a dot.
   */
  public DrawingBuilder dash(int... lengths) {
    pen = pen.withDash(Dash.of(lengths));
    return this;
  }

  /** Sets how strokes and their dashes end. They start flat. */
  public DrawingBuilder cap(Cap cap) {
    pen = pen.withCap(Pen.Cap.valueOf(cap.name()));
    return this;
  }

  /** Sets which pixel a thin line takes where it passes midway between two. */
  public DrawingBuilder tie(TieRule rule) {
    pen = pen.withTie(rule.toTie());
    return this;
  }

  /**
   * Sets whether shapes are anti-aliased, so that each pixel is shaded by the area that they cover.
   * At first they are not.
   */
  public DrawingBuilder smooth(boolean smooth) {
    this.smooth = smooth;
    return this;
  }

  /** Adds a line, with both ends included. */
  public DrawingBuilder line(int x0, int y0, int x1, int y1) {
    if (smooth) {
      return polyline(x0, y0, x1, y1);
    }
    items.use(usablePen(), null);
    items.addSegment(x0, y0, x1, y1, color, ++count);
    return this;
  }

  /** Adds a dot whose diameter is the thickness. */
  public DrawingBuilder dot(int x, int y) {
    return line(x, y, x, y);
  }

  /** Adds an open path through the points x0, y0, x1, y1 and so on. */
  public DrawingBuilder polyline(int... coordinates) {
    return add(Polyline.open(coordinates));
  }

  /** Adds a closed path through the points x0, y0, x1, y1 and so on. */
  public DrawingBuilder polygon(int... coordinates) {
    return add(Polyline.polygon(coordinates));
  }

  /** Adds a rectangle by two opposite corners, both included. */
  public DrawingBuilder rect(int x0, int y0, int x1, int y1) {
    return add(Polyline.rectangle(x0, y0, x1, y1));
  }

  /** Adds a circle round (x, y). */
  public DrawingBuilder circle(int x, int y, int radius) {
    return ellipse(x, y, radius, radius);
  }

  /** Adds an ellipse round (x, y). */
  public DrawingBuilder ellipse(int x, int y, int radiusX, int radiusY) {
    return add(new Ellipse(x, y, radiusX, radiusY));
  }

  /** Adds an arc of a circle round (x, y). Angles are degrees from +x towards +y, both included. */
  public DrawingBuilder arc(int x, int y, int radius, double from, double to) {
    return arc(x, y, radius, radius, from, to);
  }

  /** Adds an arc of an ellipse round (x, y). With a fill, it is a sector. */
  public DrawingBuilder arc(int x, int y, int radiusX, int radiusY, double from, double to) {
    if (!Double.isFinite(from) || !Double.isFinite(to)) {
      throw new IllegalArgumentException("angles must be finite, not " + from + " and " + to);
    }
    return add(new Arc(new Ellipse(x, y, radiusX, radiusY), Angles.of(from, to)));
  }

  /**
   * Adds a Bézier curve by its points x0, y0, x1, y1 and so on. Three points make a quadratic
   * curve, four a cubic one, and each further three add another cubic.
   */
  public DrawingBuilder bezier(int... coordinates) {
    return add(new Bezier(coordinates));
  }

  /** Adds text whose baseline starts at (x, y). The size is that of the font, in pixels. */
  public DrawingBuilder text(String text, int x, int y, double size) {
    items.add(
        new Label(
            text,
            x,
            y,
            smooth ? Vector.ZERO : null,
            size,
            Label.Align.LEFT,
            null,
            null,
            color,
            ++count));
    for (String warning : new Lettering().warnings(text)) {
      warnings.add("shape:" + count + ": warning: " + warning);
    }
    return this;
  }

  /** The scene so far. The builder can go on to make others. */
  public Drawing build() {
    return new Drawing(new Scene("shape", canvas, items.toList(), null), warnings);
  }

  private DrawingBuilder add(Shape shape) {
    count++;
    items.add(
        smooth
            ? new SmoothShape(shape.contours(), IdealPen.of(usablePen()), color, fill, count)
            : new PaintedShape(shape, usablePen(), color, fill, count));
    return this;
  }

  private Pen usablePen() {
    if (pen.cap() == Pen.Cap.FLAT && pen.dash().hasDots()) {
      throw new IllegalArgumentException("a dash of no length is a dot, and needs cap(Cap.ROUND)");
    }
    return pen;
  }

  private static int parse(String color) {
    Integer argb = Colors.parse(color);
    if (argb == null) {
      throw new IllegalArgumentException(Colors.unknown(color));
    }
    return argb;
  }
}
