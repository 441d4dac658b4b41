package dev.jaggy.read.draft;

import static java.util.Objects.requireNonNull;

import dev.jaggy.data.common.Precision;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.read.draft.Content.LabelContent;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.ColoredPath;
import dev.jaggy.scene.Item;
import dev.jaggy.scene.ItemList;
import dev.jaggy.scene.Label;
import dev.jaggy.scene.PaintedShape;
import dev.jaggy.scene.Region;
import dev.jaggy.scene.Segments;
import dev.jaggy.scene.SmoothShape;
import dev.jaggy.shape.AffineImage;
import dev.jaggy.shape.Angles;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Contour;
import dev.jaggy.shape.EllipticArc;
import dev.jaggy.shape.IdealPen;
import dev.jaggy.shape.Pen;
import dev.jaggy.shape.Vector;
import dev.jaggy.shape.crisp.Arc;
import dev.jaggy.shape.crisp.Ellipse;
import dev.jaggy.shape.crisp.Shape;
import dev.jaggy.shape.crisp.TurnedEllipse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the scene's units into pixels, and gathers the items that result. */
final class Placer {
  static final String OUT_OF_RANGE =
      "after offsets and window, this point is " + Precision.COORDINATE_LIMIT;

  /** A mapped position is kept to this part of a pixel. */
  private static final double GRAIN = 0x1p-24;

  /**
   * A window whose two scales differ by less than this share keeps a right angle well enough for a
   * mitre.
   */
  private static final double MAX_SKEW = 0.02;

  final Problems problems;
  private final ItemList items = new ItemList();
  private final Units units;
  private final double[] ends = new double[4];

  private Style style = Style.initial(Argb.NONE);

  /** The style that the pens were made from. Copies and neighbours mostly share them. */
  private Style penStyle = style;

  private Pen pen = Pen.THIN;
  private @Nullable IdealPen smoothPen;
  private Segments.@Nullable Table table;

  Placer(Units units, Problems problems) {
    this.units = units;
    this.problems = problems;
  }

  List<Item> items() {
    return items.toList();
  }

  /** Sets the style of the shapes that follow, and the table that they come from. */
  void use(Style next, Segments.@Nullable Table nextTable) {
    boolean hasSamePen = next.hasPenOf(penStyle);
    style = next;
    table = nextTable;
    if (!hasSamePen) {
      smoothPen = next.smooth() ? next.idealPen() : null;
      pen = next.smooth() ? pen : next.pen();
      penStyle = next;
    }
    items.use(pen, table);
  }

