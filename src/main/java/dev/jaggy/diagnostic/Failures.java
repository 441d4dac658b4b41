package dev.jaggy.diagnostic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** Plain words for what went wrong. The JDK's file exceptions often give only a path. */
public final class Failures {
  private Failures() {}

  public static IOException reading(Path file, IOException failure) {
    return new IOException("cannot read " + file + ": " + cause(failure), failure);
  }

  public static String cause(Throwable failure) {
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return String.format(
          "out of memory with a heap of %s MB; raise it, as in JAVA_OPTS=-Xmx%sg, or lower --jobs",
          megabytes, Math.max(2, megabytes / 512 + 1));
    }
    if (failure instanceof UncheckedIOException unchecked) {
      return cause(requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return ((FileSystemException) failure).getFile() + " is not a folder";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    if (failure instanceof InvalidPathException invalid) {
      return String.format(
          "cannot use the file name '%s' (%s); if it has accents, set LC_ALL=C.UTF-8",
          invalid.getInput(), invalid.getReason());
    }
    return requireNonNullElse(failure.getMessage(), failure.toString());
  }

  /** Says, in the form of a diagnostic, why a scene could not be read or written. */
  public static String describe(String scene, Throwable failure) {
    String place =
        failure instanceof Refusal refusal ? requireNonNullElse(refusal.place(), scene) : scene;
    return failure instanceof BadSceneException bad
        ? bad.getMessage()
        : Printable.line(place + ": error: " + cause(failure));
  }
}
