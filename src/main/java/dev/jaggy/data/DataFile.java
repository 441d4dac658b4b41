package dev.jaggy.data;

import dev.jaggy.data.common.Dataset;
import dev.jaggy.data.common.Importer;
import dev.jaggy.data.common.Input;
import dev.jaggy.data.common.Reading;
import dev.jaggy.data.geojson.GeoJsonImporter;
import dev.jaggy.data.obj.ObjImporter;
import dev.jaggy.data.table.JsonTableImporter;
import dev.jaggy.data.table.TableImporter;
import dev.jaggy.data.table.WktTableImporter;
import dev.jaggy.data.wkt.WktImporter;
import dev.jaggy.data.xml.GpxImporter;
import dev.jaggy.data.xml.KmlImporter;
import dev.jaggy.diagnostic.Problem;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.text.Source;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A data file that has been read, whatever its format. {@link #read} is the one way in, for a scene
 * that names a file and for a file with no scene. The format is told from the content.
 */
public record DataFile(Input input, Dataset data, Importer.Taken taken, boolean isTable) {
  /**
   * A new format is one entry here. The first to recognize a file reads it, so tables come last.
   */
  static final List<Format> FORMATS =
      List.of(
          new Format("GeoJSON", new GeoJsonImporter(), List.of("geojson")),
          new Format("JSON", new JsonTableImporter(), List.of("jsonl", "ndjson")),
          new Format("GPX", new GpxImporter(), List.of("gpx")),
          new Format("KML", new KmlImporter(), List.of("kml")),
          new Format("WKT", new WktTableImporter(), List.of()),
          new Format("WKT", new WktImporter(), List.of("wkt")),
          new Format("OBJ", new ObjImporter(), List.of("obj")),
          new Format(
              "table",
              new TableImporter(),
              List.of("csv", "tsv", "txt", "dat", "xy", "xyz", "tab")));

  /** A format's name in messages, its importer, and the extensions that mark a file as data. */
  record Format(String name, Importer importer, List<String> extensions) {}

  /** The formats other than tables, as in "GeoJSON, GPX or OBJ". */
  public static String otherFormats(String conjunction) {
    List<String> names =
        FORMATS.stream().limit(FORMATS.size() - 1).map(Format::name).distinct().toList();
    int last = names.size() - 1;
    return String.join(", ", names.subList(0, last)) + " " + conjunction + " " + names.get(last);
  }

  /** Whether the file has the extension of any format. Its content alone decides which it is. */
  public static boolean isNamedAsData(Input input) {
    return FORMATS.stream()
        .anyMatch(format -> input.hasExtension(format.extensions.toArray(new String[0])));
  }

  /** Reads a file. Mistakes go to {@code problems}, and the geometry is then incomplete. */
  public static DataFile read(Input input, Importer.Request request, Problems problems)
      throws IOException {
    return read(input, importerOf(input), request, problems);
  }

  private static DataFile read(
      Input input, Importer importer, Importer.Request request, Problems problems)
      throws IOException {
    boolean isAlsoTable =
        importer instanceof WktTableImporter
            || (importer instanceof JsonTableImporter
                && JsonTableImporter.hasARowOnEachLine(input));
    if (isAlsoTable && !request.reading().columns().isEmpty()) {
      return read(input, new TableImporter(), request, problems);
    }
    boolean isTable = importer instanceof TableImporter;
    Dataset data = new Dataset(request.precision());
    try {
      if (importer instanceof JsonTableImporter) {
        // The parts' lines are those of the rows, so later messages must be placed by the rows too.

        Input rows = JsonTableImporter.rows(input);
        return read(rows, JsonTableImporter.importerOf(rows), request, problems);
      }
      requireReadable(input, importer, request.reading());
      Importer.Taken taken = importer.read(input, request, data, problems);
      if (request.reading().view() != null && !data.hasDepth()) {
        throw input.problem(
            1, 1, "a view needs an OBJ model or a table with a z column, and this has no z");
      }
      if (request.reading().dots()) {
        data.relabel(0, Dataset.Kind.DOTS);
      }
      if (!data.isComplete()) {
        throw new OutOfMemoryError();
      }
      return new DataFile(input, data, taken, isTable);
    } catch (Problem problem) {
      boolean isNoTable =
          isTable && !input.isConverted() && TableImporter.showsNoTable(problem, input);
      problems.add(
          isNoTable
              ? input.problem(1, 1, "this text is no table of numbers; " + whatIsRead())
              : problem);
      return new DataFile(
          input, new Dataset(request.precision()), new Importer.Taken("", false, null), isTable);
    }
  }

  /**
   * A table's rows as delimited text, or null if the file is no table of coordinates. JSON that
   * cannot be made into rows is none, and {@link #read} says why.
   */
  public static @Nullable Source tableText(Input input) throws IOException {
    Importer importer = importerOf(input);
    if (importer instanceof JsonTableImporter) {
      try {
        Input rows = JsonTableImporter.rows(input);
        return JsonTableImporter.importerOf(rows) instanceof TableImporter ? rows.source() : null;
      } catch (Problem leftToRead) {
        return null;
      }
    }
    return importer instanceof TableImporter && ForeignFormat.of(input) == null
        ? input.source()
        : null;
  }

  /**
   * Refuses columns for a file that has none, and a file that is taken for a table only because no
   * other importer knows it.
   */
  private static void requireReadable(Input input, Importer importer, Reading reading)
      throws IOException {
    if (!(importer instanceof TableImporter)) {
      if (reading.needsTable() && !(importer instanceof WktTableImporter)) {
        throw input.problem(1, 1, "only a table has columns and a group, and this is no table");
      }
      return;
    }
    // A table can be cut out of a mesh such as PLY, by naming its columns.
    ForeignFormat foreign = reading.columns().isEmpty() ? ForeignFormat.of(input) : null;
    if (foreign != null) {
      throw input.problem(1, 1, foreign.refusal());
    }
    if (input.head().indexOf('\0') >= 0) {
      throw input.problem(1, 1, "this is not text; " + whatIsRead());
    }
  }

  private static String whatIsRead() {
    return "jaggy reads scenes, tables, " + otherFormats("and");
  }

  private static Importer importerOf(Input input) throws IOException {
    for (Format format : FORMATS) {
      if (format.importer.recognizes(input)) {
        return format.importer;
      }
    }
    throw new IllegalStateException("the last importer takes every file");
  }
}
