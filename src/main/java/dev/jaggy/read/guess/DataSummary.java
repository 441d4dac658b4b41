package dev.jaggy.read.guess;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Ranges;
import dev.jaggy.data.common.Reading;
import dev.jaggy.data.guess.DataPlot;
import dev.jaggy.diagnostic.Counts;
import dev.jaggy.read.draft.FittedWindow;
import dev.jaggy.scene.Canvas;
import dev.jaggy.text.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Says in one line what was taken from a data file and how it is drawn, so no guess is silent. */
public final class DataSummary {
  private DataSummary() {}

  public static String of(DataScene scene) {
    DataPlot plot = scene.plot();
    Dataset data = plot.file().data();
    Reading reading = plot.lines().get(0).reading();
    StringJoiner clauses = new StringJoiner("; ", plot.file().input().name() + ": ", "");
    clauses.add(
        taken(plot) + (reading.colorBy() == null ? "" : ", coloured by " + reading.colorBy()));
    plot.guesses().forEach(clauses::add);
    clauses.add(counts(plot));
    clauses.add(data.hasDates() ? Ranges.withDates(plot.extent()) : Ranges.of(plot.extent()));
    clauses.add(
        framing(scene)
            + (scene.canvas().plan().origin() == Canvas.Origin.TOP_LEFT
                ? ", y downward"
                : ", y upward"));
    if (scene.meridian() != null) {
      clauses.add(
          "centred on longitude " + Numbers.brief(scene.meridian()) + ", and cut opposite it");
    }
    if (data.hasDepth() && reading.view() == null && !plot.isSeries()) {
      clauses.add("seen along z, which --view 30,20 would turn");
    }
    return clauses.toString();
  }

  private static String taken(DataPlot plot) {
    if (plot.lines().size() == 1) {
      return plot.file().taken().what();
    }
    return "columns "
        + plot.lines().stream().map(DataPlot.Line::label).collect(Collectors.joining(", "))
        + " against "
        + plot.lines().get(0).reading().columns().get(0);
  }

  private static String counts(DataPlot plot) {
    Map<String, Long> counts = new LinkedHashMap<>();
    long points = 0;
    for (DataPlot.Line line : plot.lines()) {
      Dataset data = line.file().data();
      points += data.pointCount();
      for (int part = 0; part < data.size(); part++) {

        switch (data.kind(part)) {
          case SEGMENT -> counts.merge("segment", 1L, Long::sum);
          case POLYLINE ->
              counts.merge("polyline", data.continuesPrevious(part) ? 0L : 1L, Long::sum);
          case RING, FACE -> counts.merge("polygon", 1L, Long::sum);
          case DOTS -> counts.merge("dot", (long) data.end(part) - data.start(part), Long::sum);
          case HOLE -> {}
        }
      }
    }
    StringJoiner parts = new StringJoiner(", ");
    counts.forEach((noun, count) -> parts.add(Counts.of(count, noun)));
    boolean hasPaths = counts.containsKey("polyline") || counts.containsKey("polygon");
    return parts + (hasPaths ? " of " + Counts.of(points, "point") : "");
  }

  private static String framing(DataScene scene) {
    FittedWindow fit = scene.canvas().fit();
    String series = scene.plot().isSeries() ? "a series, " : "";
    String axes = scene.canvas().axes() == null ? "" : " with axes";
    if (fit == null) {
      return series + (scene.window() == null ? "pixel for pixel" : "in the window") + axes;
    }
    if (fit.aspect() == FittedWindow.GEO) {
      return "fitted as a map" + axes;
    }
    return series + (fit.aspect() == FittedWindow.STRETCH ? "stretched" : "fitted") + axes;
  }
}
