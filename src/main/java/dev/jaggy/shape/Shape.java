package dev.jaggy.shape;

import dev.jaggy.pixel.Box;
import dev.jaggy.shape.crisp.Rasterizer;
import dev.jaggy.shape.ideal.Contour;
import dev.jaggy.shape.pen.Dash;
import dev.jaggy.shape.pen.Pen;
import java.util.List;

/** Geometry in whole pixels. */
public sealed interface Shape permits Polyline, Ellipse {
  /** Does the work that is the same for every window. */
  Rasterizer prepare(Pen pen);

  /** The box around the thin outline. */
  Box bounds();

  /** The tightest box around the outline and its undashed stroke. */
  default Box extent(Pen pen) {
    Box loose = bounds().grown(pen.reach());
    return pen.reach() == 0
        ? loose
        : bounds().union(prepare(pen.withDash(Dash.SOLID)).strokedPart(loose));
  }

  /** The ideal outline. */
  List<Contour> contours();

  /** The x and y of each point that defines it, such as its vertices or its centre. */
  int[] definingPoints();
}
