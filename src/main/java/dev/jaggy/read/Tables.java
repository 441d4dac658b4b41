package dev.jaggy.read;

import dev.jaggy.read.fields.Values;
import dev.jaggy.read.table.SegmentTable;
import dev.jaggy.read.table.TableReader;
import dev.jaggy.read.text.Precision;
import dev.jaggy.read.text.Problems;
import dev.jaggy.read.text.Source;
import dev.jaggy.read.text.Visible;
import dev.jaggy.read.text.Words;
import dev.jaggy.read.yaml.Node;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** The tables that one scene names, each read once however often it is drawn. */
final class Tables {
  private final Path folder;
  private final Precision precision;
  private final Problems problems;
  private final Consumer<Path> opened;
  private final Map<Path, SegmentTable> loaded = new HashMap<>();

  Tables(Path folder, Precision precision, Problems problems, Consumer<Path> opened) {
    this.folder = folder;
    this.precision = precision;
    this.problems = problems;
    this.opened = opened;
  }

  /** The table that the value of a {@code file} key names. */
  SegmentTable named(Node name) {
    String text = Words.unquoted(Values.text(name)).replace('\\', '/');
    String lower = text.toLowerCase(Locale.ROOT);
    if (!lower.endsWith(".csv") && !lower.endsWith(".tsv") && !lower.endsWith(".txt")) {
      throw name.expected("the name of a .csv, .tsv or .txt table");
    }
    try {
      Path file = folder.resolve(text);
      SegmentTable table = loaded.get(file);
      if (table == null) {
        opened.accept(file);
        table = TableReader.read(Source.read(file), precision, problems);
        loaded.put(file, table);
      }
      return table;
    } catch (NoSuchFileException e) {
      throw name.problem(
          "there is no table " + e.getFile() + "; its name is relative to the scene file");
    } catch (IOException | InvalidPathException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw name.problem("cannot read the table " + Visible.quoted(text) + ": " + cause);
    }
  }
}
