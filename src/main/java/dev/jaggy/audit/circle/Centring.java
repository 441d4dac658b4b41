package dev.jaggy.audit.circle;

import dev.jaggy.audit.Case;
import dev.jaggy.audit.circle.Slip.Cause;
import dev.jaggy.pixel.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;

/** A model of where a routine puts the centre of each mirror image. */
record Centring(BiFunction<Point, Mirror, Point> centre, List<Slip> slips) {
  private static final Centring RIGHT = new Centring((centre, mirror) -> centre, List.of());

  /** The right one, the known slips, and the shift that one whole answer suggests. */
  static List<Centring> candidates(Answer sample) {
    List<Centring> all =
        new ArrayList<>(
            List.of(
                RIGHT,
                wrong((centre, mirror) -> new Point(0, 0), "the centre is never added"),
                wrong((centre, mirror) -> exchanged(centre), "cx and cy are exchanged"),
                wrong(
                    (centre, mirror) -> mirror.exchanges() ? exchanged(centre) : centre,
                    "the four images that exchange x and y exchange cx and cy too"),
                wrong(
                    (centre, mirror) -> mirror.of(centre),
                    "the centre is added before the point is mirrored"),
                wrong((centre, mirror) -> new Point(centre.x(), centre.x()), "cx is used for cy"),
                wrong((centre, mirror) -> new Point(centre.y(), centre.y()), "cy is used for cx"),
                wrong(
                    (centre, mirror) -> new Point(centre.x(), Case.USUAL_SIDE - 1 - centre.y()),
                    "the picture is upside down")));
    Point shift =
        new Point(middle(sample, Point::x), middle(sample, Point::y)).minus(sample.asked.centre());
    if (shift.x() != 0 || shift.y() != 0) {
      all.add(
          new Centring(
              (centre, mirror) -> centre.plus(shift),
              List.of(
                  Cause.SHIFTED.with(
                      "every circle is moved by "
                          + shift
                          + ". Take that out of the plot call or the adapter, where it is probably"
                          + " a screen's centre or counting from 1."))));
    }
    return all;
  }

  Point of(CircleCase circle, Mirror mirror) {
    return centre.apply(circle.centre(), mirror);
  }

  private static Centring wrong(BiFunction<Point, Mirror, Point> centre, String how) {
    return new Centring(
        centre,
        List.of(
            Cause.WRONG_CENTRE.with(
                how
                    + ". Mirror the point first, then add cx to its first coordinate and cy to its"
                    + " second.")));
  }

  private static Point exchanged(Point point) {
    return new Point(point.y(), point.x());
  }

  private static long middle(Answer answer, ToLongFunction<Point> axis) {
    LongSummaryStatistics range = answer.pixels().mapToLong(axis).summaryStatistics();
    return (range.getMin() + range.getMax()) / 2;
  }
}
