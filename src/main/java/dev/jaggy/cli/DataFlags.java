package dev.jaggy.cli;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.data.common.Reading;
import dev.jaggy.data.common.View;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.read.guess.DataOptions;
import dev.jaggy.scene.Argb;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Colors;
import dev.jaggy.shape.Bounds;
import dev.jaggy.shape.Pen;
import dev.jaggy.text.Numbers;
import dev.jaggy.text.Words;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags that say how a data file is drawn with no scene. Each mirrors a key of a scene. */
final class DataFlags {
  private static final Flag SIZE =
      Flag.valued(
          "size", "N|WxH", "fit the image to this longer side, or to both sides, in pixels");
  private static final Flag ORIGIN =
      Flag.choice("origin", "CORNER", "the corner with the least x and y", Canvas.Origin.values());
  private static final Flag COLUMNS =
      Flag.valued(
          "columns",
          "LIST",
          "a table's two columns for x,y or its four for x0,y0,x1,y1, by name or by number from 1");
  private static final Flag GROUP =
      Flag.valued(
          "group", "COLUMN", "start a new polyline where this column changes; 'none' never does");
  private static final Flag WINDOW =
      Flag.valued("window", "BOX", "show only XMIN,YMIN,XMAX,YMAX, in the data's units");
  private static final Flag ASPECT =
      Flag.valued(
          "aspect",
          "RATIO",
          "how many times as long a y unit is drawn as an x unit; or 'stretch' to fill the image,"
              + " or 'geo' for a map in degrees");
  static final Flag AXES = Flag.toggle("axes", "draw numbered axes round the picture");
  private static final Flag DOTS = Flag.toggle("dots", "draw the points, and do not join them");
  private static final Flag COLOR =
      Flag.valued("color", "COLOR", "the colour of lines and dots, such as red or #1f77b4");
  private static final Flag COLOR_BY =
      Flag.valued("color-by", "COLUMN", "colour a table by this column's values");
  private static final Flag THICKNESS =
      Flag.valued("thickness", "N", "the width of lines and dots, in pixels");
  private static final Flag BACKGROUND =
      Flag.valued("background", "COLOR", "the colour behind them (default: white)");
  private static final Flag VIEW =
      Flag.valued("view", "AZ,EL", "view 3D data from this azimuth and elevation, in degrees");

  static final String READING_HEADING = "Reading a data file";

  static final List<Flag> ALL =
      Flag.join(
          Flag.under("Framing a data file", SIZE, ORIGIN, WINDOW, ASPECT, AXES),
          Flag.under(READING_HEADING, COLUMNS, GROUP, DOTS, VIEW),
          Flag.under("Styling a data file", COLOR, COLOR_BY, THICKNESS, BACKGROUND));

  private DataFlags() {}

  static DataOptions read(Arguments arguments, boolean smooth) {
    Reading reading =
        new Reading(
            columns(arguments.text(COLUMNS)),
            arguments.text(GROUP),
            arguments.has(DOTS),
            arguments.text(COLOR_BY),
            view(arguments.text(VIEW)));
    DataOptions.Frame frame =
        new DataOptions.Frame(
            size(arguments.text(SIZE)),
            arguments.givenKeyword(ORIGIN, Canvas.Origin.values()),
            window(arguments.text(WINDOW)),
            aspect(arguments.text(ASPECT)),
            arguments.has(AXES),
            requireNonNullElse(color(BACKGROUND, arguments), Argb.WHITE));
    if (frame.window() != null && frame.aspect() != null && frame.size().size() == 2) {
      throw new UsageException(
          "a "
              + WINDOW
              + " fills both sides of the "
              + SIZE
              + ", which leaves no "
              + ASPECT
              + " to choose; give one side only");
    }
    Double thickness = thickness(arguments.text(THICKNESS));
    if (thickness != null && !smooth && !Numbers.isWhole(thickness)) {
      throw new UsageException(THICKNESS + " needs a whole number; decimals need --smooth");
    }
    return new DataOptions(reading, frame, color(COLOR, arguments), thickness, smooth);
  }

  private static List<Integer> size(@Nullable String text) {
    if (text == null) {
      return List.of();
    }
    String sides = text.replaceAll("[xX×,]", " ");
    int[] size =
        Arguments.numbers(
            sides, sides.equals(text) ? 1 : 2, "N or WxH after " + SIZE + ", as in 800x600");
    if (Arrays.stream(size).anyMatch(side -> side < 1 || side > Canvas.MAX_SIDE)) {
      throw new UsageException(
          "%s needs sides from 1 to the limit of %s, not %s"
              .formatted(SIZE, Counts.grouped(Canvas.MAX_SIDE), Printable.quoted(text)));
    }
    return Arrays.stream(size).boxed().toList();
  }

  private static List<String> columns(@Nullable String text) {
    if (text == null) {
      return List.of();
    }
    List<String> columns = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if ((columns.size() != 2 && columns.size() != 4) || columns.contains("")) {
      throw new UsageException(
          COLUMNS
              + " needs four columns for segments or two for points, with commas, not "
              + Printable.quoted(text));
    }
    return columns;
  }

  private static @Nullable Bounds window(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String wanted = "XMIN,YMIN,XMAX,YMAX with each max above its min";
    double[] edges = numbers(WINDOW, text, 4, wanted);
    Bounds window = new Bounds(edges[0], edges[1], edges[2], edges[3]);
    if (!(window.width() > 0
        && window.height() > 0
        && Double.isFinite(window.width() + window.height()))) {
      throw needs(WINDOW, wanted, text);
    }
    return window;
  }

  private static @Nullable View view(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String wanted = "two angles from -360 to 360 degrees, as in 30,20";
    double[] angles = numbers(VIEW, text, 2, wanted);
    if (Math.max(Math.abs(angles[0]), Math.abs(angles[1])) > View.MAX_DEGREES) {
      throw needs(VIEW, wanted, text);
    }
    return View.from(angles[0], angles[1]);
  }

  private static @Nullable Double aspect(@Nullable String text) {
    if (text == null) {
      return null;
    }
    return switch (Words.plain(text)) {
      case "stretch" -> DataOptions.STRETCH;
      case "geo" -> DataOptions.GEO;
      default -> positive(ASPECT, text, Double.MAX_VALUE, "a number above 0, stretch or geo");
    };
  }

  private static @Nullable Double thickness(@Nullable String text) {
    return text == null
        ? null
        : positive(
            THICKNESS,
            text,
            Pen.MAX_THICKNESS,
            "a number above 0, up to the limit of " + Counts.grouped(Pen.MAX_THICKNESS));
  }

  private static @Nullable Integer color(Flag flag, Arguments arguments) {
    String text = arguments.text(flag);
    Integer color = text == null ? null : Colors.parse(text);
    if (text != null && color == null) {
      throw new UsageException(flag + ": " + Colors.unknown(text));
    }
    return color;
  }

  private static double positive(Flag flag, String text, double max, String wanted) {
    double value = Numbers.parse(text);
    if (!(value > 0 && value <= max)) {
      throw needs(flag, wanted, text);
    }
    return value;
  }

  private static double[] numbers(Flag flag, String text, int count, String wanted) {
    double[] values = Arguments.words(text).stream().mapToDouble(Numbers::parse).toArray();
    if (values.length != count || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw needs(flag, wanted, text);
    }
    return values;
  }

  private static UsageException needs(Flag flag, String wanted, String text) {
    return new UsageException(flag + " needs " + wanted + ", not " + Printable.quoted(text));
  }
}
