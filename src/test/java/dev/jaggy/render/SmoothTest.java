package dev.jaggy.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.jaggy.scene.Argb;
import dev.jaggy.testing.Scenes;
import dev.jaggy.testing.Trials;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Holds coverage to areas that JTS finds, with none of jaggy's geometry. */
class SmoothTest {
  private static final int SIDE = 24;
  private static final GeometryFactory JTS = new GeometryFactory();
  private final Random random = new Random(14);

  @Test
  void aStrokeIsThePointsNearItsPathWithFlatEnds() {
    for (int i = 0; i < Trials.count(150); i++) {
      Coordinate[] path = points(2 + i % 4);
      double thickness = thickness();
      assertCovers(
          "{polyline: " + yaml(path) + ", thickness: " + thickness + "}",
          stroke(extended(path), thickness));
    }
  }

  @Test
  void levelAndUprightStrokesAtAnyOffset() {
    for (int i = 0; i < Trials.count(100); i++) {
      Coordinate from = points(1)[0];
      double length = random.nextDouble(0.1, 9);
      Coordinate[] path = {
        from, new Coordinate(from.x + i % 2 * length, from.y + (1 - i % 2) * length)
      };
      double thickness = thickness();
      assertCovers(
          "{line: " + yaml(path) + ", thickness: " + thickness + "}",
          stroke(extended(path), thickness));
    }
  }

  @Test
  void closedStrokesAndEvenOddFills() {
    for (int i = 0; i < Trials.count(60); i++) {
      Coordinate[] corners = points(3 + i % 4);
      Coordinate[] ring = Arrays.copyOf(corners, corners.length + 1);
      ring[corners.length] = ring[0];
      double thickness = thickness();
      assertCovers(
          "{polygon: " + yaml(corners) + ", thickness: " + thickness + "}",
          JTS.createLineString(ring).buffer(thickness / 2, 32));
      // A point is inside by the even-odd rule if an odd number of a fan's triangles hold it.
      Geometry inside = JTS.createPolygon();
      for (int corner = 2; corner < corners.length; corner++) {
        inside =
            OverlayNGRobust.overlay(
                inside,
                JTS.createPolygon(
                    new Coordinate[] {ring[0], ring[corner - 1], ring[corner], ring[0]}),
                OverlayNG.SYMDIFFERENCE);
      }
      assertCovers("{polygon: " + yaml(corners) + ", color: none, fill: black}", inside);
    }
  }

  @Test
  void ringsDiscsAndSquareCorners() {
    for (int i = 0; i < Trials.count(40); i++) {
      Coordinate[] at = points(2);
      double radius = random.nextDouble(0, 10);
      double half = thickness() / 2;
      String circle = "circle: " + List.of(at[0].x, at[0].y) + ", radius: " + radius;
      assertCovers(
          "{" + circle + ", thickness: " + 2 * half + "}",
          JTS.createPoint(at[0])
              .buffer(radius + half, 64)
              .difference(JTS.createPoint(at[0]).buffer(radius - half, 64)));
      assertCovers(
          "{" + circle + ", color: none, fill: black}", JTS.createPoint(at[0]).buffer(radius, 64));
      Envelope outer = new Envelope(at[0], at[1]);
      Envelope inner = outer.copy();
      outer.expandBy(half);
      inner.expandBy(-half);
      assertCovers(
          "{rect: " + yaml(at) + ", thickness: " + 2 * half + "}",
          inner.isNull()
              ? JTS.toGeometry(outer)
              : JTS.toGeometry(outer).difference(JTS.toGeometry(inner)));
    }
  }

  @Test
  void dashesFollowTheTrueLengthAndTurnCorners() {
    for (int i = 0; i < Trials.count(60); i++) {
      Coordinate[] path = points(2 + i % 3);
      double thickness = thickness();
      double on = random.nextDouble(0.5, 9);
      double off = random.nextDouble(0.5, 4);
      assertCovers(
          "{polyline: "
              + yaml(path)
              + ", thickness: "
              + thickness
              + ", dash: "
              + List.of(on, off)
              + "}",
          dashes(extended(path), thickness, on, off));
    }
  }

