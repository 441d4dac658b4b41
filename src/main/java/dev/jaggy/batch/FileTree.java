package dev.jaggy.batch;

import dev.jaggy.image.Failures;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds files under a folder. */
public final class FileTree {
  /**
   * A file that was found.
   *
   * @param name its path under the folder, with forward slashes
   */
  public record Entry(Path file, String name) {
    /** The name without its extension: what a scene and its images have in common. */
    public String stem() {
      int dot = name.lastIndexOf('.');
      return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
    }
  }

  private FileTree() {}

  /**
   * The files with one of these extensions, in any letter case, sorted by name. Hidden files and
   * folders are skipped. Links are followed, but not round a loop.
   */
  public static List<Entry> find(Path folder, Set<String> extensions) throws IOException {
    Map<String, Entry> found = new TreeMap<>();
    Files.walkFileTree(
        folder,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            return isHidden(directory) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isHidden(file) && extensions.contains(extension(file))) {
              String name = nameUnder(folder, file);
              found.put(name, new Entry(file, name));
            }
            return FileVisitResult.CONTINUE;
          }

          /** A folder that cannot be listed is an error, or its scenes would go unnoticed. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (failure instanceof FileSystemLoopException || isHidden(file)) {
              return FileVisitResult.CONTINUE;
            }
            throw Failures.reading(file, failure);
          }

          private boolean isHidden(Path path) {
            return !path.equals(folder) && String.valueOf(path.getFileName()).startsWith(".");
          }
        });
    return List.copyOf(found.values());
  }

  public static String nameUnder(Path folder, Path file) {
    return folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
  }

  /** One spelling of a name, since macOS and some tools store an accent apart from its letter. */
  public static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** The extension in lower case, with no dot; empty if there is none. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The absolute path with links resolved, as far as it exists. */
  public static Path canonical(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThere) {
      Path absolute = path.toAbsolutePath();
      Path parent = absolute.getParent();
      return parent == null
          ? absolute
          : canonical(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
