package dev.jaggy.teach.mark;

import dev.jaggy.pixel.Box;
import dev.jaggy.render.text.TextLine;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Label;
import dev.jaggy.shape.ideal.Contour;
import dev.jaggy.shape.ideal.IdealStroke;
import dev.jaggy.shape.ideal.Vector;
import dev.jaggy.shape.pen.IdealPen;
import dev.jaggy.shape.smooth.SmoothRasterizer;
import dev.jaggy.teach.trace.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One drawing command, in output pixels with y downward. */
public sealed interface Mark {
  /** The box that holds all its ink. */
  Bounds bounds();

  /** A straight line with flat ends. */
  record Stroke(double x0, double y0, double x1, double y1, int color, double width)
      implements Mark {
    @Override
    public Bounds bounds() {
      return new Bounds(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1))
          .grown(width / 2);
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

    /** The x and y of each corner, clockwise. An oval has enough of them to look smooth. */
    public double[] corners() {
      if (form == Form.BOX) {
        return new double[] {
          box.left(),
          box.top(),
          box.right(),
          box.top(),
          box.right(),
          box.bottom(),
          box.left(),
          box.bottom()
        };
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

    /** Text with the middle of its digits' height at {@code middleY}. */
    public static Text centeredOn(
        TextLine line, double x, double middleY, Label.Align align, int color) {
      return new Text(line, x, Math.rint(middleY + 0.36 * line.size()), align, color);
    }

    @Override
    public Bounds bounds() {
      double width = line.width();
      double left =
          align == Label.Align.LEFT ? x : align == Label.Align.CENTER ? x - width / 2 : x - width;
      return new Bounds(left, y - ASCENT * line.size(), left + width, y + DESCENT * line.size());
    }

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
          : bounds.union(Bounds.around(hub.x(), hub.y(), 0, 0));
    }

    /** Everything that a vector format paints for it, in order. */
    void paint(PathPainter painter) {
      if (fill != Argb.NONE) {
        painter.fill(sink -> contours.forEach(contour -> contour.traceInside(sink)), fill);
      }
      if (color == Argb.NONE) {
        return;
      }
      List<IdealStroke> strokes =
          contours.stream().map(contour -> new IdealStroke(contour, pen)).toList();
      List<Contour> solids = strokes.stream().flatMap(stroke -> stroke.solids().stream()).toList();
      int own = solids.isEmpty() ? color : color | Argb.BLACK;
      painter.together(
          solids.isEmpty() ? 255 : Argb.alpha(color),
          () -> {
            painter.stroke(
                sink -> strokes.forEach(stroke -> stroke.trace(sink)),
                strokes.get(0),
                Argb.faded(own, (int) (255 * pen.density() + 0.5)));
            solids.forEach(solid -> painter.fill(solid::traceInside, own));
          });
    }
  }

  /** A scene's own pixels of one colour, as rectangles. Only vector formats have need of it. */
  record Blocks(List<Box> boxes, int color) implements Mark {
    @Override
    public Bounds bounds() {
      Box all = boxes.stream().reduce(Box.EMPTY, Box::union);
      return new Bounds(all.minX(), all.minY(), all.maxX() + 1.0, all.maxY() + 1.0);
    }
  }
}
