package dev.jaggy.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jaggy.diagnostic.Failures;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Writes a file whole or not at all: the bytes go to a hidden neighbour, which is then renamed over
 * it. The neighbour's name ends in .tmp, so one left by a kill is never taken for an image.
 *
 * <p>Images, goldens and reports are all written through it. A replaced file keeps its permissions,
 * and a device or a pipe is written to directly.
 */
public final class SafeFile {
  private static final int MAX_LINKS = 40;

  /** Large enough for most images to take one system call. */
  private static final int BUFFER_BYTES = 1 << 16;

  /** The temporary files that exist now. It is also the lock that orders creating and exiting. */
  private static final Set<Path> UNFINISHED = new HashSet<>();

  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(SafeFile::removeUnfinished));
  }

  /** Bytes that can be written on demand. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private SafeFile() {}

  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /**
   * Adds text to a file in one write, so that runs which share the file do not lose each other's.
   */
  public static void append(Path file, String text) throws IOException {
    if (isDeviceOrPipe(file) || Files.isDirectory(file)) {
      write(file, text);
      return;
    }
    try {
      Files.createDirectories(requireNonNull(FileTree.canonical(file).getParent()));
      Files.write(file, text.getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Failures.cause(e), e);
    }
  }

  /** Creates the folders above the file as needed, and follows a link to where it points. */
  public static void write(Path file, Content content) throws IOException {
    try {
      if (Files.notExists(file, LinkOption.NOFOLLOW_LINKS) && !isDescriptor(file)) {
        replace(file.toAbsolutePath(), content);
      } else {
        overwrite(file, content);
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Failures.cause(e), e);
    }
  }

  private static void overwrite(Path file, Content content) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    Path target = followLinks(file.toAbsolutePath());
    FileDescriptor standard = standardStream(target.normalize().toString());
    if (standard != null) {
      // Opened anew, a file would have two write positions, and they would overwrite each other.
      OutputStream out = new BufferedOutputStream(new FileOutputStream(standard));
      content.writeTo(out);
      out.flush();
    } else if (isDeviceOrPipe(target)) {
      try (OutputStream out =
          Files.newOutputStream(target, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
        content.writeTo(out);
      }
    } else {
      replace(target, content);
    }
  }

  /**
   * Whether a path cannot be replaced. /dev/stdout counts even when the shell has sent it to an
   * ordinary file.
   */
  public static boolean isDeviceOrPipe(Path file) {
    return isDescriptor(file)
        || (!Files.isRegularFile(file) && !Files.isDirectory(file) && Files.exists(file));
  }

  private static boolean isDescriptor(Path file) {
    String plain = file.normalize().toString();
    return plain.startsWith("/dev/fd/")
        || plain.startsWith("/proc/self/fd/")
        || plain.equals("/dev/stdin")
        || standardStream(plain) != null;
  }

  private static @Nullable FileDescriptor standardStream(String normalPath) {
    return switch (normalPath) {
      case "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1" -> FileDescriptor.out;
      case "/dev/stderr", "/dev/fd/2", "/proc/self/fd/2" -> FileDescriptor.err;
      default -> null;
    };
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void replace(Path file, Content content) throws IOException {
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path temporary =
        folder.resolve(
            ".jaggy-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    OutputStream created = create(temporary);
    boolean renamed = false;
    try {
      try (OutputStream out = new BufferedOutputStream(created, BUFFER_BYTES)) {
        keepPermissions(file, temporary);
        content.writeTo(out);
      }
      Files.move(
          temporary, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      renamed = true;
    } finally {
      if (!renamed) {
        Files.deleteIfExists(temporary);
      }
      synchronized (UNFINISHED) {
        UNFINISHED.remove(temporary);
      }
    }
  }

  /**
   * Permissions are set before any content is written, so a private file is never open to others.
   */
  private static void keepPermissions(Path file, Path temporary) throws IOException {
    PosixFileAttributeView view =
        Files.isRegularFile(file)
            ? Files.getFileAttributeView(temporary, PosixFileAttributeView.class)
            : null;
    if (view == null) {
      return;
    }
    try {
      PosixFileAttributes earlier = Files.readAttributes(file, PosixFileAttributes.class);
      view.setPermissions(earlier.permissions());
      view.setGroup(earlier.group());
      view.setOwner(earlier.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, and some disks have no permissions to keep.
    }
  }

  private static OutputStream create(Path temporary) throws IOException {
    synchronized (UNFINISHED) {
      if (exiting) {
        throw new IOException("interrupted");
      }
      OutputStream out = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
      UNFINISHED.add(temporary);
      return out;
    }
  }

  private static void removeUnfinished() {
    synchronized (UNFINISHED) {
      exiting = true;
      for (Path temporary : UNFINISHED) {
        // Nothing more can be done for a file that will not go.
        boolean unused = temporary.toFile().delete();
      }
    }
  }
}
