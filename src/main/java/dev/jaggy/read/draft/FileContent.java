package dev.jaggy.read.draft;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Input;
import dev.jaggy.data.globe.Meridian;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Segments;
import dev.jaggy.shape.Bounds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One use of a data file.
 *
 * @param fillable whether its polygons take the style's fill
 * @param sceneLine the line of the scene that names it
 * @param label its name in the legend
 * @param meridian the longitude at the centre of a map, round which the data is brought here
 */
public record FileContent(
    Input file,
    Dataset data,
    boolean fillable,
    StyleKeys keys,
    int sceneLine,
    @Nullable String label,
    @Nullable Double meridian)
    implements Content {
  public FileContent {
    data = meridian == null ? data : Meridian.centred(data, meridian);
  }

  @Override
  public long count() {
    return Math.max(1, data.count());
  }

  @Override
  public Bounds bounds(Transform transform) {
    if (transform.keepsAxes()) {
      return transform.apply(data.bounds());
    }
    Bounds bounds = Bounds.EMPTY;
    for (int point = 0; point < data.pointCount(); point++) {
      bounds =
          bounds.including(
              transform.x(data.x(point), data.y(point)), transform.y(data.x(point), data.y(point)));
    }
    return bounds;
  }

  @Override
  public void listFiles(Style inherited, List<FileUse> into) {
    into.add(new FileUse(this, keys.over(inherited)));
  }

  @Override
  public void place(Placer placer, Style inherited) {
    Style style = keys.over(inherited);
    placer.use(style, new Segments.Table(file.name(), sceneLine));
    boolean isOneRegion =
        fillable && style.smooth() && style.color() == Argb.NONE && Argb.isOpaque(style.fill());
    List<List<double[]>> region = new ArrayList<>();
    for (int part = 0, next; part < data.size(); part = next) {
      next = placer.drawsRunsApart() ? part + 1 : endOfPolyline(part, style.color());
      try {
        if (next > part + 1) {
          placeColored(part, next, placer, style.color());
        } else if (isOneRegion && data.kind(part).isOuterRing()) {
          region.add(rings(part, placer));
        } else {
          place(part, placer, style);
        }
      } catch (Problem problem) {
        placer.problems.add(problem);
      }
    }
    if (!region.isEmpty()) {
      placer.addRegion(region, style.fill(), sceneLine);
    }
  }

  /**
   * The part after the last that goes on from this one in another colour. A run with no colour is a
   * gap.
   */
  private int endOfPolyline(int part, int inherited) {
    int end = part + 1;
    while (end < data.size()
        && data.continuesPrevious(end)
        && data.color(end - 1, inherited) != Argb.NONE
        && data.color(end, inherited) != Argb.NONE) {
      end++;
    }
    return end;
  }

  private void placeColored(int first, int end, Placer placer, int inherited) {
    int origin = data.start(first);
    double[] positions = new double[2 * (data.end(end - 1) - origin)];
    int[] starts = new int[end - first];
    int[] colors = new int[starts.length];
    for (int run = 0; run < starts.length; run++) {
      starts[run] = data.start(first + run) - origin;
      colors[run] = data.color(first + run, inherited);
      double[] own = positions(first + run, placer);
      System.arraycopy(own, 0, positions, 2 * starts[run], own.length);
    }
    placer.addColoredPath(positions, starts, colors, sceneLine);
  }

  private void place(int part, Placer placer, Style style) {
    int color = data.color(part, style.color());
    int fill = fillable ? style.fill() : Argb.NONE;
    int first = data.start(part);
    switch (data.kind(part)) {
      case SEGMENT -> {
        if (!placer.addSegment(
            data.x(first),
            data.y(first),
            data.x(first + 1),
            data.y(first + 1),
            color,
            data.line(part))) {
          throw outOfRange(part);
        }
      }
      case DOTS -> {
        for (int point = first; point < data.end(part); point++) {
          if (!placer.addSegment(
              data.x(point), data.y(point), data.x(point), data.y(point), color, data.line(part))) {
            throw outOfRange(part);
          }
        }
      }
      case POLYLINE ->
          add(PathKind.OPEN, List.of(positions(part, placer)), color, Argb.NONE, placer);
      case FACE -> add(PathKind.RINGS, rings(part, placer), Argb.NONE, fill, placer);
      case RING -> add(PathKind.RINGS, rings(part, placer), color, fill, placer);
      case HOLE -> {}
    }
  }

  /** A polygon's outer ring, and the holes that follow it. */
  private List<double[]> rings(int outer, Placer placer) {
    List<double[]> rings = new ArrayList<>();
    for (int ring = outer, end = data.afterHoles(outer); ring < end; ring++) {
      rings.add(positions(ring, placer));
    }
    return rings;
  }

  private void add(PathKind kind, List<double[]> lists, int color, int fill, Placer placer) {
    if (color != Argb.NONE || fill != Argb.NONE) {
      placer.addPath(kind, lists, color, fill, sceneLine);
    }
  }

  private double[] positions(int part, Placer placer) {
    int first = data.start(part);
    double[] positions = new double[2 * (data.end(part) - first)];
    for (int i = 0; i < positions.length / 2; i++) {
      if (!placer.store(data.x(first + i), data.y(first + i), positions, 2 * i)) {
        throw outOfRange(part);
      }
    }
    return positions;
  }

  private Problem outOfRange(int part) {
    return file.problem(data.line(part), 1, "row " + data.line(part) + ": " + Placer.OUT_OF_RANGE);
  }
}