  @Test
  void curvesSolidAndDashed() {
    for (int i = 0; i < Trials.count(24); i++) {
      Coordinate[] controls = points(3 + i % 2);
      double rx = random.nextDouble(4, 11);
      double ry = random.nextDouble(4, 11);
      double thickness = random.nextDouble(0.3, 2.5);
      boolean arc = i % 3 == 0;
      Coordinate[] curve =
          IntStream.rangeClosed(0, 300)
              .mapToObj(
                  k ->
                      arc
                          ? new Coordinate(
                              12 + rx * Math.cos(k * Math.PI / 200),
                              12 + ry * Math.sin(k * Math.PI / 200))
                          : casteljau(controls, k / 300.0))
              .toArray(Coordinate[]::new);
      String shape =
          (arc
                  ? "{arc: [12, 12], angles: [0, 270], radii: " + List.of(rx, ry)
                  : "{bezier: " + yaml(controls))
              + ", thickness: "
              + thickness;
      assertCovers(shape + "}", stroke(extended(curve), thickness));
      assertCovers(shape + ", dash: [3, 2]}", dashes(extended(curve), thickness, 3, 2));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{line: [2, 3, 20, 3]}",
        "{line: [5, 19, 5, 0], dash: [3, 2]}",
        "{line: [7, 7, 7, 7]}",
        "{rect: [2, 2, 15, 9], thickness: 3}",
        "{line: [-2147483648, 5, 2147483647, 5], dash: [5, 2]}"
      })
  void levelLinesBetweenWholeCoordinatesHaveTheirCrispPixels(String shape) {
    assertThat(Scenes.art(scene(shape)))
        .contains("#")
        .isEqualTo(Scenes.art(scene(shape).replace("true", "false")));
  }

  @Test
  void aLineBetweenTheExtremesIsInTheRightPlace() {
    assertCovers(
        "{line: [-2147483648, -1073741820, 2147483646, 1073741827], thickness: 2}",
        stroke(new Coordinate[] {new Coordinate(-10, -1), new Coordinate(40, 24)}, 2));
  }

  @Test
  void aPatternFinerThanAPixelGivesItsAverage() {
    assertThat(Scenes.image(scene("{line: [0, 3, 20, 3], dash: [0.0001, 0.0003]}")).getRGB(9, 3))
        .isEqualTo(0xffbfbfbf);
  }

  @Test
  void anArrowheadIsSymmetricAtAnyThickness() {
    for (double thickness : new double[] {0.5, 1, 2, 3.3, 4}) {
      BufferedImage image =
          Scenes.image(scene("{line: [0, 11, 23, 11], arrow: end, thickness: " + thickness + "}"));
      assertThat(image.getRGB((int) (19 - 3 * thickness), 13)).isNotEqualTo(Argb.WHITE);
      for (int y = 0; y < 11; y++) {
        for (int x = 0; x < SIDE; x++) {
          assertThat(image.getRGB(x, y) & 255).isCloseTo(image.getRGB(x, 22 - y) & 255, within(1));
        }
      }
    }
  }

  @Test
  void decimalsNeedASmoothShapeWhereverTheyAreInherited() {
    assertThat(
            Scenes.read(
                    "{thickness: 0.5, layers: [{smooth: true, offset: [0.5, 0], lines: [[0, 0, 1.5,"
                        + " 2]]}]}")
                .items())
        .hasSize(1);
    assertThat(Scenes.error("{smooth: true, lines: [{from: [0, 0], to: [1.5, 2], smooth: false}]}"))
        .contains("1:44: error: pixels are whole numbers");
    assertThat(
            Scenes.error(
                "{smooth: true, dash: 1.5, layers: [{smooth: no, lines: [[0, 0, 1, 2]]}]}"))
        .contains("1:22: error: a dash length must be a whole number");
    assertThat(
            Scenes.error(
                "{x-a: &a [[0, 0, 1.5, 2]], layers: [{smooth: true, lines: *a}, {lines: *a}]}"))
        .contains("whole numbers");
    assertThat(Scenes.error("{smooth: true, thickness: 0, lines: [[0, 0, 1, 2]]}"))
        .contains("must be above 0");
  }

  private double thickness() {
    return random.nextBoolean() ? random.nextDouble(0.05, 1.5) : random.nextDouble(1.5, 7);
  }

