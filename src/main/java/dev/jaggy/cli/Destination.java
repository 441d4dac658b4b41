package dev.jaggy.cli;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.files.SceneFiles;
import dev.jaggy.image.encode.PpmWriter;
import dev.jaggy.output.Encoding;
import dev.jaggy.output.Format;
import dev.jaggy.output.RevealWriter;
import dev.jaggy.output.SceneWriter;
import dev.jaggy.scene.Canvas;
import dev.jaggy.scene.Scene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Where images go, and in which formats: a folder, one file, or standard output. */
final class Destination {
  static final String HEADING = "Output";

  private static final Flag OUTPUT =
      Flag.valued(
              "output",
              "OUT",
              "a folder (default: out); for one image also a file, or - for standard output")
          .or("o");
  private static final Flag FORMAT =
      Flag.choice(
              "format",
              "LIST",
              "the formats to write, with commas (default: png; gif is only for figures)",
              Format.values())
          .or("f");
  private static final Flag SCALE =
      Flag.valued("scale", "N", "make each pixel N x N, or redraw a figure N times as fine");
  private static final Flag PLAIN = Flag.toggle("plain", "write PPM as text (P3)");
  private static final Flag STANDALONE =
      Flag.toggle("standalone", "write a .tex file as a whole LaTeX document");
  static final Flag FORCE =
      Flag.toggle("force", "replace .tex, .svg and .html files that jaggy did not write");
  static final List<Flag> FLAGS =
      Flag.under(HEADING, OUTPUT, FORMAT, SCALE, PLAIN, STANDALONE, FORCE);

  /** Extensions that jaggy does not write, but that show a name is not meant as a folder. */
  private static final Set<String> OTHER_FILES =
      Set.of(
"""
yaml yml csv tsv txt dat xy xyz tab geojson json wkt obj \
pgm pbm pnm pam tga jpg jpeg jpe jfif jp2 jxl webp avif heic heif apng ico icns cur \
dib pcx xbm xpm qoi exr hdr dds psd xcf svgz emf wmf dxf dwg ai eps ps pdf dvi tikz pgf \
html htm xml md rtf doc docx odt odg ppt pptx odp xls xlsx ods mp4 webm mov avi\
"""
              .split(" "));

  private final Arguments arguments;
  private final Console console;
  private final Path out;
  private final boolean isFolder;
  private final Set<Format> formats;
  private final @Nullable Integer scale;

  /** The web page that OUT names, or null if it names none. It goes with no other format. */
  static @Nullable Path page(Arguments arguments) {
    Path out = arguments.path(OUTPUT);

    if (out == null
        || !Set.of("html", "htm").contains(FileTree.extension(out))
        || namesFolder(arguments, out)) {
      return null;
    }
    if (arguments.has(FORMAT)) {
      throw new UsageException(out + " is a web page, so it does not go with " + FORMAT);
    }
    return out;
  }

  private static boolean namesFolder(Arguments arguments, Path out) {
    return requireNonNullElse(arguments.text(OUTPUT), "").endsWith("/") || Files.isDirectory(out);
  }

  Destination(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
    out = requireNonNullElse(arguments.path(OUTPUT), Path.of("out"));
    scale = arguments.whole(SCALE, 1, Canvas.MAX_SIDE);
    boolean saidFolder = namesFolder(arguments, out);
    Format named = saidFolder ? null : Format.of(out);
    isFolder =
        named == null && !isStandardOutput() && (saidFolder || !SafeFile.isDeviceOrPipe(out));
    if (isFolder && !saidFolder && OTHER_FILES.contains(FileTree.extension(out))) {
      throw new UsageException(
          "jaggy does not write ."
              + FileTree.extension(out)
              + " files; its formats are "
              + String.join(", ", FORMAT.choices())
              + ". For a folder of that name, end it with /");
    }
    if (isFolder && Files.isRegularFile(out)) {
      throw new UsageException(
          out + " is a file; OUT is a folder, or a name that ends in an image's extension");
    }
    formats = new LinkedHashSet<>(arguments.keywords(FORMAT, Format.values()));
    if (named != null || formats.isEmpty()) {
      formats.add(requireNonNullElse(named, Format.PNG));
    }
    if (!isFolder && formats.size() > 1) {
      throw new UsageException(
          "one file cannot be "
              + formats
              + " at once; give a folder as OUT, or one format that fits its name");
    }
  }

  private boolean isStandardOutput() {
    return out.toString().equals("-");
  }

