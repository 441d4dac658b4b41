package dev.jaggy.cli;

import dev.jaggy.diagnostic.Printable;
import dev.jaggy.files.FileTree;
import dev.jaggy.golden.ImagePair;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What {@code --only} picks. A scene or an image is known by its stem, which is its path under its
 * folder without the extension.
 *
 * <p>A value is a glob over stems, or a name as jaggy prints it, which may have a folder before the
 * stem and an extension after it.
 */
final class Selection {
  /** An extension, and the line and column that a message may add. */
  private static final Pattern ENDING =
      Pattern.compile(
          "(?i)\\.(?:ya?ml|svg|tex|" + String.join("|", ImagePair.EXTENSIONS) + ")(?::\\d+)*:?$");

  /** The spellings of the folders that a stem may follow, each with its closing slash. */
  private final List<String> folders = new ArrayList<>();

  /** A name is sought under the roots in their order, of which the empty path may be one. */
  Selection(List<Path> roots) {
    for (Path root : roots) {
      if (root.toString().isEmpty()) {
        folders.add("");
        continue;
      }
      Path here = Path.of("").toAbsolutePath();
      Path absolute = root.toAbsolutePath().normalize();
      Path relative = absolute.startsWith(here) ? here.relativize(absolute) : root;
      Stream.of(root, relative, absolute, FileTree.canonical(root))
          .forEach(folder -> folders.add(plain(folder + "/")));
    }
  }

  /** The items that some value picks, in their order. A value that picks none is an error. */
  <T> List<T> of(List<String> values, List<T> items, Function<T, String> stemOf, String noun)
      throws IOException {

    List<String> stems = items.stream().map(stemOf).map(FileTree::composed).toList();
    Set<String> picked = new HashSet<>();
    for (String value : values) {
      List<String> found = pick(value, stems);
      if (found.isEmpty()) {
        throw new IOException(
            "no %s matches %s %s; it is held against paths such as '%s'"
                .formatted(noun, ComparisonFlags.ONLY, Printable.quoted(value), stems.get(0)));
      }
      picked.addAll(found);
    }
    return IntStream.range(0, items.size())
        .filter(i -> picked.contains(stems.get(i)))
        .mapToObj(items::get)
        .toList();
  }

  /** Whether a value is the name of a file, with its extension. */
  boolean isName(String value, String name) {
    return underFolders(value).contains(FileTree.composed(name));
  }

  private List<String> pick(String value, List<String> stems) {
    Set<String> spellings = new LinkedHashSet<>();
    for (String name : underFolders(value)) {
      spellings.add(ENDING.matcher(name).replaceFirst(""));
      spellings.add(name);
    }
    // The first spelling that is a stem wins, so scenes/a.png is never also a.png.
    List<String> found =
        new ArrayList<>(spellings.stream().filter(stems::contains).limit(1).toList());
    try {
      found.addAll(matching(FileTree.composed(value), stems));
      // Only a value that means nothing else is tried as a glob over whole names.
      for (String glob : found.isEmpty() ? spellings : Set.<String>of()) {
        found.addAll(matching(glob, stems));
      }
    } catch (PatternSyntaxException e) {
      if (found.isEmpty()) {
        throw new UsageException(
            ComparisonFlags.ONLY
                + " "
                + Printable.quoted(value)
                + " is not a glob: "
                + e.getDescription());
      }
    }
    return found;
  }

  private static List<String> matching(String glob, List<String> stems) {
    PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob);
    return stems.stream().filter(stem -> matcher.matches(Path.of(stem))).toList();
  }

  private List<String> underFolders(String value) {
    String name = plain(value);
    return folders.stream()
        .filter(name::startsWith)
        .map(folder -> name.substring(folder.length()))
        .toList();
  }

  private static String plain(String path) {
    return FileTree.composed(path).replace(File.separatorChar, '/').replaceFirst("^(\\./)+", "");
  }
}
