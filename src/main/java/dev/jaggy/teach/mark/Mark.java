package dev.jaggy.teach.mark;

import dev.jaggy.render.text.TextLine;
import dev.jaggy.scene.Label;
import dev.jaggy.teach.trace.Point;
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
}
