package dev.jaggy.scene;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a scene is drawn as a teaching figure.
 *
 * @param title null for the title that describes the shape
 * @param cell output pixels a grid cell, or null to suit the grid's size
 * @param step the decision to show, or null for the finished shape
 * @param slide whether it is laid out to fill a slide
 * @param place where these options were given, as a message about them should start
 * @param places the same for each setting that has a line of its own
 */
public record FigureOptions(
    @Nullable String title,
    @Nullable Integer cell,
    PixelStyle pixels,
    Theme theme,
    Set<Part> parts,
    @Nullable Integer step,
    boolean slide,
    TraceOptions trace,
    String place,
    Map<Setting, String> places,
    Lines lines) {
  public static final int MAX_GRID_SIDE = 500;
  public static final int MIN_CELL = 2;
  public static final int MAX_CELL = 400;

  /** What stands for a pixel. */
  public enum PixelStyle {
    SQUARE,
    DOT
  }

  /** A set of colours. */
  public enum Theme {
    LIGHT,
    DARK,
    PRINT
  }

  /** A part of a figure that can be shown or hidden. */
  public enum Part {
    GRID,
    AXES,
    IDEAL,
    ENDPOINTS,
    LEGEND,
    MIDPOINTS,
    DECISIONS,
    TABLE,
    DISTANCES;

    /** The parts that are on by default, and those in {@code show}, less those in {@code hide}. */
    public static Set<Part> choose(Collection<Part> show, Collection<Part> hide) {
      Set<Part> parts = EnumSet.range(GRID, LEGEND);
      parts.addAll(show);
      parts.removeAll(hide);
      return parts;
    }
  }

  /** A setting that may turn out not to suit the scene. Each is named as its key is. */
  public enum Setting {
    STEP,
    TABLE,
    SHOW,
    COLUMNS,
    ALGORITHM,
    CELL
  }

  /**
   * The lines of the scene file that say {@code figure} and {@code title}; 0 for one that is not
   * written.
   */
  public record Lines(int figure, int title) {
    public static final Lines NONE = new Lines(0, 0);
  }

  public FigureOptions {
    parts = Set.copyOf(parts);
    places = Map.copyOf(places);
  }

  /** The place of the first of these settings that was given, or else that of the options. */
  public String placeOf(Setting... suspects) {
    for (Setting setting : suspects) {
      String given = places.get(setting);
      if (given != null) {
        return given;
      }
    }
    return place;
  }

  public boolean shows(Part part) {
    return parts.contains(part);
  }

  public FigureOptions without(Part part) {
    Set<Part> rest = new HashSet<>(parts);
    rest.remove(part);
    return new FigureOptions(
        title, cell, pixels, theme, rest, step, slide, trace, place, places, lines);
  }

  /** The same figure before anything is drawn on its grid. */
  public FigureOptions blanked() {
    return new FigureOptions(
        title, cell, pixels, theme, parts, step, slide, trace.blanked(), place, places, lines);
  }
}
