package dev.jaggy.read;

import static java.util.Objects.requireNonNull;

import dev.jaggy.data.DataFile;
import dev.jaggy.data.common.Importer;
import dev.jaggy.data.common.Input;
import dev.jaggy.data.common.Precision;
import dev.jaggy.data.common.Reading;
import dev.jaggy.data.common.View;
import dev.jaggy.data.globe.Meridian;
import dev.jaggy.diagnostic.BadSceneException;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.diagnostic.Problems;
import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.read.draft.Content;
import dev.jaggy.read.draft.FileContent;
import dev.jaggy.read.draft.StyleKeys;
import dev.jaggy.read.yaml.Node;
import dev.jaggy.text.Words;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The data files that one scene names, each read once however often it is drawn. */
final class DataFiles {

  private final Path folder;
  private final Precision precision;
  private final Problems problems;
  private final Consumer<Path> opened;

  /** By path and request. A list, since a record's {@code hashCode} is slow to link. */
  private final Map<List<Object>, DataFile> loaded = new HashMap<>();

  DataFiles(Path folder, Precision precision, Problems problems, Consumer<Path> opened) {
    this.folder = folder;
    this.precision = precision;
    this.problems = problems;
    this.opened = opened;
  }

  /** A file that is named under {@code lines}, whose polygons are never filled. */
  Content outlines(Fields fields, StyleKeys keys) {
    return content(fields, keys, false);
  }

  /** A file that is named under {@code shapes}, whose polygons take the style's fill. */
  Content shapes(Fields fields, StyleKeys keys) {
    return content(fields, keys, true);
  }

  private Content content(Fields fields, StyleKeys keys, boolean fillable) {
    Node name = requireNonNull(fields.get(Key.FILE));
    Reading reading = reading(fields);
    boolean takesDecimals = keys.takesDecimals() || reading.view() != null;
    Importer.Request request =
        new Importer.Request(takesDecimals ? Precision.REAL_UNITS : precision, reading, fillable);
    String label = fields.optional(Key.LABEL, Values::text);
    Double meridian =
        fields.optional(
            Key.MERIDIAN,
            node ->
                Values.between(node, "a longitude", -Meridian.MAX_DEGREES, Meridian.MAX_DEGREES));
    DataFile file = named(name, request);
    try {
      return new FileContent(
          file.input(), file.data(), fillable, keys, name.line(), label, meridian);
    } catch (Refusal refusal) {
      throw requireNonNull(fields.get(Key.MERIDIAN)).problem(refusal.getMessage());
    }
  }

  private static Reading reading(Fields fields) {
    Node columns = fields.get(Key.DATA_COLUMNS);
    return new Reading(
        columns == null ? List.of() : columns(columns),
        fields.optional(Key.GROUP, Values::text),
        fields.orElse(Key.DOTS, Values::flag, false),
        fields.optional(Key.COLOR_BY, Values::text),
        fields.optional(Key.VIEW, DataFiles::view));
  }

  private static View view(Node list) {
    List<Node> angles =
        Values.items(list, 2, "an azimuth and an elevation in degrees, as in [30, 20]");
    return View.from(
        Values.between(angles.get(0), "an angle", -View.MAX_DEGREES, View.MAX_DEGREES),
        Values.between(angles.get(1), "an angle", -View.MAX_DEGREES, View.MAX_DEGREES));
  }

  private static List<String> columns(Node list) {
    return Values.items(
            list,
            list.size() == 2 ? 2 : 4,
            "four columns for segments or two for points, as in [x, y]")
        .stream()
        .map(Values::text)
        .toList();
  }

  /**
   * Reads a file, and quotes its lines in messages only if it is named as data: a scene from
   * elsewhere must not bring a key file into a log.
   */
  private DataFile read(Input input, Importer.Request request, Node name) throws IOException {
    if (!DataFile.isNamedAsData(input)) {
      List<String> warnings = new ArrayList<>();
      Problems trial = new Problems(input.name(), warnings::add);
      try {
        DataFile file = DataFile.read(input, request, trial);
        trial.throwIfAny();
        if (warnings.isEmpty()) {
          return file;
        }
      } catch (BadSceneException withheld) {
        throw name.problem(
            "cannot read "
                + input.name()
                + " as data; only files named as data, such as .csv, are quoted here, so run 'jaggy"
                + " validate' on it to see why");
      }
    }
    return DataFile.read(input, request, problems);
  }

  private DataFile named(Node name, Importer.Request request) {
    String text = Words.unquoted(Values.text(name)).replace('\\', '/');
    try {
      Path path = folder.resolve(text);
      Reading reading = request.reading();
      View view = reading.view();
      List<Object> key =
          Arrays.asList(
              path,
              request.precision(),
              request.fillable(),
              reading.columns(),
              reading.group(),
              reading.dots(),
              reading.colorBy(),
              view == null ? null : List.of(view.azimuth(), view.elevation()));
      DataFile file = loaded.get(key);
      if (file == null) {
        opened.accept(path);
        file = read(Input.of(path), request, name);
        loaded.put(key, file);
        String group = file.taken().guessedGroup();
        if (group != null) {
          problems.warn(
              name.problem(
                  "a change in the column "
                      + Printable.quoted(group)
                      + " starts a new polyline; say so with 'group: "
                      + group
                      + "' beside 'file', or write 'group: none'"));
        }
      }
      return file;
    } catch (NoSuchFileException e) {
      throw name.problem(
          "there is no table " + e.getFile() + "; its name is relative to the scene file");
    } catch (IOException | InvalidPathException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw name.problem("cannot read the table " + Printable.quoted(text) + ": " + cause);
    }
  }
}
