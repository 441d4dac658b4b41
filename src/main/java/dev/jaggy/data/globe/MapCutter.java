package dev.jaggy.data.globe;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Precision;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.shape.Vector;
import java.util.ArrayList;
import java.util.List;

/** Copies a map into the 360 degrees round a meridian, cutting what passes their two edges. */
final class MapCutter {
  private final Dataset map;
  private final Dataset copy = new Dataset(Precision.REAL_UNITS);
  private final double centre;
  private final double west;
  private final double east;

  /** A path as it lies in the copy. If it is cut, a ring's runs all start and end on an edge. */
  private record Pieces(List<List<Vector>> runs, boolean isCut) {}

  MapCutter(Dataset map, double centre) {
    this.map = map;
    this.centre = centre;
    west = centre - GlobePath.HALF_TURN;
    east = centre + GlobePath.HALF_TURN;
  }

  Dataset cut() {
    for (int part = 0; part < map.size(); part++) {
      switch (map.kind(part)) {
        case DOTS -> addDots(part);
        case SEGMENT, POLYLINE -> addLine(part);
        case RING, FACE -> addPolygon(part);
        case HOLE -> {}
      }
    }
    return copy;
  }

  private void addDots(int part) {
    for (int point = map.start(part); point < map.end(part); point++) {
      copy.addPoint(map.x(point) + GlobePath.TURN * turnsToShow(map.x(point)), map.y(point));
    }
    copy.endPart(Dataset.Kind.DOTS, map.ownColor(part), map.line(part));
  }

  private void addLine(int part) {
    for (List<Vector> run : pieces(new GlobePath(map, part)).runs) {
      // Runs that share a point are one polyline in several colours, and must go on sharing it.
      int last = copy.pointCount() - 1;
      boolean goesOn =
          map.continuesPrevious(part)
              && copy.x(last) == run.get(0).x()
              && copy.y(last) == run.get(0).y();
      addPoints(goesOn ? run.subList(1, run.size()) : run);
      copy.addPart(
          goesOn ? last : last + 1,
          copy.pointCount(),
          map.kind(part),
          map.ownColor(part),
          map.line(part));
    }
  }

  /** A polygon that is cut becomes a face and open lines, so that the cut itself is not stroked. */
  private void addPolygon(int outer) {
    List<List<Vector>> whole = new ArrayList<>();
    List<List<Vector>> open = new ArrayList<>();
    for (int part = outer, end = map.afterHoles(outer); part < end; part++) {
      Pieces pieces = pieces(new GlobePath(map, part));
      (pieces.isCut ? open : whole).addAll(pieces.runs);
    }
    if (open.isEmpty()) {
      addRings(whole, map.kind(outer), outer);
      return;
    }
    List<List<Vector>> rings = CutRings.closed(open, west, east);
    rings.addAll(whole);
    addRings(rings, Dataset.Kind.FACE, outer);
    if (map.kind(outer) == Dataset.Kind.RING) {
      open.forEach(run -> add(run, Dataset.Kind.POLYLINE, outer));
      for (List<Vector> ring : whole) {
        ring.add(ring.get(0));
        add(ring, Dataset.Kind.POLYLINE, outer);
      }
    }
  }

  /** Rings are filled even-odd, so any but the first may be called a hole. */
  private void addRings(List<List<Vector>> rings, Dataset.Kind first, int source) {
    for (int i = 0; i < rings.size(); i++) {
      add(rings.get(i), i == 0 ? first : Dataset.Kind.HOLE, source);
    }
  }

  private void add(List<Vector> points, Dataset.Kind kind, int source) {
    addPoints(points);
    copy.endPart(kind, map.ownColor(source), map.line(source));
  }

  private void addPoints(List<Vector> points) {
    for (Vector point : points) {
      copy.addPoint(point.x(), point.y());
    }
    if (!copy.isComplete()) {
      throw new Refusal("there is not enough memory to move this map to another meridian");
    }
  }

  private Pieces pieces(GlobePath path) {
    // A point on the cut could lie at either edge, so the first that is not settles the side.
    int anchor = firstOffTheCut(path);
    int start = path.isClosed() ? anchor : 0;
    int turns = turnsToShow(path.x(anchor));
    for (int edge = start; edge < anchor; edge++) {
      turns -= path.turns(edge);
    }
    List<List<Vector>> runs = new ArrayList<>();
    List<Vector> run = new ArrayList<>(List.of(at(path, start, turns)));
    for (int edge = start; edge < start + path.edges(); edge++) {
      turns += path.turns(edge);
      Vector to = at(path, edge + 1, turns);
      while (!shows(to.x())) {
        boolean isEastward = to.x() > east;
        double y = endAt(isEastward ? east : west, run, to);
        runs.add(run);
        run = new ArrayList<>(List.of(new Vector(isEastward ? west : east, y)));
        turns += isEastward ? -1 : 1;
        to = at(path, edge + 1, turns);
      }
      run.add(to);
    }
    boolean isCut = !runs.isEmpty();
    if (path.isClosed()) {
      run.remove(run.size() - 1);
    }
    if (path.isClosed() && isCut) {
      runs.get(0).addAll(0, run);
    } else {
      runs.add(run);
    }
    return new Pieces(runs, isCut);
  }

  /**
   * Takes a run as far as an edge of the map on its way to a point, and gives the latitude there.
   */
  private static double endAt(double edge, List<Vector> run, Vector to) {
    Vector from = run.get(run.size() - 1);
    if (Math.abs(from.x() - edge) <= GlobePath.NOISE) {
      return from.y();
    }
    double y = from.y() + (to.y() - from.y()) * (edge - from.x()) / (to.x() - from.x());
    run.add(new Vector(edge, y));
    return y;
  }

  private int firstOffTheCut(GlobePath path) {
    for (int point = 0; point < path.size(); point++) {
      if (Math.abs(Math.IEEEremainder(path.x(point) - east, GlobePath.TURN)) > GlobePath.NOISE) {
        return point;
      }
    }
    return 0;
  }

  private static Vector at(GlobePath path, int point, int turns) {
    return new Vector(path.x(point) + GlobePath.TURN * turns, path.y(point));
  }

  private int turnsToShow(double longitude) {
    return shows(longitude) ? 0 : (int) Math.round((centre - longitude) / GlobePath.TURN);
  }

  private boolean shows(double longitude) {
    return longitude >= west - GlobePath.NOISE && longitude <= east + GlobePath.NOISE;
  }
}