  /** The x and y of each point in pixels, not yet rounded. */
  double[] positions(List<ScenePoint> points) {
    double[] positions = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      if (!store(points.get(i).x(), points.get(i).y(), positions, 2 * i)) {
        throw points.get(i).node().problem(OUT_OF_RANGE);
      }
    }
    return positions;
  }

  /** Stores a point's position at an index, and returns whether its pixel is in range. */
  boolean store(double x, double y, double[] into, int at) {
    Transform transform = style.transform();
    into[at] = settled(units.x().position(transform.x(x, y)));
    into[at + 1] = settled(units.y().position(transform.y(x, y)));
    return isInRange(into[at] + 0.5) && isInRange(into[at + 1] + 0.5);
  }

  /**
   * Takes away the noise of sines and products, so that what is exactly a half on paper rounds up.
   */
  private double settled(double pixels) {
    return style.transform().isOffset ? pixels : Math.rint(pixels / GRAIN) * GRAIN;
  }

  private static boolean isInRange(double value) {
    return value >= Integer.MIN_VALUE && value < Integer.MAX_VALUE + 1.0;
  }

  static int rounded(double position) {
    int whole = (int) (position + 0.5);
    return whole > position + 0.5 ? whole - 1 : whole;
  }

  /** Adds a segment, with no object made if it is crisp; or returns false if it is out of range. */
  boolean addSegment(double x0, double y0, double x1, double y1, int color, int line) {
    boolean inRange = store(x0, y0, ends, 0) && store(x1, y1, ends, 2);
    if (inRange && smoothPen != null) {
      addPath(
          PathKind.OPEN,
          List.of(ends.clone()),
          color,
          Argb.NONE,
          table == null ? line : table.sceneLine());
    } else if (inRange) {
      items.addSegment(
          rounded(ends[0]), rounded(ends[1]), rounded(ends[2]), rounded(ends[3]), color, line);
    }
    return inRange;
  }

  void addPath(PathKind kind, List<double[]> lists, int color, int fill, int line) {
    items.add(path(kind, lists, color, fill, line));
  }

  private Item path(PathKind kind, List<double[]> lists, int color, int fill, int line) {
    if (smoothPen != null) {
      return smoothPath(kind, lists, color, fill, line);
    }
    List<int[]> pixels = new ArrayList<>(lists.size());
    for (double[] positions : lists) {
      int[] whole = new int[positions.length];
      for (int i = 0; i < whole.length; i++) {
        whole[i] = rounded(positions[i]);
      }
      pixels.add(whole);
    }
    return new PaintedShape(kind.crisp(pixels), pen, color, fill, line);
  }

  private SmoothShape smoothPath(
      PathKind kind, List<double[]> lists, int color, int fill, int line) {
    List<Contour> contours = new ArrayList<>(lists.size());
    for (double[] positions : lists) {
      contours.add(kind.smooth(positions));
    }
    return new SmoothShape(List.copyOf(contours), requireNonNull(smoothPen), color, fill, line);
  }

  /** Adds smooth polygons, each a list of rings, that are filled as one. */
  void addRegion(List<List<double[]>> polygons, int fill, int line) {
    List<SmoothShape> shapes =
        polygons.stream()
            .map(rings -> smoothPath(PathKind.RINGS, rings, Argb.NONE, fill, line))
            .toList();
    items.add(shapes.size() == 1 ? shapes.get(0) : new Region(shapes));
  }

  /**
   * Whether a path's runs of one colour can be drawn one by one. Only thin, solid, crisp ones then
   * join up.
   */
  boolean drawsRunsApart() {
    return smoothPen == null && pen.isPlain();
  }

  /** Adds a polyline that takes a new colour at each of some points. */
  void addColoredPath(double[] positions, int[] starts, int[] colors, int line) {
    Item whole = path(PathKind.OPEN, List.of(positions), Argb.BLACK, Argb.NONE, line);
    double[] points =
        smoothPen != null ? positions : Arrays.stream(positions).map(Placer::rounded).toArray();
    items.add(new ColoredPath(whole, points, starts, colors));
  }

  /**
   * Adds a rectangle, by two corners, that the transform sets at an angle. A window may then shear
   * it, and so blunt its corners.
   */
  void addTurnedRectangle(List<ScenePoint> ends, int line) {
    double[] corners =
        Bounds.around(ends.get(0).x(), ends.get(0).y(), ends.get(1).x(), ends.get(1).y()).corners();
    for (int i = 0; i < corners.length; i += 2) {
      if (!store(corners[i], corners[i + 1], corners, i)) {
        throw ends.get(0).node().problem(OUT_OF_RANGE);
      }
    }
    boolean isSheared =
        Math.abs(units.x().length(1) - units.y().length(1)) > MAX_SKEW * units.x().length(1);
    addPath(
        isSheared ? PathKind.RINGS : PathKind.TURNED_RECTANGLE,
        List.of(corners),
        style.color(),
        style.fill(),
        line);
  }

  /** Adds a whole ellipse if there are no angles. */
  void addEllipse(ScenePoint center, List<Node> radii, @Nullable Angles angles, int line) {
    Transform transform = style.transform();
    double[] at = positions(List.of(center));
    if (!transform.keepsAxes() && radii.get(0).number() != radii.get(1).number()) {
      addTurnedEllipse(at, radii, angles, line);
      return;
    }
    int alongX = transform.degrees % 180 == 90 ? 1 : 0;
    double rx = radius(radii.get(alongX), units.x());
    double ry = radius(radii.get(1 - alongX), units.y());
    Angles seen =
        angles == null
            ? null
            : angles.turned(transform.degrees).stretched(units.x().length(1), units.y().length(1));
    if (smoothPen != null) {
      addCurve(
          seen == null
              ? EllipticArc.whole(at[0], at[1], rx, ry)
              : EllipticArc.between(at[0], at[1], rx, ry, seen),
          line);
    } else {
      Ellipse whole = new Ellipse(rounded(at[0]), rounded(at[1]), rounded(rx), rounded(ry));
      addCrisp(seen == null ? whole : new Arc(whole, seen), line);
    }
  }

  private void addTurnedEllipse(double[] at, List<Node> radii, @Nullable Angles angles, int line) {
    // The curve is made at about its size in pixels, which is what its tolerances assume.
    Units.Axis finer = units.x().length(1) > units.y().length(1) ? units.x() : units.y();
    double rx = radius(radii.get(0), finer);
    double ry = radius(radii.get(1), finer);
    double pixelsPerUnit = finer.length(style.transform().scale);
    Contour local =
        new AffineImage(
                angles == null
                    ? EllipticArc.whole(0, 0, rx, ry)
                    : EllipticArc.between(0, 0, rx, ry, angles),
                style.transform().turned(1, 0),
                style.transform().turned(0, 1),
                Vector.ZERO)
            .mapped(
                pixelsPerUnit == 0 ? 0 : units.x().length(1) / pixelsPerUnit,
                pixelsPerUnit == 0 ? 0 : units.y().length(1) / pixelsPerUnit,
                0,
                0);
    if (smoothPen != null) {
      addCurve(local.mapped(1, 1, at[0], at[1]), line);
    } else {
      addCrisp(new TurnedEllipse(rounded(at[0]), rounded(at[1]), local), line);
    }
  }

  private void addCurve(Contour curve, int line) {
    items.add(
        new SmoothShape(
            List.of(curve), requireNonNull(smoothPen), style.color(), style.fill(), line));
  }

  private void addCrisp(Shape shape, int line) {
    items.add(new PaintedShape(shape, pen, style.color(), style.fill(), line));
  }

  /** Text takes no pen, so the style's may be one that a crisp shape would refuse. */
  void addLabel(LabelContent text, Style textStyle) {
    style = textStyle;
    double[] at = positions(List.of(text.at()));
    Vector shift =
        style.smooth() ? new Vector(at[0] - rounded(at[0]), at[1] - rounded(at[1])) : null;
    items.add(
        new Label(
            text.text(),
            rounded(at[0]),
            rounded(at[1]),
            shift,
            text.size(),
            text.align(),
            text.anchor(),
            text.formula(),
            style.color(),
            text.line()));
  }

  private double radius(Node node, Units.Axis axis) {
    double pixels = settled(axis.length(node.number() * style.transform().scale));
    if (node.number() < 0 || !(pixels + 0.5 < Ellipse.MAX_RADIUS + 1)) {
      throw node.problem(
          "a radius must be from 0 to the limit of "
              + Counts.grouped(Ellipse.MAX_RADIUS)
              + " pixels, not "
              + Printable.quoted(node.text()));
    }
    return pixels;
  }
}
