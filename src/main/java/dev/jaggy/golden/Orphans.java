package dev.jaggy.golden;

import static java.util.Objects.requireNonNull;

import dev.jaggy.diagnostic.Failures;
import dev.jaggy.files.FileTree;
import dev.jaggy.report.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** The care that is taken before an expected image is deleted. */
final class Orphans {
  private Orphans() {}

  /** The result for an orphan, after doing to its file what the mode asks. */
  static Result settle(Result orphan, Path file, Mode mode) {
    if (mode != Mode.UPDATE_AND_PRUNE) {
      return mode == Mode.UPDATE ? orphan.with(Result.Action.KEPT) : orphan;
    }
    try {
      Files.delete(file);
      return orphan.with(Result.Action.PRUNED);
    } catch (IOException e) {
      return ImageMatcher.error(
          orphan.name(), new IOException("cannot delete " + file + ": " + Failures.cause(e), e));
    }
  }

  /** Equal for two names of one file: through a link, or on a disk that ignores case. */
  static Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key != null ? key : file.toRealPath();
    } catch (IOException notThere) {
      return file;
    }
  }

  /** Whether a file is in the folder, and not behind a link to some other folder. */
  static boolean isDirectlyInside(Path folder, Path file) {
    Path parent =
        requireNonNull(FileTree.canonical(folder).resolve(folder.relativize(file)).getParent());
    return FileTree.canonical(parent).equals(parent);
  }
}