  /** Refuses, before anything is written, scenes that would overwrite each other or an input. */
  void requireRoomFor(List<FileTree.Entry> scenes) {
    if (!isFolder && scenes.size() > 1) {
      throw new UsageException(
          scenes.size() + " scenes cannot share the one output " + out + "; give a folder as OUT");
    }
    SceneFiles.requireDistinctStems(scenes);
    if (isFolder && Files.notExists(FileTree.canonical(out), LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    Set<Path> inputs = new HashSet<>();
    for (FileTree.Entry scene : scenes) {
      if (Format.of(scene.file()) != null || Files.isSymbolicLink(scene.file())) {
        inputs.add(FileTree.canonical(scene.file()));
      }
    }
    for (FileTree.Entry scene : isStandardOutput() ? List.<FileTree.Entry>of() : scenes) {
      for (Format format : formats) {
        requireNoInput(file(scene.stem(), format), inputs, scenes);
      }
    }
  }

  /**
   * Refuses to write over an input. That can happen only if an input is named like an image, or if
   * it or the output is a link. Such inputs are {@code oddInputs}, by their real paths.
   */
  private static void requireNoInput(Path file, Set<Path> oddInputs, List<FileTree.Entry> scenes) {
    boolean clash = !oddInputs.isEmpty() && oddInputs.contains(FileTree.canonical(file));
    if (!clash && Files.isSymbolicLink(file) && Files.isRegularFile(file)) {
      Path target = FileTree.canonical(file);
      clash =
          Format.of(target) == null
              && scenes.stream().anyMatch(scene -> FileTree.canonical(scene.file()).equals(target));
    }
    if (clash) {
      throw new Refusal("the output " + file + " is also an input; choose another OUT");
    }
  }

  /** The scene at the scale that was asked for. */
  Scene scaled(Scene scene) {
    return scale == null ? scene : scene.withScale(scale);
  }

  /**
   * Writes each format that suits the scene, and says where they went. It is an error only if none
   * does.
   */
  String write(SceneWriter writer, String stem) throws IOException {
    boolean anySuits = false;
    for (Format format : formats) {
      anySuits |= writer.supports(format);
    }
    StringJoiner written = new StringJoiner(", ");
    for (Format format : formats) {

      if (anySuits && !writer.supports(format)) {
        console.warning(
            writer.scene().name()
                + ": warning: no "
                + format
                + " is written, as that is only for figures");
      } else {
        written.add(put(stem, format, stream -> writer.writeTo(stream, encoding(format))));
      }
    }
    return written.toString();
  }

  /** Writes a reveal: a file for each frame, unless one file of the format holds them all. */
  String write(RevealWriter writer, String stem) throws IOException {
    if (arguments.has(STANDALONE)) {
      throw new UsageException(
          "'--step all' is for \\input in a beamer frame, so it does not go with " + STANDALONE);
    }
    StringJoiner written = new StringJoiner(", ");
    for (Format format : formats) {
      written.add(
          RevealWriter.holdsAll(format)
              ? put(stem, format, stream -> writer.writeAll(stream, format))
              : putFrames(writer, stem, format));
    }
    return written.toString();
  }

  private String putFrames(RevealWriter writer, String stem, Format format) throws IOException {
    if (!isFolder) {
      throw new UsageException(
          "'--step all' makes a "
              + format
              + " file for each frame; give a folder as OUT, or a .tex, .html or .gif file");
    }
    int count = writer.frameCount();
    for (int i = 0; i < count; i++) {
      int frame = i;
      put(
          numbered(stem, frame),
          format,
          stream -> writer.writeFrame(frame, stream, encoding(format)));
    }
    Path stale = file(numbered(stem, count), format);
    if (Files.exists(stale)) {
      console.warning("jaggy: warning: " + stale + " and any after it are not part of this reveal");
    }
    return file(numbered(stem, 0), format) + " to " + file(numbered(stem, count - 1), format);
  }

  private static String numbered(String stem, int frame) {
    return String.format(Locale.ROOT, "%s-%02d", stem, frame);
  }

  private Encoding encoding(Format format) {
    return new Encoding(
        format,
        arguments.has(PLAIN) ? PpmWriter.Kind.PLAIN : PpmWriter.Kind.RAW,
        arguments.has(STANDALONE) ? Encoding.TexForm.STANDALONE : Encoding.TexForm.FITTED);
  }

  /** Writes one file, and says where it went. */
  private String put(String stem, Format format, SafeFile.Content content) throws IOException {
    if (isStandardOutput()) {
      if (console.isOutputWatched()
          && !format.isText()
          && !(format == Format.PPM && arguments.has(PLAIN))) {
        throw new Refusal("standard output is a terminal; redirect it, or name a file with -o");
      }
      console.stream(content);
      return "standard output";
    }
    if (!arguments.has(FORCE)) {
      format.requireReplaceable(file(stem, format));
    }
    SafeFile.write(file(stem, format), content);
    return file(stem, format).toString();
  }

  private Path file(String stem, Format format) {
    return isFolder ? out.resolve(stem + "." + format) : out;
  }

  @Override
  public String toString() {
    return isStandardOutput() ? "standard output" : out.toString();
  }
}
