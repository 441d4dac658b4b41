package dev.jaggy.data.obj;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Doubles;
import dev.jaggy.data.common.View;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model's vertices and elements. An element may name a vertex that comes later in the file. */
final class Mesh {
  /** 2^64 over the golden ratio, which spreads neighbouring edges over the whole table. */
  private static final long HASH_MULTIPLIER = 0x9e3779b97f4a7c15L;

  private final Dataset into;
  private final @Nullable View view;
  private final Doubles vertices = new Doubles();
  private final Doubles corners = new Doubles();
  private final List<Element> elements = new ArrayList<>();
  private int vertexCount;

  /** The line of the element that is being drawn, to blame for a refusal. */
  private int lineDrawn = 1;

  /** An open-addressed set of the edges drawn so far, each as its two vertices' numbers. */
  private long[] edges = {};

  /** A face, a line or some points. Its corners end before {@code end}. */
  private record Element(Dataset.Kind kind, int end, int line) {}

  Mesh(Dataset into, @Nullable View view) {
    this.view = view;
    this.into = into;
  }

  int vertexCount() {
    return vertexCount;
  }

  boolean isPointCloud() {
    return elements.isEmpty() && vertexCount > 0 && into.isComplete();
  }

  boolean needsDepth() {
    return view != null;
  }

  void addVertex(double modelX, double modelY, double z) {
    double x = view == null ? modelX : view.across().of(modelX, modelY, z);
    double y = view == null ? modelY : view.up().of(modelX, modelY, z);
    into.requireUsable(x, y);
    vertexCount++;
    if (into.reserve(1, 2 * Double.BYTES)) {
      vertices.add(x);
      vertices.add(y);
    }
  }

  void addCorner(int vertex) {
    if (into.reserve(1, 3 * Double.BYTES)) {
      corners.add(vertex);
    }
  }

  void endElement(Dataset.Kind kind, int line) {
    if (into.reserve(0, 4 * Double.BYTES)) {
      elements.add(new Element(kind, corners.size(), line));
    }
  }

  /** Adds the faces if they may be filled, and over them the dots and each edge once. */
  void draw(boolean fillable, BiFunction<Integer, String, Problem> problem) {
    try {
      if (isPointCloud()) {
        IntStream.range(0, vertexCount).forEach(this::addPoint);
        into.endPart(Dataset.Kind.DOTS, null, lineDrawn);
      }
      edges = new long[corners.size() + corners.size() / 2 + 1];
      if (fillable) {
        forEachElement(this::addFill);
      }
      forEachElement(this::addStrokes);
    } catch (Refusal refusal) {
      throw problem.apply(lineDrawn, refusal.getMessage());
    }
  }

  /** Passes on each element with its first corner. */
  private void forEachElement(ObjIntConsumer<Element> action) {
    int start = 0;
    for (Element element : elements) {
      lineDrawn = element.line;
      action.accept(element, start);
      start = element.end;
    }
  }

  private void addFill(Element element, int start) {
    if (element.kind == Dataset.Kind.FACE) {
      addPart(element, start);
    }
  }

  private void addStrokes(Element element, int start) {
    if (element.kind == Dataset.Kind.DOTS) {
      addPart(element, start);
    } else {
      addEdges(element, start);
    }
  }

  private void addPart(Element element, int start) {
    IntStream.range(start, element.end).map(this::vertexAt).forEach(this::addPoint);
    into.endPart(element.kind, null, element.line);
  }

  private void addEdges(Element element, int start) {
    int last = element.kind == Dataset.Kind.FACE ? element.end : element.end - 1;
    for (int corner = start; corner < last; corner++) {
      int from = vertexAt(corner);
      int to = vertexAt(corner + 1 == element.end ? start : corner + 1);
      if (isNew(Math.min(from, to), Math.max(from, to))) {
        into.addSegment(
            new double[] {
              vertices.get(2 * from),
              vertices.get(2 * from + 1),
              vertices.get(2 * to),
              vertices.get(2 * to + 1)
            },
            null,
            element.line);
      }
    }
  }

  private boolean isNew(int lower, int higher) {
    long edge = (lower + 1L) << Integer.SIZE | higher;
    int slot = (int) (((edge * HASH_MULTIPLIER) >>> Integer.SIZE) % edges.length);
    while (edges[slot] != 0 && edges[slot] != edge) {
      slot = (slot + 1) % edges.length;
    }
    boolean isNew = edges[slot] == 0;
    edges[slot] = edge;
    return isNew;
  }

  private int vertexAt(int corner) {
    int vertex = (int) corners.get(corner);
    if (vertex >= vertexCount) {
      throw new Refusal("there is no vertex " + (vertex + 1) + "; the file has " + vertexCount);
    }
    return vertex;
  }

  private void addPoint(int vertex) {
    into.addPoint(vertices.get(2 * vertex), vertices.get(2 * vertex + 1));
  }
}
