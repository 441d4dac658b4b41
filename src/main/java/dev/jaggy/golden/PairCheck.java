package dev.jaggy.golden;

import dev.jaggy.diagnostic.Refusal;
import dev.jaggy.files.FileTree;
import dev.jaggy.files.SafeFile;
import dev.jaggy.report.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work of {@code jaggy compare} on two images or two folders: it judges their pairs, and brings
 * the expected side up to date if asked.
 *
 * <p>An update writes only from an image that was read whole, only to a file named like an image,
 * and never on the actual side.
 */
public final class PairCheck {

  private final Path expected;
  private final Path actual;
  private final boolean isFolders;
  private final List<ImagePair> pairs;
  private final boolean hasActualImages;
  private final @Nullable String refusal;

  /** Pairs the images. With {@code mode} an update, the expected folder need not exist. */
  public PairCheck(Path expected, Path actual, Mode mode) throws IOException {
    this.expected = expected;
    this.actual = actual;
    refusal = refusal(expected, actual);
    if (mode != Mode.CHECK && refusal != null) {
      throw new Refusal("--update is refused, since " + refusal);
    }
    if (mode != Mode.CHECK && Files.isDirectory(actual) && Files.notExists(expected)) {
      Files.createDirectories(expected);
    }
    isFolders = Files.isDirectory(expected) || Files.isDirectory(actual);
    pairs =
        isFolders
            ? ImagePair.inFolders(expected, actual)
            : List.of(new ImagePair(actual.toString(), expected, actual));
    if (pairs.isEmpty()) {
      throw new IOException("no images found in " + expected + " or " + actual);
    }
    hasActualImages = pairs.stream().anyMatch(pair -> pair.actual() != null);
    if (mode == Mode.UPDATE_AND_PRUNE && !hasActualImages) {
      throw new Refusal(
          "--prune is refused, since "
              + actual
              + " has no images, and every image in "
              + expected
              + " would be deleted");
    }
  }

  /** Why the expected side cannot be updated; null if it can. */
  private static @Nullable String refusal(Path expected, Path actual) {
    Path realExpected = FileTree.canonical(expected);
    Path realActual = FileTree.canonical(actual);
    if (realExpected.startsWith(realActual) || realActual.startsWith(realExpected)) {
      return "one of EXPECTED and ACTUAL is or contains the other, and ACTUAL is never written";
    }
    if (Files.isDirectory(actual)) {
      return Files.notExists(expected) && isImageName(expected)
          ? expected + " is named like an image, and ACTUAL is a folder"
          : null;
    }
    if (SafeFile.isDeviceOrPipe(actual)) {
      return actual + " is a pipe or a device, which cannot be read twice";
    }
    return isImageName(expected) && isImageName(realExpected)
        ? null
        : expected + " is not named like an image, and a scene or other file is never replaced";
  }

  private static boolean isImageName(Path file) {
    return ImagePair.EXTENSIONS.contains(FileTree.extension(file));
  }

  public List<ImagePair> pairs() {
    return pairs;
  }

  /** Compares a pair, and changes nothing. Pairs may be compared on several threads at once. */
  public Result compare(ImagePair pair, ImageMatcher matcher, @Nullable Path diffFile) {
    Result result = pair.compare(matcher, diffFile);
    if (!result.isFailure()) {
      return result;
    }
    List<Path> files =
        Stream.of(pair.actual(), pair.expected())
            .filter(file -> file != null && Files.isRegularFile(file))
            .toList();
    return result.with(new Result.Origin(files, refusal == null && isAcceptable(pair, result)));
  }

  private boolean isAcceptable(ImagePair pair, Result result) {
    if (pair.actual() == null) {
      return hasActualImages && Orphans.isDirectlyInside(expected, target(pair));
    }
    if (result.isUnfetched()) {
      return false;
    }
    if (result.status() == Result.Status.CHANGED
        && ImageCopy.isPlain(pair.actual(), target(pair))) {
      return true;
    }
    try {
      ImageCopy.of(pair.actual(), target(pair));
      return true;
    } catch (IOException | OutOfMemoryError cannotBeCopied) {
      return false;
    }
  }

  /** Does what the mode asks about the pairs' results, which are in the same order. */
  public List<Result> update(List<ImagePair> judged, List<Result> results, Mode mode) {
    Set<Path> actualFiles =
        pairs.stream()
            .map(ImagePair::actual)
            .filter(Objects::nonNull)
            .map(FileTree::canonical)
            .collect(Collectors.toSet());
    List<Result> updated = new ArrayList<>();
    for (int i = 0; i < judged.size(); i++) {
      updated.add(accept(judged.get(i), results.get(i), actualFiles));
    }
    // A program that wrote a bad image may have stopped there, before it wrote the others.
    boolean isComplete = updated.stream().noneMatch(Result::isError);
    Set<Path> inUse = new HashSet<>(actualFiles);
    pairs.stream()
        .filter(pair -> pair.actual() != null)
        .forEach(pair -> inUse.add(FileTree.canonical(target(pair))));
    for (int i = 0; i < judged.size(); i++) {
      if (judged.get(i).actual() == null) {
        Path file = target(judged.get(i));
        String danger = isComplete ? dangerOfPruning(file, inUse) : "another image had an error";
        Result orphan = updated.get(i);
        updated.set(
            i,
            danger == null || mode == Mode.UPDATE
                ? Orphans.settle(orphan, file, mode)
                : unpruned(orphan, danger));
      }
    }
    return updated;
  }

  /** Why deleting an orphan could lose an image that is in use; null if it could not. */
  private @Nullable String dangerOfPruning(Path orphan, Set<Path> inUse) {
    boolean isSafe =
        Orphans.isDirectlyInside(expected, orphan)
            && (Files.isSymbolicLink(orphan) || !inUse.contains(FileTree.canonical(orphan)));
    return isSafe ? null : "a link leads to it or through its folder";
  }

  private static Result unpruned(Result orphan, String reason) {
    return Result.of(
        orphan.name(), orphan.status(), orphan.message() + "; it is not pruned, since " + reason);
  }

  private Result accept(ImagePair pair, Result result, Set<Path> actualFiles) {
    if (!result.isFailure() || pair.actual() == null) {
      return result;
    }
    try {
      Path target = target(pair);
      Path real = FileTree.canonical(target);
      if (!isImageName(real)
          || real.startsWith(FileTree.canonical(actual))
          || actualFiles.contains(real)) {
        throw new IOException(
            "cannot write "
                + target
                + ": it leads to "
                + real
                + ", which is not only an expected image");
      }
      byte[] bytes = ImageCopy.of(pair.actual(), target);
      SafeFile.write(target, out -> out.write(bytes));
      return result.with(Result.Action.WRITTEN);
    } catch (IOException | OutOfMemoryError e) {
      return ImageMatcher.error(pair.name(), e);
    }
  }

  /** The expected file of a pair. A second actual image of one stem gets a file of its own. */
  private Path target(ImagePair pair) {
    return isFolders ? expected.resolve(pair.name()) : expected;
  }
}
