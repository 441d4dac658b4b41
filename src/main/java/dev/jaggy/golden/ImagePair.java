package dev.jaggy.golden;

import static java.util.Objects.requireNonNullElse;

import dev.jaggy.compare.CauseFinder;
import dev.jaggy.compare.Comparison;
import dev.jaggy.compare.DiffImage;
import dev.jaggy.diagnostic.Printable;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.image.decode.ImageDecoder;
import dev.jaggy.output.Encoding;
import dev.jaggy.output.Format;
import dev.jaggy.report.FailureImages;
import dev.jaggy.report.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Two image files to compare. In a folder, one may lack its partner. */
public record ImagePair(String name, @Nullable Path expected, @Nullable Path actual) {
  /** The extensions of the image files that can be compared. */
  public static final Set<String> EXTENSIONS =
      Set.of("png", "ppm", "pgm", "pbm", "pnm", "tif", "tiff", "bmp", "tga");

  /** Pairs two folders' images by path without extension. Every image is in some pair. */
  static List<ImagePair> inFolders(Path expectedFolder, Path actualFolder) throws IOException {
    Map<String, List<FileTree.Entry>> expected = byStem(expectedFolder);
    Map<String, List<FileTree.Entry>> actual = byStem(actualFolder);
    Set<String> stems = new TreeSet<>(expected.keySet());
    stems.addAll(actual.keySet());
    List<ImagePair> pairs = new ArrayList<>();
    for (String stem : stems) {
      List<FileTree.Entry> left = expected.getOrDefault(stem, List.of());
      List<FileTree.Entry> right = actual.getOrDefault(stem, List.of());
      Set<Path> paired = new HashSet<>();
      for (FileTree.Entry image : left) {
        Path partner = partner(image, right);
        paired.add(partner);
        pairs.add(new ImagePair(image.name(), image.file(), partner));
      }
      for (FileTree.Entry image : right) {
        if (!paired.contains(image.file())) {
          pairs.add(new ImagePair(image.name(), partner(image, left), image.file()));
        }
      }
    }
    return pairs;
  }

  /** The candidate with the image's name, or with its extension, or else the first. */
  private static @Nullable Path partner(FileTree.Entry image, List<FileTree.Entry> candidates) {
    String name = image.name();
    Comparator<FileTree.Entry> likeness =
        Comparator.comparing((FileTree.Entry other) -> other.name().equals(name))
            .thenComparing(
                other -> FileTree.composed(other.name()).equals(FileTree.composed(name)));
    return candidates.stream().max(likeness).map(FileTree.Entry::file).orElse(null);
  }

  private static Map<String, List<FileTree.Entry>> byStem(Path folder) throws IOException {
    return FileTree.find(folder, EXTENSIONS).stream()
        .filter(entry -> !FailureImages.isOne(entry.file()))
        .collect(Collectors.groupingBy(entry -> FileTree.composed(entry.stem())));
  }

  /** Compares the two, and writes their diff image if a file is given for it. */
  Result compare(ImageMatcher matcher, @Nullable Path diffFile) {
    if (expected == null || actual == null) {
      Path alone = requireNonNullElse(expected, actual);
      Result.Status status = expected == null ? Result.Status.MISSING : Result.Status.ORPHAN;
      Result result =
          Result.of(name, status, Printable.line(alone + " has no partner in the other folder"));
      return matcher
          .failureImages()
          .attach(result, expected == null ? "actual" : "expected", alone);
    }
    try {
      ImageDecoder.Pair images =
          diffFile == null
              ? ImageDecoder.readUnlessSame(expected, actual)
              : new ImageDecoder.Pair(ImageDecoder.read(expected), ImageDecoder.read(actual));
      if (images == null) {
        return Result.of(name, Result.Status.SAME, "");
      }
      Comparison comparison = new Comparison(images.first(), images.second(), matcher.tolerance());
      writeDiff(comparison, diffFile);
      return matcher.match(name, comparison, noScene -> null, CauseFinder::of);
    } catch (IOException | OutOfMemoryError e) {
      return ImageMatcher.error(name, e);
    }
  }

  static void writeDiff(Comparison comparison, @Nullable Path file) throws IOException {
    if (file != null) {
      Actual diff = new Actual.OfImage(DiffImage.of(comparison));
      Encoding encoding = Encoding.usual(requireNonNullElse(Format.of(file), Format.PNG));
      SafeFile.write(file, out -> diff.writeTo(out, encoding));
    }
  }
}