  private Coordinate[] points(int count) {
    return Stream.generate(
            () -> new Coordinate(random.nextDouble(-3, SIDE + 3), random.nextDouble(-3, SIDE + 3)))
        .limit(count)
        .toArray(Coordinate[]::new);
  }

  private static String yaml(Coordinate[] points) {
    return Arrays.stream(points).map(point -> List.of(point.x, point.y)).toList().toString();
  }

  private static Coordinate casteljau(Coordinate[] points, double t) {
    return points.length == 1
        ? points[0]
        : casteljau(
            IntStream.range(1, points.length)
                .mapToObj(i -> new LineSegment(points[i - 1], points[i]).pointAlong(t))
                .toArray(Coordinate[]::new),
            t);
  }

  private static Coordinate[] extended(Coordinate[] path) {
    Coordinate[] longer = path.clone();
    for (int[] end : new int[][] {{0, 1}, {path.length - 1, path.length - 2}}) {
      longer[end[0]] =
          new LineSegment(path[end[0]], path[end[1]])
              .pointAlong(-0.5 / path[end[0]].distance(path[end[1]]));
    }
    return longer;
  }

  /**
   * JTS's buffer of a whole path cuts corners where an end is short, so this is the union over each
   * two segments' own.
   */
  private static Geometry stroke(Coordinate[] path, double thickness) {
    List<Geometry> parts = new ArrayList<>();
    for (int i = 1; i < path.length; i++) {
      parts.add(
          JTS.createLineString(Arrays.copyOfRange(path, i - 1, i + 1))
              .buffer(thickness / 2, 1, BufferParameters.CAP_FLAT));
      if (i > 1) {
        parts.add(wedge(path[i - 2], path[i - 1], path[i], thickness / 2));
      }
    }
    return OverlayNGRobust.union(parts);
  }

  private static Geometry wedge(Coordinate before, Coordinate at, Coordinate after, double radius) {
    double in = Math.atan2(at.y - before.y, at.x - before.x);
    double turn = Math.IEEEremainder(Math.atan2(after.y - at.y, after.x - at.x) - in, 2 * Math.PI);
    int steps = 1 + (int) (20 * Math.abs(turn));
    Stream<Coordinate> rim =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(k -> in - Math.copySign(Math.PI / 2, turn) + turn * k / steps)
            .mapToObj(
                a -> new Coordinate(at.x + radius * Math.cos(a), at.y + radius * Math.sin(a)));
    return JTS.createMultiPointFromCoords(
            Stream.concat(Stream.of(at), rim).toArray(Coordinate[]::new))
        .convexHull()
        .buffer(0);
  }

  private static Geometry dashes(Coordinate[] path, double thickness, double on, double off) {
    LengthIndexedLine line = new LengthIndexedLine(JTS.createLineString(path));
    List<Geometry> parts = new ArrayList<>();
    for (double start = 0; start < line.getEndIndex(); start += on + off) {
      parts.add(stroke(line.extractLine(start, start + on).getCoordinates(), thickness));
    }
    return OverlayNGRobust.union(parts);
  }

  private static String scene(String shape) {
    return "{smooth: true, canvas: {width: 24, height: 24}, shapes: [" + shape + "]}";
  }

  private static void assertCovers(String shape, Geometry ideal) {
    BufferedImage image = Scenes.image(scene(shape));
    for (int y = 0; y < SIDE; y++) {
      Geometry row = partOf(ideal, new Envelope(-1, SIDE, y - 0.5, y + 0.5));
      for (int x = 0; x < SIDE; x++) {
        double area = partOf(row, new Envelope(x - 0.5, x + 0.5, y - 1, y + 1)).getArea();
        double covered = 1 - (image.getRGB(x, y) & 255) / 255.0;
        if (Math.abs(covered - area) > 1.0 / 16) {
          throw new AssertionError(
              shape + " covers " + covered + " of " + List.of(x, y) + ", not " + area);
        }
      }
    }
  }

  private static Geometry partOf(Geometry area, Envelope box) {
    return area.getEnvelopeInternal().intersects(box)
        ? JTS.buildGeometry(
            PolygonExtracter.getPolygons(
                OverlayNGRobust.overlay(area, JTS.toGeometry(box), OverlayNG.INTERSECTION)))
        : JTS.createPolygon();
  }
}
