package dev.jaggy.data.xml;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Importer;
import dev.jaggy.data.common.Input;
import dev.jaggy.diagnostic.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** KML: its points, lines, polygons and tracks, in whatever folders and collections they lie. */
public final class KmlImporter implements Importer {
  @Override
  public boolean recognizes(Input input) throws IOException {
    // Some programs leave out the outermost element.
    return XmlStart.hasRoot(input, "kml")
        || XmlStart.hasRoot(input, "Placemark")
        || (input.hasExtension("kml") && XmlStart.of(input.head()) != null);
  }

  @Override
  public Taken read(Input input, Request request, Dataset into, Problems problems)
      throws IOException {
    XmlReader.read(input, new Geometries(input, into, problems));
    return new Taken("KML", true, null);
  }

  /** The points of a polygon's hole. */
  private record Hole(int start, int end, int line) {}

  private static final class Geometries implements XmlReader.Handler {
    private final Input input;
    private final Dataset into;
    private final Problems problems;

    /** A polygon's holes wait for its end, since they may come before its outer ring. */
    private final List<Hole> holes = new ArrayList<>();

    private @Nullable KmlPositions positions;
    private boolean isInGeometry;
    private boolean hasOuterRing;
    private boolean hasWarned;
    private int start;
    private int line;

    Geometries(Input input, Dataset into, Problems problems) {
      this.input = input;
      this.into = into;
      this.problems = problems;
    }

    @Override
    public void open(String name, XmlReader xml) {
      switch (name) {
        case "Point", "LineString", "LinearRing", "Track" -> {
          isInGeometry = true;
          hasOuterRing &= name.equals("LinearRing");
          start = into.pointCount();
          line = xml.line();
        }
        case "Polygon" -> hasOuterRing = false;
        case "coordinates", "coord" ->
            positions = isInGeometry ? new KmlPositions(input, into, name, xml) : null;
        case "NetworkLink" -> {
          if (!hasWarned) {
            problems.warn(
                input.problem(
                    xml.line(),
                    1,
                    "a NetworkLink is not followed, so what it links to is not drawn"));
          }
          hasWarned = true;
        }
        default -> {}
      }
    }

    @Override
    public void text(CharSequence piece) {
      if (positions != null) {
        positions.add(piece);
      }
    }

    @Override
    public void close(String name, XmlReader xml) {
      if (positions != null) {
        positions.finish();
        positions = null;
      }
      switch (name) {
        case "Point" -> endPart(Dataset.Kind.DOTS);
        case "LineString", "Track" -> endPart(Dataset.Kind.POLYLINE);
        case "LinearRing" -> endRing(xml);
        case "Polygon" -> endPolygon();
        default -> {}
      }
    }

    private void endRing(XmlReader xml) {
      if (xml.isWithin("innerBoundaryIs") && xml.isWithin("Polygon")) {
        if (into.isComplete()) {
          holes.add(new Hole(start, into.pointCount(), line));
        }
        start = into.pointCount();
      }
      hasOuterRing |= into.pointCount() > start;
      endPart(Dataset.Kind.RING);
    }

    private void endPolygon() {
      for (Hole hole : holes) {
        into.addPart(
            hole.start,
            hole.end,
            hasOuterRing ? Dataset.Kind.HOLE : Dataset.Kind.POLYLINE,
            null,
            hole.line);
      }
      holes.clear();
    }

    private void endPart(Dataset.Kind kind) {
      into.addPart(start, into.pointCount(), kind, null, line);
      start = into.pointCount();
      isInGeometry = false;
    }
  }
}
